//! Errors carried forward: what a result comes to when it is worked out from earlier wrong answers.

use super::compare::compare;
use crate::trace::{Derivation, Solution, Value};

/// The answers so far that were read and were not right, by the names of their results.
#[derive(Default)]
pub(super) struct Slips(Vec<(String, Value)>);

impl Slips {
    pub(super) fn add(&mut self, result: &str, given: Value) {
        self.0.push((result.to_owned(), given));
    }

    /// Whether right working from these slips gives this value of a result.
    pub(super) fn lead_to(&self, solution: &Solution, result: &str, given: &Value) -> bool {
        self.carried_into(solution, result).iter().any(|value| compare(value, given).is_right())
    }

    /// A value for each of the result's derivations that a slip enters.
    fn carried_into(&self, solution: &Solution, result: &str) -> Vec<Value> {
        let Some(outcome) = solution.outcome(result) else { return Vec::new() };
        outcome.derivations.iter().filter_map(|derivation| self.apply(solution, derivation)).collect()
    }

    fn apply(&self, solution: &Solution, derivation: &Derivation) -> Option<Value> {
        let mut inputs = Vec::new();
        let mut has_slip = false;
        for input in &derivation.inputs {
            if let Some(slipped) = self.slipped_value(solution, input) {
                has_slip = true;
                inputs.push(slipped);
            } else {
                inputs.push(solution.value(input)?.clone());
            }
        }
        if has_slip { (derivation.derive)(&inputs) } else { None }
    }

    /// The student's wrong value of a result: the one written, or else the one that they would have come to.
    fn slipped_value(&self, solution: &Solution, result: &str) -> Option<Value> {
        match self.0.iter().find(|(name, _)| name == result) {
            Some((_, written)) => Some(written.clone()),
            None => self.carried_into(solution, result).pop(),
        }
    }
}
