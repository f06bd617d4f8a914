//! What a result comes to when it is worked out from the student's own earlier answers, wrong or rounded.

use super::compare::compare;
use super::drift::{is_within, of_result};
use crate::exercise::Ask;
use crate::math::Closeness;
use crate::trace::{Derivation, Solution, Value};

/// More choices than this for the inputs of one derivation are not all tried.
const MOST_CANDIDATES: usize = 24;

/// What a value was worked from.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
pub(super) enum Origin {
    /// Our own values alone.
    Ours,
    /// An answer that was accepted, though it is rounded or is another valid choice.
    Accepted,
    Slip,
}

#[derive(Clone)]
struct Candidate {
    value: Value,
    origin: Origin,
}

/// The answers so far that could be read, by the names of their results.
#[derive(Default)]
pub(super) struct Written(Vec<(String, Candidate)>);

impl Written {
    /// An answer for one entry stands for our whole result with that entry changed.
    pub(super) fn add(&mut self, solution: &Solution, ask: &Ask, given: &Value, origin: Origin) {
        if ask.path.is_empty() {
            self.0.push((ask.result.clone(), Candidate { value: given.clone(), origin }));
            return;
        }
        let earlier = self.find(&ask.result);
        let origin = earlier.map_or(origin, |earlier| earlier.origin.max(origin));
        let whole = earlier.map(|earlier| &earlier.value).or(solution.value(&ask.result));
        if let Some(value) = whole.and_then(|whole| whole.with_child(&ask.path, given.clone())) {
            self.0.push((ask.result.clone(), Candidate { value, origin }));
        }
    }

    fn find(&self, result: &str) -> Option<&Candidate> {
        self.0.iter().rfind(|(name, _)| name == result).map(|(_, candidate)| candidate)
    }

    /// How far rounding may take a result, apart from that of the answers written.
    pub(super) fn drift(&self, solution: &Solution, result: &str) -> f64 {
        of_result(solution, result, &|input| self.find(input).is_some())
    }

    /// The least blameworthy thing that right working from these answers must start from, to give this value.
    pub(super) fn lead_to(&self, solution: &Solution, ask: &Ask, given: &Value) -> Option<Origin> {
        let mut candidates = self.carried_into(solution, &ask.result);
        candidates.sort_by_key(|candidate| candidate.origin);
        for Candidate { value, origin } in candidates {
            let Some(asked) = value.at_path(&ask.path) else { continue };
            let closeness = compare(&asked, given).closeness;
            if closeness == Closeness::Right {
                return Some(origin);
            }
            // The drift is that of our own terms, and theirs may round less kindly.
            let may_have_drifted = || is_within(&asked, given, 2.0 * self.drift(solution, &ask.result));
            if origin == Origin::Slip && (closeness == Closeness::Imprecise || may_have_drifted()) {
                return Some(origin);
            }
        }
        None
    }

    /// The values that a result's derivations give when something written enters them.
    fn carried_into(&self, solution: &Solution, result: &str) -> Vec<Candidate> {
        let mut candidates = Vec::new();
        for derivation in solution.outcome(result).iter().flat_map(|outcome| &outcome.derivations) {
            for (inputs, origin) in self.choices_of_inputs(solution, result, derivation) {
                if origin != Origin::Ours
                    && let Some(value) = (derivation.derive)(&inputs)
                {
                    candidates.push(Candidate { value, origin });
                }
            }
        }
        candidates
    }

    fn choices_of_inputs(
        &self,
        solution: &Solution,
        result: &str,
        derivation: &Derivation,
    ) -> Vec<(Vec<Value>, Origin)> {
        let mut choices = vec![(Vec::new(), Origin::Ours)];
        for input in &derivation.inputs {
            let mut longer = Vec::new();
            // A list whose items are worked from one another goes on from those that are written.
            let options = if *input == result {
                Vec::from_iter(self.find(input).cloned())
            } else {
                self.options_for(solution, input)
            };
            for option in options {
                for (values, origin) in &choices {
                    let values = [&values[..], std::slice::from_ref(&option.value)].concat();
                    longer.push((values, option.origin.max(*origin)));
                }
            }
            longer.truncate(MOST_CANDIDATES);
            choices = longer;
        }
        choices
    }

    /// A student may go on from what they wrote, from more digits than they wrote, or from the true value.
    fn options_for(&self, solution: &Solution, result: &str) -> Vec<Candidate> {
        let mut options = Vec::from_iter(self.find(result).cloned());
        options.extend(solution.value(result).map(|value| Candidate { value: value.clone(), origin: Origin::Ours }));
        options.extend(self.carried_into(solution, result));
        options.truncate(MOST_CANDIDATES);
        options
    }
}
