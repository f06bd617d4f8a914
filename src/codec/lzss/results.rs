use std::sync::Arc;

use super::token::{LITERAL_FLAG, MATCH_FLAG, Token};
use super::words as say;
use crate::math::{Alphabet, Name};
use crate::trace::{Output, Value};

pub(super) static TOKENS: Output = Output::main("tokens", say::tokens);

/// The hard point of a match that runs into its own copy.
pub(super) const OVERLAP: &str = "overlap";
/// The hard point of a match that is too short to send.
pub(super) const TOO_SHORT: &str = "too short";

pub(super) fn token_list(alphabet: Arc<Alphabet>, tokens: Arc<Vec<Token>>) -> Value {
    Value::list(tokens.len(), move |turn| token_value(&alphabet, tokens[turn]))
}

pub(super) fn token_value(alphabet: &Alphabet, token: Token) -> Value {
    match token {
        Token::Literal(symbol) => literal_value(LITERAL_FLAG.into(), alphabet.name(symbol)),
        Token::Match { distance, length } => match_value(MATCH_FLAG.into(), distance.into(), length.into()),
    }
}

pub(super) fn literal_value(flag: u64, symbol: Name) -> Value {
    Value::Tuple(vec![Value::integer(flag), Value::Name(symbol)])
}

pub(super) fn match_value(flag: u64, distance: u64, length: u64) -> Value {
    Value::Tuple([flag, distance, length].map(Value::integer).into())
}
