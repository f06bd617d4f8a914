//! A student's own table of probabilities, with the sums that show whether it holds together.

use super::table::{JointTable, Variable};
use super::words as say;
use crate::lang::{Text, common, text};
use crate::math::{Notation, Number, Symbol};
use crate::trace::{Cell, Emphasis, Pane, Table, Tint, Value};

/// A table with more rows or columns is no hand work, and is not drawn.
const MOST_LINES: usize = 40;

/// Their distribution of one variable, over its total.
pub(super) fn marginal(table: &JointTable, variable: Variable, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    let entries = entries(table, variable, answer)?;
    let mut rows = Vec::new();
    for (index, (label, probability)) in entries.iter().enumerate() {
        let emphasis = Emphasis::active_if(wrong == Some(index));
        rows.push(vec![Cell::new(label, emphasis), theirs(probability, emphasis)]);
    }
    let total = sum(entries.iter().map(|(_, probability)| probability));
    rows.push(vec![Cell::plain(common::total()), Cell::plain(total)]);
    let header = [variable.letter().into(), text!("p(", variable.letter(), ")")].map(Text::formula).to_vec();
    Some(Pane::table(say::your_table(), Table::new(header, rows)))
}

/// Their distributions given each value of a variable. Only the rows have sums that mean something.
pub(super) fn conditionals(table: &JointTable, given: Variable, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    Some(Pane::table(say::your_table(), Grid::read(table, given, answer)?.with_row_sums(wrong)))
}

/// Their joint table, with the marginals that it would have.
pub(super) fn joint(table: &JointTable, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    let grid = Grid::read(table, Variable::X, answer)?;
    let mut totals = vec![Cell::plain(common::total())];
    for column in 0..table.line_count(Variable::Y) {
        totals.push(Cell::plain(sum(grid.rows.iter().filter_map(|(_, cells)| cells[column].as_ref()))));
    }
    totals.push(Cell::plain(sum(grid.rows.iter().flat_map(|(_, cells)| cells.iter().flatten()))));
    let mut drawn = grid.with_row_sums(wrong);
    drawn.rows.push(totals);
    Some(Pane::table(say::your_table(), drawn))
}

struct Grid {
    /// The corner, then the label of each column.
    header: Vec<Text>,
    /// Each has its label, and a cell for each column, which they may have left empty.
    rows: Vec<(Text, Vec<Option<Value>>)>,
}

impl Grid {
    fn read(table: &JointTable, down: Variable, answer: &Value) -> Option<Self> {
        let across = down.other();
        if table.line_count(across) > MOST_LINES {
            return None;
        }
        let mut header = vec![Text::from(down.corner())];
        header.extend(table.lines(across).map(|line| Text::from(table.label(line))));
        let mut rows = Vec::new();
        for (label, row) in entries(table, down, answer)? {
            let cells = table.lines(across).map(|line| match row {
                Value::Map(_) => row.child(&table.label(line).text).map(|(_, cell)| cell),
                _ => row.item(line.index),
            });
            rows.push((label, cells.collect()));
        }
        Some(Self { header, rows })
    }

    fn with_row_sums(mut self, wrong: Option<usize>) -> Table {
        let mut rows = Vec::new();
        for (index, (label, cells)) in self.rows.into_iter().enumerate() {
            let emphasis = Emphasis::active_if(wrong == Some(index));
            let mut row = vec![Cell::new(label, emphasis)];
            for cell in &cells {
                row.push(cell.as_ref().map_or(Cell::new(Text::Empty, emphasis), |cell| theirs(cell, emphasis)));
            }
            row.push(Cell::new(sum(cells.iter().flatten()), emphasis));
            rows.push(row);
        }
        self.header.push(common::total());
        Table::new(self.header, rows)
    }
}

/// Each item of an answer with its label, which for a bare list is that of the variable's value in its place.
fn entries(table: &JointTable, variable: Variable, answer: &Value) -> Option<Vec<(Text, Value)>> {
    let items = answer.items().filter(|items| (1..=MOST_LINES).contains(&items.len()))?;
    let labels = table.labels(variable);
    let label = |index: usize| match answer.name_at(index) {
        Some(name) => Text::from(name),
        None if index < labels.len() => labels.name(index as Symbol).into(),
        None => "?".into(),
    };
    Some(items.iter().enumerate().map(|(index, item)| (label(index), item)).collect())
}

fn theirs(value: &Value, emphasis: Emphasis) -> Cell {
    let text = value.number().map_or_else(|| value.brief(), |number| Text::Number(number.clone(), notation(value)));
    Cell::new(text, emphasis).tinted(Tint::Yours)
}

/// Decimals stay decimals, and anything else is a fraction.
fn notation(value: &Value) -> Notation {
    match value {
        Value::Typed(typed) if typed.precision.is_some_and(|precision| precision.places > 0) => Notation::Decimals,
        Value::Exact(_, Notation::Decimals) => Notation::Decimals,
        _ => Notation::Fractions,
    }
}

/// Exact if every term is short and exact. Nothing if there is no term, or one is no number.
fn sum<'a>(terms: impl Iterator<Item = &'a Value>) -> Text {
    const MOST_BITS: usize = 128;
    let terms: Vec<&Value> = terms.collect();
    let is_exact = |term: &&Value| term.number().is_some_and(|number| number.size() <= MOST_BITS);
    if terms.is_empty() {
        return Text::Empty;
    }
    if !terms.iter().all(is_exact) {
        return terms.iter().map(|term| term.real()).sum::<Option<f64>>().map_or(Text::Empty, Text::Real);
    }
    let total = terms.iter().filter_map(|term| term.number()).fold(Number::ZERO, |total, term| &total + term);
    let has_decimals = terms.iter().any(|term| notation(term) == Notation::Decimals);
    Text::Number(total, if has_decimals { Notation::Decimals } else { Notation::Fractions })
}
