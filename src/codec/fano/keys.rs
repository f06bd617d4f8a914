use super::words as say;
use crate::problem::{Key, Kind};

pub(super) static CUT: Key = Key::convention("cut", Kind::Choice(&["earlier", "later"]), say::cut_field, say::cut_key);
