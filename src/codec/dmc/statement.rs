//! A problem of DMC, in words. The sheet gives only the principle, so the whole of the method is stated.

use super::keys::{THRESHOLDS, UNIT};
use super::machine::Unit;
use super::results::STATES;
use super::thresholds::GivenThresholds;
use super::words::statement as say;
use crate::codec::shared::prediction::statement::state_coder;
use crate::lang::statement;
use crate::problem::Job;
use crate::problem::common::RATE;
use crate::trace::Role;

pub(super) fn state(job: &mut Job, unit: Unit, thresholds: &GivenThresholds, precision: u32) {
    let start = match unit {
        Unit::Symbol { .. } => say::start().then(say::order_of_work()),
        Unit::Bit { width } => say::start_on_bits(width).then(say::order_on_bits()),
    };
    job.state(Role::Method, &[&UNIT], start);
    job.state(Role::Method, &[&THRESHOLDS], say::test(thresholds.arrow(), thresholds.other_arrows()));
    job.state(Role::Method, &[], say::cloning());
    state_coder(job, precision, say::layout());
    job.pose(&STATES, say::ask_states(), say::states_hint());
    job.pose(&RATE, statement::ask_rate(), statement::rate_hint());
}

/// Each move adds one state at most, so the limit is no concern of a short message.
pub(super) fn state_limit(job: &mut Job, unit: Unit, symbols: usize) {
    let most_states = unit.most_states();
    if unit.first_states() + symbols * unit.moves_of_a_symbol() > most_states {
        job.state(Role::Method, &[], say::limit(most_states));
    }
}
