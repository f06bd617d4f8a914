//! A problem of run-length coding, in words.

use super::format::CountCode;
use super::keys::{COUNT_WIDTH, DECODE_RUNS};
use super::results::RUNS;
use super::words::statement as say;
use crate::codec::shared::lempel_ziv;
use crate::lang::statement;
use crate::math::Alphabet;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODE, DECODED, RATE, WORDS};
use crate::trace::Role;

pub(super) fn state(job: &mut Job, alphabet: &Alphabet, code: CountCode) {
    let mut in_bits = vec![&WORDS, &BITS, &RATE];
    if job.has(&DECODE) {
        in_bits.push(&DECODED);
    }
    job.state(Role::Method, &[], say::runs());
    match code {
        CountCode::Fixed(bits) => job.state(Role::Method, &[&COUNT_WIDTH], say::fixed(bits, code.longest())),
        CountCode::Gamma => job.state(Role::Method, &[&COUNT_WIDTH], say::gamma()).only_for(&in_bits),
    };
    job.state(Role::Method, &[], say::fields().then(lempel_ziv::symbol_fact(alphabet))).only_for(&in_bits);
    job.state_given(Role::Task, &DECODE_RUNS, say::runs_received);

    job.pose(&RUNS, say::ask_runs(), say::runs_hint());
    job.pose(&WORDS, say::ask_words(), say::words_hint());
    job.pose(&BITS, say::ask_bits(), say::words_hint());
    lempel_ziv::pose_rate(job);
    job.pose(&DECODED, statement::ask_decoded(), say::decoded_hint());
}
