use super::words as say;
use crate::problem::{Key, Kind, Shape};

pub(super) static INDEX_WIDTH: Key = Key::convention(
    "index_width",
    Kind::ChoiceOrInteger(&["growing", "minimal"], 63),
    say::index_width_field,
    say::index_width_key,
);
pub(super) static DECODE_PAIRS: Key =
    Key::free("decode_pairs", Shape::Tokens, say::decode_pairs_field, say::decode_pairs_key);
