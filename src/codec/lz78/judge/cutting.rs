//! Our own work on a message, which answers are set beside.

use std::sync::Arc;

use crate::codec::lz78::format::{Pair, WordFormat};
use crate::codec::shared::phrases::{Dictionary, Id};
use crate::math::{Alphabet, Symbol, Words};
use crate::problem::Message;

/// Turn `t`, from 0, cuts off phrase `t + 1`.
pub(crate) struct Cutting {
    pub(crate) alphabet: Arc<Alphabet>,
    pub(crate) format: WordFormat,
    pub(crate) message: Message,
    pub(crate) dictionary: Arc<Dictionary>,
    pub(crate) unfinished: Option<Id>,
    pub(crate) words: Arc<Words>,
}

impl Cutting {
    pub(crate) fn turns(&self) -> usize {
        self.words.len()
    }

    pub(crate) fn pair(&self, turn: usize) -> Pair {
        match self.unfinished {
            Some(index) if turn + 1 == self.turns() => Pair { index, symbol: None },
            _ => self.pair_of(turn as Id + 1),
        }
    }

    pub(super) fn pairs(&self) -> Vec<Pair> {
        (0..self.turns()).map(|turn| self.pair(turn)).collect()
    }

    /// The pair that made a phrase of the dictionary.
    pub(super) fn pair_of(&self, id: Id) -> Pair {
        let phrase = self.dictionary.get(id);
        Pair { index: phrase.prefix, symbol: Some(phrase.last) }
    }

    pub(super) fn spell(&self, pair: Pair) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        self.dictionary.spell_into(pair.index, &mut symbols);
        symbols.extend(pair.symbol);
        symbols
    }

    /// Where a turn starts in the message.
    pub(super) fn position(&self, turn: usize) -> usize {
        (1..=turn as Id).map(|id| self.dictionary.length(id)).sum()
    }
}
