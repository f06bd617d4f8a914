use super::words as say;
use crate::problem::{Key, Shape};

pub(super) static CODE: Key = Key::free("code", Shape::Code, say::code_field, say::code_key);
pub(super) static SYMBOL_RATE: Key =
    Key::free("symbol_rate", Shape::Number, say::symbol_rate_field, say::symbol_rate_key);
