//! The states that a message leads through. They can be too large to keep, so each is found again when it is wanted.

use std::sync::Arc;

use super::algorithm::{self, Coder};
use crate::math::{Digits, Natural, Symbol};
use crate::problem::Message;
use crate::trace::Replay;

pub(super) struct States {
    coder: Arc<Coder>,
    message: Message,
    replay: Replay<Natural>,
}

impl States {
    pub(super) fn new(coder: &Arc<Coder>, message: &Message, start: Natural) -> Self {
        // A state is small beside what a replay may keep, so its size is not given.
        let replay = Replay::new(start, message.len(), 0);
        Self { coder: coder.clone(), message: message.clone(), replay }
    }

    /// The state that holds the first `symbols` of the message.
    pub(super) fn after(&self, symbols: usize) -> Natural {
        self.replay.at(symbols, |state, index| self.advance(state, index), Natural::clone)
    }

    /// The states before and after a symbol. The replay stays before it, so that asking again costs nothing more.
    pub(super) fn around(&self, index: usize) -> [Natural; 2] {
        let before = self.after(index);
        let mut after = before.clone();
        self.advance(&mut after, index);
        [before, after]
    }

    pub(super) fn message(&self) -> &[Symbol] {
        &self.message
    }

    fn advance(&self, state: &mut Natural, index: usize) {
        let slice = self.coder.counts.slice(self.message[index]);
        self.coder.shed(state, slice, &mut Digits::default());
        algorithm::push(state, slice);
    }
}
