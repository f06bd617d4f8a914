use super::words as say;
use crate::problem::{Key, Kind, Shape};

pub(super) static X: Key = Key::free("x", Shape::Labels, say::x_field, say::x_key);
pub(super) static Y: Key = Key::free("y", Shape::Labels, say::y_field, say::y_key);
pub(super) static TABLE: Key = Key::new("table", Kind::Grid(&X, &Y), say::table_field, say::table_key);
