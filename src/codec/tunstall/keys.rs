use super::words as say;
use crate::problem::{Key, Kind, Shape};

pub(super) static LENGTH: Key = Key::integer("length", 1, 1000, None, say::length_field, say::length_key);
pub(super) static DICTIONARY: Key = Key::free("dictionary", Shape::Phrases, say::dictionary_field, say::dictionary_key);
pub(super) static NUMBERING: Key =
    Key::convention("numbering", Kind::Choice(&["lexicographic", "any"]), say::numbering_field, say::numbering_key);
