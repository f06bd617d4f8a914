//! A token, and how it is written: a flag, then a symbol or the two fields of a match.

use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::codec::shared::reader::{ReadError, Reader};
use crate::codec::shared::sliding::copying::Reach;
use crate::codec::shared::sliding::matcher::Match;
use crate::math::{Alphabet, Limit, Symbol, Words, index_width};

pub(super) const LITERAL_FLAG: u8 = 0;
pub(super) const MATCH_FLAG: u8 = 1;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Token {
    Literal(Symbol),
    /// Copy `length` symbols from `distance` back.
    Match {
        distance: u32,
        length: u32,
    },
}

impl Token {
    pub(super) fn of_match(found: Match) -> Self {
        Self::Match { distance: found.distance as u32, length: found.length as u32 }
    }

    /// A literal copies nothing.
    pub(super) fn found(self) -> Match {
        match self {
            Self::Literal(_) => Match::NONE,
            Self::Match { distance, length } => Match { distance: distance as usize, length: length as usize },
        }
    }

    /// How many symbols it stands for.
    pub(super) fn symbols(self) -> usize {
        match self {
            Self::Literal(_) => 1,
            Self::Match { length, .. } => length as usize,
        }
    }
}

/// What each field of a token may hold.
#[derive(Clone)]
pub(crate) struct TokenFormat {
    pub(super) reach: Reach,
    /// The least length of a match, from 1.
    pub(super) shortest: usize,
    /// Its greatest, which is not less.
    pub(super) longest: usize,
    pub(super) alphabet: Arc<Alphabet>,
}

impl TokenFormat {
    pub(super) fn lengths(&self) -> RangeInclusive<usize> {
        self.shortest..=self.longest
    }

    pub(super) fn distance_bits(&self) -> usize {
        index_width(self.reach.window as u64)
    }

    pub(super) fn length_bits(&self) -> usize {
        index_width((self.longest - self.shortest + 1) as u64)
    }

    /// The width of a codeword that starts with this flag.
    pub(super) fn width(&self, flag: u8) -> usize {
        1 + if flag == LITERAL_FLAG { self.alphabet.literal_width() } else { self.distance_bits() + self.length_bits() }
    }

    /// Each field counts from its least value, so that no pattern of bits is wasted. The tokens must fit.
    pub(super) fn words(&self, tokens: &[Token]) -> Result<Words, Limit> {
        let mut words = Words::default();
        for &token in tokens {
            match token {
                Token::Literal(symbol) => {
                    words.digits.push(LITERAL_FLAG);
                    words.digits.push_bits(symbol.into(), self.alphabet.literal_width());
                }
                Token::Match { distance, length } => {
                    words.digits.push(MATCH_FLAG);
                    words.digits.push_bits(u64::from(distance) - 1, self.distance_bits());
                    words.digits.push_bits(u64::from(length) - self.shortest as u64, self.length_bits());
                }
            }
            words.end_word()?;
        }
        Ok(words)
    }

    pub(super) fn read(&self, reader: &mut Reader) -> Result<Token, ReadError> {
        if reader.digit()? == LITERAL_FLAG {
            return Ok(Token::Literal(reader.literal(&self.alphabet)?));
        }
        let distance = reader.bits(self.distance_bits())? as u32 + 1;
        let length = reader.bits(self.length_bits())? as u32 + self.shortest as u32;
        Ok(Token::Match { distance, length })
    }
}
