//! A problem of PPM, in words.

use super::keys::{ESCAPE, EXCLUSION, NOVEL, ORDER, RECOUNT, UPDATE, has_message};
use super::results::{CONTEXTS, COSTS, ESCAPES, PROBABILITIES, SENDERS, SENT};
use super::rules::{EscapeMethod, Fallback, Rules, Update};
use super::words::statement as say;
use crate::codec::shared::prediction::statement::state_coder;
use crate::problem::Job;
use crate::problem::common::{BITS, COST, DECODED, HISTORY};
use crate::trace::{Output, Role};

/// The results that need more than the counts.
static CODED: [&Output; 7] = [&SENT, &SENDERS, &PROBABILITIES, &COSTS, &COST, &BITS, &DECODED];

pub(super) fn state(job: &mut Job, rules: Rules, precision: u32) {
    let order = if rules.order == 0 { say::order_zero() } else { say::order(rules.order) };
    job.state(Role::Method, &[&ORDER], order);
    job.state(Role::Method, &[], say::descent()).only_for(&CODED);
    let weights = match rules.method {
        EscapeMethod::A => say::method_a(),
        EscapeMethod::B => say::method_b(),
        EscapeMethod::C => say::method_c(),
        EscapeMethod::D => say::method_d(),
    };
    job.state(Role::Method, &[&ESCAPE], weights);
    state_exclusion(job, rules);
    let fallback = match rules.fallback {
        Fallback::AlphabetAndEscape => say::fallback_with_escape(),
        Fallback::Alphabet => say::fallback(),
    };
    job.state(Role::Method, &[&NOVEL], fallback).only_for(&CODED);
    let update = match rules.update {
        Update::All => say::update_all(),
        Update::Used => say::update_used(),
    };
    job.state(Role::Method, &[&UPDATE], update);
    state_coder(job, precision, say::layout());
    // An author who quotes that text may not have said that the message goes on from it, so this is always told.
    if has_message(job)
        && let Some(history) = job.given(&HISTORY)
    {
        job.state(Role::Task, &[&HISTORY], say::history(history));
    }

    job.pose(&CONTEXTS, say::ask_contexts(), say::contexts_hint());
    job.pose(&ESCAPES, say::ask_escapes(), say::escapes_hint());
    job.pose(&SENT, say::ask_sent(), say::sent_hint());
    job.pose(&SENDERS, say::ask_senders(), say::senders_hint());
    job.pose(&COSTS, say::ask_costs(), say::costs_hint());
    job.pose(&PROBABILITIES, say::ask_probabilities(), say::probabilities_hint());
}

fn state_exclusion(job: &mut Job, rules: Rules) {
    let exclusion = if rules.exclusion { say::exclusion() } else { say::no_exclusion() };
    let is_recount_moot = !rules.exclusion && !rules.recount && !job.has(&RECOUNT);
    if is_recount_moot {
        job.state(Role::Method, &[&EXCLUSION, &RECOUNT], exclusion).only_for(&CODED);
        return;
    }
    job.state(Role::Method, &[&EXCLUSION], exclusion).only_for(&CODED);
    let recount = if rules.recount { say::recount() } else { say::no_recount() };
    job.state(Role::Method, &[&RECOUNT], recount).only_for(&CODED);
}
