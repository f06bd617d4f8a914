//! A problem of LZSS, in words.

use super::keys::{DECODE_TOKENS, LOOKAHEAD, MIN_MATCH};
use super::results::TOKENS;
use super::token::TokenFormat;
use super::words::statement as say;
use crate::codec::shared::lempel_ziv;
use crate::codec::shared::sliding::keys as sliding;
use crate::codec::shared::sliding::matcher::Tie;
use crate::lang::statement;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODE, DECODED, RATE, WORDS};
use crate::trace::{Output, Role};

static ENCODED: [&Output; 4] = [&TOKENS, &WORDS, &BITS, &RATE];

pub(super) fn state(job: &mut Job, format: &TokenFormat) {
    let mut in_bits = vec![&WORDS, &BITS, &RATE];
    if job.has(&DECODE) {
        in_bits.push(&DECODED);
    }
    job.state(Role::Method, &[], say::tokens());
    sliding::state_reach(job, format.reach);
    job.state(Role::Method, &[&LOOKAHEAD, &MIN_MATCH], say::lengths(format.shortest, format.longest))
        .only_for(&ENCODED);
    let fields = say::fields(format.distance_bits(), format.shortest, format.length_bits());
    job.state(Role::Method, &[], fields).only_for(&in_bits);
    job.state(Role::Method, &[], lempel_ziv::symbol_fact(&format.alphabet)).only_for(&in_bits);
    job.state_given(Role::Task, &DECODE_TOKENS, say::tokens_received);

    job.pose(&TOKENS, say::ask_tokens(), say::tokens_hint());
    job.pose(&WORDS, say::ask_words(), say::words_hint());
    job.pose(&BITS, say::ask_bits(), say::words_hint());
    lempel_ziv::pose_rate(job);
    job.pose(&DECODED, statement::ask_decoded(), say::decoded_hint());
}

/// Only an encoder has a tie to break.
pub(super) fn state_tie(job: &mut Job, tie: Tie) {
    sliding::state_tie(job, tie, &ENCODED);
}
