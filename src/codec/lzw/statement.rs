//! A problem of LZW, in words.

use super::keys::{DECODE_INDICES, FIRST_INDEX};
use super::results::INDICES;
use super::words::statement as say;
use crate::codec::shared::lempel_ziv;
use crate::lang::statement;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODE, DECODED, PHRASES, RATE, WORDS};
use crate::trace::Role;

pub(super) fn state(job: &mut Job, first_index: u64) {
    job.state(Role::Method, &[&FIRST_INDEX], say::dictionary(first_index));
    job.state(Role::Method, &[], say::growth());
    let mut in_bits = vec![&WORDS, &BITS, &RATE];
    if job.has(&DECODE) {
        in_bits.push(&DECODED);
    }
    job.state(Role::Method, &[], say::widths()).only_for(&in_bits);
    job.state_given(Role::Task, &DECODE_INDICES, say::indices_received);
    pose(job);
}

fn pose(job: &mut Job) {
    job.pose(&PHRASES, say::ask_phrases(), say::indices_hint());
    job.pose(&INDICES, say::ask_indices(), say::indices_hint());
    job.pose(&WORDS, say::ask_words(), say::words_hint());
    job.pose(&BITS, say::ask_bits(), say::words_hint());
    lempel_ziv::pose_rate(job);
    job.pose(&DECODED, statement::ask_decoded(), say::decoded_hint());
}
