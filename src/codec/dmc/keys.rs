use super::words as say;
use crate::problem::{Key, Shape};

pub(super) static THRESHOLDS: Key =
    Key::free("thresholds", Shape::TwoNumbers, say::thresholds_field, say::thresholds_key);
