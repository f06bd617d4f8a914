use super::words as say;
use crate::codec::shared::coder::MOST_PRECISION;
use crate::problem::{Key, Kind, Shape};

pub(super) static METHOD: Key =
    Key::new("method", Kind::Choice(&["exact", "scaled", "integer"]), say::method_field, say::method_key);
pub(super) static MIDDLE: Key = Key::convention("middle", Kind::Switch, say::middle_field, say::middle_key);
pub(super) static POINT: Key =
    Key::convention("point", Kind::Choice(&["midpoint", "any"]), say::point_field, say::point_key);
pub(super) static PRECISION: Key =
    Key::integer("precision", 1, MOST_PRECISION as u64, None, say::precision_field, say::precision_key);
pub(super) static ADAPTIVE: Key = Key::new("adaptive", Kind::Switch, say::adaptive_field, say::adaptive_key);
pub(super) static VALUE: Key = Key::free("value", Shape::Number, say::value_field, say::value_key);
pub(super) static STOP: Key = Key::free("stop", Shape::Symbol, say::stop_field, say::stop_key);
