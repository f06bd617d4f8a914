//! Judging all the answers to a problem under one choice of conventions.

use super::compare::compare;
use super::{Answer, Judgement, Verdict, explain, read};
use crate::codec::{Fault, Problem, Request};
use crate::lang::verdicts as say;
use crate::trace::{Convention, Formula, Ruling, Solution, Value};

pub(super) struct Pass {
    /// For each answer, with how far it is from right.
    pub(super) marks: Vec<(Judgement, usize)>,
    pub(super) conventions: Vec<Convention>,
    /// The student's own valid construction, if they gave one.
    pub(super) own: Option<Value>,
}

impl Pass {
    pub(super) fn is_right(&self, index: usize) -> bool {
        self.marks[index].0.verdict == Verdict::Right
    }
}

struct Mark {
    judgement: Judgement,
    distance: usize,
    given: Option<Value>,
    own: Option<Value>,
}

impl Mark {
    fn is_right(&self) -> bool {
        self.judgement.verdict == Verdict::Right
    }
}

/// One answer against one solution, whose codec may have its own word on it.
fn mark(solution: &Solution, answer: &Answer) -> Mark {
    let unread = |judgement| Mark { judgement, distance: 1 << 20, given: None, own: None };
    let (Ok(expected), Some(outcome)) = (answer.ask.find(solution), solution.outcome(&answer.ask.result)) else {
        return unread(Judgement::new(Verdict::Wrong, say::not_that()));
    };
    let given = match read::read(&expected, &answer.typed, outcome.output.secret_names) {
        Ok(given) => given,
        Err(message) => return unread(Judgement::new(Verdict::Unreadable, message)),
    };
    let difference = compare(&expected, &given);
    let ruling = outcome.judge.as_ref().filter(|_| answer.ask.path.is_empty()).and_then(|judge| judge(&given));
    let (judgement, own) = match ruling {
        Some(Ruling { objection: Some((message, at)), own }) => {
            // Where one entry alone departs from ours, that is the one to look at.
            let at = difference.at.filter(|_| difference.distance == 1 && expected.items().is_some()).or(at);
            (Judgement { verdict: Verdict::Wrong, at, message }, own)
        }
        Some(Ruling { own, .. }) => (
            Judgement::new(Verdict::Right, if difference.is_right() { say::is_right() } else { say::right_another() }),
            own,
        ),
        None => (explain::difference(&expected, &given, difference), None),
    };
    let distance = if judgement.verdict == Verdict::Right { 0 } else { difference.distance };
    // Digits that are ours anyway fix no code for the answers after them.
    let is_moot = difference.is_right() && !matches!(expected, Value::Map(_));
    Mark { judgement, distance, given: Some(given), own: own.filter(|_| !is_moot) }
}

/// The answers judged so far that were read and not right, by result.
type Slips<'a> = Vec<(&'a str, Value)>;

/// Every value that a result would have if worked out from those slips.
fn carried(solution: &Solution, name: &str, slips: &Slips) -> Vec<Value> {
    let derive = |formula: &Formula| {
        let slipped = |input: &&str| {
            slips
                .iter()
                .find(|(result, _)| result == input)
                .map(|(_, value)| value.clone())
                .or_else(|| carried(solution, input, slips).pop())
        };
        let slipped: Vec<Option<Value>> = formula.inputs.iter().map(slipped).collect();
        slipped.iter().find(|value| value.is_some())?;
        let inputs = slipped
            .into_iter()
            .zip(&formula.inputs)
            .map(|(slipped, input)| slipped.or_else(|| solution.value(input).cloned()));
        (formula.derive)(&inputs.collect::<Option<Vec<_>>>()?)
    };
    solution.outcome(name).iter().flat_map(|outcome| &outcome.formulas).filter_map(derive).collect()
}

/// The answers are in the order of the codec's results.
pub(super) fn run(problem: &Problem, request: &Request, answers: &[&Answer]) -> Result<Pass, Fault> {
    let ours = problem.solve(request)?;
    // Once the student has given a construction of their own: it, the problem solved from it, and whether it is valid.
    let mut theirs: Option<(Value, Solution, bool)> = None;
    let (mut marks, mut slips) = (Vec::new(), Slips::new());
    for answer in answers {
        let current = theirs.as_ref().map_or(&ours, |(_, solution, _)| solution);
        let mut marked = mark(current, answer);
        if theirs.as_ref().is_some_and(|&(.., valid)| !valid) {
            let plain = mark(&ours, answer);
            if plain.is_right() && (plain.own.is_none() || !marked.is_right()) {
                marked = plain;
            } else if marked.is_right() {
                marked.judgement = Judgement::new(Verdict::Follows, say::follows_own());
            }
        }
        if let Some(given) = marked.given.clone().filter(|_| !marked.is_right() && answer.ask.path.is_empty()) {
            let follows =
                || carried(current, &answer.ask.result, &slips).iter().any(|value| compare(value, &given).is_right());
            if marked.judgement.verdict != Verdict::Follows && follows() {
                marked.judgement = Judgement::new(Verdict::Follows, say::follows_earlier());
            }
            slips.push((&answer.ask.result, given));
        }
        let valid = marked.is_right();
        if let Some(own) = marked.own.filter(|_| theirs.is_none()) {
            theirs = problem
                .solve(&Request { own: Some(own.clone()), ..request.clone() })
                .ok()
                .map(|solution| (own, solution, valid));
        }
        marks.push((marked.judgement, marked.distance));
    }
    Ok(Pass { marks, conventions: ours.conventions, own: theirs.filter(|&(.., valid)| valid).map(|(own, ..)| own) })
}
