//! The indices that are sent for the dictionary's entries, and their bits.

use std::ops::Range;

use crate::codec::shared::phrases::Id;
use crate::math::{Limit, Words, index_width};

/// Entries have ids from 1 in the dictionary, and indices from `first_index` in the code. Turns count from 0.
#[derive(Clone, Copy)]
pub(crate) struct Numbering {
    pub(super) first_index: u64,
    pub(super) alphabet_size: usize,
    /// So many indices are skipped between the alphabet and the first new entry.
    pub(super) reserved: u64,
    /// `None` if the indices widen as the dictionary grows.
    pub(super) fixed_width: Option<usize>,
}

/// An index that the encoder could not have sent.
pub(super) enum UnknownIndex {
    /// Those that it had run from `first` to `last`.
    Outside {
        index: u64,
        first: u64,
        last: u64,
    },
    Reserved(u64),
}

impl Numbering {
    pub(super) fn index(self, id: Id) -> u64 {
        let skipped = if id as usize > self.alphabet_size { self.reserved } else { 0 };
        self.first_index + u64::from(id) - 1 + skipped
    }

    pub(super) fn reserved_indices(self) -> Range<u64> {
        let first = self.first_index + self.alphabet_size as u64;
        first..first + self.reserved
    }

    /// The entry that an index stands for, if the encoder had it at this turn.
    pub(super) fn phrase(self, index: u64, turn: usize) -> Result<Id, UnknownIndex> {
        let reserved = self.reserved_indices();
        if reserved.contains(&index) {
            return Err(UnknownIndex::Reserved(index));
        }
        let first = self.first_index;
        let last = self.index(self.newest(turn));
        if index < first || index > last {
            return Err(UnknownIndex::Outside { index, first, last });
        }
        let skipped = if index >= reserved.end { self.reserved } else { 0 };
        Ok((index - first - skipped) as Id + 1)
    }

    /// How many entries there are indices for. Once the dictionary has so many, it stops growing.
    pub(super) fn capacity(self) -> Id {
        let Some(width) = self.fixed_width else { return Id::MAX };
        let free = (1u64 << width).saturating_sub(self.first_index + self.reserved);
        free.try_into().unwrap_or(Id::MAX)
    }

    /// The encoder's newest entry as a turn begins: it has the alphabet, and one more for each turn before.
    pub(super) fn newest(self, turn: usize) -> Id {
        ((self.alphabet_size + turn) as Id).min(self.capacity())
    }

    /// Whether the dictionary can take the entry that the encoder makes at this turn.
    pub(super) fn has_room_at(self, turn: usize) -> bool {
        self.newest(turn) < self.capacity()
    }

    /// The largest index that is taken as a turn begins, by an entry or as a reserved one.
    pub(super) fn last_index(self, turn: usize) -> u64 {
        self.first_index + self.reserved + u64::from(self.newest(turn)) - 1
    }

    /// Unless its width is fixed, an index takes as many bits as the largest that is taken, and at least one.
    pub(super) fn width(self, turn: usize) -> usize {
        self.fixed_width.unwrap_or_else(|| index_width(self.last_index(turn) + 1).max(1))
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
