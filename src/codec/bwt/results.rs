use super::words as say;
use crate::trace::Output;

pub(super) static LAST_COLUMN: Output = Output::main("last_column", say::last_column);
pub(super) static ROW: Output = Output::main("row", say::row);

/// The hard point of two rows that share their first two symbols.
pub(super) const LONG_TIE: &str = "rows that start alike";
