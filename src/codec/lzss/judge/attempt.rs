//! A token as a student wrote it, whose fields may hold anything.

use crate::codec::lzss::results::{literal_value, match_value};
use crate::codec::lzss::token::{LITERAL_FLAG, MATCH_FLAG, Token, TokenFormat};
use crate::codec::lzss::words::verdicts as say;
use crate::codec::shared::lempel_ziv::judging::{self, Breach};
use crate::math::{Alphabet, Symbol};
use crate::trace::Value;

#[derive(Clone, Copy)]
pub(super) enum Attempt {
    Literal(Symbol),
    Match { distance: u64, length: u64 },
}

impl Attempt {
    pub(super) fn of_tuple(item: &Value, alphabet: &Alphabet) -> Result<Self, Breach> {
        let number = |field: usize| item.item(field).and_then(|value| value.to_u64());
        let (attempt, flag) = match (item.item(1), number(1), number(2)) {
            (Some(Value::Name(name)), ..) => {
                let symbol = alphabet.find(&name.text).ok_or_else(|| judging::stranger(&name.text))?;
                (Self::Literal(symbol), LITERAL_FLAG)
            }
            (_, Some(distance), Some(length)) => (Self::Match { distance, length }, MATCH_FLAG),
            _ => return Err(Breach::new("not-a-count", say::not_counts())),
        };
        if number(0) == Some(flag.into()) { Ok(attempt) } else { Err(Breach::new("wrong-flag", say::wrong_flag())) }
    }

    pub(super) fn of_codeword(bits: &[u8], format: &TokenFormat) -> Result<Self, Breach> {
        let Some((&flag, fields)) = bits.split_first().filter(|&(&flag, _)| bits.len() == format.width(flag)) else {
            let widths = say::widths(format.alphabet.literal_width(), format.distance_bits(), format.length_bits());
            return Err(Breach::new("codeword-width", say::wrong_width(bits, bits.len()).then(widths)));
        };
        if flag == LITERAL_FLAG {
            return Ok(Self::Literal(judging::symbol_in(fields, &format.alphabet)?));
        }
        let (distance, length) = fields.split_at(format.distance_bits());
        Ok(Self::Match {
            distance: judging::number_in(distance) + 1,
            length: judging::number_in(length) + format.shortest as u64,
        })
    }

    /// `None` if the fields of a codeword cannot hold it.
    pub(super) fn token(self, format: &TokenFormat) -> Option<Token> {
        match self {
            Self::Literal(symbol) => Some(Token::Literal(symbol)),
            Self::Match { distance, length } => {
                let fits = distance.checked_sub(1)? >> format.distance_bits() == 0
                    && length.checked_sub(format.shortest as u64)? >> format.length_bits() == 0;
                fits.then_some(Token::Match { distance: distance as u32, length: length as u32 })
            }
        }
    }

    pub(super) fn value(self, alphabet: &Alphabet) -> Value {
        match self {
            Self::Literal(symbol) => literal_value(LITERAL_FLAG.into(), alphabet.name(symbol)),
            Self::Match { distance, length } => match_value(MATCH_FLAG.into(), distance, length),
        }
    }
}
