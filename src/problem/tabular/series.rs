//! Names with a value each, such as a source or a code, laid out in columns, in rows or as `name=value` lines.

use std::collections::HashSet;

use super::cell;
use super::doubts::Doubts;
use super::sheet::{Separator, Sheet};
use crate::lang::{Joint, Text, tables as say};
use crate::math::listing;

/// What the values of a series are.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Holds {
    Numbers,
    /// Code words of this radix.
    Words(u8),
}

impl Holds {
    fn is_value(self, cell: &str) -> bool {
        match self {
            Self::Numbers => cell::is_number(cell),
            Self::Words(radix) => !cell.trim().is_empty() && cell.chars().all(|c| c == ' ' || c.is_digit(radix.into())),
        }
    }

    /// A value, a mistyped one, or what a program writes for a missing one.
    fn could_be_value(self, cell: &str) -> bool {
        self.is_value(cell) || cell.starts_with(|c: char| c.is_ascii_digit()) || cell::is_placeholder(cell)
    }

    fn is_heading(self, cell: &str) -> bool {
        match self {
            Self::Numbers => cell::heads_weights(cell),
            Self::Words(_) => cell::heads_words(cell),
        }
    }
}

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Series {
    /// Empty where the values come alone.
    pub(crate) names: Vec<String>,
    pub(crate) values: Vec<String>,
}

impl Series {
    /// `None` for a plain list of values, and for what has no layout at all.
    pub(crate) fn read(text: &str, holds: Holds, doubts: &mut Doubts) -> Result<Option<Self>, Text> {
        if ends_in_pairs(text) {
            return Ok(Self::of_pairs(without_titles(text)));
        }
        let tabulated = Self::of_table(text, holds, doubts);
        match (tabulated, Self::of_pairs(text)) {
            (Ok(None) | Err(_), Some(paired)) if paired.values.iter().all(|value| holds.is_value(value)) => {
                Ok(Some(paired))
            }
            (tabulated, _) => tabulated,
        }
    }

    /// As `read`, for text that is known not to be `name=value` pairs.
    pub(crate) fn of_table(text: &str, holds: Holds, doubts: &mut Doubts) -> Result<Option<Self>, Text> {
        let mut sheet = Sheet::read(text)?;
        let is_pasted = sheet.separator == Separator::Tab;
        if sheet.height() < 2 && !is_pasted {
            return Ok(None);
        }
        if sheet.is_sparse() {
            return Ok(None);
        }
        if !is_pasted && sheet.rows.iter().flatten().all(|cell| holds.is_value(cell)) {
            return Ok(Self::of_values_alone(&sheet, holds, doubts));
        }
        sheet.drop_titles(doubts);
        Self::of_sheet(sheet, holds, doubts).map(Some)
    }

    /// From rows that were written as lists.
    pub(crate) fn of_rows(rows: Vec<Vec<String>>, holds: Holds, doubts: &mut Doubts) -> Result<Self, Text> {
        let sheet = Sheet::of_rows(rows, Separator::Tab);
        if sheet.height() == 0 || sheet.is_sparse() {
            return Ok(Self::default());
        }
        Self::of_sheet(sheet, holds, doubts)
    }

    fn of_pairs(text: &str) -> Option<Self> {
        let pairs = listing::pairs(text, |_| false)?;
        let (names, values) =
            pairs.iter().map(|(name, value)| (listing::unquote(name), listing::unquote(value))).unzip();
        Some(Self { names, values })
    }

    /// Nothing but values is a plain list, unless its first column or row looks like symbols that are numbers.
    fn of_values_alone(sheet: &Sheet, holds: Holds, doubts: &mut Doubts) -> Option<Self> {
        if !sheet.is_rectangular() || sheet.width() < 2 {
            return None;
        }
        let is_spaced = sheet.separator == Separator::Space;
        let is_comma_doubtful = sheet.separator == Separator::DoubtfulComma;
        let mut is_doubtful = false;
        for columns in [sheet.clone(), sheet.transposed()] {
            let names = columns.column(0);
            let are_distinct = names.iter().collect::<HashSet<_>>().len() == names.len();
            if !are_distinct || !names.iter().all(|name| cell::is_whole(name)) {
                continue;
            }
            let is_numbered = cell::is_numbering(&names);
            let is_narrow = columns.width() == 2;
            let has_shares = is_narrow && !columns.column(1).iter().all(|value| cell::is_whole(value));
            let is_tall = columns.height() > 2;
            let is_cut_in_two = is_narrow && holds == Holds::Numbers && !is_spaced && !is_comma_doubtful;
            if (has_shares || (is_tall && (is_numbered || is_cut_in_two)))
                && let Ok(series) = Self::of_columns(columns.clone(), holds, doubts)
            {
                if !has_shares && (is_spaced || is_comma_doubtful || !is_numbered) {
                    doubts.push(say::numbered_symbols(Text::list(names.into_iter().map(Text::code), Joint::Comma)));
                }
                return Some(series);
            }
            is_doubtful |= is_numbered || (is_narrow && is_tall && holds == Holds::Numbers);
        }
        if is_doubtful && !is_comma_doubtful {
            doubts.push(say::values_alone(sheet.height() * sheet.width()));
        }
        None
    }

    fn of_sheet(mut sheet: Sheet, holds: Holds, doubts: &mut Doubts) -> Result<Self, Text> {
        let are_values = |row: &[String]| row.iter().all(|cell| holds.is_value(cell));
        match &mut sheet.rows[..] {
            [row] if are_values(row) => return Ok(Self { names: Vec::new(), values: std::mem::take(row) }),
            [top, bottom] if top.len() == 2 && bottom.len() == 2 && are_values(top) && are_values(bottom) => {
                return Err(say::ambiguous_square());
            }
            // The symbols stand over the values, and nothing stands over the values' heading.
            [top, bottom] if top.len() + 1 == bottom.len() && top.len() > 1 && !holds.is_value(&bottom[0]) => {
                top.insert(0, String::new())
            }
            _ => {}
        }
        if holds == Holds::Numbers && has_weights_before_names(&sheet) {
            sheet.rows.iter_mut().for_each(|row| row.reverse());
            return Self::of_columns(sheet, holds, doubts);
        }
        let columns = if lies_in_rows(&sheet, holds) { sheet.transposed() } else { sheet };
        Self::of_columns(columns, holds, doubts)
    }

    /// The symbols run down the first column.
    fn of_columns(mut sheet: Sheet, holds: Holds, doubts: &mut Doubts) -> Result<Self, Text> {
        let mut headings = take_headings(&mut sheet, holds, doubts);
        if sheet.width() == 1 {
            return Ok(Self { names: Vec::new(), values: sheet.rows.concat() });
        }
        let is_index =
            cell::is_numbering(&sheet.column(0)) && !sheet.column(1).iter().any(|cell| cell::is_number(cell));
        if sheet.width() > 2 && is_index {
            sheet.rows.iter_mut().for_each(|row| _ = row.remove(0));
            headings = headings.into_iter().skip(1).collect();
        }
        drop_total(&mut sheet, holds, doubts);
        let column = value_column(&sheet, &headings, holds, doubts)?;
        let mut series = Self::default();
        for row in 0..sheet.height() {
            let name = sheet.cell(row, 0);
            let value = sheet.cell(row, column);
            if value.is_empty() {
                return Err(say::no_value(Text::excerpt(name)));
            }
            if sheet.separator == Separator::Space && sheet.rows[row].len() != sheet.width() {
                return Err(say::uneven_spaces(Text::excerpt(&sheet.rows[row].join(" "))));
            }
            series.names.push(name.to_owned());
            series.values.push(value.to_owned());
        }
        Ok(series)
    }

    /// The name of an entry that is called a total and is the sum of the others.
    pub(crate) fn total<'a>(names: &[&'a str], values: &[&str]) -> Option<&'a str> {
        let index = names.iter().rposition(|name| cell::names_a_total(name))?;
        let others = [&values[..index], &values[index + 1..]].concat();
        (others.len() > 1 && cell::is_sum(values[index], &others)).then_some(names[index])
    }
}

/// Whether the last line is `name=value`. In pasted cells, a colon is part of a name.
fn ends_in_pairs(text: &str) -> bool {
    let last = text.trim_end().lines().last().unwrap_or_default();
    let is_pasted = text.contains('\t') && !last.contains('=');
    !is_pasted && listing::pairs(last, |_| false).is_some()
}

/// The text from its first line that has a pair.
fn without_titles(mut text: &str) -> &str {
    while let Some((line, rest)) = text.split_once('\n') {
        let has_pair = line.trim_end().trim_end_matches(':').contains(['=', '≈', '→', ':', '>', '{', '[']);
        if has_pair || line.contains('\t') || rest.trim_start().starts_with(['=', ':']) {
            break;
        }
        text = rest;
    }
    text
}

/// Two columns, with numbers down the first, under a heading or not, and none in the second.
fn has_weights_before_names(sheet: &Sheet) -> bool {
    if sheet.width() != 2 || sheet.height() < 2 || !sheet.is_rectangular() {
        return false;
    }
    let are_weights = sheet.column(0)[1..].iter().all(|cell| cell::is_number(cell));
    let are_names = sheet.column(1).iter().all(|cell| !cell.is_empty() && !Holds::Numbers.could_be_value(cell));
    are_weights && are_names
}

/// Whether the symbols run along the first row.
fn lies_in_rows(sheet: &Sheet, holds: Holds) -> bool {
    let top = &sheet.row(0)[1..];
    let side = &sheet.column(0)[1..];
    let has_names = |edge: &[&str]| edge.iter().any(|cell| !cell.is_empty() && !holds.is_value(cell));
    let has_heading = |edge: &[&str]| edge.iter().any(|cell| holds.is_heading(cell));
    match (sheet.height(), sheet.width()) {
        (1, width) => width > 2,
        (_, 1) => false,
        (2, 2) => has_names(top) && !has_names(side) && !cell::heads_symbols(sheet.cell(0, 0)),
        (_, 2) => false,
        // Two symbols, each with a count and a share, or else symbols that are numbers.
        (2, _) if !has_names(top) && has_names(side) && !has_heading(side) => {
            cell::is_numbering(top) || cell::heads_symbols(sheet.cell(0, 0))
        }
        (2, _) => !has_names(&sheet.row(1)[1..]) || has_names(top),
        // A few rows with headings are wider than tall. Letters such as `p` and `n` are symbols as often as headings.
        (height, width) if has_heading(top) && has_heading(side) => width > height,
        _ if has_heading(top) && has_names(side) => false,
        _ if has_heading(side) && side.iter().any(|cell| cell.len() > 1) => true,
        _ => !has_names(side) && has_names(top) && !has_heading(top) && !cell::is_numbering(side),
    }
}

/// Removes the rows above the first value, and gives the last of them.
fn take_headings(sheet: &mut Sheet, holds: Holds, doubts: &mut Doubts) -> Vec<String> {
    const MOST_HEADING_ROWS: usize = 3;
    let first_value = usize::from(sheet.width() > 1);
    let mut headings = Vec::new();
    let mut has_known_headings = false;
    for _ in 0..MOST_HEADING_ROWS {
        if sheet.height() < 2 {
            break;
        }
        let row = &sheet.rows[0];
        let mut over_values = row.iter().skip(first_value);
        if over_values.clone().any(|cell| holds.could_be_value(cell)) {
            break;
        }
        let is_known = cell::heads_symbols(&row[0]) || over_values.any(|cell| holds.is_heading(cell));
        // Under the headings, a row that starts with a name is a symbol's, however faulty its value.
        if has_known_headings && !is_known && !row[0].is_empty() {
            break;
        }
        if !is_known {
            doubts.push(say::read_as_headings(Text::excerpt(row.join(" ").trim())));
        }
        has_known_headings |= is_known;
        headings = sheet.rows.remove(0);
    }
    headings
}

/// Leaves out a first or last row that is named as a total, or not named, if it adds the others up.
fn drop_total(sheet: &mut Sheet, holds: Holds, doubts: &mut Doubts) {
    for row in [sheet.height() - 1, 0] {
        let name = sheet.cell(row, 0).to_owned();
        if sheet.height() < 3 || !(name.is_empty() || cell::names_a_total(&name)) {
            continue;
        }
        let adds_up = |column: usize| {
            let mut others = sheet.column(column);
            let total = others.remove(row);
            cell::is_sum(total, &others)
        };
        if (1..sheet.width()).any(adds_up) {
            sheet.rows.remove(row);
            return;
        }
        if holds == Holds::Numbers && !name.is_empty() {
            doubts.push(say::total_kept(Text::excerpt(&name)));
        }
    }
}

/// The column that holds the values. If none holds nothing else, it is the likeliest, whose cells will be refused.
fn value_column(sheet: &Sheet, headings: &[String], holds: Holds, doubts: &mut Doubts) -> Result<usize, Text> {
    let values_in = |column: usize| sheet.column(column).iter().filter(|cell| holds.is_value(cell)).count();
    let is_headed = |column: &usize| headings.get(*column).is_some_and(|heading| holds.is_heading(heading));
    let most = (1..sheet.width()).map(values_in).max().unwrap_or(0);
    let fullest: Vec<usize> = (1..sheet.width()).filter(|&column| values_in(column) == most).collect();
    let headed: Vec<usize> = (1..sheet.width()).filter(is_headed).collect();
    let candidates = if headed.is_empty() { &fullest } else { &headed };
    let Some(&first) = candidates.first() else { return Ok(1) };
    if candidates.len() == 1 || most == 0 {
        return Ok(first);
    }
    let agree = holds == Holds::Numbers
        && sheet.height() > 1
        && candidates.iter().all(|&column| are_proportional(&sheet.column(first), &sheet.column(column)));
    if !agree {
        return Err(say::several_columns(candidates.len()));
    }
    // Shares may have been rounded, where counts cannot.
    let has_counts = |column: &&usize| sheet.column(**column).iter().all(|cell| cell::is_whole(cell));
    let chosen = *candidates.iter().find(has_counts).unwrap_or(&first);
    doubts.push(say::column_taken(Text::excerpt(sheet.cell(0, chosen))));
    Ok(chosen)
}

/// Whether two lists of weights give one distribution, but for rounding.
fn are_proportional(first: &[&str], second: &[&str]) -> bool {
    let shares = |cells: &[&str]| {
        let weights = cells.iter().map(|cell| Some(cell::number(cell)?.to_f64())).collect::<Option<Vec<f64>>>()?;
        let total: f64 = weights.iter().sum();
        (total > 0.0).then(|| weights.iter().map(|weight| weight / total).collect::<Vec<f64>>())
    };
    let (Some(first), Some(second)) = (shares(first), shares(second)) else { return false };
    first.iter().zip(second).map(|(a, b)| (a - b).abs()).sum::<f64>() < 0.05
}
