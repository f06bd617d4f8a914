//! The views before a step, with a question mark where its finding will go.

use crate::trace::{Cell, Emphasis, Pane, View};

/// What a step is about to find.
pub(crate) fn unknown() -> Cell {
    Cell::new("?", Emphasis::Active)
}

/// A tape of inputs over outputs as it is before a step: nothing is marked but the output that comes next.
pub(crate) fn next_output(pane: Pane) -> Pane {
    let mut pane = pane.at_rest();
    if let View::Tape(tape) = &mut pane.view {
        let done = tape.columns.iter().rposition(|column| column.len() > 1).map_or(0, |last| last + 1);
        if let Some(next) = tape.columns.get_mut(done) {
            next[0].emphasis = Emphasis::Plain;
            next.push(unknown());
        }
    }
    pane
}

/// A table that fills a `column` from the top, as it is before a step: nothing is marked but the cell that comes next.
pub(crate) fn next_cell(pane: Pane, column: usize) -> Pane {
    let mut pane = pane.at_rest();
    if let View::Table(table) = &mut pane.view
        && let Some(next) = table.rows.iter_mut().find(|row| row.len() == column)
    {
        next.iter_mut().for_each(|cell| cell.emphasis = Emphasis::Plain);
        next.push(unknown());
    }
    pane
}
