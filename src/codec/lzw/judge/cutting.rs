//! Our own work on a message, which answers are set beside.

use std::sync::Arc;

use crate::codec::lzw::numbering::Numbering;
use crate::codec::shared::phrases::{Dictionary, Id};
use crate::math::{Alphabet, Symbol, Words};
use crate::problem::Message;

pub(crate) struct Cutting {
    pub(crate) alphabet: Arc<Alphabet>,
    pub(crate) numbering: Numbering,
    pub(crate) message: Message,
    pub(crate) dictionary: Arc<Dictionary>,
    /// The phrase of each turn.
    pub(crate) sent: Arc<Vec<Id>>,
    pub(crate) words: Arc<Words>,
}

impl Cutting {
    pub(super) fn index(&self, turn: usize) -> u64 {
        self.numbering.index(self.sent[turn])
    }

    pub(super) fn indices(&self) -> Vec<u64> {
        (0..self.sent.len()).map(|turn| self.index(turn)).collect()
    }

    pub(super) fn index_of_symbol(&self, symbol: Symbol) -> u64 {
        self.numbering.first_index + u64::from(symbol)
    }

    pub(super) fn spell(&self, id: Id) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        self.dictionary.spell_into(id, &mut symbols);
        symbols
    }

    /// Where a turn starts in the message.
    pub(super) fn position(&self, turn: usize) -> usize {
        self.sent[..turn].iter().map(|&id| self.dictionary.length(id)).sum()
    }
}
