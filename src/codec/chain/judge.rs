//! What a wrong distribution or entropy is told, and what follows from a student's own.

use std::sync::Arc;

use super::algorithm::Stationary;
use super::results::{ENTROPY_RATE, STATE_ENTROPIES, STATIONARY, STATIONARY_ENTROPY};
use super::source::MarkovSource;
use super::words::verdicts as say;
use crate::lang::Text;
use crate::math::{Number, Term, least_steady};
use crate::problem::Job;
use crate::trace::{Mistake, Outcome, Value};

static UNIFORM: Mistake = Mistake { name: "rows-for-columns", message: say::uniform };
static NOT_SCALED: Mistake = Mistake { name: "weights-not-scaled", message: say::not_scaled };
static ONE_STEP: Mistake = Mistake { name: "mean-of-rows", message: say::one_step };
static UNWEIGHTED: Mistake = Mistake { name: "states-not-weighted", message: say::unweighted };
static ADDED_UP: Mistake = Mistake { name: "state-entropies-added-up", message: say::added_up };
static ENTROPY_FOR_RATE: Mistake = Mistake { name: "entropy-for-rate", message: say::entropy_for_rate };
static RATE_FOR_ENTROPY: Mistake = Mistake { name: "rate-for-entropy", message: say::rate_for_entropy };

/// Probabilities that are rounded to two decimals may each be off by this much.
const ROUNDING: f64 = 0.005;

/// Once every result is put.
pub(super) fn attach(job: &mut Job, source: &Arc<MarkovSource>, stationary: &Arc<Stationary>, state_entropies: &[f64]) {
    let probabilities: Vec<f64> = stationary.probabilities.iter().map(Number::to_f64).collect();
    let entropy = job.outcome(&STATIONARY_ENTROPY).and_then(|outcome| outcome.value.clone());
    let rate = job.outcome(&ENTROPY_RATE).and_then(|outcome| outcome.value.clone());
    explain_stationary(job.outcome(&STATIONARY).expect("it was put"), source, &probabilities);

    let terms = information_terms(&probabilities);
    job.outcome(&STATIONARY_ENTROPY)
        .expect("it was put")
        .sums(move || terms.clone())
        .follows(&[&STATIONARY], |theirs| Some(Value::Real(entropy_of(&theirs[0].each(Value::real)?))))
        .mistaken_as(&RATE_FOR_ENTROPY, move || rate.clone());

    let of_states = job.outcome(&STATE_ENTROPIES).expect("it was put");
    let ours = source.clone();
    of_states.items_named(move |state| say::entropy_of(ours.name(state)));
    let ours = source.clone();
    of_states.sums(move || least_steady(ours.states().map(|state| terms_of_state(&ours, state))));

    let outcome = job.outcome(&ENTROPY_RATE).expect("it was put");
    explain_rate(outcome, source, probabilities, state_entropies);
    outcome.mistaken_as(&ENTROPY_FOR_RATE, move || entropy.clone());
}

fn explain_stationary(outcome: &mut Outcome, source: &Arc<MarkovSource>, probabilities: &[f64]) {
    let ours = source.clone();
    outcome.items_named(move |state| say::probability_of(ours.name(state)));
    let ours = source.clone();
    outcome.means(move |given| imbalance(&ours, &given.each(Value::real)?));

    let states = probabilities.len();
    let uniform = vec![1.0 / states as f64; states];
    let after_a_step = source.states().map(|to| source.transitions.after_a_step(&uniform, to)).collect();
    for (mistake, distribution) in [(&UNIFORM, uniform), (&ONE_STEP, after_a_step)] {
        outcome.mistaken_if(mistake, move |given| {
            given.each(Value::real).is_some_and(|theirs| are_near(&theirs, &distribution))
        });
    }
    let probabilities = probabilities.to_vec();
    outcome.mistaken_if(&NOT_SCALED, move |given| {
        let Some(theirs) = given.each(Value::real) else { return false };
        let total: f64 = theirs.iter().sum();
        let scaled: Vec<f64> = theirs.iter().map(|weight| weight / total).collect();
        !adds_up(&theirs) && are_near(&scaled, &probabilities)
    });
}

/// The first condition on a stationary distribution that theirs fails.
fn imbalance(source: &MarkovSource, theirs: &[f64]) -> Option<Text> {
    if theirs.len() != source.states().len() {
        return None;
    }
    if !adds_up(theirs) {
        return Some(say::add_up_to(Text::Real(theirs.iter().sum())));
    }
    let gap = |state: usize| (source.transitions.after_a_step(theirs, state) - theirs[state]).abs();
    let state = source.states().max_by(|&first, &second| gap(first).total_cmp(&gap(second)))?;
    let later = source.transitions.after_a_step(theirs, state);
    (gap(state) > ROUNDING).then(|| say::would_move(source.name(state), Text::Real(theirs[state]), Text::Real(later)))
}

fn explain_rate(outcome: &mut Outcome, source: &Arc<MarkovSource>, probabilities: Vec<f64>, state_entropies: &[f64]) {
    outcome.follows(&[&STATIONARY, &STATE_ENTROPIES], |theirs| {
        let weighted = theirs[0].each(Value::real)?.into_iter().zip(theirs[1].each(Value::real)?);
        Some(Value::Real(weighted.map(|(probability, entropy)| probability * entropy).sum()))
    });
    let ours = source.clone();
    outcome.sums(move || {
        ours.states().map(|state| Term::weighted_sum(probabilities[state], &terms_of_state(&ours, state))).collect()
    });
    let sum: f64 = state_entropies.iter().sum();
    let mean = sum / state_entropies.len() as f64;
    outcome.mistaken_as(&UNWEIGHTED, move || Some(Value::Real(mean)));
    outcome.mistaken_as(&ADDED_UP, move || Some(Value::Real(sum)));
}

fn adds_up(probabilities: &[f64]) -> bool {
    (probabilities.iter().sum::<f64>() - 1.0).abs() <= ROUNDING * probabilities.len() as f64
}

fn are_near(theirs: &[f64], others: &[f64]) -> bool {
    theirs.len() == others.len() && theirs.iter().zip(others).all(|(their, other)| (their - other).abs() <= ROUNDING)
}

fn terms_of_state(source: &MarkovSource, state: usize) -> Vec<Term> {
    information_terms(&source.transitions.row(state).iter().map(Number::to_f64).collect::<Vec<f64>>())
}

fn information_terms(probabilities: &[f64]) -> Vec<Term> {
    probabilities.iter().filter(|&&p| p > 0.0).map(|&p| Term::information(p, p)).collect()
}

fn entropy_of(probabilities: &[f64]) -> f64 {
    probabilities.iter().filter(|&&p| p > 0.0).map(|p| -p * p.log2()).sum()
}
