//! The steps to a source's entropy, and to its divergence from another distribution.

mod adding;
mod comparing;
mod summing;
mod terms;

pub(super) use self::adding::Adding;
pub(super) use self::comparing::Comparing;
pub(super) use self::summing::Summing;
