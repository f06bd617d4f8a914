use super::words as say;
use crate::problem::{Key, Kind, Shape};

pub(super) static STATES: Key = Key::free("states", Shape::Labels, say::states_field, say::states_key);
pub(super) static TRANSITIONS: Key =
    Key::new("transitions", Kind::Grid(&STATES, &STATES), say::transitions_field, say::transitions_key);
