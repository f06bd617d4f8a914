//! The rate of LZSS by the shortest match that is sent, and by the size of its window.

use super::keys::{DECODE_TOKENS, LOOKAHEAD, MIN_MATCH};
use super::words::sweeps as say;
use crate::codec::shared::sliding::keys::WINDOW;
use crate::codec::shared::sweeps::{has_message, message_and_history, message_entropy, powers_past};
use crate::lang::sweeps;
use crate::problem::common::{ALPHABET, COUNT, DECODE, RATE};
use crate::problem::{EntropyLine, Fault, Job, SweepWords, UsualRange, UsualSweep};

const BY_SHORTEST: UsualSweep = UsualSweep {
    key: &MIN_MATCH,
    result: &RATE,
    reading: None,
    words: SweepWords {
        title: say::shortest_title,
        key: say::shortest,
        result: sweeps::rate,
        measure: sweeps::bits_per_symbol,
        setting: say::shortest_setting,
        lesson: say::shortest_lesson,
    },
    suits: |job| has_one_rate(job) && job.size(&LOOKAHEAD).is_ok_and(|longest| longest > 1),
    sets_aside: &[&DECODE, &DECODE_TOKENS, &COUNT],
    range: shortest_lengths,
    entropies: &[EntropyLine { result: &RATE, name: sweeps::order_0_entropy, measure: message_entropy }],
    is_a_topic: false,
};

pub(super) static SWEEPS: &[UsualSweep] = &[
    BY_SHORTEST,
    UsualSweep {
        key: &WINDOW,
        words: SweepWords {
            title: say::window_title,
            key: say::window,
            setting: say::window_setting,
            lesson: say::window_lesson,
            ..BY_SHORTEST.words
        },
        suits: has_one_rate,
        range: windows,
        entropies: &[],
        ..BY_SHORTEST
    },
];

/// Where tokens to decode add their symbols to the alphabet, the rate depends on them, and they cannot be set aside.
fn has_one_rate(job: &mut Job) -> bool {
    has_message(job) && (job.has(&ALPHABET) || !job.has(&DECODE_TOKENS))
}

fn shortest_lengths(job: &mut Job) -> Result<UsualRange, Fault> {
    const LONGEST_WORTH_REFUSING: usize = 6;
    let (message, history_length) = message_and_history(job)?;
    let last = job.size(&LOOKAHEAD)?.min(LONGEST_WORTH_REFUSING) as u64;
    Ok(UsualRange::within_budget(1..=last, job.integer(&MIN_MATCH)?, 2 * (history_length + message.len())))
}

/// The widest window for each width of a distance.
fn windows(job: &mut Job) -> Result<UsualRange, Fault> {
    let (message, history_length) = message_and_history(job)?;
    let length = history_length + message.len();
    Ok(UsualRange::within_budget(powers_past(length), job.integer(&WINDOW)?, 2 * length))
}
