//! The rate of the integer coder by the size of its registers.

use super::algorithm::integer::least_precision;
use super::algorithm::shares::Shares;
use super::keys::{ADAPTIVE, METHOD, PRECISION, VALUE};
use super::words::sweeps as say;
use crate::codec::shared::coder::MOST_PRECISION;
use crate::codec::shared::sweeps::{has_message, source_entropy};
use crate::lang::sweeps;
use crate::problem::common::{COUNT, DECODE, RATE};
use crate::problem::{EntropyLine, Fault, Job, SweepWords, UsualRange, UsualSweep};

pub(super) static SWEEPS: &[UsualSweep] = &[UsualSweep {
    key: &PRECISION,
    result: &RATE,
    reading: None,
    words: SweepWords {
        title: say::title,
        key: say::key,
        result: sweeps::rate,
        measure: sweeps::bits_per_symbol,
        setting: say::setting,
        lesson: say::lesson,
    },
    suits,
    sets_aside: &[&DECODE, &VALUE, &COUNT],
    range,
    entropies: &[EntropyLine { result: &RATE, name: sweeps::entropy, measure: source_entropy }],
    is_a_topic: false,
}];

/// Where the counts are learnt, the registers also decide how soon they are halved, which is another matter.
fn suits(job: &mut Job) -> bool {
    let has_registers = job.choice(&METHOD, [false, false, true]).unwrap_or(false);
    has_message(job) && has_registers && matches!(job.switch(&ADAPTIVE), Ok(false))
}

fn range(job: &mut Job) -> Result<UsualRange, Fault> {
    const MORE_BITS: u64 = 8;
    let (source, message) = job.ordered_source_and_message()?;
    let least = least_precision(&Shares::fixed(source)) as u64;
    let own = job.integer(&PRECISION)?.unwrap_or(least);
    let sizes = least..=(least + MORE_BITS).min(MOST_PRECISION.into());
    Ok(UsualRange::within_budget(sizes, Some(own), message.map_or(0, |message| message.len())))
}
