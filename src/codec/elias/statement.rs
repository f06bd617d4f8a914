//! A problem of the Shannon-Fano-Elias code, in words.

use super::words::statement as say;
use crate::codec::shared::symbol_code::{CODE, NEED_CODEWORDS, NEED_LENGTHS};
use crate::problem::Job;
use crate::trace::Role;

pub(super) fn state(job: &mut Job) {
    job.state(Role::Method, &[], say::code()).only_for(&NEED_LENGTHS);
    job.state(Role::Method, &[], say::codewords()).only_for_digits_of(&NEED_CODEWORDS);
    job.pose(&CODE, say::ask_code(), say::code_hint());
}
