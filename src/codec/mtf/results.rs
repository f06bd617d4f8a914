use super::words as say;
use crate::trace::Output;

pub(super) static INDICES: Output = Output::main("indices", say::indices);

/// The hard point of a symbol that comes twice in a row.
pub(super) const REPEATED: &str = "repeat";
