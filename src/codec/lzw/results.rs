use super::words as say;
use crate::trace::Output;

pub(super) static INDICES: Output = Output::main("indices", say::indices);

/// The hard point of an entry that is sent before the decoder has it.
pub(super) const USED_AT_ONCE: &str = "an entry used at once";
