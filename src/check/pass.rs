//! Judging all the answers to a problem under one choice of conventions.

use super::compare::compare;
use super::{Answer, Judgement, Verdict, explain, read};
use crate::lang::verdicts as say;
use crate::problem::{Fault, Problem, Request};
use crate::trace::{Convention, Formula, Ruling, Solution, Value};

pub(super) struct Pass {
    /// For each answer, with how far it is from right.
    pub(super) marks: Vec<(Judgement, usize)>,
    pub(super) conventions: Vec<Convention>,
    /// Whether the student gave a valid construction.
    pub(super) has_own: bool,
    /// That construction, where it is not ours.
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
    own: Option<Own>,
}

/// A construction that an answer gives or implies.
struct Own {
    value: Value,
    is_valid: bool,
    is_ours: bool,
    is_guess: bool,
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
    let judgement = match ruling.as_ref().map(|ruling| ruling.objection.clone()) {
        Some(Some((message, at))) => {
            // Where one entry alone departs from ours, that is the one to look at.
            let at = difference.at.filter(|_| difference.distance == 1 && expected.items().is_some()).or(at);
            Judgement { verdict: Verdict::Wrong, at, message }
        }
        Some(None) if !difference.is_right() => Judgement::new(Verdict::Right, say::right_another()),
        _ => explain::difference(&expected, &given, difference),
    };
    let is_valid = judgement.verdict == Verdict::Right;
    let own = ruling.and_then(|Ruling { own, is_guess, .. }| {
        Some(Own { value: own?, is_valid, is_ours: difference.is_right(), is_guess })
    });
    Mark { judgement, distance: if is_valid { 0 } else { difference.distance }, given: Some(given), own }
}

/// The valid construction that answers to single entries of one result imply together.
fn from_entries(solution: &Solution, answers: &[&Answer]) -> Option<Own> {
    let is_entry = |answer: &&&Answer| answer.ask.path.len() == 1;
    let first = answers
        .iter()
        .filter(is_entry)
        .find(|answer| solution.outcome(&answer.ask.result).is_some_and(|outcome| outcome.judge.is_some()))?;
    let (outcome, whole) = (solution.outcome(&first.ask.result)?, solution.value(&first.ask.result)?);
    let entries = answers.iter().filter(is_entry).filter(|answer| answer.ask.result == first.ask.result);
    let mut entries: Vec<_> =
        entries.filter_map(|answer| Some((answer.ask.item(solution)?, mark(solution, answer)))).collect();
    entries.sort_by_key(|&(index, _)| index);
    let given =
        entries.iter().map(|(index, mark)| whole.name_at(*index).zip(mark.given.clone())).collect::<Option<_>>()?;
    let ruling = outcome.judge.as_ref()?(&Value::Map(given)).filter(|ruling| ruling.objection.is_none())?;
    let is_ours = entries.iter().all(|(_, mark)| mark.is_right());
    // A guess would hold later answers to words that the student never gave.
    Some(Own { value: ruling.own?, is_valid: true, is_ours, is_guess: ruling.is_guess })
        .filter(|own| !(own.is_ours && own.is_guess))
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
    let adopt = |own: Own| {
        problem.solve(&Request { own: Some(own.value.clone()), ..request.clone() }).ok().map(|solution| (own, solution))
    };
    // Once the student has given a construction of their own: it, and the problem solved from it.
    let mut theirs = from_entries(&ours, answers).and_then(adopt);
    let (mut marks, mut slips) = (Vec::<(Judgement, usize)>::new(), Slips::new());
    for answer in answers {
        let current = theirs.as_ref().map_or(&ours, |(_, solution)| solution);
        let mut marked = mark(current, answer);
        if theirs.as_ref().is_some_and(|(own, _)| !own.is_valid) {
            let plain = mark(&ours, answer);
            if plain.is_right() && (plain.own.as_ref().is_none_or(|own| own.is_ours) || !marked.is_right()) {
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
        if let Some((own, solution)) = marked.own.filter(|_| theirs.is_none()).and_then(adopt) {
            // What was right for some construction must be right for this one.
            for (earlier, answer) in marks
                .iter_mut()
                .zip(answers)
                .filter(|((judged, _), _)| judged.verdict == Verdict::Right && own.is_valid && !own.is_guess)
            {
                let again = mark(&solution, answer);
                *earlier = (again.judgement, again.distance);
            }
            theirs = Some((own, solution));
        }
        marks.push((marked.judgement, marked.distance));
    }
    let own = theirs.map(|(own, _)| own).filter(|own| own.is_valid);
    Ok(Pass {
        marks,
        conventions: ours.conventions,
        has_own: own.is_some(),
        own: own.filter(|own| !own.is_ours).map(|own| own.value),
    })
}
