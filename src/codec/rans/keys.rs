use super::words as say;
use crate::problem::{Key, Kind, Shape};

pub(super) static STATE: Key = Key::integer("state", 0, 1 << 62, Some(0), say::state_field, say::state_key);
pub(super) static RENORMALIZE: Key =
    Key::new("renormalize", Kind::Switch, say::renormalize_field, say::renormalize_key);
pub(super) static DECODE_STATE: Key =
    Key::free("decode_state", Shape::Number, say::decode_state_field, say::decode_state_key);
