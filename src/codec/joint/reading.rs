//! Reading a joint table, typed, listed or pasted from a spreadsheet.

use super::keys::{TABLE, X, Y};
use super::table::JointTable;
use super::words as say;
use crate::lang::{Text, tables};
use crate::math::{Alphabet, listing};
use crate::problem::common::NORMALIZE;
use crate::problem::tabular::{Doubts, Grid};
use crate::problem::{At, Fault, Form, Job, Key, Raw};

pub(super) fn joint_table(job: &mut Job) -> Result<JointTable, Fault> {
    let size = size_from_labels(job)?;
    let written = job.optional_with_doubts(&TABLE, |raw, doubts| written_table(raw, size, doubts))?;
    let written = written.ok_or_else(|| Job::missing(&TABLE))?;

    let width = width(&written.rows).at(&TABLE)?;
    let x_labels = labels(job, &X, written.row_headings, written.rows.len(), say::rows)?;
    let y_labels = labels(job, &Y, written.column_headings, width, say::columns)?;

    let cells: Vec<Raw> = written.rows.into_iter().flat_map(|row| row.cells).collect();
    let normalize = job.switch(&NORMALIZE)?;
    let weights = job.optional_with_doubts(&TABLE, |raw, doubts| raw.weights(&cells, normalize, doubts))?;
    let (weights, notation) = weights.expect("the table was read above");
    Ok(JointTable::new(x_labels, y_labels, weights, notation))
}

/// A table whose cells are still text.
struct WrittenTable {
    row_headings: Vec<Raw>,
    column_headings: Vec<Raw>,
    rows: Vec<WrittenRow>,
}

struct WrittenRow {
    /// Where in the file a fault of the row is shown.
    origin: Raw,
    cells: Vec<Raw>,
}

/// The rows and columns to expect, if both variables have labels.
fn size_from_labels(job: &mut Job) -> Result<Option<(usize, usize)>, Fault> {
    let x_labels = job.optional(&X, Raw::words)?;
    let y_labels = job.optional(&Y, Raw::words)?;
    match (x_labels, y_labels) {
        (Some(x_labels), Some(y_labels)) => Ok(Some((x_labels.len(), y_labels.len()))),
        _ => Ok(None),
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
        _ => return Err(say::empty_table().into()),
    };
    for (index, row) in rows.iter().enumerate() {
        if row.cells.len() != width {
            return Err(row.origin.fault(say::ragged(index + 1, row.cells.len(), width)));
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

/// The key's labels, else the table's headings, else 1, 2, 3... `say_count` says how many rows, or columns, there are.
fn labels(
    job: &mut Job,
    key: &'static Key,
    headings: Vec<Raw>,
    count: usize,
    say_count: fn(usize) -> Text,
) -> Result<Alphabet, Fault> {
    let (names, read_from) = match job.optional(key, Raw::words)? {
        // A pasted table brings its own headings, and labels left from another table give way to them.
        Some(given) if headings.is_empty() || given.len() == count => (given, key),
        _ if headings.is_empty() => (numbers_up_to(count), &TABLE),
        _ => (headings, &TABLE),
    };
    if names.len() != count {
        return Err(Fault::of(read_from, say::label_count(Text::code(key.name), names.len(), say_count(count))));
    }
    Raw::text("").alphabet(names.iter()).at(read_from)
}

fn numbers_up_to(last: usize) -> Vec<Raw> {
    (1..=last).map(|number| Raw::text(number.to_string())).collect()
}
