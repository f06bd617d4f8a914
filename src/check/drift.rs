//! How far rounding on the way may take a result that is rightly worked.

use crate::math::{Notation, Number, Typed, drift_of_sum};
use crate::trace::{Derivation, Solution, Value};

/// What rounding a result to two decimals may move it by.
const HALF_A_HUNDREDTH: f64 = 0.005;
const NOISE: f64 = 1e-9;

/// `is_written` tells the results that the student gave: what they went on from is then known, and needs no guess.
pub(super) fn of_result(solution: &Solution, result: &str, is_written: &dyn Fn(&str) -> bool) -> f64 {
    let Some(outcome) = solution.outcome(result) else { return 0.0 };
    let own = outcome.terms.as_ref().map_or(0.0, |terms| drift_of_sum(&terms()));
    let inherited = outcome.derivations.iter().filter_map(|derivation| through(solution, derivation, is_written));
    outcome.drift + inherited.fold(own, f64::max)
}

/// The sum of what each input's own drift and rounding move the derived value by.
fn through(solution: &Solution, derivation: &Derivation, is_written: &dyn Fn(&str) -> bool) -> Option<f64> {
    let inputs: Vec<Value> =
        derivation.inputs.iter().map(|input| solution.value(input).cloned()).collect::<Option<_>>()?;
    if !inputs.iter().any(|input| input.real().is_some()) {
        return None;
    }
    let exact = (derivation.derive)(&inputs)?.real()?;
    let mut drift = 0.0;
    for (index, name) in derivation.inputs.iter().enumerate() {
        let Some(real) = inputs[index].real().filter(|real| real.is_finite() && !is_written(name)) else { continue };
        let has_two_decimals = (100.0 * real - (100.0 * real).round()).abs() < NOISE;
        let moved_by = of_result(solution, name, is_written) + if has_two_decimals { 0.0 } else { HALF_A_HUNDREDTH };
        let mut moved = inputs.clone();
        // Some derivations take exact numbers only.
        let millionths = ((real.abs() + moved_by) * 1e6).round() as u64;
        moved[index] = Value::Exact(Number::ratio(millionths, 1_000_000u32), Notation::Decimals);
        if moved_by > 0.0 {
            drift += ((derivation.derive)(&moved)?.real()? - exact).abs();
        }
    }
    Some(drift).filter(|drift| drift.is_finite())
}

/// Whether each number of an answer is a decimal that is no further than `drift` from ours, once it is rounded.
pub(super) fn is_within(expected: &Value, given: &Value, drift: f64) -> bool {
    if drift <= NOISE {
        return false;
    }
    if let (Some(truth), Value::Typed(typed)) = (expected.real(), given) {
        return is_near(typed, truth, drift);
    }
    let (Some(ours), Some(theirs)) = (numbers_in(expected), given.items()) else { return false };
    let is_same_entry = |index: usize| expected.name_at(index) == given.name_at(index);
    let mut pairs = ours.iter().zip(theirs.iter()).enumerate();
    ours.len() == theirs.len()
        && pairs.all(|(index, (our, their))| is_same_entry(index) && is_within(our, &their, drift))
}

fn numbers_in(value: &Value) -> Option<Vec<Value>> {
    match value {
        Value::Interval(..) => Some(vec![value.child("1")?.1, value.child("2")?.1]),
        _ => Some(value.items()?.iter().collect()),
    }
}

fn is_near(typed: &Typed, truth: f64, drift: f64) -> bool {
    let error = (typed.quantity.to_f64() - truth).abs();
    // A sum of rounded terms may end in zeros that were not written.
    let half_unit = typed.unit().map_or(typed.spread, |unit| (unit.to_f64() / 2.0).min(HALF_A_HUNDREDTH));
    let may_be_rounded = typed.precision.is_some() || typed.spread > 0.0;
    error <= NOISE || (may_be_rounded && error <= drift + half_unit + NOISE)
}
