//! What a student's earlier answers lead to, what a wrong one would mean, and the known mistakes.

mod carried;
mod codewords;
mod lists;
mod measures;
#[cfg(test)]
mod tests;

pub(super) use self::carried::{carry_into_decoded, carry_into_encoding};
pub(super) use self::lists::{teach_divisions, teach_runs};
pub(super) use self::measures::teach_measures;
