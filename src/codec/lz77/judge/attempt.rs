//! A token as a student wrote it, whose fields may hold anything.

use crate::codec::lz77::token::{Token, TokenFormat};
use crate::codec::lz77::words::verdicts as say;
use crate::codec::shared::lempel_ziv::judging::{self, Breach};
use crate::codec::shared::lempel_ziv::tuples;
use crate::lang::Text;
use crate::math::{Alphabet, Name, Symbol};
use crate::trace::Value;

#[derive(Clone, Copy)]
pub(super) struct Attempt {
    pub(super) distance: u64,
    pub(super) length: u64,
    /// `None` if it was left blank.
    pub(super) next: Option<Symbol>,
}

impl Attempt {
    pub(super) fn of_tuple(item: &Value, alphabet: &Alphabet) -> Result<Self, Breach> {
        let number = |field: usize| item.item(field).and_then(|value| value.to_u64());
        let (Some(distance), Some(length), Some(Value::Name(name))) = (number(0), number(1), item.item(2)) else {
            return Err(Breach::new("not-a-count", say::not_counts()));
        };
        let next = alphabet.find(&name.text);
        if next.is_none() && !tuples::is_blank(&name.text) {
            return Err(judging::stranger(&name.text));
        }
        Ok(Self { distance, length, next })
    }

    pub(super) fn of_codeword(bits: &[u8], format: &TokenFormat) -> Result<Self, Breach> {
        if bits.len() != format.token_bits() {
            let widths = say::widths(format.distance_bits(), format.length_bits(), format.symbol_bits());
            return Err(Breach::new("codeword-width", say::wrong_width(bits, bits.len()).then(widths)));
        }
        let (distance, rest) = bits.split_at(format.distance_bits());
        let (length, symbol) = rest.split_at(format.length_bits());
        let next = judging::symbol_in(symbol, &format.alphabet)?;
        Ok(Self { distance: judging::number_in(distance), length: judging::number_in(length), next: Some(next) })
    }

    /// `None` if a token cannot hold it.
    pub(super) fn token(self) -> Option<Token> {
        let length = u32::try_from(self.length).ok()?;
        let distance = match u32::try_from(self.distance) {
            Ok(distance) => distance,
            Err(_) if length == 0 => 0,
            Err(_) => return None,
        };
        Some(Token { distance, length, next: self.next? })
    }

    pub(super) fn text(self, alphabet: &Alphabet) -> Text {
        let next = self.next.map_or(Name::default(), |symbol| alphabet.name(symbol));
        Value::Tuple(vec![Value::integer(self.distance), Value::integer(self.length), Value::Name(next)]).item_text()
    }
}
