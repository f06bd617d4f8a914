//! One step for each bit, whether it comes out of a doubling or goes into a sum.

mod expanding;
mod summing;
#[cfg(test)]
mod tests;

pub(super) use self::expanding::Expanding;
pub(super) use self::summing::Summing;
