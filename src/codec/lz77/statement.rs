//! A problem of LZ77, in words.

use super::keys::{DECODE_TOKENS, LOOKAHEAD};
use super::results::TOKENS;
use super::token::TokenFormat;
use super::words::statement as say;
use crate::codec::shared::lempel_ziv;
use crate::codec::shared::sliding::keys::{state_reach, state_tie};
use crate::codec::shared::sliding::matcher::Tie;
use crate::lang::statement;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODE, DECODED, RATE, WORDS};
use crate::trace::Role;

/// Only an encoder has a `tie` to break.
pub(super) fn state(job: &mut Job, format: &TokenFormat, tie: Option<Tie>) {
    let mut in_bits = vec![&WORDS, &BITS, &RATE];
    if job.has(&DECODE) {
        in_bits.push(&DECODED);
    }
    let encoded = [&TOKENS, &WORDS, &BITS, &RATE];

    job.state(Role::Method, &[], say::tokens());
    state_reach(job, format.reach);
    job.state(Role::Method, &[&LOOKAHEAD], say::lookahead(format.lookahead, format.longest_match())).only_for(&encoded);
    if let Some(tie) = tie {
        state_tie(job, tie, &encoded);
    }
    job.state(Role::Method, &[], say::fields(format.distance_bits(), format.length_bits())).only_for(&in_bits);
    job.state(Role::Method, &[], lempel_ziv::symbol_fact(&format.alphabet)).only_for(&in_bits);
    job.state_given(Role::Task, &DECODE_TOKENS, say::tokens_received);
    pose(job, format);
}

fn pose(job: &mut Job, format: &TokenFormat) {
    let tokens_hint = if format.reach.may_overlap { say::tokens_hint() } else { say::tokens_hint_within() };
    job.pose(&TOKENS, say::ask_tokens(), tokens_hint);
    job.pose(&WORDS, say::ask_words(), say::words_hint());
    job.pose(&BITS, say::ask_bits(), say::words_hint());
    lempel_ziv::pose_rate(job);
    job.pose(&DECODED, statement::ask_decoded(), say::decoded_hint());
}
