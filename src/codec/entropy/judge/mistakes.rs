//! The known mistakes in amounts of information, each with the value that it gives.

use super::measured::{Compared, Measured};
use crate::codec::entropy::algorithm::Base;
use crate::codec::entropy::words::verdicts as say;
use crate::math::{Notation, Symbol};
use crate::trace::{Mistake, Outcome, Value};

static OTHER_BASE: Mistake = Mistake { name: "other-base", message: say::other_base };
static WEIGHTED: Mistake = Mistake { name: "weighted-information", message: say::weighted };
static UNWEIGHTED: Mistake = Mistake { name: "unweighted-information", message: say::unweighted };
static AS_UNIFORM: Mistake = Mistake { name: "taken-as-uniform", message: say::as_uniform };
static OF_COUNTS: Mistake = Mistake { name: "counts-for-probabilities", message: say::of_counts };
static ROUNDED_DOWN: Mistake = Mistake { name: "rounded-down", message: say::rounded_down };
static NOT_ROUNDED: Mistake = Mistake { name: "not-rounded-up", message: say::not_rounded };
static PER_SYMBOL: Mistake = Mistake { name: "per-symbol", message: say::per_symbol };
static MEAN_MESSAGE: Mistake = Mistake { name: "mean-message", message: say::mean_message };
static SWAPPED: Mistake = Mistake { name: "swapped-distributions", message: say::swapped };
static ENTROPY_OF_Q: Mistake = Mistake { name: "weighted-by-q", message: say::weighted_by_q };
static RATIO_INVERTED: Mistake = Mistake { name: "inverted-ratio", message: say::ratio_inverted };
static ENTROPY_KEPT: Mistake = Mistake { name: "entropy-not-subtracted", message: say::entropy_kept };

/// The bases of the logarithms that come to hand.
const USUAL_BASES: [f64; 3] = [2.0, std::f64::consts::E, 10.0];

pub(super) fn of_information(outcome: &mut Outcome, measured: &Measured) {
    let base = measured.base.to_f64();
    for other in other_bases(measured.base) {
        let measured = measured.clone();
        outcome.mistaken_as(&OTHER_BASE, move || Some(for_each_symbol(&measured, |p| -p.log(other))));
    }
    let measured = measured.clone();
    outcome.mistaken_as(&WEIGHTED, move || Some(for_each_symbol(&measured, |p| cost(p, p, base))));
}

pub(super) fn of_entropy(outcome: &mut Outcome, measured: &Measured, entropy: f64) {
    in_other_bases(outcome, measured.base, entropy);
    let base = measured.base.to_f64();
    let symbols = measured.source.len() as f64;
    gives(outcome, &AS_UNIFORM, symbols.log(base));
    for divisor in [1.0, symbols] {
        let measured = measured.clone();
        outcome.mistaken_as(&UNWEIGHTED, move || {
            let sum: f64 = measured.probabilities().into_iter().map(|p| -p.log(base)).sum();
            Some(Value::Real(sum / divisor))
        });
    }
    // With counts for the weights alone, then inside the logarithms too.
    let total = measured.source.total.to_f64().value();
    if measured.source.notation == Notation::Counts {
        gives(outcome, &OF_COUNTS, total * entropy);
        gives(outcome, &OF_COUNTS, total * (entropy - total.log(base)));
    }
}

pub(super) fn of_fixed_length(outcome: &mut Outcome, symbols: usize, radix: u64) {
    gives(outcome, &ROUNDED_DOWN, (symbols as u64).ilog(radix).into());
    gives(outcome, &NOT_ROUNDED, (symbols as f64).log(radix as f64));
}

pub(super) fn of_message(outcome: &mut Outcome, base: Base, length: usize, amount: f64, entropy: f64) {
    in_other_bases(outcome, base, amount);
    gives(outcome, &PER_SYMBOL, amount / length as f64);
    gives(outcome, &MEAN_MESSAGE, entropy * length as f64);
}

pub(super) fn of_cross_entropy(outcome: &mut Outcome, compared: &Compared) {
    in_other_bases(outcome, compared.measured.base, compared.cross_entropy);
    sums_to(outcome, &SWAPPED, compared, |p, q, base| cost(q, p, base));
    sums_to(outcome, &ENTROPY_OF_Q, compared, |_, q, base| cost(q, q, base));
}

pub(super) fn of_divergence(outcome: &mut Outcome, compared: &Compared, divergence: f64) {
    sums_to(outcome, &SWAPPED, compared, |p, q, base| cost(q, p / q, base));
    in_other_bases(outcome, compared.measured.base, divergence);
    gives(outcome, &RATIO_INVERTED, -divergence);
    gives(outcome, &ENTROPY_KEPT, compared.cross_entropy);
    sums_to(outcome, &ENTROPY_OF_Q, compared, |p, q, base| cost(q, q, base) - cost(p, p, base));
}

/// `weight × −log probability`.
fn cost(weight: f64, probability: f64, base: f64) -> f64 {
    if weight == 0.0 { 0.0 } else { -weight * probability.log(base) }
}

fn gives(outcome: &mut Outcome, mistake: &'static Mistake, amount: f64) {
    outcome.mistaken_as(mistake, move || Some(Value::Real(amount)));
}

/// `term` is given a symbol's p and q, and the base.
fn sums_to(outcome: &mut Outcome, mistake: &'static Mistake, compared: &Compared, term: fn(f64, f64, f64) -> f64) {
    let compared = compared.clone();
    outcome.mistaken_as(mistake, move || {
        let base = compared.measured.base.to_f64();
        Some(Value::Real(compared.pairs().map(|(p, q)| term(p, q, base)).sum()))
    });
}

/// None where bits are asked for, as the codec's own list has a mistake for each wrong key of the calculator.
fn other_bases(base: Base) -> impl Iterator<Item = f64> {
    USUAL_BASES.into_iter().filter(move |&other| base != Base::TWO && other != base.to_f64())
}

fn in_other_bases(outcome: &mut Outcome, base: Base, amount: f64) {
    for other in other_bases(base) {
        gives(outcome, &OTHER_BASE, amount * base.to_f64().log(other));
    }
}

fn for_each_symbol(measured: &Measured, amount: impl Fn(f64) -> f64) -> Value {
    let mut entries = Vec::new();
    for (index, p) in measured.probabilities().into_iter().enumerate() {
        entries.push((measured.source.alphabet.name(index as Symbol), Value::Real(amount(p))));
    }
    Value::Map(entries.into_iter().collect())
}
