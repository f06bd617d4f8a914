use super::words as say;
use crate::problem::{Key, Kind, Shape};

pub(super) static METHOD: Key = Key::convention("method", Kind::Choice(&["rebuild", "fgk", "vitter"]), say::method_key);
pub(super) static LITERALS: Key = Key::free("literals", Shape::Code, say::literals_key);
