use super::words as say;
use crate::problem::{Key, Kind};

pub(super) static ASSIGN: Key =
    Key::convention("assign", Kind::Choice(&["kraft", "cumulative"]), say::assign_field, say::assign_key);
