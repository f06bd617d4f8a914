use super::words as say;
use crate::problem::{Key, Shape};

pub(super) static LENGTH: Key = Key::integer("length", 1, 1000, None, say::length_key);
pub(super) static DICTIONARY: Key = Key::free("dictionary", Shape::Phrases, say::dictionary_key);
