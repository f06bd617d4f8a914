//! More ways to write a table: a joint distribution by pairs, and any table with its rows for columns.

use std::collections::HashSet;

use super::figures::Figures;
use crate::codec::joint::table::{Place, Variable};
use crate::math::{Typed, listing};
use crate::trace::Value;

/// Row by row, as in our own value.
type Cells = Vec<Vec<Typed>>;

/// `asked` is our value of what the text answers. `None` if that is not the whole table, or the text has another form.
pub(super) fn read(figures: &Figures, typed: &str, asked: &Value) -> Option<Value> {
    match by_pairs(figures, typed) {
        Some(cells) => named_like(asked, cells),
        None => read_on_its_side(typed, asked),
    }
}

/// A conditional table may keep the layout of the joint one, whichever variable is given.
pub(super) fn read_on_its_side(typed: &str, asked: &Value) -> Option<Value> {
    let Value::Map(first_row) = asked.item(0)? else { return None };
    named_like(asked, on_its_side(typed, asked.items()?.len(), first_row.len())?)
}

fn named_like(asked: &Value, cells: Cells) -> Option<Value> {
    let Value::Map(first_row) = asked.item(0)? else { return None };
    let mut rows = Vec::new();
    for (index, row) in cells.into_iter().enumerate() {
        let labels = first_row.iter().map(|(label, _)| label);
        rows.push((asked.name_at(index)?, Value::Map(labels.zip(row.into_iter().map(Value::Typed)).collect())));
    }
    Some(Value::Map(rows.into_iter().collect()))
}

/// Only where the table is not square, so that its shape tells which way round it is.
fn on_its_side(typed: &str, rows: usize, columns: usize) -> Option<Cells> {
    let lines = listing::split(typed, |c| matches!(c, ';' | '\n'));
    if lines.len() != columns || rows == columns {
        return None;
    }
    let mut cells = vec![Vec::new(); rows];
    for line in lines {
        let numbers = listing::numbers(line, false);
        if numbers.len() != cells.len() {
            return None;
        }
        for (row, number) in cells.iter_mut().zip(numbers) {
            row.push(Typed::parse(&number).ok()?);
        }
    }
    Some(cells)
}

/// As in `(a, 1) = 1/4, (b, 2) = 3/4`. A pair that is left out has a 0.
fn by_pairs(figures: &Figures, typed: &str) -> Option<Cells> {
    let (opening, entries) = typed.split_once('(')?;
    if !without_joining(opening).is_empty() {
        return None;
    }
    let zero = Typed::parse("0").expect("0 is a number");
    let mut cells = vec![vec![zero; figures.count(Variable::Y)]; figures.count(Variable::X)];
    let mut listed = HashSet::new();
    for entry in entries.split('(') {
        let (place, probability) = read_entry(figures, entry)?;
        if !listed.insert((place.x, place.y)) {
            return None;
        }
        cells[place.x][place.y] = probability;
    }
    Some(cells)
}

/// `a, 1) = 1/4, P`: all that stands between two opening brackets.
fn read_entry(figures: &Figures, entry: &str) -> Option<(Place, Typed)> {
    let (pair, rest) = entry.split_once(')')?;
    let [x, y] = listing::split(pair, |c| matches!(c, ',' | ';'))[..] else { return None };
    let place = Place { x: index_of(figures, Variable::X, x)?, y: index_of(figures, Variable::Y, y)? };
    let number = rest.trim_start().strip_prefix(['=', ':', '≈', '→'])?;
    Some((place, Typed::parse(without_joining(number)).ok()?))
}

/// Of a value that is typed alone, or as in `X = a`.
fn index_of(figures: &Figures, variable: Variable, typed: &str) -> Option<usize> {
    let label = match listing::split_once(typed, &['=']) {
        Some((name, label)) if name.eq_ignore_ascii_case(variable.name()) => label,
        _ => typed,
    };
    let symbol = figures.0.table.labels(variable).find_typed(&listing::unquote(label))?;
    Some(symbol as usize)
}

/// Without the punctuation and the `P` that lead to the next pair.
fn without_joining(text: &str) -> &str {
    text.trim_end().trim_end_matches(['P', 'p']).trim_end().trim_end_matches([',', ';']).trim()
}
