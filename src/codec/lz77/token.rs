//! A token, and how it is written: three fields of fixed widths.

use std::sync::Arc;

use crate::codec::shared::reader::{ReadError, Reader};
use crate::codec::shared::sliding::copying::Reach;
use crate::codec::shared::sliding::matcher::Match;
use crate::math::{Alphabet, Limit, Symbol, Words, index_width};

/// Copy `length` symbols from `distance` back, then add `next`. The encoder gives a distance of 0 for no match.
#[derive(Clone, Copy)]
pub(crate) struct Token {
    pub(super) distance: u32,
    pub(super) length: u32,
    pub(super) next: Symbol,
}

impl Token {
    pub(super) fn found(self) -> Match {
        Match { distance: self.distance as usize, length: self.length as usize }
    }
}

/// What each field of a token may hold.
#[derive(Clone)]
pub(crate) struct TokenFormat {
    pub(super) reach: Reach,
    /// A length is less than this.
    pub(super) lookahead: usize,
    pub(super) alphabet: Arc<Alphabet>,
}

impl TokenFormat {
    /// Of the symbols in view, one is kept to follow the match.
    pub(super) fn longest_match(&self) -> usize {
        self.lookahead - 1
    }

    pub(super) fn distance_bits(&self) -> usize {
        index_width(self.reach.window as u64 + 1)
    }

    pub(super) fn length_bits(&self) -> usize {
        index_width(self.lookahead as u64)
    }

    pub(super) fn symbol_bits(&self) -> usize {
        self.alphabet.literal_width()
    }

    pub(super) fn token_bits(&self) -> usize {
        self.distance_bits() + self.length_bits() + self.symbol_bits()
    }

    pub(super) fn words(&self, tokens: &[Token]) -> Result<Words, Limit> {
        Limit::OutputDigits.admit(tokens.len() * self.token_bits())?;
        let mut words = Words::default();
        for token in tokens {
            words.digits.push_bits(token.distance.into(), self.distance_bits());
            words.digits.push_bits(token.length.into(), self.length_bits());
            words.digits.push_bits(token.next.into(), self.symbol_bits());
            words.end_word()?;
        }
        Ok(words)
    }

    pub(super) fn read(&self, reader: &mut Reader) -> Result<Token, ReadError> {
        let distance = reader.bits(self.distance_bits())? as u32;
        let length = reader.bits(self.length_bits())? as u32;
        let next = reader.literal(&self.alphabet)?;
        Ok(Token { distance, length, next })
    }
}
