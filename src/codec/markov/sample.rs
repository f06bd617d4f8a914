//! A text with its counts, and the names that its contexts go by.

use std::sync::Arc;

use super::machine::Machine;
use super::tally::{Row, Tally};
use crate::codec::shared::pieces;
use crate::math::{Alphabet, Name};
use crate::problem::Message;

pub(super) struct Sample {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) text: Message,
    /// The machine whose states are the contexts, if they are not the symbols before.
    pub(super) machine: Option<Arc<Machine>>,
    /// One for each order from 0, or the only one of a machine.
    pub(super) tallies: Vec<Tally>,
    /// The rows of all the tallies make one list. This is where each tally's start in it, then where it ends.
    starts: Vec<usize>,
}

impl Sample {
    pub(super) fn new(alphabet: Alphabet, text: Message, machine: Option<Arc<Machine>>, tallies: Vec<Tally>) -> Self {
        let starts = pieces::starts(tallies.iter().map(Tally::row_count));
        Self { alphabet: Arc::new(alphabet), text, machine, tallies, starts }
    }

    /// Of all orders together.
    pub(super) fn row_count(&self) -> usize {
        self.starts[self.tallies.len()]
    }

    pub(super) fn rows_below(&self, order: usize) -> usize {
        self.starts[order]
    }

    /// The order and the row at an index among all the rows.
    pub(super) fn locate(&self, index: usize) -> (usize, Row<'_>) {
        let (order, index_in_order) = pieces::locate(&self.starts, index);
        (order, self.tallies[order].row(index_in_order))
    }

    pub(super) fn context_name(&self, order: usize, row: Row) -> Name {
        if let Some(machine) = &self.machine {
            return machine.states.name(row.context());
        }
        // A context has only a number, so it is spelt from the place where it first came.
        let end = row.first_position();
        self.alphabet.spell(&self.text[end - order..end])
    }
}
