use super::algorithm::integer::Bounds;
use super::words as say;
use crate::trace::{Output, Value};

pub(super) static REGISTER_BITS: Output = Output::extra("precision", say::precision);
pub(super) static CUMULATIVE: Output = Output::extra("cumulative", say::cumulative);
pub(super) static INTERVALS: Output = Output::main("intervals", say::intervals);
pub(super) static INTERVAL: Output = Output::extra("interval", say::interval);
pub(super) static TAG: Output = Output::extra("tag", say::tag);
pub(super) static SHORTEST: Output = Output::extra("shortest", say::shortest);

/// The hard point of an interval that is doubled.
pub(super) const SCALING: &str = "scaling";
/// The hard point of one that is doubled from the middle half.
pub(super) const S3: &str = "S3";

/// An interval of the integer coder, as a result or as the answer to a step.
pub(super) fn low_and_high(bounds: Bounds) -> Value {
    Value::Tuple(vec![Value::integer(bounds.low), Value::integer(bounds.high)])
}
