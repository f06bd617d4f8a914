use super::words as say;
use crate::problem::{Key, Kind};

pub(super) static INDEX_WIDTH: Key = Key::convention(
    "index_width",
    Kind::ChoiceOrInteger(&["growing", "minimal"], 63),
    say::index_width_field,
    say::index_width_key,
);
