//! Answers that give a number for each escape and symbol: its probability, or its cost.

use crate::codec::ppm::items::Items;
use crate::codec::ppm::words::verdicts as say;
use crate::codec::shared::prediction::judge::{bits_for, terms, whole_bits};
use crate::lang::{Text, verdicts};
use crate::math::{Closeness, Number, Quantity, drift_of_sum};
use crate::trace::{Ruling, Value};

/// Rounding moves later costs no more than it does this many.
const MOST_COSTS_TRIED: usize = 40;

#[derive(Clone, Copy)]
pub(in crate::codec::ppm) enum Measure {
    Probability,
    Cost,
}

impl Measure {
    fn of(self, probability: Number) -> Quantity {
        match self {
            Self::Probability => Quantity::Exact(probability),
            Self::Cost => Quantity::Real(probability.information()),
        }
    }

    fn closeness(self, given: &Value, probability: Number) -> Closeness {
        match given {
            Value::Typed(typed) => typed.closeness(&self.of(probability)),
            _ => Closeness::Wrong,
        }
    }

    pub(in crate::codec::ppm) fn name(self, items: &Items, index: usize) -> Text {
        match self {
            Self::Probability => say::probability(items.of_item(index)),
            Self::Cost => say::cost(items.of_item(index)),
        }
    }
}

/// Only a list of another length than ours needs more than a comparison.
pub(in crate::codec::ppm) fn judge(items: &Items, measure: Measure, given: &Value) -> Option<Ruling> {
    let given: Vec<Value> = given.items()?.iter().collect();
    if given.len() > items.sent.len() {
        return with_skipped_contexts(items, measure, &given);
    }
    if given.len() < items.sent.len() && is_one_for_each_symbol(items, measure, &given) {
        return Some(Ruling::unreadable(say::one_for_each_symbol()));
    }
    None
}

/// Some books escape from a context that has nothing to offer, with probability 1. That changes no bit.
fn with_skipped_contexts(items: &Items, measure: Measure, given: &[Value]) -> Option<Ruling> {
    let is_free = |value: &Value| measure.closeness(value, Number::ONE) == Closeness::Right;
    let mut free_escapes = 0;
    let mut first_imprecise = None;
    for (index, sent) in items.sent.iter().enumerate() {
        for _ in items.orders_skipped(index) {
            let has_spare = items.sent.len() + free_escapes < given.len();
            if has_spare && is_free(&given[index + free_escapes]) {
                free_escapes += 1;
            }
        }
        match measure.closeness(&given[index + free_escapes], sent.probability.exact()) {
            Closeness::Right => {}
            Closeness::Imprecise => first_imprecise = first_imprecise.or(Some(index)),
            Closeness::Wrong if free_escapes == 0 => return None,
            Closeness::Wrong => {
                return Some(Ruling::against(verdicts::first_slip(measure.name(items, index)), Some(index)));
            }
        }
    }
    if items.sent.len() + free_escapes < given.len() {
        return None;
    }
    match first_imprecise {
        Some(index) => Some(Ruling::imprecise(verdicts::coarse(), Some(index))),
        None => Some(Ruling::accepting(say::free_escapes())),
    }
}

/// Whether each symbol's escapes were rightly merged with it.
fn is_one_for_each_symbol(items: &Items, measure: Measure, given: &[Value]) -> bool {
    let by_symbol = items.sent.split_inclusive(|sent| !sent.is_escape);
    if by_symbol.clone().count() != given.len() {
        return false;
    }
    for (of_symbol, value) in by_symbol.zip(given) {
        let product = of_symbol.iter().fold(Number::ONE, |product, sent| product * &sent.probability.exact());
        if measure.closeness(value, product) == Closeness::Wrong {
            return false;
        }
    }
    true
}

pub(in crate::codec::ppm) fn impossible_probability(given: &Value) -> Option<Text> {
    let is_impossible = |value: &Value| value.real().is_some_and(|real| real <= 0.0 || real > 1.0);
    let value = given.items()?.iter().find(is_impossible)?;
    Some(say::impossible_probability(value.brief()))
}

pub(in crate::codec::ppm) fn negative_cost(given: &Value) -> Option<Text> {
    let has_negative = given.each(Value::real)?.iter().any(|&cost| cost < 0.0);
    has_negative.then(say::negative_cost)
}

pub(in crate::codec::ppm) fn costs_of(probabilities: &Value) -> Option<Value> {
    let costs = probabilities.each(|probability| {
        let probability = probability.real().filter(|&real| real > 0.0)?;
        Some(Value::Real(bits_for(probability)))
    })?;
    Some(Value::List(costs.into_iter().collect()))
}

pub(in crate::codec::ppm) fn sum_of(costs: &Value) -> Option<Value> {
    Some(Value::Real(costs.each(Value::real)?.into_iter().sum()))
}

pub(in crate::codec::ppm) fn costs_in_whole_bits(items: &Items) -> Value {
    Value::List(items.probabilities().into_iter().map(|probability| Value::Real(whole_bits(probability))).collect())
}

/// How far a cost moves when it is worked from a rounded probability.
pub(in crate::codec::ppm) fn drift_of_a_cost(items: &Items) -> f64 {
    let first = items.sent.iter().take(MOST_COSTS_TRIED);
    first.map(|sent| drift_of_sum(&terms(&[sent.probability.to_f64()]))).fold(0.0, f64::max)
}
