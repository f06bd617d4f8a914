//! What the codes for lists of integers share. Only `algorithm` is plain enough for a codec's own algorithm to import.

pub(crate) mod algorithm;
mod drawing;
pub(crate) mod job;
pub(crate) mod judge;
pub(crate) mod story;
pub(crate) mod sweeps;
pub(crate) mod words;
pub(crate) mod worksheets;
