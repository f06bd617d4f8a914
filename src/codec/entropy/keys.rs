use super::words as say;
use crate::problem::{Key, Kind, Shape};

pub(super) static BASE: Key =
    Key::new("base", Kind::ChoiceOrInteger(&["2", "e"], u32::MAX as u64), say::base_field, say::base_key);
pub(super) static AGAINST: Key = Key::free("against", Shape::Source, say::against_field, say::against_key);
