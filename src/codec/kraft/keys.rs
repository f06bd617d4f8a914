use super::words as say;
use crate::problem::{Key, Shape};

pub(super) static LENGTHS: Key = Key::free("lengths", Shape::Integers, say::lengths_key);
