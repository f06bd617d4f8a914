//! Marking all the answers to a problem under one request, as a teacher goes down a script.
//!
//! Once the student has given a construction of their own, later answers are held to that one.

use super::answer::Answer;
use super::assess::{Assessment, Construction};
use super::carried::{Origin, Written};
use super::verdict::{Judgement, Verdict};
use super::{drift, symptoms};
use crate::lang::verdicts as say;
use crate::problem::{Fault, Problem, Request};
use crate::trace::{Convention, Solution, Statement, Value};

pub(super) struct Marking {
    /// One for each answer.
    pub(super) judgements: Vec<Judgement>,
    /// How far each is from right, in items.
    pub(super) distances: Vec<usize>,
    /// For each that is a message, how many symbols it has too many or too few.
    pub(super) length_gaps: Vec<Option<usize>>,
    /// Whether each is worked out from its last item to its first.
    pub(super) are_backwards: Vec<bool>,
    /// Each as it was read, if it could be.
    pub(super) readings: Vec<Option<Value>>,
    pub(super) statement: Statement,
    pub(super) conventions: Vec<Convention>,
    /// The student's construction, if they gave a valid one.
    pub(super) construction: Option<Construction>,
}

impl Marking {
    /// The answers are in the order of the codec's results.
    pub(super) fn of(problem: &Problem, request: &Request, answers: &[&Answer]) -> Result<Self, Fault> {
        let ours = problem.solve(request)?;
        let mut marker =
            Marker { problem, request, answers, ours, theirs: None, written: Written::default(), assessed: Vec::new() };
        if let Some(construction) = implied_by_entries(&marker.ours, answers) {
            marker.adopt(construction);
        }
        for answer in answers {
            marker.mark(answer);
        }
        Ok(marker.finish())
    }

    pub(super) fn is_right(&self, answer: usize) -> bool {
        self.judgements[answer].verdict == Verdict::Right
    }
}

struct Marker<'a> {
    problem: &'a Problem,
    request: &'a Request,
    answers: &'a [&'a Answer],
    ours: Solution,
    theirs: Option<Adopted>,
    written: Written,
    /// The first answers, which have been marked.
    assessed: Vec<Assessment>,
}

/// A student's construction, and the problem solved from it.
struct Adopted {
    construction: Construction,
    solution: Solution,
}

impl Marker<'_> {
    fn mark(&mut self, answer: &Answer) {
        let mut assessment = self.assess(answer);
        if let Some(given) = &assessment.given {
            if let Some(judgement) = self.excuse(answer, given, &assessment.judgement) {
                assessment.judgement = judgement;
            }
            let origin = if assessment.is_right() { Origin::Accepted } else { Origin::Slip };
            let solution = self.theirs.as_ref().map_or(&self.ours, |theirs| &theirs.solution);
            self.written.add(solution, &answer.ask, given, origin);
        }
        if let Some(construction) = assessment.construction.take() {
            match self.theirs.as_ref().map(|theirs| &theirs.construction) {
                None => self.adopt(construction),
                // A later answer may settle what an earlier one left open.
                Some(guess) if guess.is_guess && guess.is_valid && construction.is_valid => {
                    self.adopt(Construction { is_ours: guess.is_ours && construction.is_ours, ..construction });
                }
                Some(_) => {}
            }
        }
        self.assessed.push(assessment);
    }

    fn solution_in_force(&self) -> &Solution {
        match &self.theirs {
            Some(theirs) => &theirs.solution,
            None => &self.ours,
        }
    }

    fn assess(&self, answer: &Answer) -> Assessment {
        let mut by_theirs = Assessment::of(answer, self.solution_in_force());
        let theirs_is_invalid = self.theirs.as_ref().is_some_and(|theirs| !theirs.construction.is_valid);
        if !theirs_is_invalid {
            return by_theirs;
        }
        // After an invalid construction, an answer is right by ours, and at best follows from theirs.
        let by_ours = Assessment::of(answer, &self.ours);
        let implies_a_third = by_ours.construction.as_ref().is_some_and(|construction| !construction.is_ours);
        if by_ours.is_right() && !(implies_a_third && by_theirs.is_right()) {
            return by_ours;
        }
        if by_theirs.is_right() {
            by_theirs.judgement = Judgement::new(Verdict::Follows, say::follows_own());
        }
        by_theirs
    }

    /// A better verdict for a value that comes of the student's earlier answers, or of rounding on the way.
    fn excuse(&self, answer: &Answer, given: &Value, judgement: &Judgement) -> Option<Judgement> {
        if !matches!(judgement.verdict, Verdict::Wrong | Verdict::Imprecise) {
            return None;
        }
        let solution = self.solution_in_force();
        match self.written.lead_to(solution, &answer.ask, given) {
            Some(Origin::Slip) => return Some(Judgement::new(Verdict::Follows, say::follows_earlier())),
            // What the definition rejects is not right, whatever it was worked from.
            Some(_) if judgement.is_plain => return Some(Judgement::new(Verdict::Right, say::from_own_rounding())),
            _ => {}
        }
        let expected = answer.ask.find(solution).ok()?;
        let outcome = solution.outcome(&answer.ask.result)?;
        // Rounding seldom lands on three decimals of a known mistake.
        let is_known_mistake =
            is_finely_off(&expected, given) && symptoms::recognise(outcome, &answer.ask, &expected, given).is_some();
        let may_have_drifted = judgement.verdict == Verdict::Wrong && judgement.is_plain && !is_known_mistake;
        if may_have_drifted && drift::is_within(&expected, given, self.written.drift(solution, &answer.ask.result)) {
            return Some(Judgement::new(Verdict::Imprecise, say::drifted()));
        }
        None
    }

    /// A construction that the problem cannot be solved from is passed over.
    fn adopt(&mut self, construction: Construction) {
        let request = Request { own: Some(construction.value.clone()), ..self.request.clone() };
        let Ok(solution) = self.problem.solve(&request) else { return };
        // What was right for some construction must be right for this one.
        if construction.is_valid && !construction.is_guess {
            for (earlier, answer) in self.assessed.iter_mut().zip(self.answers) {
                let is_right_as_it_stands = earlier.is_right() && earlier.distance == 0;
                if is_right_as_it_stands {
                    *earlier = Assessment::of(answer, &solution);
                    if !earlier.is_right() {
                        earlier.judgement.message = say::other_ties().then(&earlier.judgement.message);
                    }
                }
            }
        }
        self.theirs = Some(Adopted { construction, solution });
    }

    fn finish(self) -> Marking {
        let construction = self.theirs.map(|theirs| theirs.construction);
        let is_backwards =
            |answer: &&Answer| self.ours.outcome(&answer.ask.result).is_some_and(|outcome| outcome.is_found_backwards);
        Marking {
            are_backwards: self.answers.iter().map(is_backwards).collect(),
            distances: self.assessed.iter().map(|assessment| assessment.distance).collect(),
            length_gaps: self.assessed.iter().map(|assessment| assessment.length_gap).collect(),
            readings: self.assessed.iter().map(|assessment| assessment.given.clone()).collect(),
            statement: self.ours.statement,
            judgements: self.assessed.into_iter().map(|assessment| assessment.judgement).collect(),
            conventions: self.ours.conventions,
            construction: construction.filter(|construction| construction.is_valid),
        }
    }
}

/// Whether it has three decimals, and is off by more than rounding its terms to as many would explain.
fn is_finely_off(expected: &Value, given: &Value) -> bool {
    const VISIBLY: f64 = 0.005;
    let (Some(ours), Value::Typed(typed)) = (expected.real(), given) else { return false };
    let has_three_decimals = typed.precision.is_some_and(|precision| precision.places >= 3);
    has_three_decimals && (typed.quantity.to_f64() - ours).abs() > VISIBLY
}

/// The valid construction that answers to single entries of one result, such as `code.A`, imply together.
fn implied_by_entries(solution: &Solution, answers: &[&Answer]) -> Option<Construction> {
    let to_entries: Vec<&Answer> = answers.iter().copied().filter(|answer| answer.ask.path.len() == 1).collect();
    let mut outcomes = to_entries.iter().filter_map(|answer| solution.outcome(&answer.ask.result));
    let outcome = outcomes.find(|outcome| outcome.judge.is_some())?;
    let whole = outcome.value.as_ref()?;

    let mut assessed: Vec<(usize, Assessment)> = Vec::new();
    for answer in to_entries {
        if answer.ask.result == outcome.output.name
            && let Some(index) = answer.ask.item(solution)
        {
            assessed.push((index, Assessment::of(answer, solution)));
        }
    }
    assessed.sort_by_key(|&(index, _)| index);
    let is_ours = assessed.iter().all(|(_, assessment)| assessment.is_right());

    let mut entries = Vec::new();
    for (index, assessment) in assessed {
        entries.push((whole.name_at(index)?, assessment.given?));
    }
    let judge = outcome.judge.as_ref()?;
    let ruling = judge(&Value::Map(entries.into_iter().collect()))?;
    // A guess would hold later answers to words that the student never gave.
    if ruling.objection.is_some() || (is_ours && ruling.is_guess) {
        return None;
    }
    Some(Construction { value: ruling.own?, is_valid: true, is_ours, is_guess: ruling.is_guess })
}
