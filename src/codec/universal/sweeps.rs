//! The mean length of the exponential Golomb code by its order.

use super::keys::{K, METHOD};
use super::words::sweeps as say;
use crate::codec::shared::integer_code::job::read_integers;
use crate::codec::shared::integer_code::sweeps::{entropy_of_integers, has_integers};
use crate::lang::sweeps;
use crate::math::{Notation, Number};
use crate::problem::common::{COUNT, DECODE, WORDS};
use crate::problem::{EntropyLine, Fault, Job, SweepWords, UsualRange, UsualSweep};
use crate::trace::Value;

pub(super) static SWEEPS: &[UsualSweep] = &[UsualSweep {
    key: &K,
    result: &WORDS,
    reading: Some(mean_length),
    words: SweepWords {
        title: say::title,
        key: sweeps::order,
        result: sweeps::mean_length,
        measure: sweeps::bits_per_integer,
        setting: sweeps::at_order,
        lesson: say::lesson,
    },
    suits: |job| has_integers(job) && has_an_order(job),
    sets_aside: &[&DECODE, &COUNT],
    range,
    entropies: &[EntropyLine { result: &WORDS, name: sweeps::list_entropy, measure: entropy }],
    is_a_topic: false,
}];

/// Only the last of the methods, exp-golomb, has one.
fn has_an_order(job: &mut Job) -> bool {
    job.choice(&METHOD, [false, false, false, false, true]).unwrap_or(false)
}

fn mean_length(words: &Value) -> Option<Value> {
    let words = words.items().filter(|words| words.len() > 0)?;
    let total = words.iter().map(|word| Some(word.as_digits()?.len())).sum::<Option<usize>>()?;
    Some(Value::Exact(Number::ratio(total, words.len()), Notation::Fractions))
}

fn range(job: &mut Job) -> Result<UsualRange, Fault> {
    let integers = read_integers(job, 0)?.unwrap_or_default();
    // Once every integer fits in the order's bits, a higher one only adds to each word.
    let widest = integers.iter().max().map_or(0, |largest| u64::from(u64::BITS - largest.leading_zeros()));
    let highest = *K.integers().expect("the order is an integer").end();
    Ok(UsualRange::within_budget(0..=(widest + 1).clamp(4, highest), job.integer(&K)?, 4 * integers.len()))
}

fn entropy(job: &mut Job) -> Result<f64, Fault> {
    Ok(entropy_of_integers(&read_integers(job, 0)?.unwrap_or_default()))
}
