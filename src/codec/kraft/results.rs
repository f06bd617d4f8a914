use super::words as say;
use crate::lang::keys;
use crate::trace::Output;

pub(super) static SUM: Output = Output::main("kraft_sum", keys::kraft_sum);
pub(super) static FEASIBLE: Output = Output::main("feasible", say::feasible);
pub(super) static CODE_WORDS: Output = Output::main("words", say::words);

/// The hard point of a sum too near 1, on one side or the other, to tell at a glance.
pub(super) const CLOSE: &str = "close";
