use super::words as say;
use crate::codec::shared::integer_code::algorithm::LARGEST;
use crate::problem::{Key, Kind, Shape};

pub(super) static M: Key = Key::integer("m", 1, LARGEST, None, say::m_field, say::m_key);
pub(super) static REMAINDER: Key =
    Key::convention("remainder", Kind::Choice(&["fixed", "truncated"]), say::remainder_field, say::remainder_key);
pub(super) static UNARY: Key =
    Key::convention("unary", Kind::Choice(&["ones", "zeros"]), say::unary_field, say::unary_key);
pub(super) static RUNS: Key = Key::free("runs", Shape::Bits, say::runs_field, say::runs_key);
pub(super) static GEOMETRIC: Key = Key::free("geometric", Shape::Number, say::geometric_field, say::geometric_key);
