use super::format::CountCode;
use super::words as say;
use crate::problem::{Key, Kind, Shape};

pub(super) static COUNT_WIDTH: Key = Key::new(
    "count_width",
    Kind::ChoiceOrInteger(&["gamma"], CountCode::MOST_WIDTH as u64),
    say::count_width_field,
    say::count_width_key,
);
pub(super) static DECODE_RUNS: Key =
    Key::free("decode_runs", Shape::Tokens, say::decode_runs_field, say::decode_runs_key);
