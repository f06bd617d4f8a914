use super::words as say;
use crate::problem::common::MOST_SYMBOLS;
use crate::problem::{Key, Shape};

pub(super) static LOOKAHEAD: Key =
    Key::integer("lookahead", 1, MOST_SYMBOLS, Some(16), say::lookahead_field, say::lookahead_key);
pub(super) static MIN_MATCH: Key =
    Key::integer("min_match", 1, MOST_SYMBOLS, Some(1), say::min_match_field, say::min_match_key);
pub(super) static DECODE_TOKENS: Key =
    Key::free("decode_tokens", Shape::Tokens, say::decode_tokens_field, say::decode_tokens_key);
