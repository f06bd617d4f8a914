//! The steps that guided mode goes through, and what it asks at each.

use std::ops::Range;

use crate::check::{self, Verdict};
use crate::lang::{Lang, Text, screen as say};
use crate::trace::{Task, Value};
use crate::tui::screens::lesson::practice::Practice;
use crate::tui::screens::lesson::spoilers::{Disclosure, Disclosures, is_guarded, place_of};
use crate::tui::screens::traces::Traces;

pub(crate) struct Route {
    pub(crate) part: usize,
    pub(super) steps: Range<usize>,
    /// The question that it is for. With none, it goes through the solution.
    pub(crate) question: Option<usize>,
    /// Whether it keeps to the question's own steps and draws no figure, as that would answer a later question.
    pub(super) is_veiled: bool,
    /// The results whose panes are left out, as they would answer another question.
    pub(super) withheld: Vec<String>,
    /// What its steps show of the answers that the student has still to find.
    guarded: Vec<Disclosure>,
}

fn all_steps(traces: &Traces, part: usize) -> usize {
    traces.solution(part).chapters.iter().map(|chapter| chapter.steps()).sum()
}

impl Route {
    pub(crate) fn through_solution(traces: &Traces, part: usize, from: usize) -> Self {
        Self {
            part,
            steps: from..all_steps(traces, part),
            question: None,
            is_veiled: false,
            withheld: Vec::new(),
            guarded: Vec::new(),
        }
    }

    /// From the step that the student's own work has come to, up to the last that the question needs.
    pub(crate) fn to_question(traces: &Traces, practice: &Practice, question: usize, earned: usize) -> Self {
        let part = traces.worked.questions[question].part;
        let disclosures = Disclosures::of(traces, part);
        let mut guarded = disclosures.all().to_vec();
        guarded.retain(|given| {
            given.question == question || (is_guarded(traces, practice, given.question) && !given.is_confined)
        });
        let withheld = disclosures.withheld(traces, practice, question);
        let is_looked_through = disclosures.steps == all_steps(traces, part);
        let end = disclosures
            .last_step(question)
            .filter(|_| is_looked_through)
            .map_or(all_steps(traces, part), |last| last + 1);
        // A question that is settled is gone through again.
        let start = if earned < end { earned } else { 0 };
        let mut route = Self { part, steps: start..end, question: Some(question), is_veiled: false, withheld, guarded };

        if let Some(first) = disclosures.first_step(question) {
            let on_the_way: Vec<_> = route.guarded.iter().filter(|given| given.step < first).collect();
            // The author's order says which questions this one builds on.
            route.is_veiled = !on_the_way.is_empty() && on_the_way.iter().all(|given| given.question > question);
            if route.is_veiled {
                route.steps.start = first;
            } else if on_the_way.is_empty() {
                // Earlier chapters work out nothing that is asked for.
                let (chapter, at) = place_of(traces.solution(part), first).expect("it is a step");
                let before = traces.solution(part).chapters[..chapter].last();
                let preparing = before.filter(|before| before.prepares_the_next()).map_or(0, |before| before.steps());
                route.steps.start = start.max(first - at - preparing);
            }
        }
        route
    }

    /// An earlier question that is still open, and that the route passes through.
    pub(crate) fn builds_on(&self) -> Option<usize> {
        let is_passed = |given: &&Disclosure| self.steps.contains(&given.step) && Some(given.question) < self.question;
        Some(self.guarded.iter().find(is_passed)?.question)
    }

    pub(super) fn includes(&self, step: usize) -> bool {
        !self.is_veiled || self.guarded.iter().any(|given| given.step == step && Some(given.question) == self.question)
    }

    /// The step's own tasks; then any answer that it would otherwise just show.
    pub(super) fn tasks_at(&self, traces: &Traces, step: usize) -> Vec<(Text, Task)> {
        let solution = traces.solution(self.part);
        let Some((chapter, at)) = place_of(solution, step).filter(|_| self.includes(step)) else { return Vec::new() };
        let mut tasks = solution.chapters[chapter].step(at).tasks;
        let has_own_tasks = !tasks.is_empty();
        for given in self.guarded.iter().filter(|given| given.step == step) {
            let of_question = || self.guarded.iter().filter(|other| other.question == given.question);
            let is_whole = of_question().all(|other| other.step == step);
            // A step's own decisions make its item of a list, and an item that takes several steps is made by them.
            let is_asked_alone =
                !has_own_tasks && of_question().all(|other| other.item != given.item || other.step == step);
            let task = if is_whole {
                self.whole_answer(traces, given)
            } else if is_asked_alone {
                self.one_item(traces, given)
            } else {
                None
            };
            if let Some((prompt, value)) =
                task.filter(|(_, value)| !tasks.iter().any(|(_, task)| asks_for(task, value)))
            {
                tasks.push((prompt, Task::Give(value)));
            }
        }
        tasks
    }

    fn whole_answer(&self, traces: &Traces, given: &Disclosure) -> Option<(Text, Value)> {
        let question = &traces.worked.questions[given.question];
        let (ask, _) = question.asked.as_ref()?;
        let value = ask.find(traces.solution(self.part)).ok().filter(|value| !value.is_long())?;
        let usual = traces.solution(self.part).statement.question(&ask.result).filter(|_| ask.path.is_empty());
        // The author's prompt may ask for a discussion too, which is no step.
        Some((usual.map_or(&question.prompt, |usual| &usual.prompt).clone(), value))
    }

    fn one_item(&self, traces: &Traces, given: &Disclosure) -> Option<(Text, Value)> {
        let (ask, _) = traces.worked.questions[given.question].asked.as_ref()?;
        let outcome = traces.solution(self.part).outcome(&ask.result)?;
        let whole = outcome.value.as_ref()?;
        let value = whole.part_at(given.item).filter(|value| !value.text().to_string(Lang::En).is_empty())?;
        let prompt = match (&outcome.item_name, whole.name_at(given.item)) {
            (Some(name), _) => say::give_item(name(given.item)),
            (None, Some(name)) if !outcome.output.secret_names => say::give_entry((outcome.output.label)(), name),
            _ => say::give_next((outcome.output.label)()),
        };
        Some((prompt, value))
    }
}

fn asks_for(task: &Task, value: &Value) -> bool {
    // A decision settles a question of yes or no.
    let Task::Give(asked) = task else { return matches!(value, Value::Bool(_)) };
    check::judge_value(asked, &value.item_text().to_string(Lang::En)).verdict == Verdict::Right
}
