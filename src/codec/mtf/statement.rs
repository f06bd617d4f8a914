//! A problem of move-to-front, in words. The alphabet and the message are stated as for any codec.

use super::keys::{DECODE_INDICES, FIRST_INDEX};
use super::results::INDICES;
use super::words as say;
use crate::lang::statement;
use crate::problem::Job;
use crate::problem::common::DECODED;
use crate::trace::Role;

pub(super) fn state(job: &mut Job, first_index: u32) {
    job.state(Role::Method, &[], say::use_the_list());
    job.state(Role::Method, &[&FIRST_INDEX], say::counted_from(first_index));
    job.state_given(Role::Task, &DECODE_INDICES, say::indices_received);
    job.pose(&INDICES, say::ask_indices(), say::indices_hint());
    job.pose(&DECODED, statement::ask_decoded(), say::decoded_hint());
}
