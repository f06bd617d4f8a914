//! The exact coder's events, and its state after any number of them.
//!
//! The intervals of a long message are too large to keep, so each is found again when it is wanted.

use std::sync::Arc;

use super::algorithm::position::Position;
use super::algorithm::rules::{Rules, Scalings};
use super::algorithm::shares::Shares;
use super::algorithm::{Change, Event, scaling};
use crate::codec::shared::coder::Counts;
use crate::math::{Alphabet, Interval, Name, Notation};
use crate::problem::Message;
use crate::trace::Replay;

#[derive(Clone)]
pub(super) struct State {
    pub(super) shares: Shares,
    pub(super) interval: Interval,
    /// Of the number being decoded. `None` for an encoder.
    pub(super) position: Option<Position>,
}

pub(super) struct Timeline {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) notation: Notation,
    pub(super) message: Message,
    pub(super) events: Vec<Event>,
    /// For each symbol of the message, the index of its event.
    pub(super) narrowings: Vec<usize>,
    /// The interval after all the events.
    pub(super) last: Interval,
    pub(super) rules: Rules,
    pub(super) is_adaptive: bool,
    states: Replay<State>,
}

impl Timeline {
    pub(super) fn new(start: State, message: Message, rules: Rules, events: Vec<Event>, last: Interval) -> Self {
        let mut narrowings = Vec::new();
        for (index, event) in events.iter().enumerate() {
            if let Change::Narrowing(_) = event.change {
                narrowings.push(index);
            }
        }
        let alphabet = start.shares.alphabet().clone();
        let notation = start.shares.notation();
        let is_adaptive = start.shares.is_adaptive();
        let states = Replay::new(start, events.len(), alphabet.len() * Counts::BYTES_PER_SYMBOL);
        Self { alphabet, notation, message, events, narrowings, last, rules, is_adaptive, states }
    }

    /// Hands `read` the state after `done` events. `read` must not ask for another state.
    pub(super) fn read_state<T>(&self, done: usize, read: impl FnOnce(&State) -> T) -> T {
        self.states.at(done, |state, event| self.advance(state, event), read)
    }

    fn advance(&self, state: &mut State, event: usize) {
        match self.events[event].change {
            Change::Narrowing(index) => {
                let share = state.shares.take(self.message[index], self.rules.counting);
                state.interval.narrow(&share.before, &share.weight, &share.total);
                if let Some(position) = &mut state.position {
                    position.narrow(&share);
                }
            }
            Change::Scaling(rescale) => scaling::apply(&mut state.interval, rescale),
        }
    }

    pub(super) fn interval(&self, done: usize) -> Interval {
        self.read_state(done, |state| state.interval.clone())
    }

    /// The bits written after `done` events.
    pub(super) fn written(&self, done: usize) -> usize {
        if done == 0 { 0 } else { self.events[done - 1].written }
    }

    /// The S3 scalings pending after `done` events.
    pub(super) fn pending(&self, done: usize) -> usize {
        if done == 0 { 0 } else { self.events[done - 1].pending }
    }

    /// How many symbols the first `done` events have coded.
    pub(super) fn symbols_coded(&self, done: usize) -> usize {
        self.narrowings.partition_point(|&event| event < done)
    }

    /// Of the symbol at an index of the message.
    pub(super) fn name(&self, index: usize) -> Name {
        self.alphabet.name(self.message[index])
    }

    pub(super) fn is_scaling(&self, event: usize) -> bool {
        matches!(self.events.get(event), Some(Event { change: Change::Scaling(_), .. }))
    }

    pub(super) fn is_scaled(&self) -> bool {
        self.rules.scalings != Scalings::Never
    }
}
