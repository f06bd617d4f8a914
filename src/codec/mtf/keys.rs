use super::words as say;
use crate::problem::{Key, Kind, Shape};

pub(super) static FIRST_INDEX: Key =
    Key::convention("first_index", Kind::Choice(&["0", "1"]), say::first_index_field, say::first_index_key);
pub(super) static DECODE_INDICES: Key = Key::free("decode", Shape::Integers, say::decode_field, say::decode_key);
