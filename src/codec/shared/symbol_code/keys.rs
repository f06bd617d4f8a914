use super::words as say;
use crate::problem::Key;

pub(crate) static BLOCK: Key = Key::integer("block", 1, 1000, Some(1), say::block_field, say::block_key);
