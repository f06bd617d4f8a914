//! Judging amounts of information: what earlier answers lead to, how far rounding goes, and what cannot be.

mod measured;
mod mistakes;
#[cfg(test)]
mod tests;

use std::sync::Arc;

pub(super) use self::measured::{Compared, Measured};
use super::algorithm::{self, Base};
use super::results::{CROSS_ENTROPY, ENTROPY_IN_BASE, INFORMATION};
use super::words::verdicts as say;
use crate::codec::shared::bounds;
use crate::lang::Text;
use crate::math::{Number, Symbol, Term, least_steady};
use crate::trace::{Outcome, Value};

/// How far off an amount is, as a share of it, once it is brought to another base by a rounded ln 2 or log₂ 3.
const ROUNDED_CONVERSION: f64 = 0.005;

impl Measured {
    pub(super) fn judge_information(&self, outcome: &mut Outcome) {
        let this = self.clone();
        outcome.items_named(move |index| say::information_of(this.source.alphabet.name(index as Symbol)));
        outcome.means(|answer| answer.items()?.iter().find_map(|entry| negative_information(&entry)));
        outcome.entry_means(negative_information);
        let this = self.clone();
        outcome.sums(move || {
            let occurring = this.probabilities().into_iter().filter(|&p| p > 0.0);
            least_steady(occurring.map(|p| vec![this.term(1.0, p)]))
        });
        if self.base != Base::TWO {
            let least = self.source.weights.iter().filter(|weight| !weight.is_zero()).min().expect("a symbol occurs");
            let rarest = Number::ratio(least.clone(), self.source.total.clone());
            self.allow_for_conversion(outcome, algorithm::information(&rarest, self.base));
        }
        mistakes::of_information(outcome, self);
    }

    pub(super) fn judge_entropy(&self, outcome: &mut Outcome, entropy: f64) {
        let this = self.clone();
        outcome.follows(&[&INFORMATION], move |known| weighted_sum(&known[0], &this.probabilities()));
        let this = self.clone();
        outcome.sums(move || this.probabilities().into_iter().map(|p| this.term(p, p)).collect());
        self.allow_for_conversion(outcome, entropy);
        let this = self.clone();
        outcome.means(move |answer| {
            bounds::impossible_entropy_in(this.base.to_f64(), this.base.log_name(), answer, this.source.len())
        });
        mistakes::of_entropy(outcome, self, entropy);
    }

    pub(super) fn judge_fixed_length(&self, outcome: &mut Outcome) {
        let symbols = self.source.len();
        let radix = self.base.radix();
        outcome.means(move |answer| meaning_of_length(answer, radix, symbols));
        mistakes::of_fixed_length(outcome, symbols, radix);
    }

    /// `counts` says how often the message has each symbol.
    pub(super) fn judge_message(&self, outcome: &mut Outcome, counts: &[usize], amount: f64, entropy: f64) {
        let length: usize = counts.iter().sum();
        let counts: Arc<[f64]> = counts.iter().map(|&count| count as f64).collect();
        let weights = counts.clone();
        outcome.follows(&[&INFORMATION], move |known| weighted_sum(&known[0], &weights));
        // A message that has the source's own frequencies carries the entropy for each of its symbols.
        let is_typical = (length as f64 * entropy - amount).abs() < 1e-9;
        if is_typical {
            outcome.follows(&[&ENTROPY_IN_BASE], move |known| Some(Value::Real(length as f64 * known[0].real()?)));
        }
        let this = self.clone();
        outcome.sums(move || counts.iter().zip(this.probabilities()).map(|(&count, p)| this.term(count, p)).collect());
        self.allow_for_conversion(outcome, amount);
        outcome.means(negative_information);
        mistakes::of_message(outcome, self.base, length, amount, entropy);
    }

    /// `weight × −log probability`.
    fn term(&self, weight: f64, probability: f64) -> Term {
        Term::information_in(self.base.to_f64(), weight, probability)
    }

    fn allow_for_conversion(&self, outcome: &mut Outcome, amount: f64) {
        if self.base != Base::TWO && amount.is_finite() {
            outcome.drifts(ROUNDED_CONVERSION * amount);
        }
    }
}

impl Compared {
    pub(super) fn judge_cross_entropy(&self, outcome: &mut Outcome) {
        let this = self.clone();
        outcome.sums(move || this.pairs().map(|(p, q)| this.measured.term(p, q)).collect());
        self.measured.allow_for_conversion(outcome, self.cross_entropy);
        let entropy = self.entropy;
        outcome.means(move |answer| (answer.real()? < entropy).then(say::below_the_entropy));
        mistakes::of_cross_entropy(outcome, self);
    }

    pub(super) fn judge_divergence(&self, outcome: &mut Outcome, divergence: f64) {
        outcome.follows(&[&ENTROPY_IN_BASE, &CROSS_ENTROPY], |known| {
            Some(Value::Real(known[1].real()? - known[0].real()?))
        });
        let this = self.clone();
        outcome.sums(move || this.pairs().map(|(p, q)| this.measured.term(-p, p / q)).collect());
        outcome.judged_by(move |answer| bounds::rounded_below_zero(answer, divergence));
        outcome.means(|answer| (answer.real()? < 0.0).then(say::negative_divergence));
        mistakes::of_divergence(outcome, self, divergence);
    }
}

/// Of the information that they gave each symbol.
fn weighted_sum(informations: &Value, weights: &[f64]) -> Option<Value> {
    let mut sum = 0.0;
    for (information, &weight) in informations.each(Value::real)?.into_iter().zip(weights) {
        // A symbol that never occurs would give ∞ × 0, and adds nothing.
        if weight > 0.0 {
            sum += weight * information;
        }
    }
    Some(Value::Real(sum))
}

fn negative_information(answer: &Value) -> Option<Text> {
    (answer.real()? < 0.0).then(say::negative_information)
}

fn meaning_of_length(answer: &Value, radix: u64, symbols: usize) -> Option<Text> {
    let Some(length) = answer.to_u64() else { return Some(say::length_is_whole()) };
    if length == 0 {
        return Some(say::length_is_whole());
    }
    let codewords = radix.saturating_pow(u32::try_from(length).unwrap_or(u32::MAX));
    if codewords < symbols as u64 {
        Some(say::too_few_codewords(codewords, symbols))
    } else {
        Some(say::shorter_would_do())
    }
}
