use super::words as say;
use crate::problem::{Key, Kind};

pub(super) static METHOD: Key = Key::new(
    "method",
    Kind::Choice(&["gamma", "delta", "omega", "fibonacci", "exp-golomb"]),
    say::method_field,
    say::method_key,
);
pub(super) static K: Key = Key::integer("k", 0, 61, Some(0), say::k_field, say::k_key);
