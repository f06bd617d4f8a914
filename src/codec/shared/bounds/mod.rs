//! What no distribution and no entropy can be, so that an answer which is can be told so.

mod words;

use self::words as say;
use crate::lang::Text;
use crate::math::{Notation, Number};
use crate::trace::{Ruling, Value};

const NOISE: f64 = 1e-9;
/// What three amounts that are right to two decimals can be off by together.
const THREE_ROUNDINGS: f64 = 0.03;
/// A total of longer numbers than this, in bits, is given as a decimal.
const LONGEST_EXACT: usize = 64;

/// Why an answer is no probability, or no distribution.
pub(crate) fn improbable(answer: &Value) -> Option<Text> {
    let Some(entries) = answer.items() else {
        let is_probability = (0.0..=1.0).contains(&answer.real()?);
        return if is_probability { None } else { Some(say::no_probability()) };
    };
    let entries: Vec<Value> = entries.iter().collect();
    match total_other_than_one(&entries) {
        Some(total) => Some(say::adds_up_to(total)),
        None => entries.iter().find_map(improbable),
    }
}

/// What probabilities add up to, if it is further from 1 than their rounding explains.
pub(crate) fn total_other_than_one(probabilities: &[Value]) -> Option<Text> {
    let mut total = 0.0;
    let mut rounding = NOISE;
    let mut notation = Notation::Fractions;
    for probability in probabilities {
        total += probability.real()?;
        if let Value::Typed(typed) = probability {
            rounding += typed.spread;
            if typed.precision.is_some_and(|precision| precision.places > 0) {
                notation = Notation::Decimals;
            }
        }
    }
    if !total.is_finite() || (total - 1.0).abs() <= rounding {
        return None;
    }
    match exact_total(probabilities) {
        Some(exact) => Some(Text::Number(exact, notation)),
        None => Some(Text::Real(total)),
    }
}

fn exact_total(numbers: &[Value]) -> Option<Number> {
    let mut total = Number::ZERO;
    for number in numbers {
        total = total + number.number()?;
        if total.size() > LONGEST_EXACT {
            return None;
        }
    }
    Some(total)
}

/// Why an answer, in bits, is not the entropy of any distribution on this many outcomes.
pub(crate) fn impossible_entropy(answer: &Value, outcomes: usize) -> Option<Text> {
    impossible_entropy_in(2.0, "log_2".into(), answer, outcomes)
}

/// `log` is the name of the logarithm of that base, as markup.
pub(crate) fn impossible_entropy_in(base: f64, log: Text, answer: &Value, outcomes: usize) -> Option<Text> {
    let entropy = answer.real()?;
    if entropy < 0.0 {
        Some(say::negative_entropy())
    } else if entropy > (outcomes as f64).log(base) + NOISE {
        Some(say::above_the_greatest(log, outcomes))
    } else {
        None
    }
}

/// For a small difference of entropies that rounding has taken below 0, where it cannot be right.
pub(crate) fn rounded_below_zero(answer: &Value, truth: f64) -> Option<Ruling> {
    let amount = answer.real()?;
    let is_rounding = amount < -NOISE && truth - amount <= THREE_ROUNDINGS;
    if is_rounding { Some(Ruling::imprecise(say::rounded_below_zero(), None)) } else { None }
}

/// −Σ p log₂ p, over whatever a student took for probabilities.
pub(crate) fn entropy_of(probabilities: &[f64]) -> f64 {
    probabilities.iter().filter(|&&p| p > 0.0).map(|p| -p * p.log2()).sum()
}
