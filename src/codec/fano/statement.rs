//! A problem of Fano's code, in words.

use super::keys::CUT;
use super::list::Side;
use super::words::statement as say;
use crate::codec::shared::symbol_code::{CODE, NEED_CODEWORDS, NEED_LENGTHS};
use crate::problem::Job;
use crate::trace::Role;

pub(super) fn state(job: &mut Job, side: Side) {
    job.state(Role::Method, &[], say::code()).only_for(&NEED_LENGTHS);
    job.state(Role::Method, &[], say::labels()).only_for_digits_of(&NEED_CODEWORDS);
    let ties = match side {
        Side::Earlier => say::earlier(),
        Side::Later => say::later(),
    };
    job.state(Role::Method, &[&CUT], ties).only_for(&NEED_LENGTHS);
    job.pose(&CODE, say::ask_code(), say::code_hint());
}
