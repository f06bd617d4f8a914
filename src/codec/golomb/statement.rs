//! A problem of Golomb's code, in words.

use super::algorithm::{Golomb, Remainders};
use super::keys::{GEOMETRIC, M, REMAINDER, RUNS, UNARY};
use super::results::{BEST_M, INTEGER_ENTROPY, MEAN_LENGTH, QUOTIENTS, REMAINDERS, RUN_LENGTHS};
use super::words::statement as say;
use crate::lang::Text;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODED, WORDS};
use crate::trace::{Output, Role};

pub(super) fn state(job: &mut Job, code: Golomb) {
    job.state_given(Role::Data, &GEOMETRIC, say::distribution);
    if job.has(&M) {
        job.state(Role::Method, &[&M], say::order(code.m));
    } else {
        job.state(Role::Method, &[], say::best_order()).only_for(&[&MEAN_LENGTH, &WORDS, &BITS, &DECODED]);
    }
    let unary = say::unary(Text::digits(&[code.stroke]), Text::digits(&[code.stop()]));
    job.state(Role::Method, &[&UNARY], unary).only_for_digits_of(&[&WORDS, &BITS, &DECODED]);
    let remainder = match code.remainders {
        Remainders::Fixed => say::fixed(),
        Remainders::Truncated => say::truncated(),
    };
    // The unary code writes no remainder.
    let bears_on: &[&Output] = if code.m == 1 { &[&REMAINDERS] } else { &[&MEAN_LENGTH, &WORDS, &BITS, &DECODED] };
    job.state(Role::Method, &[&REMAINDER], remainder).only_for(bears_on);
    job.state_given(Role::Task, &RUNS, say::runs);
    pose(job);
}

fn pose(job: &mut Job) {
    job.pose(&BEST_M, say::ask_best_m(), say::best_m_hint());
    job.pose(&INTEGER_ENTROPY, say::ask_entropy(), say::entropy_hint());
    job.pose(&MEAN_LENGTH, say::ask_mean_length(), say::mean_length_hint());
    job.pose(&RUN_LENGTHS, say::ask_runs(), say::runs_hint());
    job.pose(&QUOTIENTS, say::ask_quotients(), say::division_hint());
    job.pose(&REMAINDERS, say::ask_remainders(), say::division_hint());
    job.pose(&WORDS, say::ask_words(), say::words_hint());
    job.pose(&BITS, say::ask_bits(), say::words_hint());
    job.pose(&DECODED, say::ask_decoded(), say::decoded_hint());
}
