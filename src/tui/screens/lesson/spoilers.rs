//! Which steps of a part give away the answer to which question.

use std::collections::HashMap;

use super::practice::Practice;
use crate::exercise::Posed;
use crate::trace::{Pane, Solution, Value};
use crate::tui::screens::traces::Traces;

/// A longer trace is not looked through.
const MOST_STEPS: usize = 3000;

/// A step that shows an item of a question's answer.
#[derive(Clone, Copy)]
pub(super) struct Disclosure {
    pub(super) step: usize,
    pub(super) question: usize,
    /// Of the result, of which the question may ask only this one.
    pub(super) item: usize,
    /// Whether it is enough to leave out the panes that hold the result.
    pub(super) is_confined: bool,
}

/// In the order of the steps.
pub(super) struct Disclosures {
    all: Vec<Disclosure>,
    /// How many steps were looked through.
    pub(super) steps: usize,
}

impl Disclosures {
    pub(super) fn of(traces: &Traces, part: usize) -> Self {
        let solution = traces.solution(part);
        let questions = traces.worked.questions.iter().enumerate();
        let at_stake: Vec<_> = questions.filter(|(_, question)| is_answered_in(traces, part, question)).collect();
        let mut disclosures = Self { all: Vec::new(), steps: 0 };
        // By chapter and result, as a chapter keeps a result in the same panes throughout.
        let mut confined = HashMap::new();
        for ((chapter, at), step) in solution.steps().take(MOST_STEPS) {
            for &(result, item) in &step.gives {
                for &(question, _) in at_stake.iter().filter(|(_, posed)| covers(posed, solution, result, item)) {
                    let is_held =
                        || solution.chapters[chapter].views(at).iter().any(|pane| pane.holds.contains(&result));
                    let is_confined = *confined.entry((chapter, result)).or_insert_with(is_held);
                    disclosures.all.push(Disclosure { step: disclosures.steps, question, item, is_confined });
                }
            }
            disclosures.steps += 1;
        }
        disclosures
    }

    pub(super) fn all(&self) -> &[Disclosure] {
        &self.all
    }

    pub(super) fn of_question(&self, question: usize) -> impl DoubleEndedIterator<Item = &Disclosure> {
        self.all.iter().filter(move |disclosure| disclosure.question == question)
    }

    pub(super) fn first_step(&self, question: usize) -> Option<usize> {
        Some(self.of_question(question).next()?.step)
    }

    pub(super) fn last_step(&self, question: usize) -> Option<usize> {
        Some(self.of_question(question).next_back()?.step)
    }

    /// The results whose panes are left out beside a question, as they would answer another.
    pub(super) fn withheld(&self, traces: &Traces, practice: &Practice, question: usize) -> Vec<String> {
        let is_withheld = |given: &&Disclosure| {
            given.is_confined && given.question != question && is_guarded(traces, practice, given.question)
        };
        let others = self.all.iter().filter(is_withheld).map(|given| &traces.worked.questions[given.question]);
        let mut results: Vec<String> =
            others.filter_map(|other| Some(other.asked.as_ref()?.0.result.clone())).collect();
        results.sort_unstable();
        results.dedup();
        results
    }

    /// The first step that shows something which the student has still to find. Of `question`, they have found the
    /// items that `is_earned` accepts.
    fn first_spoiler(
        &self,
        traces: &Traces,
        practice: &Practice,
        question: usize,
        is_earned: impl Fn(usize) -> bool,
    ) -> usize {
        let spoils = |disclosure: &&Disclosure| {
            if disclosure.question == question {
                practice.standings[question].is_open() && !is_earned(disclosure.item)
            } else {
                is_guarded(traces, practice, disclosure.question) && !disclosure.is_confined
            }
        };
        self.all.iter().find(spoils).map_or(self.steps, |disclosure| disclosure.step)
    }

    /// The first step of the chapter that works out an open main result. `None` if it could show another answer: a
    /// code or a table is carried from one chapter to the next, where a lone number is not.
    fn own_scene(&self, traces: &Traces, practice: &Practice, question: usize) -> Option<usize> {
        if !is_main(traces, question) || !practice.standings[question].is_open() {
            return None;
        }
        let first_own = self.first_step(question)?;
        let (_, at) = place_of(traces.solution(traces.worked.questions[question].part), first_own)?;
        let scene = first_own - at;
        let is_number = |index: usize| {
            traces.worked.questions[index].asked.as_ref().is_some_and(|(_, value)| value.real().is_some())
        };
        let may_show = |given: &Disclosure| given.step == scene || (given.step < scene && !is_number(given.question));
        let spoils = |given: &Disclosure| may_show(given) && is_guarded(traces, practice, given.question);
        if at == 0 || self.all.iter().any(spoils) { None } else { Some(scene) }
    }

    /// How many steps of the part may be drawn beside a question: as far as the student's own work has come, and no
    /// further than the first that would answer a question for them.
    pub(super) fn steps_earned(&self, traces: &Traces, practice: &Practice, question: usize, work: &Work) -> usize {
        let first_own = self.first_step(question).unwrap_or(self.steps);
        let is_settled = |index: usize| !practice.standings[index].is_open();
        let is_behind = |disclosure: &&Disclosure| {
            if disclosure.question == question {
                is_settled(question) || work.right_items.contains(&disclosure.item)
            } else {
                is_settled(disclosure.question) && disclosure.step < first_own
            }
        };
        let limit = self.first_spoiler(traces, practice, question, |item| work.right_items.contains(&item));
        // Where the step is out of reach, none on the way is drawn: they would do most of another question.
        if let Some(step) = work.contradicted_step.filter(|&step| step <= limit) {
            return step;
        }
        let mut within_reach = self.all.iter().filter(|disclosure| disclosure.step < limit);
        let last_behind = within_reach.rfind(is_behind);
        let earned = last_behind.map_or(1, |disclosure| disclosure.step + 1);
        if last_behind.is_some()
            && let Some(scene) = self.own_scene(traces, practice, question).filter(|&scene| scene >= earned)
        {
            return scene + 1;
        }
        let solution = traces.solution(traces.worked.questions[question].part);
        // The first step of a chapter only sets the scene for what is asked next.
        let sets_scene = !is_settled(question) && matches!(place_of(solution, earned), Some((_, 0)));
        (earned + usize::from(sets_scene)).min(limit)
    }
}

/// How far the student has come with an answer.
#[derive(Default)]
pub(super) struct Work {
    pub(super) right_items: Vec<usize>,
    pub(super) contradicted_step: Option<usize>,
}

/// Whether a question's answer must not be shown beside another. Homework is asked for every result, and the student
/// only means to give some.
pub(super) fn is_guarded(traces: &Traces, practice: &Practice, index: usize) -> bool {
    practice.standings[index].is_open() && (traces.worked.questions[index].is_written || is_main(traces, index))
}

fn is_main(traces: &Traces, index: usize) -> bool {
    let question = &traces.worked.questions[index];
    let outcome = question.asked.as_ref().and_then(|(ask, _)| traces.solution(question.part).outcome(&ask.result));
    outcome.is_some_and(|outcome| outcome.output.main)
}

/// Another part may work the same thing out, as a decoder does the size of its registers.
fn is_answered_in(traces: &Traces, part: usize, question: &Posed) -> bool {
    let Some((ask, answer)) = &question.asked else { return false };
    let is_same = |here: &Value| !here.is_long() && !answer.is_long() && here.text().reads_as(&answer.text());
    question.part == part || ask.find(&traces.worked.solutions[part]).is_ok_and(|here| is_same(&here))
}

fn covers(question: &Posed, solution: &Solution, result: &str, item: usize) -> bool {
    let Some((ask, _)) = &question.asked else { return false };
    ask.result == result && ask.item(solution).is_none_or(|asked| asked == item)
}

/// The chapter of a part's step, and its place there.
pub(super) fn place_of(solution: &Solution, step: usize) -> Option<(usize, usize)> {
    let mut at = step;
    for (index, chapter) in solution.chapters.iter().enumerate() {
        if at < chapter.steps() {
            return Some((index, at));
        }
        at -= chapter.steps();
    }
    None
}

pub(super) fn without(withheld: &[String], mut panes: Vec<Pane>) -> Vec<Pane> {
    panes.retain(|pane| !withheld.iter().any(|result| pane.holds.contains(&result.as_str())));
    panes
}
