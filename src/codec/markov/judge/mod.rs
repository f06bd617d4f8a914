//! Judging counts by context, and the entropies that are worked from them.

mod counts;
mod mistakes;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use self::counts::Counts;
use super::results::{CONTEXTS, ENTROPIES, GENERATED};
use super::sample::Sample;
use super::tally::{Row, Tally};
use super::words::verdicts as say;
use crate::codec::shared::bounds::impossible_entropy;
use crate::lang::{Text, verdicts};
use crate::math::{Term, least_steady};
use crate::problem::Job;
use crate::problem::common::ENTROPY;
use crate::trace::{Outcome, Ruling, Value};

/// No one makes a table with more counts than this by hand.
const MOST_COUNTS_BY_HAND: usize = 2000;

/// Every result must have been put.
pub(super) fn prepare(job: &mut Job, sample: &Arc<Sample>) {
    let is_hand_work = sample.tallies.iter().map(Tally::pair_count).sum::<usize>() <= MOST_COUNTS_BY_HAND;
    if let Some(outcome) = job.outcome(&CONTEXTS) {
        let ours = sample.clone();
        outcome.items_named(move |index| row_name(&ours, index)).entry_means(no_count);
        if is_hand_work {
            judge_counts(outcome, sample);
        }
    }
    let symbols = sample.alphabet.len();
    if let Some(outcome) = job.outcome(&ENTROPIES) {
        outcome.items_named(say::entropy_of_order);
        outcome.means(move |answer| answer.items()?.iter().find_map(|entropy| impossible_entropy(&entropy, symbols)));
        outcome.entry_means(move |answer| impossible_entropy(answer, symbols));
    }
    if let Some(outcome) = job.outcome(&ENTROPY) {
        outcome.means(move |answer| impossible_entropy(answer, symbols));
    }
    let entropy = if sample.machine.is_some() { &ENTROPY } else { &ENTROPIES };
    if is_hand_work && let Some(outcome) = job.outcome(entropy) {
        judge_entropy(outcome, sample);
    }
    if let Some(outcome) = job.outcome(&GENERATED) {
        outcome.items_named(|index| verdicts::nth_symbol(index + 1));
    }
}

fn row_name(sample: &Sample, index: usize) -> Text {
    let (order, row) = sample.locate(index);
    match sample.machine {
        Some(_) => say::counts_in(sample.context_name(order, row)),
        None if order == 0 => say::counts_alone(),
        None => say::counts_after(sample.context_name(order, row)),
    }
}

fn judge_counts(outcome: &mut Outcome, sample: &Arc<Sample>) {
    let ours = sample.clone();
    outcome.judged_by(move |answer| rule_on_counts(&ours, answer));
    let ours = sample.clone();
    outcome.means(move |answer| no_count(answer).or_else(|| wrong_total(&ours, answer)));
    mistakes::in_counts(outcome, sample);
}

fn judge_entropy(outcome: &mut Outcome, sample: &Arc<Sample>) {
    let ours = sample.clone();
    outcome.follows(&[&CONTEXTS], move |known| Some(Counts::read(&ours, &known[0])?.entropies(&ours, counts::mean)));
    let ours = sample.clone();
    outcome.sums(move || least_steady(ours.tallies.iter().map(terms_of_mean)));
    mistakes::in_entropies(outcome, sample);
}

/// A context that nothing follows may have a row of zeros, or none. An order may not be left out.
fn rule_on_counts(sample: &Sample, answer: &Value) -> Option<Ruling> {
    let theirs = Counts::read(sample, answer)?;
    let ours = Counts::of(sample);
    if theirs == ours {
        return Some(Ruling::accepting(say::empty_rows()));
    }
    let lacks_an_order = (0..sample.tallies.len()).any(|order| theirs.total(order) == 0.0 && ours.total(order) > 0.0);
    if sample.machine.is_none() && lacks_an_order {
        return Some(Ruling::unreadable(say::every_order(sample.tallies.len() - 1)));
    }
    None
}

/// For a table, a row or one number.
fn no_count(answer: &Value) -> Option<Text> {
    match answer.items() {
        Some(items) => items.iter().find_map(|item| no_count(&item)),
        None => answer.to_u64().is_none().then(say::counts_are_whole),
    }
}

/// Every symbol that has a context is counted once at each order.
fn wrong_total(sample: &Sample, answer: &Value) -> Option<Text> {
    let theirs = Counts::read(sample, answer)?;
    let order =
        (0..sample.tallies.len()).find(|&order| theirs.total(order) != f64::from(sample.tallies[order].total()))?;
    let their_total = theirs.total(order) as u64;
    let total = sample.tallies[order].total();
    match sample.machine {
        Some(_) => Some(say::total_of_states(their_total, total)),
        None => Some(say::total_of_order(order, their_total, total)),
    }
}

fn terms_of_mean(tally: &Tally) -> Vec<Term> {
    let term = |row: Row| Term::weighted_sum(f64::from(row.total()) / f64::from(tally.total()), &terms_of_row(row));
    tally.rows().map(term).collect()
}

fn terms_of_row(row: Row) -> Vec<Term> {
    let total = f64::from(row.total());
    let probabilities = row.pairs.iter().map(|pair| f64::from(pair.count) / total);
    probabilities.map(|p| Term::information(p, p)).collect()
}
