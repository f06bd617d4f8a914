//! Cutting text into rows and cells.

use super::cell;
use super::doubts::Doubts;
use crate::lang::{Text, tables as say};
use crate::math::{Number, listing};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Separator {
    Tab,
    /// A table in Markdown.
    Bar,
    Semicolon,
    Comma,
    /// A comma in rows such as `1,2`, where it could also be a decimal mark.
    DoubtfulComma,
    Space,
}

/// Cells with no row or column that is wholly blank. A row ends with its last cell that is not blank.
#[derive(Clone)]
pub(super) struct Sheet {
    pub(super) rows: Vec<Vec<String>>,
    pub(super) separator: Separator,
}

impl Sheet {
    pub(super) fn read(text: &str) -> Result<Self, Text> {
        let mut lines: Vec<&str> = text.lines().filter(|line| !is_blank_or_rule(line)).collect();
        let declared = lines.first().and_then(|line| declared_separator(line));
        if declared.is_some() {
            lines.remove(0);
        } else if semicolons_end_rows(&lines) {
            lines = lines.iter().flat_map(|line| listing::split(line, |c| c == ';')).collect();
        }
        let separator = declared.unwrap_or_else(|| likely_separator(&lines));
        let rows = lines.iter().map(|line| cells(line, separator)).collect();
        let sheet = Self::of_rows(rows, separator);
        for (row, number) in sheet.rows.iter().zip(1usize..) {
            if let Some(error) = row.iter().find(|cell| cell::is_spreadsheet_error(cell)) {
                return Err(say::spreadsheet_error(number, Text::excerpt(error)));
            }
        }
        Ok(sheet)
    }

    pub(super) fn of_rows(mut rows: Vec<Vec<String>>, separator: Separator) -> Self {
        let mut is_used = vec![false; rows.iter().map(Vec::len).max().unwrap_or(0)];
        for row in &rows {
            for (column, cell) in row.iter().enumerate() {
                is_used[column] |= !cell.is_empty();
            }
        }
        for row in &mut rows {
            let mut columns = is_used.iter();
            row.retain(|_| columns.next() == Some(&true));
            while row.last().is_some_and(String::is_empty) {
                row.pop();
            }
        }
        rows.retain(|row| !row.is_empty());
        Self { rows, separator }
    }

    pub(super) fn height(&self) -> usize {
        self.rows.len()
    }

    pub(super) fn width(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// Blank past the end of a row.
    pub(super) fn cell(&self, row: usize, column: usize) -> &str {
        self.rows[row].get(column).map_or("", String::as_str)
    }

    pub(super) fn row(&self, row: usize) -> Vec<&str> {
        self.rows[row].iter().map(String::as_str).collect()
    }

    pub(super) fn column(&self, column: usize) -> Vec<&str> {
        (0..self.height()).map(|row| self.cell(row, column)).collect()
    }

    pub(super) fn is_rectangular(&self) -> bool {
        self.rows.iter().all(|row| row.len() == self.rows[0].len())
    }

    /// Whether most of its rectangle is blank. No table is so, and walking that rectangle could take for ever.
    pub(super) fn is_sparse(&self) -> bool {
        let cells: usize = self.rows.iter().map(Vec::len).sum();
        self.height().saturating_mul(self.width()) > 4 * cells + 64
    }

    pub(super) fn transposed(&self) -> Self {
        let column = |column| self.column(column).into_iter().map(str::to_owned).collect();
        Self::of_rows((0..self.width()).map(column).collect(), self.separator)
    }

    /// Leaves out the lines of prose above the table.
    pub(super) fn drop_titles(&mut self, doubts: &mut Doubts) {
        const MOST_TITLES: usize = 8;
        for _ in 0..MOST_TITLES {
            if self.height() < 2 || !self.starts_with_title() {
                break;
            }
            let title = self.rows.remove(0).join(" ");
            // A lone word may be a symbol that has lost its value.
            if !title.contains(' ') && !cell::starts_a_title(&title) && !cell::heads_weights(&title) {
                doubts.push(say::read_as_title(Text::excerpt(&title)));
            }
        }
        *self = Self::of_rows(std::mem::take(&mut self.rows), self.separator);
    }

    fn starts_with_title(&self) -> bool {
        let first = self.row(0);
        let width = self.rows[self.height() - 1].len();
        let has_numbers = first.iter().any(|cell| cell::is_number(cell));
        if self.separator != Separator::Space {
            // A title such as `Table 3, the counts` is cut at its own commas.
            let is_numbered = cell::starts_a_title(first[0]) && first[0].contains(|c: char| c.is_ascii_digit());
            return !has_numbers && (is_numbered || (first.len() == 1 && width > 1));
        }
        // Headings have a cell for each column, but perhaps for the first.
        let could_be_headings = first.len() == width || (first.len() > 1 && first.len() + 1 == width);
        cell::starts_a_title(first[0]) && first.len() > 1 && has_numbers || !has_numbers && !could_be_headings
    }
}

/// A rule is `|---|:-:|` or the like.
fn is_blank_or_rule(line: &str) -> bool {
    let is_rule = line.contains("--") && line.chars().all(|c| " \t|:+-".contains(c));
    is_rule || line.trim().is_empty()
}

/// The `sep=;` that Excel takes on a first line.
fn declared_separator(line: &str) -> Option<Separator> {
    match line.trim_matches('"').strip_prefix("sep=")? {
        "\t" => Some(Separator::Tab),
        "|" => Some(Separator::Bar),
        ";" => Some(Separator::Semicolon),
        "," => Some(Separator::Comma),
        _ => None,
    }
}

/// As in `1 2; 3 4`, where `0,5;0,1` on each of several lines has them between its cells.
fn semicolons_end_rows(lines: &[&str]) -> bool {
    let is_row = |piece: &&str| listing::numbers(piece, false).len() > 1 && cell::grouping(piece).is_none();
    let holds_rows = |line: &&str| {
        let pieces = listing::split(line, |c| c == ';');
        !pieces.is_empty() && pieces.iter().all(is_row)
    };
    !lines.iter().any(has_tab) && (lines.len() == 1 || lines.iter().all(holds_rows))
}

/// Between cells: a tab that only indents a line does not count.
fn has_tab(line: &&str) -> bool {
    line.trim_start_matches('\t').trim_end().contains('\t')
}

fn likely_separator(lines: &[&str]) -> Separator {
    let is_on_most_lines = |sign: char| {
        let having = lines.iter().filter(|line| listing::split(line, |c| c == sign).len() > 1);
        2 * having.count() > lines.len()
    };
    if lines.iter().any(has_tab) {
        Separator::Tab
    } else if is_on_most_lines('|') {
        Separator::Bar
    } else if is_on_most_lines(';') {
        Separator::Semicolon
    } else if is_on_most_lines(',') {
        role_of_commas(lines)
    } else {
        Separator::Space
    }
}

/// Commas separate cells unless they can all be decimal marks.
fn role_of_commas(lines: &[&str]) -> Separator {
    let words = lines.iter().flat_map(|line| listing::split(listing::unbracket(line), char::is_whitespace));
    let with_commas: Vec<&str> = words
        .map(|word| word.trim_end_matches(','))
        .filter(|word| word.contains(',') && !word.starts_with(|c: char| c.is_alphabetic() && word.contains('(')))
        .collect();
    let is_decimal = |word: &&str| word.matches(',').count() == 1 && !word.contains('/') && cell::is_number(word);
    if with_commas.is_empty() || !with_commas.iter().all(is_decimal) {
        return Separator::Comma;
    }
    let Some(decimals) = lines.iter().map(|line| cell::number(line)).collect::<Option<Vec<Number>>>() else {
        return Separator::Space;
    };
    let are_counts = decimals.iter().all(Number::is_integer);
    let are_below_one = decimals.iter().all(|decimal| *decimal < Number::ONE);
    if are_counts || are_below_one || with_commas.len() < lines.len() {
        Separator::Space
    } else {
        Separator::DoubtfulComma
    }
}

fn cells(line: &str, separator: Separator) -> Vec<String> {
    let between = |line, sign: char| listing::cut(line, |c| c == sign).into_iter().map(unquoted).collect();
    match separator {
        // Spreadsheets copy a lone quotation mark as it is, so no quote hides a tab.
        Separator::Tab => line.split('\t').map(unquoted).collect(),
        Separator::Bar => line.replace("\\|", "\0").split('|').map(markdown_cell).collect(),
        Separator::Semicolon => between(line, ';'),
        Separator::Comma | Separator::DoubtfulComma => between(listing::unbracket(line), ','),
        Separator::Space => match line.trim().split_once(' ') {
            Some((sign @ ("," | ";" | "|"), rest)) => [vec![sign.to_owned()], spaced_cells(rest)].concat(),
            _ => spaced_cells(line),
        },
    }
}

fn spaced_cells(line: &str) -> Vec<String> {
    listing::numbers(line, false).iter().map(|cell| unquoted(cell)).collect()
}

fn markdown_cell(cell: &str) -> String {
    let cell = cell.trim().replace('\0', "|");
    let inside = |mark| cell.strip_prefix(mark)?.strip_suffix(mark).filter(|inner| !inner.is_empty());
    unquoted(inside("**").or_else(|| inside("`")).unwrap_or(&cell))
}

/// A cell that is one space is the symbol of that name. Inside quotes, CSV doubles a quotation mark.
fn unquoted(cell: &str) -> String {
    let trimmed = if cell == " " { cell } else { cell.trim() };
    match trimmed.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) if inner.contains("\"\"") => inner.replace("\"\"", "\""),
        _ => listing::unquote(trimmed),
    }
}
