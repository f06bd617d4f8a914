//! Reading a joint table, typed, listed or pasted from a spreadsheet.

use super::{TABLE, X, Y, words as say};
use crate::lang::{Text, tables};
use crate::math::{Alphabet, Natural, Notation, listing};
use crate::problem::common::NORMALIZE;
use crate::problem::tabular::{Doubts, Grid};
use crate::problem::{At, Fault, Form, Job, Key, Raw};

/// A table as it was written.
#[derive(Default)]
struct Written {
    row_names: Vec<Raw>,
    column_names: Vec<Raw>,
    /// Each with its place in the file.
    rows: Vec<(Raw, Vec<Raw>)>,
}

/// The labels of X and of Y, and the cells row by row.
pub(super) fn read(job: &mut Job) -> Result<([Alphabet; 2], Vec<Natural>, Notation), Fault> {
    let x_labels = job.optional(&X, Raw::words)?;
    let y_labels = job.optional(&Y, Raw::words)?;
    let size = x_labels.zip(y_labels).map(|(x, y)| (x.len(), y.len()));
    let table = job.optional_with_doubts(&TABLE, |raw, doubts| written(raw, size, doubts))?;
    let table = table.ok_or_else(|| Job::missing(&TABLE))?;
    let width = width(&table.rows).at(&TABLE)?;
    let x = labels(job, &X, table.row_names, table.rows.len(), say::rows)?;
    let y = labels(job, &Y, table.column_names, width, say::columns)?;
    let cells: Vec<Raw> = table.rows.into_iter().flat_map(|(_, cells)| cells).collect();
    let normalize = job.switch(&NORMALIZE)?;
    let weights = job.optional_with_doubts(&TABLE, |raw, doubts| raw.weights(&cells, normalize, doubts))?;
    let (cells, notation) = weights.ok_or_else(|| Job::missing(&TABLE))?;
    Ok(([x, y], cells, notation))
}

fn written(raw: &Raw, size: Option<(usize, usize)>, doubts: &mut Doubts) -> Result<Written, Fault> {
    if let Form::List(rows) = &raw.form {
        let rows = rows.iter().map(|row| Ok((row.clone(), listed_cells(row)?))).collect::<Result<_, Fault>>()?;
        return Ok(Written { rows, ..Written::default() });
    }
    let grid = Grid::read(raw.as_str()?, size, doubts).map_err(|message| raw.fault(message))?;
    let pieces = |cells: Vec<String>| cells.into_iter().map(|cell| raw.piece(cell)).collect();
    let rows = grid.rows.into_iter().map(|row| (raw.piece(""), pieces(row))).collect();
    Ok(Written { row_names: pieces(grid.row_names), column_names: pieces(grid.column_names), rows })
}

fn listed_cells(row: &Raw) -> Result<Vec<Raw>, Fault> {
    match &row.form {
        Form::List(cells) => Ok(cells.clone()),
        _ => Ok(listing::numbers(row.as_str()?, false).into_iter().map(|cell| row.piece(cell)).collect()),
    }
}

/// The length of the rows, which must all be full.
fn width(rows: &[(Raw, Vec<Raw>)]) -> Result<usize, Fault> {
    let width = rows.first().map_or(0, |(_, cells)| cells.len());
    if width == 0 {
        return Err(say::empty_table().into());
    }
    for ((row, cells), number) in rows.iter().zip(1usize..) {
        if cells.len() != width {
            return Err(row.fault(say::ragged(number, cells.len(), width)));
        }
        if let Some(column) = cells.iter().position(|cell| cell.as_str().is_ok_and(|text| text.trim().is_empty())) {
            return Err(row.fault(tables::blank_cell(number, column + 1)));
        }
    }
    Ok(width)
}

/// The key's labels, else the table's headings, else 1, 2, 3...
fn labels(
    job: &mut Job,
    key: &'static Key,
    headings: Vec<Raw>,
    count: usize,
    what: fn(usize) -> Text,
) -> Result<Alphabet, Fault> {
    // A pasted table brings its own headings, and labels left from another table give way to them.
    let given = job.optional(key, Raw::words)?.filter(|given| headings.is_empty() || given.len() == count);
    let place = if given.is_some() { key } else { &TABLE };
    let names = given.or(Some(headings).filter(|headings| !headings.is_empty()));
    let names = names.unwrap_or_else(|| (1..=count).map(|number| Raw::text(number.to_string())).collect());
    if names.len() != count {
        return Err(Fault::of(place, say::label_count(Text::code(key.name), names.len(), what(count))));
    }
    Raw::text("").alphabet(names.iter()).at(place)
}
