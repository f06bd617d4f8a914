use super::words as say;
use crate::math::Name;
use crate::trace::{Output, Value};

pub(super) static RUNS: Output = Output::main("runs", say::runs);

/// The hard point of a run of one symbol, which still needs its count.
pub(super) const LONE_SYMBOL: &str = "lone symbol";
/// The hard point of a run that is too long for its count.
pub(super) const SPLIT: &str = "split";

pub(super) fn run_value(count: u64, symbol: Name) -> Value {
    Value::Tuple(vec![Value::integer(count), Value::Name(symbol)])
}
