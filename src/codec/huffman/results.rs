use super::words as say;
use crate::trace::Output;

pub(super) static DUMMIES: Output = Output::extra("dummies", say::dummies_result);
pub(super) static MERGES: Output = Output::extra("merges", say::merges_result);
pub(super) static SHANNON_BOUND: Output = Output::extra("shannon_bound", say::shannon_bound);
pub(super) static GALLAGER_BOUND: Output = Output::extra("gallager_bound", say::gallager_bound);

/// The hard point of a source that needs dummy symbols.
pub(super) const DUMMY: &str = "dummy";
