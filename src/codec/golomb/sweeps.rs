//! The mean length of Golomb's code by its order: for a geometric distribution, or else for the integers given.

use std::sync::Arc;

use super::algorithm::Golomb;
use super::keys::{GEOMETRIC, M, RUNS};
use super::reading::read_distribution;
use super::results::MEAN_LENGTH;
use super::runs::run_lengths;
use super::words::sweeps as say;
use crate::codec::shared::integer_code::algorithm::{IntegerCode, LARGEST};
use crate::codec::shared::integer_code::job::{INTEGERS, read_integers};
use crate::codec::shared::integer_code::sweeps::{entropy_of_integers, has_integers};
use crate::codec::shared::log::Log;
use crate::lang::sweeps;
use crate::math::{Notation, Number};
use crate::problem::common::{COUNT, DECODE, ENCODE_FILE};
use crate::problem::{EntropyLine, Fault, Job, SweepWords, UsualRange, UsualSweep};
use crate::trace::Value;

pub(super) static SWEEPS: &[UsualSweep] = &[
    UsualSweep {
        key: &M,
        result: &MEAN_LENGTH,
        reading: None,
        words: WORDS,
        suits: |job| job.has(&GEOMETRIC),
        sets_aside: &[&INTEGERS, &ENCODE_FILE, &RUNS, &DECODE, &COUNT],
        range: range_for_distribution,
        entropies: &[EntropyLine { result: &MEAN_LENGTH, name: sweeps::entropy, measure: entropy_of_distribution }],
        is_a_topic: false,
    },
    UsualSweep {
        key: &M,
        result: &MEAN_LENGTH,
        reading: None,
        words: WORDS,
        suits: |job| !job.has(&GEOMETRIC) && (has_integers(job) || job.has(&RUNS)),
        sets_aside: &[&DECODE, &COUNT],
        range: range_for_list,
        entropies: &[EntropyLine { result: &MEAN_LENGTH, name: sweeps::list_entropy, measure: entropy_of_list }],
        is_a_topic: false,
    },
];

const WORDS: SweepWords = SweepWords {
    title: say::title,
    key: say::key,
    result: sweeps::mean_length,
    measure: sweeps::bits_per_integer,
    setting: say::setting,
    lesson: say::lesson,
};

/// Without a distribution, `mean_length` is that of the integers' codewords. No exercise asks for it, so it is a
/// result only when it is named.
pub(super) fn put_mean_length(job: &mut Job, code: Golomb, integers: &[u64]) {
    let is_named = job.request.only.is_some() && job.wants(&MEAN_LENGTH);
    if is_named && !job.has(&GEOMETRIC) && !integers.is_empty() {
        let total: u128 = integers.iter().map(|&integer| u128::from(code.length(integer))).sum();
        job.put(&MEAN_LENGTH, || Value::Exact(Number::ratio(total, integers.len()), Notation::Fractions));
    }
}

/// Orders on either side of a good one, far enough for the length to rise at both ends.
fn around(good: u64) -> impl Iterator<Item = u64> {
    const MOST_ORDERS: u64 = 20;
    let first = (good / 3).max(1);
    let last = good.saturating_mul(3).clamp(8, LARGEST);
    let step = (last - first).div_ceil(MOST_ORDERS) as usize;
    // Fixed remainders waste nothing at a power of two, so the lowest point is often there.
    let powers = (0..63).map(|exponent| 1 << exponent).filter(move |power| (first..=last).contains(power));
    (first..=last).step_by(step).chain(powers).chain([good])
}

fn range_for_distribution(job: &mut Job) -> Result<UsualRange, Fault> {
    let distribution = job.required(&GEOMETRIC, read_distribution)?;
    let best = distribution.best_m;
    let own = job.integer(&M)?.unwrap_or(best);
    let orders = around(best).filter(|&m| distribution.admit_order(m).is_ok());
    // Reducing a fraction takes a time that grows as the square of its length.
    let length = distribution.theta.size().saturating_mul(best.max(own) as usize) / 32;
    Ok(UsualRange::within_budget(orders, Some(own), length.saturating_mul(length) / 64))
}

fn entropy_of_distribution(job: &mut Job) -> Result<f64, Fault> {
    Ok(job.required(&GEOMETRIC, read_distribution)?.entropy())
}

fn list(job: &mut Job) -> Result<Arc<Vec<u64>>, Fault> {
    match job.optional(&RUNS, |raw| raw.digits(2))? {
        Some(bits) => Ok(Arc::new(run_lengths(&bits, &mut Log::off())?)),
        None => Ok(read_integers(job, 0)?.unwrap_or_default()),
    }
}

fn range_for_list(job: &mut Job) -> Result<UsualRange, Fault> {
    let integers = list(job)?;
    let mean = integers.iter().map(|&integer| integer as f64).sum::<f64>() / integers.len().max(1) as f64;
    // The best order for a geometric distribution of this mean.
    let good = (mean * std::f64::consts::LN_2).ceil().max(1.0) as u64;
    Ok(UsualRange::within_budget(around(good), job.integer(&M)?, integers.len()))
}

fn entropy_of_list(job: &mut Job) -> Result<f64, Fault> {
    Ok(entropy_of_integers(&list(job)?))
}
