//! A message beside the runs that it is cut into. Turns count the runs from 0.

use std::sync::{Arc, OnceLock};

use super::format::{CountCode, Run};
use super::results::run_value;
use crate::codec::shared::pieces;
use crate::math::{Alphabet, Name};
use crate::problem::Message;
use crate::trace::Value;

pub(crate) struct Cutting {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) code: CountCode,
    pub(super) message: Message,
    pub(super) runs: Vec<Run>,
    /// Coding a file never asks for them.
    starts: OnceLock<Vec<usize>>,
}

impl Cutting {
    pub(super) fn new(alphabet: &Arc<Alphabet>, code: CountCode, message: Message, runs: Vec<Run>) -> Arc<Self> {
        Arc::new(Self { alphabet: alphabet.clone(), code, message, runs, starts: OnceLock::new() })
    }

    /// Where a run starts in the message, from 0. The turn after the last starts at its end.
    pub(super) fn position(&self, turn: usize) -> usize {
        self.starts.get_or_init(|| pieces::starts(self.runs.iter().map(|run| run.count as usize)))[turn]
    }

    pub(super) fn symbol(&self, turn: usize) -> Name {
        self.alphabet.name(self.runs[turn].symbol)
    }

    pub(super) fn value(&self, turn: usize) -> Value {
        run_value(self.runs[turn].count.into(), self.symbol(turn))
    }
}
