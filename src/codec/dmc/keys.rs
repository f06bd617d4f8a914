use super::words as say;
use crate::problem::{Key, Kind, Shape};

pub(super) static THRESHOLDS: Key =
    Key::free("thresholds", Shape::TwoNumbers, say::thresholds_field, say::thresholds_key);
pub(super) static UNIT: Key = Key::new("unit", Kind::Choice(&["symbol", "bit"]), say::unit_field, say::unit_key);
