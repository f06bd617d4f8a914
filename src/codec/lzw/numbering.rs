//! The indices that are sent for the dictionary's entries, and their bits.

use crate::codec::shared::phrases::Id;
use crate::math::{Limit, Words, index_width};

/// Entries have ids from 1 in the dictionary, and indices from `first_index` in the code. Turns count from 0.
#[derive(Clone, Copy)]
pub(crate) struct Numbering {
    pub(super) first_index: u64,
    pub(super) alphabet_size: usize,
}

/// An index outside those that the encoder could have sent, which run from `first` to `last`.
pub(super) struct UnknownIndex {
    pub(super) index: u64,
    pub(super) first: u64,
    pub(super) last: u64,
}

impl Numbering {
    pub(super) fn index(self, id: Id) -> u64 {
        self.first_index + u64::from(id) - 1
    }

    /// The entry that an index stands for, if the encoder had it at this turn.
    pub(super) fn phrase(self, index: u64, turn: usize) -> Result<Id, UnknownIndex> {
        let first = self.first_index;
        let last = self.last_index(turn);
        if index < first || index > last {
            return Err(UnknownIndex { index, first, last });
        }
        Ok((index - first) as Id + 1)
    }

    /// The encoder's newest entry as a turn begins: it has the alphabet, and one more for each turn before.
    pub(super) fn newest(self, turn: usize) -> Id {
        (self.alphabet_size + turn) as Id
    }

    pub(super) fn last_index(self, turn: usize) -> u64 {
        self.index(self.newest(turn))
    }

    /// An index takes as many bits as the largest that could be sent, and at least one.
    pub(super) fn width(self, turn: usize) -> usize {
        index_width(self.last_index(turn) + 1).max(1)
    }

    pub(super) fn total_width(self, turns: usize) -> usize {
        (0..turns).map(|turn| self.width(turn)).sum()
    }

    pub(super) fn words(self, indices: impl IntoIterator<Item = u64>) -> Result<Words, Limit> {
        let mut words = Words::default();
        for (turn, index) in indices.into_iter().enumerate() {
            words.digits.push_bits(index, self.width(turn));
            words.end_word()?;
        }
        Ok(words)
    }
}
