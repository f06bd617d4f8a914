//! A chapter for exact intervals, and one for integer registers.

pub(super) mod exact;
pub(super) mod integer;
mod letters;
mod steps;
