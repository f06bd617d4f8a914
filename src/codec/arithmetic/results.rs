use std::sync::Arc;

use super::algorithm::integer::Bounds;
use super::algorithm::shares::Shares;
use super::words as say;
use crate::codec::shared::coder::Counts;
use crate::codec::shared::pieces;
use crate::math::{Number, Symbol};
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

/// Where each share starts, then where the last one ends.
pub(super) fn sums(shares: Shares) -> Value {
    Value::list(shares.alphabet().len() + 1, move |index| {
        let is_last = index == shares.alphabet().len();
        let sum = if is_last { shares.total() } else { shares.share(index as Symbol).before };
        Value::Exact(Number::ratio(sum, shares.total()), shares.notation())
    })
}

/// The same for the integer coder, which does not divide by the total.
pub(super) fn cumulative_counts(counts: &Counts) -> Value {
    let sizes = counts.counts().iter().map(|&count| count as usize);
    Value::integers(&Arc::new(pieces::starts(sizes)))
}
