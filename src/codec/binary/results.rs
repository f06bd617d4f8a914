use super::algorithm::Expansion;
use super::words as say;
use crate::trace::{Output, Value};

pub(super) static FIRST_BITS: Output = Output::main("bits", say::bits);
pub(super) static BIT_COUNT: Output = Output::extra("size", say::bit_count);
pub(super) static EXPANSION: Output = Output::extra("expansion", say::expansion);
pub(super) static NUMBER: Output = Output::main("value", say::value);

/// The hard point of an expansion that ends.
pub(super) const ENDS: &str = "ends";
/// The hard point of an expansion that has a period.
pub(super) const REPEATS: &str = "repeats";

pub(super) fn expansion_value(expansion: &Expansion) -> Value {
    Value::Expansion(expansion.head.clone(), expansion.period.clone())
}
