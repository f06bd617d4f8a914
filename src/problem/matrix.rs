//! Reading a table of numbers whose rows and columns have names: typed, listed or pasted from a spreadsheet.

use super::fault::{At, Fault};
use super::job::Job;
use super::key::{Key, Kind};
use super::raw::{Form, Raw};
use super::tabular::{Doubts, Grid};
use crate::lang::{Text, tables};
use crate::math::{Alphabet, Number, listing};

/// Its rows are all full, and its cells still text.
pub(crate) struct Matrix {
    pub(crate) row_labels: Alphabet,
    pub(crate) column_labels: Alphabet,
    pub(crate) rows: Vec<WrittenRow>,
}

pub(crate) struct WrittenRow {
    /// Where in the file a fault of the row is shown.
    pub(crate) origin: Raw,
    pub(crate) cells: Vec<Raw>,
}

impl Matrix {
    /// Whether there are several rows, and each is a distribution by itself.
    pub(crate) fn rows_add_up_to_one(&self) -> bool {
        self.rows.len() > 1 && self.rows.iter().all(|row| adds_up_to_one(row.cells.iter()))
    }

    pub(crate) fn columns_add_up_to_one(&self) -> bool {
        (0..self.column_labels.len()).all(|column| adds_up_to_one(self.rows.iter().map(|row| &row.cells[column])))
    }
}

fn adds_up_to_one<'a>(cells: impl Iterator<Item = &'a Raw>) -> bool {
    // Past this, adding fractions up would take longer than a hint is worth.
    const MOST_BITS: usize = 4096;
    let mut sum = Number::whole(0u8);
    for cell in cells {
        let Ok(number) = cell.number() else { return false };
        sum = sum + &number;
        if sum > Number::ONE || sum.size() > MOST_BITS {
            return false;
        }
    }
    sum == Number::ONE
}

struct WrittenTable {
    row_headings: Vec<Raw>,
    column_headings: Vec<Raw>,
    rows: Vec<WrittenRow>,
}

impl Job<'_> {
    pub(crate) fn matrix(&mut self, key: &'static Key) -> Result<Matrix, Fault> {
        let Kind::Grid(down, across) = key.kind else { unreachable!("only a grid is read as a matrix") };
        let row_names = self.optional(down, Raw::words)?;
        let column_names = self.optional(across, Raw::words)?;
        let size = row_names.as_ref().map(Vec::len).zip(column_names.as_ref().map(Vec::len));
        let written = self.optional_with_doubts(key, |raw, doubts| written_table(raw, size, doubts))?;
        let WrittenTable { row_headings, column_headings, rows } = written.ok_or_else(|| Job::missing(key))?;

        let width = width(&rows).at(key)?;
        let row_labels = labels(down, row_names, row_headings, rows.len(), tables::rows).at(key)?;
        let column_labels = labels(across, column_names, column_headings, width, tables::columns).at(key)?;
        Ok(Matrix { row_labels, column_labels, rows })
    }
}

fn written_table(raw: &Raw, size: Option<(usize, usize)>, doubts: &mut Doubts) -> Result<WrittenTable, Fault> {
    if let Form::List(rows) = &raw.form {
        return listed_table(rows);
    }
    let grid = Grid::read(raw.as_str()?, size, doubts).map_err(|message| raw.fault(message))?;
    let mut rows = Vec::new();
    for cells in grid.rows {
        rows.push(WrittenRow { origin: raw.piece(""), cells: pieces(raw, cells) });
    }
    let row_headings = pieces(raw, grid.row_names);
    let column_headings = pieces(raw, grid.column_names);
    Ok(WrittenTable { row_headings, column_headings, rows })
}

/// Each row is a list, or a text of numbers.
fn listed_table(listed_rows: &[Raw]) -> Result<WrittenTable, Fault> {
    let mut rows = Vec::new();
    for row in listed_rows {
        let cells = match &row.form {
            Form::List(cells) => cells.clone(),
            _ => pieces(row, listing::numbers(row.as_str()?, false)),
        };
        rows.push(WrittenRow { origin: row.clone(), cells });
    }
    Ok(WrittenTable { row_headings: Vec::new(), column_headings: Vec::new(), rows })
}

fn pieces(whole: &Raw, texts: Vec<String>) -> Vec<Raw> {
    texts.into_iter().map(|text| whole.piece(text)).collect()
}

/// The length of the rows, which must all be full.
fn width(rows: &[WrittenRow]) -> Result<usize, Fault> {
    let width = match rows.first() {
        Some(first) if !first.cells.is_empty() => first.cells.len(),
        _ => return Err(tables::empty_table().into()),
    };
    for (index, row) in rows.iter().enumerate() {
        if row.cells.len() != width {
            return Err(row.origin.fault(tables::ragged(index + 1, row.cells.len(), width)));
        }
        if let Some(column) = row.cells.iter().position(is_blank) {
            return Err(row.origin.fault(tables::blank_cell(index + 1, column + 1)));
        }
    }
    Ok(width)
}

fn is_blank(cell: &Raw) -> bool {
    cell.as_str().is_ok_and(|text| text.trim().is_empty())
}

/// The labels `given` to `key`, else the table's headings, else 1, 2, 3... `say_count` says how many rows, or columns,
/// there are.
fn labels(
    key: &'static Key,
    given: Option<Vec<Raw>>,
    headings: Vec<Raw>,
    count: usize,
    say_count: fn(usize) -> Text,
) -> Result<Alphabet, Fault> {
    let alphabet_of = |names: Vec<Raw>| {
        if names.len() != count {
            return Err(tables::label_count(Text::code(key.name), names.len(), say_count(count)).into());
        }
        Raw::text("").alphabet(names.iter())
    };
    match given {
        // A pasted table brings its own headings, and labels left from another table give way to them.
        Some(given) if headings.is_empty() || given.len() == count => alphabet_of(given).at(key),
        _ if headings.is_empty() => alphabet_of((1..=count).map(|number| Raw::text(number.to_string())).collect()),
        _ => alphabet_of(headings),
    }
}
