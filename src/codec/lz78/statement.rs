//! A problem of LZ78, in words.

use super::format::IndexWidth;
use super::keys::{DECODE_PAIRS, INDEX_WIDTH};
use super::results::{PAIRS, ZIV_BOUND, ZIV_SUM};
use super::words::statement as say;
use crate::codec::shared::lempel_ziv;
use crate::lang::statement;
use crate::math::Alphabet;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODE, DECODED, PHRASES, RATE, WORDS};
use crate::trace::Role;

pub(super) fn state(job: &mut Job) {
    job.state(Role::Method, &[], say::parsing());
    job.state(Role::Method, &[], say::pairs()).only_for(&[&PAIRS, &WORDS, &BITS, &RATE, &DECODED]);
    job.state_given(Role::Task, &DECODE_PAIRS, say::pairs_received);
    pose(job);
}

pub(super) fn state_codewords(job: &mut Job, alphabet: &Alphabet, index_width: IndexWidth) {
    let mut in_bits = vec![&WORDS, &BITS, &RATE];
    if job.has(&DECODE) {
        in_bits.push(&DECODED);
    }
    let width = match index_width {
        IndexWidth::Growing => say::growing(),
        IndexWidth::Minimal => say::minimal(),
        IndexWidth::Fixed(bits) => say::fixed(bits),
    };
    job.state(Role::Method, &[], say::codewords()).only_for(&in_bits);
    job.state(Role::Method, &[&INDEX_WIDTH], width).only_for(&in_bits);
    job.state(Role::Method, &[], lempel_ziv::symbol_fact(alphabet)).only_for(&in_bits);
}

fn pose(job: &mut Job) {
    job.pose(&PHRASES, say::ask_phrases(), say::phrases_hint());
    job.pose(&PAIRS, say::ask_pairs(), say::pairs_hint());
    job.pose(&WORDS, say::ask_words(), say::words_hint());
    job.pose(&BITS, say::ask_bits(), say::words_hint());
    lempel_ziv::pose_rate(job);
    job.pose(&ZIV_SUM, say::ask_sum(), say::sum_hint());
    job.pose(&ZIV_BOUND, say::ask_bound(), say::bound_hint());
    job.pose(&DECODED, statement::ask_decoded(), say::decoded_hint());
}
