//! A problem of Kraft's inequality, in words.

use super::keys::{ASSIGN, Assign, LENGTHS};
use super::results::{CODE_WORDS, FEASIBLE, SUM};
use super::words::statement as say;
use crate::lang::statement::binary_code;
use crate::problem::Job;
use crate::problem::common::RADIX;
use crate::trace::Role;

pub(super) fn state(job: &mut Job, radix: u8, assign: Assign) {
    job.state_given(Role::Data, &LENGTHS, say::lengths);
    if !job.has(&RADIX) {
        job.state(Role::Method, &[], binary_code());
    }
    let (codewords, ask_words) = match assign {
        Assign::McMillan => (say::by_mcmillan(), say::ask_words()),
        Assign::Any => (say::any_code(), say::ask_any_words()),
    };
    job.state(Role::Method, &[&ASSIGN], codewords).only_for(&[&CODE_WORDS]);
    job.pose(&SUM, say::ask_sum(), say::sum_hint(radix));
    job.pose(&FEASIBLE, say::ask_feasible(), say::feasible_hint());
    job.pose(&CODE_WORDS, ask_words, say::words_hint(radix));
}
