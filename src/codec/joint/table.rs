//! Reading a joint table, typed, listed or pasted from a spreadsheet.

use super::{TABLE, X, Y};
use crate::codec::common::NORMALIZE;
use crate::codec::{At, Fault, Form, Job, Key, Raw};
use crate::lang::Text;
use crate::lang::codecs::joint as say;
use crate::math::{Alphabet, Natural, Notation, listing};

/// The labels of X and of Y, and the cells row by row.
pub(super) fn read(job: &mut Job) -> Result<([Alphabet; 2], Vec<Natural>, Notation), Fault> {
    let raw = job.required(&TABLE, Ok)?;
    let (mut rows, mut headings) = (rows(raw).at(&TABLE)?, [Vec::new(), Vec::new()]);
    // Headings show by a corner that is blank or no number.
    if raw.spreadsheet().is_some() && rows.len() > 1 && rows[0].1[0].number().is_err() {
        // With numbers all round it, a blank corner may as well be a blank for zero.
        if rows[0].1[0].as_str()?.is_empty()
            && rows.iter().flat_map(|(_, cells)| cells).skip(1).all(|cell| cell.number().is_ok())
        {
            let given = [job.optional(&X, Raw::words)?, job.optional(&Y, Raw::words)?]
                .map(|labels| labels.map(|labels| labels.len()));
            if rows.len() == 2 || rows[0].1.len() == 2 || given == [Some(rows.len()), Some(rows[0].1.len())] {
                return Err(Fault::of(&TABLE, say::blank_corner()));
            }
            job.note(say::corner_headings());
        }
        headings[1] = rows.remove(0).1;
        let has_row_headings = headings[1][0].as_str()?.is_empty()
            || headings[1].len() < rows[0].1.len()
            || rows[0].1[0].number().is_err();
        if has_row_headings || headings[1][0].as_str()?.contains(['\\', '/']) {
            headings[0] = rows.iter_mut().map(|(_, cells)| cells.remove(0)).collect();
            let corner = headings[1].len().saturating_sub(rows[0].1.len()).min(1);
            headings[1].drain(..corner);
        }
    }
    let Some(width) = rows.first().map(|(_, cells)| cells.len()).filter(|&width| width > 0) else {
        return Err(Fault::of(&TABLE, say::empty_table()));
    };
    if let Some(((row, cells), number)) = rows.iter().zip(1usize..).find(|((_, cells), _)| cells.len() != width) {
        return Err(row.fault(say::ragged(number, cells.len(), width))).at(&TABLE);
    }
    let [x, y] = headings;
    let alphabets = [labels(job, &X, x, rows.len(), say::rows)?, labels(job, &Y, y, width, say::columns)?];
    let cells: Vec<Raw> = rows.into_iter().flat_map(|(_, cells)| cells).collect();
    let (cells, notation) = raw.weights(&cells, job.switch(&NORMALIZE)?).at(&TABLE)?;
    Ok((alphabets, cells, notation))
}

/// Each row, with its cells.
fn rows(raw: &Raw) -> Result<Vec<(Raw, Vec<Raw>)>, Fault> {
    let cells = |row: &Raw| match &row.form {
        Form::List(cells) => Ok((row.clone(), cells.clone())),
        _ => {
            Ok((row.clone(), listing::numbers(row.as_str()?, false).into_iter().map(|cell| row.piece(cell)).collect()))
        }
    };
    match (&raw.form, raw.spreadsheet()) {
        (_, Some(rows)) => Ok(rows.into_iter().map(|cells| (raw.piece(""), cells)).collect()),
        (Form::List(rows), _) => rows.iter().map(cells).collect(),
        _ => listing::split(raw.as_str()?, |c| matches!(c, ';' | '\n'))
            .into_iter()
            .map(|row| cells(&raw.piece(row)))
            .collect(),
    }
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
