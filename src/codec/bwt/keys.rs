use super::words as say;
use crate::problem::common::MOST_SYMBOLS;
use crate::problem::{Key, Kind, Shape};

pub(super) static SENTINEL: Key =
    Key::convention("sentinel", Kind::Choice(&["none", "first", "last"]), say::sentinel_field, say::sentinel_key);
pub(super) static FIRST_INDEX: Key =
    Key::convention("first_index", Kind::Choice(&["0", "1"]), say::first_index_field, say::first_index_key);
pub(super) static COLUMN: Key = Key::free("decode", Shape::Message, say::decode_field, say::decode_key);
pub(super) static ROW_KEY: Key = Key::integer("row", 0, MOST_SYMBOLS, None, say::row_field, say::row_key);
