use super::words as say;
use crate::problem::{Key, Shape};

pub(super) static FIRST_INDEX: Key = Key::integer("first_index", 0, u32::MAX as u64, Some(0), say::first_index_key);
pub(super) static DECODE_INDICES: Key = Key::free("decode_indices", Shape::Integers, say::decode_indices_key);
