use super::words as say;
use crate::problem::{Key, Kind, Shape};

pub(super) static METHOD: Key =
    Key::convention("method", Kind::Choice(&["rebuild", "fgk", "vitter"]), say::method_field, say::method_key);
pub(super) static ZERO: Key =
    Key::convention("zero", Kind::Choice(&["lighter", "heavier"]), say::zero_field, say::zero_key);
pub(super) static KEEP_ESCAPE: Key =
    Key::convention("keep_escape", Kind::Switch, say::keep_escape_field, say::keep_escape_key);
pub(super) static LITERAL_CODE: Key =
    Key::convention("literal_code", Kind::Choice(&["fixed", "phased"]), say::literal_code_field, say::literal_code_key);
pub(super) static LITERALS: Key = Key::free("literals", Shape::Code, say::literals_field, say::literals_key);
