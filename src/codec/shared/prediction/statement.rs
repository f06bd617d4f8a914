//! The arithmetic coder behind a model, and the questions about it, in words.

use super::words as say;
use crate::lang::{Text, statement};
use crate::problem::Job;
use crate::problem::common::{BITS, COST, DECODED, RATE};
use crate::trace::Role;

/// `layout` says in which order the model lays out its shares. Only the bits depend on that.
pub(crate) fn state_coder(job: &mut Job, precision: u32, layout: Text) {
    job.state(Role::Method, &[], say::coder(precision).then(layout)).only_for(&[&BITS, &RATE, &DECODED]);
    job.state(Role::Method, &[], say::ending()).only_for(&[&BITS, &RATE]);
    job.pose(&COST, say::ask_cost(), say::cost_hint());
    job.pose(&BITS, say::ask_bits(), say::bits_hint());
    job.pose(&DECODED, statement::ask_decoded(), say::decoded_hint());
}
