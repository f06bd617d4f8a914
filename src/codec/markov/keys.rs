use super::words as say;
use crate::problem::common::{MOST_ORDER, MOST_SYMBOLS};
use crate::problem::{Key, Shape};

pub(super) static TEXT: Key = Key::free("text", Shape::Message, say::text_field, say::text_key);
pub(super) static TEXT_FILE: Key = Key::free("text_file", Shape::File, say::text_file_field, say::text_file_key);
pub(super) static ORDER: Key = Key::integer("order", 0, MOST_ORDER, None, say::order_field, say::order_key);
pub(super) static ALPHABET_SIZE: Key =
    Key::integer("alphabet_size", 1, 1 << 32, None, say::alphabet_size_field, say::alphabet_size_key);
pub(super) static MACHINE: Key = Key::free("machine", Shape::Machine, say::machine_field, say::machine_key);
pub(super) static GENERATE: Key =
    Key::integer("generate", 0, MOST_SYMBOLS, None, say::generate_field, say::generate_key);
pub(super) static SEED: Key = Key::integer("seed", 0, u64::MAX, Some(0), say::seed_field, say::seed_key);
