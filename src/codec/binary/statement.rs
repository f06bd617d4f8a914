//! A problem of binary expansion, in words.

use super::keys::{DIGITS, MOST_BITS_BY_DEFAULT, VALUE};
use super::results::{BIT_COUNT, EXPANSION, FIRST_BITS, NUMBER};
use super::words::statement as say;
use crate::lang::{Text, text};
use crate::problem::Job;
use crate::problem::common::DECODE;
use crate::trace::Role;

/// `count` is the number of bits to work out.
pub(super) fn state_number(job: &mut Job, count: usize) {
    job.state_given(Role::Task, &VALUE, say::number);
    // A count that was not given comes from the period, and would give it away.
    let cut = if job.has(&DIGITS) { say::cut(count) } else { say::cut_at_period(MOST_BITS_BY_DEFAULT) };
    job.state(Role::Task, &[&DIGITS], cut).only_for(&[&FIRST_BITS]);
    job.pose(&BIT_COUNT, say::ask_bit_count(), say::bit_count_hint());
    job.pose(&FIRST_BITS, say::ask_bits(), say::bits_hint());
    job.pose(&EXPANSION, say::ask_expansion(), say::expansion_hint());
}

pub(super) fn state_bits(job: &mut Job, bits: &[u8]) {
    let fraction = if bits.is_empty() { Text::digits(&[0]) } else { text!(Text::with_point("0."), bits) };
    job.state(Role::Task, &[&DECODE], say::fraction(&fraction)).quoting(fraction);
    job.pose(&NUMBER, say::ask_value(), say::value_hint());
}
