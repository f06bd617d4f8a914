use super::words as say;
use crate::trace::Output;

pub(super) static STATES: Output = Output::main("states", say::states);

/// The hard point of a state that sheds bits before it takes a symbol.
pub(super) const SHEDS: &str = "sheds bits";
