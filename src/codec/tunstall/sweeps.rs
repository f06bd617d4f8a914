//! Tunstall's rate by the length of its codewords.

use super::keys::{DICTIONARY, LENGTH};
use super::words::sweeps as say;
use crate::codec::shared::sweeps::{has_source, source_entropy};
use crate::lang::{keys, sweeps};
use crate::math::{Natural, Number, bit_length, ceil_log};
use crate::problem::common::{COUNT, DECODE, RATE};
use crate::problem::{EntropyLine, Fault, Job, SweepWords, UsualRange, UsualSweep};

pub(super) static SWEEPS: &[UsualSweep] = &[UsualSweep {
    key: &LENGTH,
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
    suits: |job| has_source(job) && !job.has(&DICTIONARY),
    sets_aside: &[&DECODE, &COUNT],
    range,
    entropies: &[EntropyLine { result: &RATE, name: sweeps::entropy, measure: source_entropy }],
    is_a_topic: false,
}];

const MOST_LENGTHS: u64 = 10;
/// Of the exact probabilities of a dictionary's phrases, in all.
const MOST_BITS: f64 = (1 << 22) as f64;
const MOST_PHRASES: f64 = (1 << 14) as f64;

fn range(job: &mut Job) -> Result<UsualRange, Fault> {
    let (source, _) = job.positive_source_and_message()?;
    let radix = job.radix()?;
    let own = job.integer(&LENGTH)?;
    let shortest = ceil_log(radix, &source.len().into(), &Natural::ONE).max(1) as u64;

    // A skewed source has few phrases but long ones, and a phrase's probability has digits for each of its symbols.
    let likeliest = source.weights.iter().max().expect("a source has a symbol");
    let least_information = Number::ratio(likeliest.clone(), source.total.clone()).information();
    let is_quick = |length: u64| {
        let phrases = f64::from(radix).powi(length as i32);
        let longest_phrase = (phrases.log2() / least_information + 1.0).min(phrases);
        phrases <= MOST_PHRASES && phrases * longest_phrase * bit_length(&source.total) as f64 <= MOST_BITS
    };
    let lengths = (shortest..shortest + MOST_LENGTHS).take_while(|&length| length == shortest || is_quick(length));
    Ok(UsualRange::new(lengths, own, is_quick(own.unwrap_or(shortest))))
}
