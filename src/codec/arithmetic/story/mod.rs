//! A chapter for exact intervals, and one for integer registers.

mod decisions;
pub(super) mod exact;
pub(super) mod integer;
mod letters;
mod quarters;
mod steps;
#[cfg(test)]
mod tests;
