//! A set of symbols that is emptied in one step, however large the alphabet.

use crate::math::Symbol;

/// A symbol is in the set if it was last added in this round, so a new round starts empty.
pub(super) struct SymbolSet {
    /// For each symbol of the alphabet; 0 for never.
    added_in: Vec<u32>,
    /// From 1. A message is too short for it to overflow.
    round: u32,
    len: usize,
}

impl SymbolSet {
    pub(super) fn new(alphabet_size: usize) -> Self {
        Self { added_in: vec![0; alphabet_size], round: 1, len: 0 }
    }

    pub(super) fn clear(&mut self) {
        self.round += 1;
        self.len = 0;
    }

    pub(super) fn insert(&mut self, symbol: Symbol) {
        let is_new = !self.contains(symbol);
        self.len += usize::from(is_new);
        self.added_in[symbol as usize] = self.round;
    }

    pub(super) fn contains(&self, symbol: Symbol) -> bool {
        self.added_in[symbol as usize] == self.round
    }

    pub(super) fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }
}
