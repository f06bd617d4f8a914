//! One answer against one solution.

use super::answer::Answer;
use super::compare::{Difference, compare};
use super::explain;
use super::read::{self, EntryNames};
use super::verdict::{Judgement, Verdict};
use crate::lang::verdicts as say;
use crate::trace::{Ruling, Solution, Value};

/// The distance of an answer that cannot be compared. It outweighs any that can.
const INCOMPARABLE: usize = 1 << 20;

pub(super) struct Assessment {
    pub(super) judgement: Judgement,
    /// How far the answer is from right, in items.
    pub(super) distance: usize,
    /// The answer, if it could be read.
    pub(super) given: Option<Value>,
    pub(super) construction: Option<Construction>,
}

/// A code or a dictionary that an answer gives or implies, and that the rest of the problem can be solved from.
pub(super) struct Construction {
    pub(super) value: Value,
    pub(super) is_valid: bool,
    /// Whether it is the one that we build too.
    pub(super) is_ours: bool,
    /// Whether the answer left part of it open.
    pub(super) is_guess: bool,
}

impl Assessment {
    pub(super) fn of(answer: &Answer, solution: &Solution) -> Self {
        let Ok(expected) = answer.ask.find(solution) else {
            return Self::incomparable(Judgement::new(Verdict::Wrong, say::not_that()));
        };
        let outcome = solution.outcome(&answer.ask.result).expect("its value was found");
        let names = if outcome.output.secret_names { EntryNames::Open } else { EntryNames::Ours };
        let given = match read::answer(&expected, &answer.typed, names) {
            Ok(given) => given,
            Err(message) => return Self::incomparable(Judgement::new(Verdict::Unreadable, message)),
        };
        let difference = compare(&expected, &given);
        // A codec rules on a whole result, not on one entry of it.
        let ruling = match &outcome.judge {
            Some(judge) if answer.ask.path.is_empty() => judge(&given),
            _ => None,
        };
        let judgement = judgement(&expected, &given, difference, ruling.as_ref());
        let is_valid = judgement.verdict == Verdict::Right;
        let construction = match ruling {
            Some(Ruling { own: Some(value), is_guess, .. }) => {
                Some(Construction { value, is_valid, is_ours: difference.is_right(), is_guess })
            }
            _ => None,
        };
        let distance = if is_valid { 0 } else { difference.distance };
        Self { judgement, distance, given: Some(given), construction }
    }

    fn incomparable(judgement: Judgement) -> Self {
        Self { judgement, distance: INCOMPARABLE, given: None, construction: None }
    }

    pub(super) fn is_right(&self) -> bool {
        self.judgement.verdict == Verdict::Right
    }
}

/// The codec's ruling, where it has one, outranks the plain comparison.
fn judgement(expected: &Value, given: &Value, difference: Difference, ruling: Option<&Ruling>) -> Judgement {
    match ruling {
        Some(Ruling { objection: Some((message, objected_at)), .. }) => {
            // Where one entry alone departs from ours, that is the one to look at.
            let one_entry_differs = difference.distance == 1 && expected.items().is_some();
            let at = if one_entry_differs { difference.at.or(*objected_at) } else { *objected_at };
            Judgement { verdict: Verdict::Wrong, at, message: message.clone() }
        }
        Some(_) if !difference.is_right() => Judgement::new(Verdict::Right, say::right_another()),
        _ => explain::difference(expected, given, difference),
    }
}

/// An answer against one value, where the algorithm leaves no choice.
pub(crate) fn judge_value(expected: &Value, typed: &str) -> Judgement {
    match read::answer(expected, typed, EntryNames::Open) {
        Ok(given) => explain::difference(expected, &given, compare(expected, &given)),
        Err(message) => Judgement::new(Verdict::Unreadable, message),
    }
}
