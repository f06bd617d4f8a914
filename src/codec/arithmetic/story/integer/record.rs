//! All that is kept of a run of the integer coder, from which its steps and its views are made.

use std::sync::Arc;

use super::rows::Rows;
use crate::codec::arithmetic::algorithm::tally::Tally;
use crate::codec::shared::coder::Counts;
use crate::codec::shared::tape::Stream;
use crate::math::{Alphabet, Name};
use crate::problem::Message;
use crate::trace::Replay;

pub(super) struct Record {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) message: Message,
    pub(super) rows: Rows,
    pub(super) stream: Stream,
    pub(super) is_adaptive: bool,
    tallies: Replay<Tally>,
}

impl Record {
    /// `tally` is the one before the first symbol.
    pub(super) fn new(alphabet: &Arc<Alphabet>, tally: &Tally, message: &Message, rows: Rows, stream: Stream) -> Self {
        let tallies = Replay::new(tally.clone(), message.len(), alphabet.len() * Counts::BYTES_PER_SYMBOL);
        let is_adaptive = tally.ceiling.is_some();
        Self { alphabet: alphabet.clone(), message: message.clone(), rows, stream, is_adaptive, tallies }
    }

    /// Of the symbol at an index of the message.
    pub(super) fn name(&self, index: usize) -> Name {
        self.alphabet.name(self.message[index])
    }

    /// Hands `read` the counts after some symbols.
    pub(super) fn read_counts<T>(&self, symbols: usize, read: impl FnOnce(&Counts) -> T) -> T {
        let count = |tally: &mut Tally, index: usize| _ = tally.count(self.message[index]);
        self.tallies.at(symbols, count, |tally| read(&tally.counts))
    }

    /// The counts once the symbol at an index has been counted, and before any halving.
    pub(super) fn raised_counts(&self, index: usize) -> Counts {
        let mut counts = self.read_counts(index, Counts::clone);
        counts.raise(self.message[index]);
        counts
    }
}
