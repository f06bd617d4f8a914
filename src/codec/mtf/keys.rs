use super::words as say;
use crate::problem::{Key, Shape};

pub(super) static DECODE_INDICES: Key = Key::free("decode", Shape::Integers, say::decode_key);
