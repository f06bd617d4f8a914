//! The rate of LZ77 by the size of its window, and of its lookahead.

use super::keys::{DECODE_TOKENS, LOOKAHEAD};
use super::words::sweeps as say;
use crate::codec::shared::sliding::keys::WINDOW;
use crate::codec::shared::sweeps::{has_message, message_and_history, message_entropy, powers_past};
use crate::lang::sweeps;
use crate::problem::common::{ALPHABET, COUNT, DECODE, RATE};
use crate::problem::{EntropyLine, Fault, Job, SweepWords, UsualRange, UsualSweep};

pub(super) static SWEEPS: &[UsualSweep] = &[
    UsualSweep {
        key: &WINDOW,
        result: &RATE,
        reading: None,
        words: SweepWords {
            title: say::window_title,
            key: say::window,
            result: sweeps::rate,
            measure: sweeps::bits_per_symbol,
            setting: say::window_setting,
            lesson: say::window_lesson,
        },
        suits,
        sets_aside: &[&DECODE, &DECODE_TOKENS, &COUNT],
        range: windows,
        entropies: &[EntropyLine { result: &RATE, name: sweeps::order_0_entropy, measure: message_entropy }],
        is_a_topic: false,
    },
    UsualSweep {
        key: &LOOKAHEAD,
        result: &RATE,
        reading: None,
        words: SweepWords {
            title: say::lookahead_title,
            key: say::lookahead,
            result: sweeps::rate,
            measure: sweeps::bits_per_symbol,
            setting: say::lookahead_setting,
            lesson: say::lookahead_lesson,
        },
        suits,
        sets_aside: &[&DECODE, &DECODE_TOKENS, &COUNT],
        range: lookaheads,
        entropies: &[],
        is_a_topic: false,
    },
];

/// Where tokens to decode add their symbols to the alphabet, the rate depends on them, and they cannot be set aside.
fn suits(job: &mut Job) -> bool {
    has_message(job) && (job.has(&ALPHABET) || !job.has(&DECODE_TOKENS))
}

/// The widest window for each width of a distance, which may also be 0.
fn windows(job: &mut Job) -> Result<UsualRange, Fault> {
    let (message, history_length) = message_and_history(job)?;
    let length = history_length + message.len();
    let sizes = powers_past(length).map(|power| power - 1);
    Ok(UsualRange::within_budget(sizes, job.integer(&WINDOW)?, 2 * length))
}

fn lookaheads(job: &mut Job) -> Result<UsualRange, Fault> {
    const LONGEST_USEFUL_MATCH: usize = 64;
    let (message, history_length) = message_and_history(job)?;
    let sizes = powers_past(message.len().min(LONGEST_USEFUL_MATCH));
    Ok(UsualRange::within_budget(sizes, job.integer(&LOOKAHEAD)?, 2 * (history_length + message.len())))
}
