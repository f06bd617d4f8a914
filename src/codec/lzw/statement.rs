//! A problem of LZW, in words.

use super::keys::{DECODE_INDICES, FIRST_INDEX, INDEX_WIDTH, RESERVED};
use super::numbering::Numbering;
use super::results::INDICES;
use super::words::statement as say;
use crate::codec::shared::lempel_ziv;
use crate::lang::statement;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODE, DECODED, PHRASES, RATE, WORDS};
use crate::trace::Role;

pub(super) fn state(job: &mut Job, numbering: Numbering) {
    job.state(Role::Method, &[&FIRST_INDEX], say::dictionary(numbering.first_index));
    if numbering.reserved > 0 {
        job.state(Role::Method, &[&RESERVED], say::reserved(numbering.reserved, numbering.reserved_indices().end));
    } else if job.has(&RESERVED) {
        job.state(Role::Method, &[&RESERVED], say::none_reserved());
    }
    job.state(Role::Method, &[], say::growth());
    if let Some(bits) = numbering.fixed_width {
        job.state(Role::Method, &[&INDEX_WIDTH], say::fills_up((1u64 << bits) - 1));
    }
    let mut in_bits = vec![&WORDS, &BITS, &RATE];
    if job.has(&DECODE) {
        in_bits.push(&DECODED);
    }
    let widths = match numbering.fixed_width {
        Some(bits) => say::fixed_width(bits),
        None => say::widths().then_if(numbering.reserved > 0, say::reserved_count_too),
    };
    job.state(Role::Method, &[&INDEX_WIDTH], widths).only_for(&in_bits);
    job.state_given(Role::Task, &DECODE_INDICES, say::indices_received);
    pose(job, numbering);
}

fn pose(job: &mut Job, numbering: Numbering) {
    let words_hint = if numbering.fixed_width.is_some() { say::fixed_words_hint } else { say::words_hint };
    job.pose(&PHRASES, say::ask_phrases(), say::indices_hint());
    job.pose(&INDICES, say::ask_indices(), say::indices_hint());
    job.pose(&WORDS, say::ask_words(), words_hint());
    job.pose(&BITS, say::ask_bits(), words_hint());
    lempel_ziv::pose_rate(job);
    job.pose(&DECODED, statement::ask_decoded(), say::decoded_hint());
}
