//! How a phrase is written: the index of its prefix, then its last symbol, both in binary.

use crate::codec::shared::phrases::Id;
use crate::math::{Limit, Symbol, Words, index_width};

/// What one word says.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pair {
    /// Of a known phrase.
    pub(super) index: Id,
    /// The symbol after that phrase. `None` if the message ends there.
    pub(super) symbol: Option<Symbol>,
}

#[derive(Clone, Copy)]
pub(super) enum IndexWidth {
    /// ⌈log₂ i⌉ bits in word i, and at least one.
    Growing,
    /// ⌈log₂ i⌉ bits in word i, and so none in the first.
    Minimal,
    Fixed(usize),
}

#[derive(Clone, Copy)]
pub(crate) struct WordFormat {
    pub(super) index_width: IndexWidth,
    pub(super) symbol_bits: usize,
}

impl WordFormat {
    /// The width of the index in word `number`, from 1, which can only point to one of 0 … `number` − 1.
    pub(super) fn index_bits(self, number: usize) -> usize {
        match self.index_width {
            IndexWidth::Growing => index_width(number as u64).max(1),
            IndexWidth::Minimal => index_width(number as u64),
            IndexWidth::Fixed(bits) => bits,
        }
    }

    /// Adds a word to `words`, if its index fits.
    pub(super) fn write(self, pair: Pair, words: &mut Words) -> Result<(), EncodeError> {
        let number = words.len() + 1;
        let bits = self.index_bits(number);
        if u64::from(pair.index) >> bits != 0 {
            return Err(EncodeError::IndexOverflows { number, index: pair.index, bits });
        }
        Ok(self.write_unchecked(pair, words)?)
    }

    /// Adds a word to `words`. An index that does not fit loses its high bits.
    pub(super) fn write_unchecked(self, pair: Pair, words: &mut Words) -> Result<(), Limit> {
        let number = words.len() + 1;
        words.digits.push_bits(pair.index.into(), self.index_bits(number));
        if let Some(symbol) = pair.symbol {
            words.digits.push_bits(symbol.into(), self.symbol_bits);
        }
        words.end_word()
    }
}

pub(super) enum EncodeError {
    /// A fixed width is too narrow for the index in word `number`.
    IndexOverflows {
        number: usize,
        index: Id,
        bits: usize,
    },
    PastLimit(Limit),
}

impl From<Limit> for EncodeError {
    fn from(limit: Limit) -> Self {
        Self::PastLimit(limit)
    }
}
