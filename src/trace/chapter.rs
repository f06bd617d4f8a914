//! Steps, grouped in chapters. A chapter keeps the codec's events, and builds a step when it is looked at.

use super::outcome::Output;
use super::rules::{Rule, Rules};
use super::value::Value;
use super::view::Pane;
use crate::lang::{Text, Working};

/// One of the things a student may choose.
#[derive(Clone, Debug)]
pub(crate) struct Candidate {
    /// What the codec calls it when the choice is handed back.
    pub(crate) id: usize,
    pub(crate) label: Text,
    /// Candidates of one class are tied: any of them serves as well as another.
    pub(crate) class: usize,
}

/// A choice that the algorithm makes, and that a tie may leave open.
#[derive(Clone, Debug)]
pub(crate) struct Pick {
    /// How many choices of this problem come before it.
    pub(crate) turn: usize,
    pub(crate) candidates: Vec<Candidate>,
    /// The ids that the trace takes.
    pub(crate) taken: Vec<usize>,
    /// Why another choice is wrong.
    pub(crate) rule: Text,
}

impl Pick {
    /// More candidates than this are no hand work, and no task is set.
    pub(crate) const MOST: usize = 100;

    pub(crate) fn allows(&self, ids: &[usize]) -> bool {
        let classes = |ids: &[usize]| {
            let chosen = self.candidates.iter().filter(|candidate| ids.contains(&candidate.id));
            let mut classes: Vec<usize> = chosen.map(|candidate| candidate.class).collect();
            classes.sort_unstable();
            classes
        };
        classes(ids) == classes(&self.taken)
    }
}

/// A decision that has one right outcome: which context, escape or not, clone or not.
#[derive(Clone, Debug)]
pub(crate) struct Choice {
    /// Two at least, in an order that does not depend on which is right.
    pub(crate) options: Vec<Text>,
    pub(crate) right: usize,
    /// What to look at, for a student who took another. It does not name the right one.
    pub(crate) advice: Text,
}

/// What a student in guided mode does to take a step.
#[derive(Clone)]
pub(crate) enum Task {
    Give(Value),
    Choose(Choice),
    Pick(Pick),
}

#[derive(Clone, Default)]
pub(crate) struct Step {
    pub(crate) sentence: Text,
    /// Those of its chapter's rules that it applies: one at least.
    pub(crate) rules: Vec<Rule>,
    /// A line for each thing that it computes.
    pub(crate) working: Vec<Working>,
    /// The chapter's figures say as much, so a handout leaves the sentence out.
    pub(crate) routine: bool,
    /// The results that this step adds to, each with the index of its item.
    pub(crate) gives: Vec<(&'static str, usize)>,
    /// Prompts in the order that they are put, and what answers each. The state before the step must be enough to
    /// answer them, and must not give them away.
    pub(crate) tasks: Vec<(Text, Task)>,
    /// The hard points of the codec that show here. Drills look for them.
    pub(crate) points: Vec<&'static str>,
}

impl Step {
    pub(crate) fn new(sentence: Text) -> Self {
        Self { sentence, ..Self::default() }
    }

    pub(crate) fn then_if(self, condition: bool, next: impl FnOnce() -> Text) -> Self {
        Self { sentence: self.sentence.then_if(condition, next), ..self }
    }

    pub(crate) fn applies(mut self, rules: &[Rule]) -> Self {
        self.rules.extend_from_slice(rules);
        self
    }

    pub(crate) fn works(mut self, lines: impl IntoIterator<Item = Working>) -> Self {
        self.working.extend(lines);
        self
    }

    /// Its working, a line under another.
    pub(crate) fn working_text(&self) -> Text {
        Text::join(self.working.iter().cloned(), "\n")
    }

    pub(crate) fn routine(self, routine: bool) -> Self {
        Self { routine, ..self }
    }

    pub(crate) fn gives(mut self, outputs: &[&Output], item: usize) -> Self {
        self.gives.extend(outputs.iter().map(|output| (output.name, item)));
        self
    }

    pub(crate) fn asks(mut self, prompt: Text, value: Value) -> Self {
        self.tasks.push((prompt, Task::Give(value)));
        self
    }

    /// With one option there is nothing to decide, and nothing is asked.
    pub(crate) fn chooses(mut self, prompt: Text, choice: Choice) -> Self {
        if choice.options.len() > 1 {
            self.tasks.push((prompt, Task::Choose(choice)));
        }
        self
    }

    pub(crate) fn picks(mut self, prompt: Text, pick: Option<Pick>) -> Self {
        self.tasks.extend(pick.map(|pick| (prompt, Task::Pick(pick))));
        self
    }

    pub(crate) fn point(mut self, point: &'static str, occurs: bool) -> Self {
        self.points.extend(occurs.then_some(point));
        self
    }
}

/// A stretch of a trace. Step 0 sets the scene, so that every later step has one before it.
pub(crate) trait Chapter: Send + Sync {
    fn title(&self) -> Text;

    /// The method that its steps follow, under the problem's conventions. It must give no answer away.
    fn rules(&self) -> Rules;

    /// At least 1.
    fn steps(&self) -> usize;

    fn step(&self, at: usize) -> Step;

    /// The state after step `at`, the most telling view first.
    fn views(&self, at: usize) -> Vec<Pane>;

    /// The state from which step `at` is taken, with nothing of what it finds.
    fn views_before(&self, at: usize) -> Vec<Pane> {
        if at == 0 { Vec::new() } else { self.views(at - 1) }
    }

    /// What a handout shows of the whole chapter.
    fn figures(&self) -> Vec<Pane> {
        self.views(self.steps() - 1).into_iter().map(Pane::at_rest).collect()
    }

    /// Whether the next chapter works on what this one finds, so that a guide to its results starts here.
    fn prepares_the_next(&self) -> bool {
        false
    }

    /// Whether a brief solution may tell a step. One that only keeps a model up to date is left to the figure.
    fn is_main_step(&self, _at: usize) -> bool {
        true
    }

    /// The one figure that shows a result which its steps give. `None` where their working says it all.
    fn figure_of(&self, _result: &str) -> Option<Pane> {
        self.figures().into_iter().next()
    }
}
