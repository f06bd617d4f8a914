//! The steps to a source's entropy, and to its divergence from another distribution.

mod comparing;
mod summing;
mod terms;

pub(super) use self::comparing::Comparing;
pub(super) use self::summing::Summing;
