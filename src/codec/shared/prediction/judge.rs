//! What the verdicts of PPM and DMC share: the names of symbols and of their bits, and the slips in adding up a cost.

use std::sync::Arc;

use super::words as say;
use crate::lang::Text;
use crate::math::{Alphabet, Term};
use crate::problem::common::{BITS, DECODE};
use crate::problem::{Job, Message, Mistake};
use crate::trace::{Outcome, Value};

pub(crate) static WHOLE_BITS: Mistake = Mistake { name: "costs-rounded-up", message: say::costs_rounded_up };
static COST_PER_SYMBOL: Mistake = Mistake { name: "cost-per-symbol", message: say::cost_per_symbol };

/// “third symbol”, with no article, since French joins that to the word before it.
pub(crate) fn nth_symbol(place: usize) -> Text {
    let number = place + 1;
    let is_teen = (11..=13).contains(&(number % 100));
    match (number, number % 10) {
        (1, _) => say::first_symbol(),
        (2, _) => say::second_symbol(),
        (3, _) => say::third_symbol(),
        (_, 1) if !is_teen => say::symbol_st(number),
        (_, 2) if !is_teen => say::symbol_nd(number),
        (_, 3) if !is_teen => say::symbol_rd(number),
        _ => say::symbol_th(number),
    }
}

/// Once `bits` is put.
pub(crate) fn explain_bits(job: &mut Job, alphabet: &Arc<Alphabet>, message: &Message) {
    job.decode_answers_up_to(&BITS, &DECODE, message.len());
    let alphabet = alphabet.clone();
    let message = message.clone();
    job.name_words(move |place| match message.get(place) {
        Some(&symbol) => say::bits_of(nth_symbol(place), alphabet.name(symbol)),
        None => say::bits_of_ending(),
    });
}

/// `probabilities` gives those that were coded, unless there are too many to have been worked by hand.
pub(crate) fn explain_cost(
    cost: &mut Outcome,
    symbols: usize,
    probabilities: impl Fn() -> Option<Vec<f64>> + Clone + Send + Sync + 'static,
) {
    let to_add = probabilities.clone();
    cost.sums(move || terms(&to_add().unwrap_or_default()));
    cost.mistaken_as(&WHOLE_BITS, move || Some(Value::Real(probabilities()?.into_iter().map(whole_bits).sum())));
    if symbols > 1
        && let Some(bits) = cost.value.as_ref().and_then(Value::real)
    {
        cost.mistaken_as(&COST_PER_SYMBOL, move || Some(Value::Real(bits / symbols as f64)));
    }
}

pub(crate) fn terms(probabilities: &[f64]) -> Vec<Term> {
    probabilities.iter().map(|&probability| Term::information(1.0, probability)).collect()
}

pub(crate) fn bits_for(probability: f64) -> f64 {
    probability.recip().log2()
}

pub(crate) fn whole_bits(probability: f64) -> f64 {
    // A power of two must not gain a bit from the noise of a float.
    (bits_for(probability) - 1e-9).ceil()
}
