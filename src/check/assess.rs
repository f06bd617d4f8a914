//! One answer against one solution.

use super::answer::Answer;
use super::compare::{Difference, compare};
use super::explain::{self, Names};
use super::read::{self, EntryNames};
use super::verdict::{Judgement, Verdict};
use crate::lang::{Text, verdicts as say};
use crate::trace::{Gravity, Outcome, Ruling, Solution, Value};

/// The distance of an answer that cannot be compared. It outweighs any that can.
const INCOMPARABLE: usize = 1 << 20;

pub(super) struct Assessment {
    pub(super) judgement: Judgement,
    /// How far the answer is from right, in items.
    pub(super) distance: usize,
    /// For a message, how many symbols it has too many or too few.
    pub(super) length_gap: Option<usize>,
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
        let is_whole = answer.ask.path.is_empty();
        let given = match reading(outcome, &expected, &answer.typed, is_whole) {
            Ok(given) => given,
            Err(message) => return Self::incomparable(Judgement::new(Verdict::Unreadable, message)),
        };
        let mut difference = compare(&expected, &given);
        if outcome.is_found_backwards {
            difference = difference.seen_from_the_end(&expected, &given);
        }
        let ruling = match (&outcome.judge, &outcome.entry_judge) {
            (Some(judge), _) if is_whole => judge(&given),
            (_, Some(judge)) if !is_whole => judge(&expected, &given),
            _ => None,
        };
        let judgement = match &ruling {
            Some(ruling) if ruling.objection.is_some() || !difference.is_right() => {
                ruled(&expected, difference, ruling)
            }
            _ => explain::difference(&expected, &given, difference, Names::of(outcome, is_whole)),
        };
        if judgement.verdict == Verdict::Unreadable {
            return Self::incomparable(judgement);
        }
        let is_valid = judgement.verdict == Verdict::Right;
        let construction = match ruling {
            Some(Ruling { own: Some(value), is_guess, .. }) => {
                Some(Construction { value, is_valid, is_ours: difference.is_right(), is_guess })
            }
            _ => None,
        };
        let distance = if is_valid { 0 } else { difference.distance };
        let length_gap = length_gap(&expected, &given);
        Self { judgement, distance, length_gap, given: Some(given), construction }
    }

    fn incomparable(judgement: Judgement) -> Self {
        Self { judgement, distance: INCOMPARABLE, length_gap: None, given: None, construction: None }
    }

    pub(super) fn is_right(&self) -> bool {
        self.judgement.verdict == Verdict::Right
    }
}

fn length_gap(expected: &Value, given: &Value) -> Option<usize> {
    let (Value::Message(ours) | Value::Spelt(ours)) = expected else { return None };
    Some(ours.len().abs_diff(given.items()?.len()))
}

/// The codec's own form comes before the usual ones.
pub(crate) fn reading(outcome: &Outcome, expected: &Value, typed: &str, is_whole: bool) -> Result<Value, Text> {
    let names = if outcome.output.secret_names { EntryNames::Open } else { EntryNames::Ours };
    let in_own_form = outcome.reader.as_ref().and_then(|reader| read::in_own_form(expected, typed, reader));
    let given = match in_own_form {
        Some(given) => given,
        None => read::answer(expected, typed, names)?,
    };
    if expected.real().is_some()
        && compare(expected, &given).is_right()
        && let Some(doubt) = read::about_a_right_number(typed, outcome.is_in_nats)
    {
        return Err(doubt);
    }
    match &outcome.starting_item {
        Some(start) if is_whole => Ok(without_start(given, start, expected)),
        _ => Ok(given),
    }
}

fn without_start(given: Value, start: &Value, expected: &Value) -> Value {
    let Value::List(items) = &given else { return given };
    let Some(first) = items.get(0).filter(|first| compare(start, first).is_right()) else { return given };
    let rest = Value::List(items.iter().skip(1).collect());
    // Our own first item may be the same as the starting one.
    let may_be_ours = expected.item(0).is_some_and(|ours| compare(&ours, &first).is_right());
    if may_be_ours && compare(expected, &given).distance <= compare(expected, &rest).distance { given } else { rest }
}

/// The codec's ruling outranks the plain comparison.
fn ruled(expected: &Value, difference: Difference, ruling: &Ruling) -> Judgement {
    let Some((message, objected_at)) = &ruling.objection else {
        let remark = if ruling.remark.is_empty() { say::right_another() } else { ruling.remark.clone() };
        return Judgement::new(Verdict::Right, remark);
    };
    let verdict = match ruling.gravity {
        Gravity::Wrong => Verdict::Wrong,
        Gravity::Imprecise => Verdict::Imprecise,
        Gravity::Unreadable => Verdict::Unreadable,
    };
    // Where one entry alone departs from ours, that is the one to look at.
    let one_entry_differs = difference.distance == 1 && expected.items().is_some();
    let at = if one_entry_differs { difference.at.or(*objected_at) } else { *objected_at };
    let judgement = Judgement { contradicted: ruling.contradicted, ..Judgement::new(verdict, message.clone()) };
    Judgement { at, mistake: ruling.broken_rule, is_plain: false, ..judgement }
}

/// An answer against one value, where the algorithm leaves no choice.
pub(crate) fn judge_value(expected: &Value, typed: &str) -> Judgement {
    match read::answer(expected, typed, EntryNames::Open) {
        Ok(given) => explain::difference(expected, &given, compare(expected, &given), Names::NONE),
        Err(message) => Judgement::new(Verdict::Unreadable, message),
    }
}
