//! Which of a trace's steps, and which of its figures, answer a question.

use std::collections::HashSet;

use crate::exercise::Ask;
use crate::export::block::ToldStep;
use crate::export::steps::MOST_LOOKED_AT;
use crate::lang::{Text, handout as say};
use crate::trace::{Pane, Rule, Solution, Step, View};

/// The lines of working under one question, where a figure has the rest and where none does.
const LINES_BESIDE_A_FIGURE: usize = 6;
const LINES_ALONE: usize = 12;
const MOST_ROWS_IN_PASSING: usize = 24;
/// How many steps are looked at, at the end of a long chapter.
const LAST_STEPS: usize = 8;

/// Whether it is a table too long to print for one value, or for an illustration.
pub(super) fn is_long(figure: &Pane) -> bool {
    matches!(&figure.view, View::Table(table) if table.rows.len() > MOST_ROWS_IN_PASSING)
}

struct Placed {
    chapter: usize,
    step: Step,
    is_main: bool,
}

pub(super) struct Choosing<'a> {
    solution: &'a Solution,
    steps: Vec<Placed>,
    /// The indices of the steps that an earlier question has told, or passed over.
    covered: HashSet<usize>,
}

impl<'a> Choosing<'a> {
    pub(super) fn new(solution: &'a Solution) -> Self {
        let mut steps = Vec::new();
        for (index, chapter) in solution.chapters.iter().enumerate() {
            let opening = 0..chapter.steps().min(MOST_LOOKED_AT);
            let ending = chapter.steps().saturating_sub(LAST_STEPS).max(opening.end)..chapter.steps();
            steps.extend(opening.chain(ending).map(|at| Placed {
                chapter: index,
                step: chapter.step(at),
                is_main: chapter.is_main_step(at),
            }));
        }
        Self { solution, steps, covered: HashSet::new() }
    }

    /// The steps that give what is asked, or add to it.
    fn giving(&self, ask: &Ask) -> Vec<usize> {
        let item = ask.item(self.solution);
        let gives = |&(result, given): &(&str, usize)| result == ask.result && item.is_none_or(|item| item == given);
        (0..self.steps.len()).filter(|&index| self.steps[index].step.gives.iter().any(gives)).collect()
    }

    fn is_series(&self, ask: &Ask) -> bool {
        self.giving(ask).len() > 1
    }

    /// The chapter that ends the work on it.
    fn chapter_of(&self, ask: &Ask) -> Option<usize> {
        let last = self.giving(ask).pop().or_else(|| self.giving(&Ask::parse(&ask.result)).pop())?;
        Some(self.steps[last].chapter)
    }

    /// One value goes without a long table, and leaves its chapter's figure to a series that is asked for `later`.
    pub(super) fn figure(&self, ask: &Ask, later: &[&Ask]) -> Option<Pane> {
        let chapter = self.chapter_of(ask)?;
        let figure = self.solution.chapters[chapter].figure_of(&ask.result)?;
        if self.is_series(&Ask::parse(&ask.result)) {
            return Some(figure);
        }
        let is_wanted_later =
            later.iter().any(|series| self.is_series(series) && self.chapter_of(series) == Some(chapter));
        (!is_long(&figure) && !is_wanted_later).then_some(figure)
    }

    /// `is_explained` says that the author has put it into words, so that only sums need be added.
    pub(super) fn working(&mut self, ask: &Ask, is_explained: bool, has_figure: bool) -> Vec<ToldStep> {
        let mut steps = match (ask.path.is_empty(), self.is_series(ask)) {
            (true, true) => self.of_series(ask, is_explained),
            // An entry's step works out its neighbours too, and may be one of many that add to it.
            (false, has_grown) if has_figure && (has_grown || is_explained) => Vec::new(),
            _ => self.of_one_value(ask, is_explained),
        };
        steps.sort_unstable();
        steps.retain(|&index| self.covered.insert(index));

        let room = if has_figure { LINES_BESIDE_A_FIGURE } else { LINES_ALONE };
        if steps.iter().map(|&index| self.lines(index)).sum::<usize>() <= room {
            return steps.iter().map(|&index| self.told(index, !is_explained)).collect();
        }
        let examples = self.one_of_each_kind(&steps, room);
        let mut told: Vec<ToldStep> = examples.iter().map(|&index| self.told(index, true)).collect();
        if examples.len() < steps.len() {
            told.push(ToldStep { sentence: say::and_so_on(), ..ToldStep::default() });
        }
        told
    }

    fn computes(&self, index: usize) -> bool {
        !self.steps[index].step.working.is_empty()
    }

    /// The steps of its chapter that come before a step, the latest first.
    fn before(&self, index: usize) -> impl Iterator<Item = usize> {
        (0..index).rev().take_while(move |&earlier| self.steps[earlier].chapter == self.steps[index].chapter)
    }

    /// The steps that give its items. If most of the sums came before those, as when a tree is built and then read, they too.
    fn of_series(&self, ask: &Ask, is_explained: bool) -> Vec<usize> {
        let giving = self.giving(ask);
        let says_more = |index: usize| self.computes(index) || !self.steps[index].step.routine || !is_explained;
        let mut steps = giving.clone();
        steps.retain(|&index| self.steps[index].is_main && says_more(index));
        let untold = self.before(giving[0]).take_while(|index| !self.covered.contains(index));
        let earlier: Vec<usize> = untold.filter(|&index| self.computes(index)).collect();
        let own_sums = steps.iter().filter(|&&index| self.computes(index)).count();
        if (1..=earlier.len()).contains(&own_sums) {
            steps.extend(earlier);
        }
        steps
    }

    /// The step that gives it, the sums just before, and those of the single values that it is made from.
    fn of_one_value(&self, ask: &Ask, is_explained: bool) -> Vec<usize> {
        let Some(own) = self.giving(ask).pop() else { return Vec::new() };
        let mut steps = Vec::new();
        if ask.path.is_empty() {
            steps.extend(self.before(own).take_while(|&earlier| self.steps[earlier].step.gives.is_empty()));
        }
        let derivation = self.solution.outcome(&ask.result).and_then(|outcome| outcome.derivations.first());
        for input in derivation.iter().flat_map(|derivation| &derivation.inputs) {
            if self.solution.value(input).is_some_and(|value| value.real().is_some()) {
                steps.extend(self.giving(&Ask::parse(input)).pop());
            }
        }
        steps.retain(|&index| self.computes(index) && self.steps[index].is_main);
        if self.computes(own) || !is_explained {
            steps.push(own);
        }
        steps
    }

    fn lines(&self, index: usize) -> usize {
        self.steps[index].step.working.len().max(1)
    }

    /// The first step to apply each set of rules, while there is room. It shows how the others go.
    fn one_of_each_kind(&self, candidates: &[usize], room: usize) -> Vec<usize> {
        let mut kinds: Vec<&[Rule]> = Vec::new();
        let mut chosen = Vec::new();
        let mut used = 0;
        for &index in candidates {
            let rules = &self.steps[index].step.rules[..];
            if kinds.contains(&rules) {
                continue;
            }
            used += self.lines(index);
            if used > room && !chosen.is_empty() {
                break;
            }
            kinds.push(rules);
            chosen.push(index);
        }
        chosen
    }

    fn told(&self, index: usize, needs_sentence: bool) -> ToldStep {
        let step = &self.steps[index].step;
        let sentence = if needs_sentence || step.working.is_empty() { step.sentence.clone() } else { Text::Empty };
        ToldStep { sentence, working: step.working.iter().cloned().map(Text::from).collect(), ..ToldStep::default() }
    }
}
