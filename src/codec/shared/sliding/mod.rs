//! What the codes with a sliding window share: a match is a stretch of recent text, told by its distance and length.
//!
//! `matcher` and `copying` hold plain data only, as an algorithm does.

pub(crate) mod choosing;
pub(crate) mod copying;
pub(crate) mod judging;
pub(crate) mod keys;
pub(crate) mod matcher;
pub(crate) mod window;
pub(crate) mod words;
