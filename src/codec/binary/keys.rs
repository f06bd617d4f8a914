use super::words as say;
use crate::math::Limit;
use crate::problem::{Key, Shape};

pub(super) static VALUE: Key = Key::free("value", Shape::Number, say::value_field, say::value_key);
pub(super) static DIGITS: Key =
    Key::integer("digits", 1, Limit::OutputDigits.max() as u64, None, say::digits_field, say::digits_key);

pub(super) const MOST_BITS_BY_DEFAULT: usize = 16;
