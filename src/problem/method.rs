//! What a codec says of itself to a student who has not met it. Its rules come with its chapters.

use crate::lang::Text;

pub(crate) struct Method {
    /// In two or three sentences.
    pub(crate) idea: fn() -> Text,
    /// The time and memory that it takes.
    pub(crate) cost: fn() -> Text,
    /// What it is good and bad at.
    pub(crate) merits: fn() -> Text,
    /// The usual one first. Between them, their steps apply every rule of the codec.
    pub(crate) variants: &'static [Variant],
}

/// One way of running a codec, with a small problem that shows it in each direction.
pub(crate) struct Variant {
    /// The word that asks for it: `explain arithmetic integer`.
    pub(crate) name: &'static str,
    pub(crate) title: fn() -> Text,
    pub(crate) keys: &'static [(&'static str, &'static str)],
}
