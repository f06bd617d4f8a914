use super::words as say;
use crate::trace::Output;

pub(super) static STATES: Output = Output::main("states", say::states);

/// The hard point of a state that is cloned.
pub(super) const CLONING: &str = "cloning";
/// The hard point of a cloning that is not the first.
pub(super) const THIRD_STATE: &str = "third state";
