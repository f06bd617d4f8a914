//! Answers that are laid out in rows and columns, as a spreadsheet gives them.

use crate::lang::Text;
use crate::math::listing;
use crate::problem::tabular::{Doubts, Grid, Holds, Series};
use crate::trace::{Map, Value};

fn has_layout(typed: &str) -> bool {
    typed.trim().contains(['\n', '\t'])
}

fn series(model: &Value, typed: &str) -> Option<Result<Series, Text>> {
    let holds = match model {
        Value::Exact(..) | Value::Real(_) => Holds::Numbers,
        Value::Word(_) => Holds::Words(10),
        _ => return None,
    };
    Series::of_table(typed, holds, &mut Doubts::new()).transpose()
}

/// The column or row of values like `model`, without its heading and whatever names stand beside it.
pub(super) fn values(model: &Value, typed: &str) -> Option<Vec<String>> {
    if !has_layout(typed) {
        return None;
    }
    Some(series(model, typed)?.ok()?.values)
}

/// The entries of an answer to `map`, each name with its value as it would be typed. `None` if it is no table.
pub(super) fn pairs(map: &Map, typed: &str) -> Option<Result<Vec<(String, String)>, Text>> {
    if !has_layout(typed) {
        return None;
    }
    match map.get(0)? {
        (_, Value::Map(first_row)) => {
            let grid = Grid::read(typed, Some((map.len(), first_row.len())), &mut Doubts::new());
            grid.map(|grid| rows(map, grid)).transpose()
        }
        (_, model) => series(&model, typed)?.map(|series| named(map, series.names, series.values)).transpose(),
    }
}

/// Values that come with no names are in our order.
fn named(map: &Map, names: Vec<String>, values: Vec<String>) -> Option<Vec<(String, String)>> {
    let names = if names.is_empty() { map.iter().map(|(name, _)| name.shown()).collect() } else { names };
    (names.len() == values.len()).then(|| names.iter().map(|name| listing::quote(name)).zip(values).collect())
}

fn rows(map: &Map, grid: Grid) -> Option<Vec<(String, String)>> {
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
