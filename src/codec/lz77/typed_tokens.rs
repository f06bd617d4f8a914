//! Reading the tokens that a problem gives to decode.

use super::token::Token;
use super::words as say;
use crate::lang::input;
use crate::math::{Alphabet, Name, listing};
use crate::problem::common::MOST_SYMBOLS;
use crate::problem::{Fault, Form, Raw};

/// A distance, a length and a symbol.
pub(super) const FIELDS: usize = 3;

pub(super) fn read(raw: &Raw, alphabet: &Alphabet) -> Result<Vec<Token>, Fault> {
    let mut tokens = Vec::new();
    for token_fields in fields(raw)?.chunks(FIELDS) {
        let [distance, length, symbol] = token_fields else {
            return Err(raw.fault(say::token_form()));
        };
        let name = symbol.as_str()?;
        let Some(next) = alphabet.find_typed(name) else {
            let number = tokens.len() + 1;
            return Err(symbol.fault(input::bad_item(number, input::not_in_alphabet(Name::of(name)))));
        };
        let distance = distance.integer(0, MOST_SYMBOLS)? as u32;
        let length = length.integer(0, MOST_SYMBOLS)? as u32;
        tokens.push(Token { distance, length, next });
    }
    Ok(tokens)
}

/// The fields of `[[0, 0, "a"], [1, 2, "b"]]`, or of `(0,0,a) (1,2,b)`, in a row.
pub(super) fn fields(raw: &Raw) -> Result<Vec<Raw>, Fault> {
    let mut fields = Vec::new();
    if let Form::List(tokens) = &raw.form {
        for token in tokens {
            fields.extend(token.words()?);
        }
    } else {
        for field in listing::fields(raw.as_str()?) {
            fields.push(raw.piece(listing::unquote(field)));
        }
    }
    Ok(fields)
}

/// The last field of each token.
pub(super) fn symbol_fields(fields: &[Raw]) -> impl Iterator<Item = &Raw> + Clone {
    fields.iter().skip(FIELDS - 1).step_by(FIELDS)
}
