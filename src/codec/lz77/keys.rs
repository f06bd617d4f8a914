use super::words as say;
use crate::problem::common::MOST_SYMBOLS;
use crate::problem::{Key, Kind, Shape};

pub(super) static WINDOW: Key = Key::integer("window", 1, MOST_SYMBOLS, Some(4095), say::window_field, say::window_key);
pub(super) static LOOKAHEAD: Key =
    Key::integer("lookahead", 1, MOST_SYMBOLS, Some(16), say::lookahead_field, say::lookahead_key);
pub(super) static MATCH: Key =
    Key::convention("match", Kind::Choice(&["nearest", "farthest"]), say::match_field, say::match_key);
pub(super) static MAY_OVERLAP: Key =
    Key::convention("overlap", Kind::Choice(&["true", "false"]), say::overlap_field, say::overlap_key);
pub(super) static DECODE_TOKENS: Key =
    Key::free("decode_tokens", Shape::Tokens, say::decode_tokens_field, say::decode_tokens_key);
