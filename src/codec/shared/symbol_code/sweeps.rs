//! The rate of a symbol code by the length of its blocks.

use super::keys::BLOCK;
use super::results::MEAN_LENGTH;
use super::words::sweeps as say;
use crate::codec::shared::sweeps::{has_source, source_entropy};
use crate::lang::{keys, sweeps};
use crate::math::{Source, bit_length};
use crate::problem::common::{COUNT, DECODE, RATE};
use crate::problem::{EntropyLine, Fault, Job, SweepWords, UsualRange, UsualSweep};

pub(crate) static SWEEPS: &[UsualSweep] = &[UsualSweep {
    key: &BLOCK,
    result: &RATE,
    reading: None,
    words: SweepWords {
        title: say::title,
        key: say::key,
        result: sweeps::rate,
        measure: keys::rate,
        setting: say::setting,
        lesson: say::lesson,
    },
    suits: has_source,
    sets_aside: &[&DECODE, &COUNT],
    range,
    entropies: &[
        EntropyLine { result: &RATE, name: sweeps::entropy, measure: source_entropy },
        EntropyLine { result: &MEAN_LENGTH, name: sweeps::entropy, measure: block_entropy },
    ],
    is_a_topic: true,
}];

/// Longer blocks show nothing new.
const LONGEST: u64 = 8;
/// Sizes of code that are built at once, and in a fraction of a second.
const SMALL_CODE: usize = 1 << 12;
const LARGE_CODE: usize = 1 << 16;

fn range(job: &mut Job) -> Result<UsualRange, Fault> {
    let (source, _) = job.positive_source_and_message()?;
    let own = job.size(&BLOCK)? as u64;
    // A large code is worth its time only to make a curve of three points, or on the way to the problem's own.
    let is_worth_it = |&length: &u64| {
        let most = if length <= own.max(3) { LARGE_CODE } else { SMALL_CODE };
        length == 1 || code_size(&source, length) <= most
    };
    let lengths = (1..=own.clamp(LONGEST, 2 * LONGEST)).take_while(is_worth_it);
    let is_instant = code_size(&source, own.max(3)) <= LARGE_CODE / 2 && code_size(&source, own) <= SMALL_CODE;
    Ok(UsualRange::new(lengths, Some(own), is_instant))
}

/// The number of blocks, where one with a long weight counts for several.
fn code_size(source: &Source, length: u64) -> usize {
    let weight_bits = bit_length(&source.total) * length as usize;
    source.len().saturating_pow(length as u32).saturating_mul(1 + weight_bits / 128)
}

fn block_entropy(job: &mut Job) -> Result<f64, Fault> {
    Ok(source_entropy(job)? * job.size(&BLOCK)? as f64)
}
