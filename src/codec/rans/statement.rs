//! A problem of rANS, in words.

use super::algorithm::Coder;
use super::keys::{DECODE_STATE, RENORMALIZE, STATE};
use super::results::STATES;
use super::words::statement as say;
use crate::lang::statement;
use crate::math::Notation;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODE, DECODED, ENCODE, ENCODE_FILE, RATE};
use crate::trace::Role;

/// `notation` is the way that the source was written.
pub(super) fn state(job: &mut Job, coder: &Coder, notation: Notation, start: u64) {
    if notation != Notation::Counts {
        job.state(Role::Data, &[], say::counts_of_fractions());
    }
    job.state(Role::Method, &[], say::stacking());
    state_start(job, coder, start);
    let [growth, ending] =
        if coder.renormalizes { [say::sheds(), say::last_state_and_shed()] } else { [say::grows(), say::last_state()] };
    job.state(Role::Method, &[&RENORMALIZE], growth);
    if job.has(&DECODE_STATE) {
        job.state(Role::Method, &[], ending).only_for(&[&BITS, &RATE]);
        job.state_given(Role::Task, &DECODE_STATE, say::state_received);
        job.state_given(Role::Task, &DECODE, say::shed_received);
    } else {
        job.state(Role::Method, &[], ending).only_for(&[&BITS, &RATE, &DECODED]);
    }
    pose(job, coder);
}

fn state_start(job: &mut Job, coder: &Coder, start: u64) {
    let encodes = job.has(&ENCODE) || job.has(&ENCODE_FILE);
    // Bits that are only to be decoded may come from any state.
    if !encodes && !job.has(&STATE) {
        return;
    }
    let starts_at_total = coder.renormalizes && start == coder.counts.total();
    job.state(Role::Method, &[&STATE], if starts_at_total { say::start_at_total() } else { say::start(start) });
}

fn pose(job: &mut Job, coder: &Coder) {
    if coder.renormalizes {
        job.pose(&STATES, say::ask_states(), say::small_states_hint());
        job.pose(&BITS, statement::ask_bits(), say::shed_bits_hint());
        job.pose(&DECODED, statement::ask_decoded(), say::decoded_hint().then(say::refill_hint()));
    } else {
        job.pose(&STATES, say::ask_states(), say::states_hint());
        job.pose(&BITS, statement::ask_bits(), say::bits_hint());
        job.pose(&DECODED, statement::ask_decoded(), say::decoded_hint());
    }
    job.pose(&RATE, statement::ask_rate(), statement::rate_hint());
}
