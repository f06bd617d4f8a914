//! The entropy of a text by the length of its contexts.

use super::keys::{ALPHABET_SIZE, GENERATE, MACHINE, ORDER, SEED, TEXT, TEXT_FILE};
use super::results::ENTROPIES;
use super::words::sweeps as say;
use crate::lang::{keys, sweeps};
use crate::math::Alphabet;
use crate::problem::common::{MOST_ORDER, REPEAT};
use crate::problem::{Fault, Job, SweepWords, UsualRange, UsualSweep};
use crate::trace::Value;

pub(super) static SWEEPS: &[UsualSweep] = &[UsualSweep {
    key: &ORDER,
    result: &ENTROPIES,
    reading: Some(of_highest_order),
    words: SweepWords {
        title: say::title,
        key: sweeps::order,
        result: sweeps::entropy,
        measure: keys::entropy,
        setting: sweeps::at_order,
        lesson: say::lesson,
    },
    suits: |job| (job.has(&TEXT) || job.has(&TEXT_FILE)) && !job.has(&MACHINE),
    sets_aside: &[&ALPHABET_SIZE, &GENERATE, &SEED],
    range,
    entropies: &[],
    is_a_topic: false,
}];

fn of_highest_order(entropies: &Value) -> Option<Value> {
    entropies.items()?.iter().next_back()
}

fn range(job: &mut Job) -> Result<UsualRange, Fault> {
    let written = job.written_or_file(&TEXT, &TEXT_FILE)?.ok_or_else(|| Job::missing(&TEXT))?;
    let length = written.extending(&mut Alphabet::default())?.len().saturating_mul(job.size(&REPEAT)?);
    let own = job.integer(&ORDER)?;
    // A context needs a symbol after it.
    let highest = (own.unwrap_or(0) + 2).clamp(5, MOST_ORDER).min(length.saturating_sub(1) as u64);
    // Solving at one order counts all those below it too.
    Ok(UsualRange::within_budget(0..=highest, own, length.saturating_mul(highest as usize) / 2))
}
