//! Known mistakes, errors that are carried forward, and answers that are as good as ours.

use std::sync::Arc;

use super::algorithm::rules::Counting;
use super::algorithm::tag;
use super::words as say;
use crate::codec::shared::coder::PendingBits;
use crate::math::{Interval, Notation};
use crate::problem::common::UPDATED_FIRST;
use crate::problem::{Job, Mistake};
use crate::trace::{Ruling, Value};

pub(super) static PENDING_DROPPED: Mistake = Mistake { name: "pending-dropped", message: say::pending_dropped };

pub(super) fn pending_bits(job: &Job) -> PendingBits {
    if job.makes_mistake(&PENDING_DROPPED) { PendingBits::Dropped } else { PendingBits::Written }
}

pub(super) fn counting(job: &Job) -> Counting {
    if job.makes_mistake(&UPDATED_FIRST) { Counting::BeforeCoding } else { Counting::AfterCoding }
}

/// The last of a student's intervals.
pub(super) fn last_interval(intervals: &Value, notation: Notation) -> Option<Value> {
    let last = intervals.items()?.iter().last()?;
    Some(Value::Interval(Arc::new(last.interval()?), notation))
}

/// The midpoint of a student's interval.
pub(super) fn midpoint(interval: &Value, notation: Notation) -> Option<Value> {
    Some(Value::Exact(tag::midpoint(&interval.interval()?), notation))
}

/// The bits that a student's interval leads to.
pub(super) fn midpoint_bits(interval: &Value) -> Option<Value> {
    let bits = tag::midpoint_bits(&interval.interval()?)?;
    Some(Value::Word(bits))
}

/// Where both 0.0 and 0.1 lie inside, ours is the first, and the second is as short. Longer fractions cannot tie.
pub(super) fn other_shortest(given: &Value, last: &Interval) -> Option<Ruling> {
    let holds_both = last.low.is_zero() && last.high() * 2u8 > last.over;
    if given.as_digits()? == [1] && holds_both { Some(Ruling::default()) } else { None }
}

/// The 0 that cumulative counts start with may go without saying.
pub(super) fn sums_without_zero(given: &Value, sums: &[usize]) -> Option<Ruling> {
    let given_sums = given.each(|sum| Some(sum.to_u64()? as usize))?;
    if given_sums == sums[1..] { Some(Ruling::default()) } else { None }
}
