use super::words as say;
use crate::problem::{Key, Kind};

pub(super) static MERGED: Key =
    Key::convention("merged", Kind::Choice(&["high", "low"]), say::merged_field, say::merged_key);
pub(super) static ZERO: Key =
    Key::convention("zero", Kind::Choice(&["heavier", "lighter"]), say::zero_field, say::zero_key);
pub(super) static ASSIGN: Key =
    Key::convention("assign", Kind::Choice(&["tree", "canonical"]), say::assign_field, say::assign_key);
pub(super) static MAX_LENGTH: Key =
    Key::integer("max_length", 1, 1000, None, say::max_length_field, say::max_length_key);
