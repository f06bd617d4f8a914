use super::words as say;
use crate::problem::{Key, Kind, Shape};

pub(super) const MOST_FIRST_INDEX: u64 = u32::MAX as u64;

pub(super) static FIRST_INDEX: Key = Key::convention(
    "first_index",
    Kind::ChoiceOrInteger(&["0", "1"], MOST_FIRST_INDEX),
    say::first_index_field,
    say::first_index_key,
);
pub(super) static DECODE_INDICES: Key =
    Key::free("decode_indices", Shape::Integers, say::decode_indices_field, say::decode_indices_key);
pub(super) static RESERVED: Key =
    Key::integer("reserved", 0, MOST_FIRST_INDEX, Some(0), say::reserved_field, say::reserved_key);
pub(super) static INDEX_WIDTH: Key =
    Key::new("index_width", Kind::ChoiceOrInteger(&["growing"], 63), say::index_width_field, say::index_width_key);
