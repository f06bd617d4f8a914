//! Tokens as textbooks print them: `<0, 0, C(a)>`, `[(1, 0, 'a')]`.

use crate::codec::shared::lempel_ziv::tuples;
use crate::math::{Alphabet, Name};
use crate::trace::Value;

/// A list of tokens, or one if one is `expected`.
pub(super) fn read(typed: &str, expected: &Value, alphabet: &Alphabet) -> Option<Value> {
    let tuples = tuples::read(typed)?;
    if let Value::Tuple(_) = expected {
        let [fields] = tuples.as_slice() else { return None };
        let (distance, length, symbol) = fields_of(fields, alphabet)?;
        // One token is only compared with ours, which has the distance 0 for no match.
        return Some(token(if length == 0 { 0 } else { distance }, length, symbol));
    }
    let mut tokens = Vec::new();
    for (fields, number) in tuples.iter().zip(1..) {
        // Only the last token is ever left without a symbol on purpose.
        if fields.len() == 2 && number < tuples.len() {
            return None;
        }
        let (distance, length, symbol) = fields_of(fields, alphabet)?;
        tokens.push(token(distance, length, symbol));
    }
    if tokens.is_empty() { None } else { Some(Value::List(tokens.into_iter().collect())) }
}

fn fields_of(fields: &[String], alphabet: &Alphabet) -> Option<(u64, u64, Name)> {
    let (distance, length, symbol) = match fields {
        [distance, length, symbol] => (distance, length, symbol.as_str()),
        [distance, length] => (distance, length, ""),
        _ => return None,
    };
    let length = length.parse().ok()?;
    let distance = match distance.parse() {
        Ok(distance) => distance,
        Err(_) if length == 0 && (tuples::is_blank(distance) || distance == "-1") => 0,
        Err(_) => return None,
    };
    let symbol = match alphabet.find_typed(symbol) {
        Some(symbol) => alphabet.name(symbol),
        None => Name::of(symbol),
    };
    Some((distance, length, symbol))
}

fn token(distance: u64, length: u64, symbol: Name) -> Value {
    Value::Tuple(vec![Value::integer(distance), Value::integer(length), Value::Name(symbol)])
}
