//! Answers that are laid out in rows and columns, as a spreadsheet gives them.

use super::pairs::Pairs;
use crate::lang::Text;
use crate::math::listing;
use crate::problem::tabular::{Doubts, Grid, Holds, Series};
use crate::trace::{Map, Value};

fn has_layout(typed: &str) -> bool {
    typed.trim().contains(['\n', '\t'])
}

fn series(sample: &Value, typed: &str) -> Option<Result<Series, Text>> {
    let holds = match sample {
        Value::Exact(..) | Value::Real(_) => Holds::Numbers,
        Value::Word(_) => Holds::Words(10),
        _ => return None,
    };
    Series::of_table(typed, holds, &mut Doubts::new()).transpose()
}

/// The column or row of values like `sample`, without its heading and whatever names stand beside it.
pub(super) fn values(sample: &Value, typed: &str) -> Option<Vec<String>> {
    if !has_layout(typed) {
        return None;
    }
    Some(series(sample, typed)?.ok()?.values)
}

/// The entries of an answer to `map`, each name with its value as it would be typed. `None` if it is no table.
pub(super) fn pairs(map: &Map, typed: &str) -> Option<Result<Pairs, Text>> {
    if !has_layout(typed) {
        return None;
    }
    match map.get(0)? {
        (_, Value::Map(first_row)) => {
            let grid = Grid::read(typed, Some((map.len(), first_row.len())), &mut Doubts::new());
            grid.map(|grid| rows(map, grid)).transpose()
        }
        (_, sample) => series(&sample, typed)?.map(|series| named(map, series.names, series.values)).transpose(),
    }
}

/// Values that come with no names are in our order.
fn named(map: &Map, names: Vec<String>, values: Vec<String>) -> Option<Pairs> {
    let names = if names.is_empty() { map.iter().map(|(name, _)| name.shown()).collect() } else { names };
    if names.len() != values.len() {
        return None;
    }
    Some(names.iter().map(|name| listing::quote(name)).zip(values).collect())
}

fn rows(map: &Map, grid: Grid) -> Option<Pairs> {
    let mut rows = Vec::new();
    for cells in &grid.rows {
        if grid.column_names.is_empty() {
            rows.push(cells.join("; "));
            continue;
        }
        if cells.len() > grid.column_names.len() {
            return None;
        }
        let filled = grid.column_names.iter().zip(cells).filter(|(_, cell)| !cell.is_empty());
        let entries: Vec<String> = filled.map(|(name, cell)| format!("{}={cell}", listing::quote(name))).collect();
        rows.push(entries.join("; "));
    }
    named(map, grid.row_names, rows)
}
