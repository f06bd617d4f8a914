//! A problem of Shannon's code, in words.

use super::algorithm::Assignment;
use super::keys::ASSIGN;
use super::words::statement as say;
use crate::codec::shared::symbol_code::{CODE, NEED_CODEWORDS, NEED_LENGTHS};
use crate::problem::Job;
use crate::problem::common::RADIX;
use crate::trace::Role;

pub(super) fn state(job: &mut Job, radix: u8, assignment: Assignment) {
    if radix == 2 {
        job.state(Role::Method, &[&RADIX], say::binary_code()).only_for(&NEED_LENGTHS);
    } else {
        job.state(Role::Method, &[], say::code(radix)).only_for(&NEED_LENGTHS);
    }
    let (codewords, hint) = match assignment {
        Assignment::McMillan => (say::by_counting(), say::counting_hint(radix)),
        Assignment::Cumulative => (say::by_running_sums(radix), say::running_sums_hint(radix)),
    };
    job.state(Role::Method, &[&ASSIGN], codewords).only_for_digits_of(&NEED_CODEWORDS);
    job.pose(&CODE, say::ask_code(), say::length_hint(radix).then(hint));
}
