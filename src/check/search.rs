//! Finding the one choice of conventions that explains a student's answers best, and naming what else would.
//!
//! A convention that the problem leaves open is the student's to choose, once for all the answers. One that the
//! problem sets is not, but can still explain a wrong answer. So can a known mistake.

use super::answer::Answer;
use super::marking::Marking;
use super::reasons::Tutor;
use super::symptoms;
use super::trial::{Assumption, Trial, in_words};
use super::verdict::{Judgement, Verdict};
use crate::lang::{Shown, Text, verdicts as say};
use crate::problem::{Fault, Mistake, Problem, Request};
use crate::trace::{Convention, Solution, Statement, Value};

/// Past this size, known mistakes are tried under one choice of conventions, and not under each; and no trace is
/// made to find the step that an answer contradicts.
const MOST_BY_HAND: usize = 1000;

/// Past this size, known mistakes are not tried under choices of conventions that make several changes.
const MOST_FOR_EVERY_CHOICE: usize = 50;

/// The verdicts, and the request under which the trace follows the student's own choices.
pub(super) fn judge(problem: &Problem, answers: &[&Answer], shown: Shown) -> Result<(Vec<Judgement>, Request), Fault> {
    let script = Script::new(problem, answers)?;
    let trials = script.try_open_conventions()?;
    let mut search = Search::from_best(&script, &trials);
    search.name_assumptions();
    search.doubt_a_lucky_guess();
    search.try_changing_set_conventions();
    search.try_known_mistakes();
    search.name_conflicts();
    search.give_reasons(shown)?;
    let request = search.own_way();
    let mut judgements = search.judgements;
    for (judgement, footnote) in judgements.iter_mut().zip(search.footnotes) {
        judgement.message = Text::join([judgement.message.clone(), footnote], "\n");
    }
    Ok((judgements, request))
}

/// A problem and the answers to it, ready to be marked many times.
struct Script<'a> {
    problem: &'a Problem,
    answers: &'a [&'a Answer],
    /// Asks for no more results than the marking needs.
    request: Request,
    /// In entries.
    size: usize,
}

impl<'a> Script<'a> {
    fn new(problem: &'a Problem, answers: &'a [&'a Answer]) -> Result<Self, Fault> {
        let every_result: Vec<&str> = problem.codec.outputs.iter().map(|output| output.name).collect();
        let solution = problem.solve(&Request::only(&every_result))?;
        let request = Request::only(&needed_results(&solution, answers));
        Ok(Self { problem, answers, request, size: solution.size() })
    }

    fn is_hand_work(&self) -> bool {
        self.size <= MOST_BY_HAND
    }

    /// `None` where the problem has no solution under these assumptions.
    fn mark(&self, assumed: &[Assumption], mistake: Option<&'static Mistake>) -> Option<Marking> {
        let request = Request { assumed: assumed.to_vec(), mistake, ..self.request.clone() };
        Marking::of(self.problem, &request, self.answers).ok()
    }

    /// The trial that assumes nothing; then, if it leaves something to explain, the others by how much they assume.
    fn try_open_conventions(&self) -> Result<Vec<Trial>, Fault> {
        let usual = Marking::of(self.problem, &self.request, self.answers)?;
        let has_wrong_answers = usual.judgements.iter().any(needs_explaining);
        let choices = if has_wrong_answers { self.other_choices(&usual) } else { Vec::new() };
        let mut trials = vec![Trial { assumed: Vec::new(), marking: usual }];
        for assumed in choices {
            if let Some(marking) = self.mark(&assumed, None) {
                trials.push(Trial { assumed, marking });
            }
        }
        Ok(trials)
    }

    /// Whether the first answer that `other` leaves wrong is a known mistake under the usual conventions. That
    /// explains all of it, where other conventions only explain its start.
    fn has_known_mistake(&self, usual: &Trial, other: &Trial) -> bool {
        let Some(index) = other.marking.judgements.iter().position(needs_explaining) else { return false };
        if other.assumed.is_empty() || (0..index).any(|earlier| !usual.marking.is_right(earlier)) {
            return false;
        }
        let ask = &self.answers[index].ask;
        let (Ok(solution), Some(given)) = (self.problem.solve(&self.request), &usual.marking.readings[index]) else {
            return false;
        };
        let (Some(outcome), Ok(expected)) = (solution.outcome(&ask.result), ask.find(&solution)) else { return false };
        other.marking.judgements[index].verdict == Verdict::Wrong
            && symptoms::recognise(outcome, ask, &expected, given).is_some()
    }

    /// Every way to change one or more of the open conventions, the fewest changes first.
    fn other_choices(&self, usual: &Marking) -> Vec<Vec<Assumption>> {
        let mut choices = vec![Vec::new()];
        for convention in usual.conventions.iter().filter(|convention| !convention.set) {
            if !self.is_hand_work() && !self.bears_on_an_answer(convention, &usual.statement) {
                continue;
            }
            for choice in choices.clone() {
                for change in self.changes_of(convention) {
                    choices.push(with(&choice, change));
                }
            }
        }
        choices.retain(|choice| !choice.is_empty());
        choices.sort_by_key(Vec::len);
        choices
    }

    /// The entries of one result are worked under one convention, so one that is right must stay so.
    fn spoils_a_sister_entry(&self, answer: usize, before: &Marking, after: &Marking) -> bool {
        let is_sister = |&other: &usize| self.answers[other].ask.result == self.answers[answer].ask.result;
        (0..self.answers.len()).filter(is_sister).any(|other| before.is_right(other) && !after.is_right(other))
    }

    /// The statement knows which results each convention matters to.
    fn bears_on_an_answer(&self, convention: &Convention, statement: &Statement) -> bool {
        let is_answered = |result: &&str| self.answers.iter().any(|answer| answer.ask.result == *result);
        let mut facts = statement.facts.iter().filter(|fact| fact.keys.contains(&convention.key)).peekable();
        facts.peek().is_none() || facts.any(|fact| fact.results.is_empty() || fact.results.iter().any(is_answered))
    }

    fn changes_of(&self, convention: &Convention) -> Vec<Assumption> {
        let key = self.problem.codec.key(convention.key).expect("a convention is one of the codec's keys");
        let other_values = key.named_values().iter().filter(|value| **value != convention.value);
        other_values.map(|&value| (key.name, value)).collect()
    }
}

/// The verdicts of the best trial, as each phase of `judge` adds what it can explain.
struct Search<'a> {
    script: &'a Script<'a>,
    /// The first assumes nothing.
    trials: &'a [Trial],
    best: &'a Trial,
    judgements: Vec<Judgement>,
    /// What each verdict says of conventions, which comes after its reasons.
    footnotes: Vec<Text>,
    /// The answers that are not right, and that nothing explains yet.
    unexplained: Vec<usize>,
}

impl<'a> Search<'a> {
    fn from_best(script: &'a Script<'a>, trials: &'a [Trial]) -> Self {
        let mut best = &trials[0];
        for trial in &trials[1..] {
            if trial.explains_more_than(best) {
                best = trial;
            }
        }
        if script.has_known_mistake(&trials[0], best) {
            best = &trials[0];
        }
        let judgements = best.marking.judgements.clone();
        // An answer that follows from an earlier one has its explanation, and no convention may hide the slip.
        let is_unexplained =
            |&answer: &usize| needs_explaining(&judgements[answer]) && judgements[answer].verdict != Verdict::Follows;
        let unexplained = (0..judgements.len()).filter(is_unexplained).collect();
        Self { script, trials, best, footnotes: vec![Text::Empty; judgements.len()], judgements, unexplained }
    }

    /// Where a verdict is not what the usual conventions give, says what it relies on.
    fn name_assumptions(&mut self) {
        let reliance = self.reliance_of(self.best);
        for (answer, usual) in self.trials[0].marking.judgements.iter().enumerate() {
            let judgement = &mut self.judgements[answer];
            if judgement.verdict == usual.verdict && judgement.at == usual.at {
                continue;
            }
            if judgement.verdict == Verdict::Right {
                judgement.message = say::right_by_convention();
            }
            self.footnotes[answer] = reliance.clone();
        }
    }

    /// Several conventions give so many values between them that some whole number is likely to be one.
    fn doubt_a_lucky_guess(&mut self) {
        let usual = &self.trials[0].marking;
        let relies_on_them = |&answer: &usize| self.best.marking.is_right(answer) && !usual.is_right(answer);
        let relying: Vec<usize> = (0..self.judgements.len()).filter(relies_on_them).collect();
        let [answer] = relying[..] else { return };
        let is_a_number = matches!(self.best.marking.readings[answer], Some(Value::Typed(_)));
        if !is_a_number || !has_one_run_of_digits(&self.script.answers[answer].typed) {
            return;
        }
        // One that also rounds our own value is likelier to be that.
        if usual.judgements[answer].verdict == Verdict::Imprecise {
            self.judgements[answer] = usual.judgements[answer].clone();
            self.footnotes[answer] = Text::Empty;
        } else if self.best.assumed.len() > 1 {
            self.judgements[answer] = Judgement::new(Verdict::Imprecise, say::may_be_chance());
        }
    }

    fn reliance_of(&self, trial: &Trial) -> Text {
        if trial.assumed.is_empty() {
            return Text::Empty;
        }
        say::relies_on(in_words(&trial.marking, &trial.assumed), in_words(&self.trials[0].marking, &trial.assumed))
    }

    fn try_changing_set_conventions(&mut self) {
        let conventions = &self.trials[0].marking.conventions;
        for trial in self.trials_as_good_as_best() {
            for convention in conventions.iter().filter(|convention| convention.set) {
                for change in self.script.changes_of(convention) {
                    self.try_change(trial, change);
                }
            }
        }
    }

    fn try_change(&mut self, trial: &Trial, change: Assumption) {
        if self.unexplained.is_empty() {
            return;
        }
        let Some(marking) = self.script.mark(&with(&trial.assumed, change), None) else { return };
        let script = self.script;
        let is_explained = |answer: &mut usize| {
            marking.is_right(*answer) && !script.spoils_a_sister_entry(*answer, &trial.marking, &marking)
        };
        let explained: Vec<usize> = self.unexplained.extract_if(.., is_explained).collect();
        for answer in explained {
            let message = say::would_be_right(in_words(&marking, &[change]), in_words(&trial.marking, &[change]));
            let at = self.judgements[answer].at;
            self.footnotes[answer] = Text::Empty;
            self.judgements[answer] = Judgement { at, ..Judgement::new(Verdict::OtherConvention, message) };
        }
    }

    fn try_known_mistakes(&mut self) {
        // An answer that is imprecise has its explanation.
        self.unexplained.retain(|&answer| self.judgements[answer].verdict == Verdict::Wrong);
        for trial in self.trials_for_mistakes() {
            for &mistake in self.script.problem.codec.mistakes {
                self.try_mistake(trial, mistake);
            }
        }
    }

    /// Each costs a solving for each mistake, so a larger problem gets fewer.
    fn trials_for_mistakes(&self) -> Vec<&'a Trial> {
        if !self.script.is_hand_work() {
            return vec![self.best];
        }
        let mut trials = self.trials_as_good_as_best();
        if self.script.size > MOST_FOR_EVERY_CHOICE {
            trials.retain(|trial| trial.assumed.len() <= 1 || trial.assumed == self.best.assumed);
        }
        trials
    }

    fn try_mistake(&mut self, trial: &Trial, mistake: &'static Mistake) {
        if self.unexplained.is_empty() {
            return;
        }
        let Some(marking) = self.script.mark(&trial.assumed, Some(mistake)) else { return };
        // A mistake that undoes the student's valid code explains nothing that comes after it.
        if self.best.marking.construction.is_some() && marking.construction.is_none() {
            return;
        }
        for answer in self.take_explained_by(&marking) {
            let is_wrong_in_trial = trial.marking.judgements[answer].verdict == Verdict::Wrong;
            let pointing_out = if is_wrong_in_trial { trial } else { self.best };
            let mut judgement = pointing_out.marking.judgements[answer].clone();
            judgement.name_mistake(mistake);
            self.footnotes[answer] = self.reliance_of(trial);
            self.judgements[answer] = judgement;
        }
    }

    /// An answer may be right only under conventions that the student's other answers rule out.
    fn name_conflicts(&mut self) {
        for &answer in &self.unexplained {
            let Some(trial) = self.trials.iter().find(|trial| trial.marking.is_right(answer)) else { continue };
            let at_stake = [&trial.assumed[..], &self.best.assumed].concat();
            self.footnotes[answer] = say::conflicts(in_words(&trial.marking, &at_stake));
        }
    }

    fn give_reasons(&mut self, shown: Shown) -> Result<(), Fault> {
        let contradicts = |judgement: &Judgement| judgement.verdict.contradicts();
        if !self.judgements.iter().any(contradicts) {
            return Ok(());
        }
        let script = self.script;
        let mut request = self.own_way();
        if !script.is_hand_work() {
            request = Request { trace: false, only: script.request.only.clone(), ..request };
        }
        let solution = script.problem.solve(&request)?;
        let tutor = Tutor { problem: script.problem, request: &request, solution: &solution, shown };
        for (index, judgement) in self.judgements.iter_mut().enumerate() {
            if contradicts(judgement)
                && let Some(given) = &self.best.marking.readings[index]
            {
                tutor.complete(judgement, script.answers[index], given);
            }
        }
        Ok(())
    }

    /// The request under which the trace follows the student's conventions and construction.
    fn own_way(&self) -> Request {
        let own = match &self.best.marking.construction {
            Some(construction) if !construction.is_ours => Some(construction.value.clone()),
            _ => None,
        };
        Request { assumed: self.best.assumed.clone(), own, ..Request::traced() }
    }

    fn trials_as_good_as_best(&self) -> Vec<&'a Trial> {
        self.trials.iter().filter(|trial| trial.keeps_right_answers_of(self.best)).collect()
    }

    /// The unexplained answers that are right in `marking`. They are unexplained no longer.
    fn take_explained_by(&mut self, marking: &Marking) -> Vec<usize> {
        self.unexplained.extract_if(.., |answer| marking.is_right(*answer)).collect()
    }
}

/// The results that are answered, and those that they are worked out from.
fn needed_results<'a>(solution: &'a Solution, answers: &[&'a Answer]) -> Vec<&'a str> {
    let mut needed: Vec<&str> = answers.iter().map(|answer| answer.ask.result.as_str()).collect();
    // A lone answer follows from no other, so its inputs only serve to allow for rounding, and long ones cannot.
    let is_lone_and_large = answers.len() == 1 && solution.size() > MOST_BY_HAND;
    let is_of_use = |input: &&&str| !(is_lone_and_large && solution.value(input).is_some_and(Value::is_long));
    // A derivation's inputs are declared before its result.
    for outcome in solution.outcomes.iter().rev() {
        if needed.contains(&outcome.output.name) {
            let inputs = outcome.derivations.iter().flat_map(|derivation| &derivation.inputs);
            needed.extend(inputs.filter(is_of_use));
        }
    }
    needed
}

fn needs_explaining(judgement: &Judgement) -> bool {
    !matches!(judgement.verdict, Verdict::Right | Verdict::Unreadable)
}

/// A number that is written so is whole, and shows no working.
fn has_one_run_of_digits(typed: &str) -> bool {
    typed.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty()).count() == 1
}

fn with(assumed: &[Assumption], one_more: Assumption) -> Vec<Assumption> {
    [assumed, &[one_more]].concat()
}
