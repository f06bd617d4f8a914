use std::sync::Arc;

use super::token::Token;
use super::words as say;
use crate::math::Alphabet;
use crate::trace::{Output, Value};

pub(super) static TOKENS: Output = Output::main("tokens", say::tokens);

/// The hard point of a match that runs into its own copy.
pub(super) const OVERLAP: &str = "overlap";
/// The hard point of a match that is as long as the lookahead allows.
pub(super) const FULL_LENGTH: &str = "longest allowed";

pub(super) fn token_list(alphabet: Arc<Alphabet>, tokens: Arc<Vec<Token>>) -> Value {
    Value::list(tokens.len(), move |turn| token_value(&alphabet, tokens[turn]))
}

pub(super) fn token_value(alphabet: &Alphabet, token: Token) -> Value {
    let next = Value::Name(alphabet.name(token.next));
    Value::Tuple(vec![Value::integer(token.distance), Value::integer(token.length), next])
}
