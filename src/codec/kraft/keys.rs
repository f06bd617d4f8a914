use super::words as say;
use crate::problem::{Key, Kind, Shape};

pub(super) static LENGTHS: Key = Key::free("lengths", Shape::Integers, say::lengths_field, say::lengths_key);
pub(super) static ASSIGN: Key =
    Key::convention("assign", Kind::Choice(&["kraft", "any"]), say::assign_field, say::assign_key);

/// Which codewords a student may give. Ours are McMillan's in either case.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Assign {
    McMillan,
    Any,
}
