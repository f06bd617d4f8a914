//! A solved problem.

use super::chapter::{Chapter, Step};
use super::outcome::{Outcome, Output};
use super::rules::Rule;
use super::statement::Statement;
use super::value::Value;
use crate::lang::Text;

/// A convention that the solution depends on.
#[derive(Clone, Debug)]
pub(crate) struct Convention {
    pub(crate) key: &'static str,
    pub(crate) value: String,
    /// Whether the problem sets it.
    pub(crate) set: bool,
}

/// A key that was read one way, and could have been meant another.
pub(crate) struct Warning {
    pub(crate) key: &'static str,
    pub(crate) message: Text,
}

#[derive(Default)]
pub(crate) struct Solution {
    pub(crate) statement: Statement,
    pub(crate) conventions: Vec<Convention>,
    /// In the order in which the codec declares them.
    pub(crate) outcomes: Vec<Outcome>,
    pub(crate) chapters: Vec<Box<dyn Chapter>>,
    pub(crate) notes: Vec<Text>,
    /// Each is among the notes too.
    pub(crate) warnings: Vec<Warning>,
    /// Keys that were given and played no part.
    pub(crate) idle_keys: Vec<&'static str>,
}

impl Solution {
    pub(crate) fn outcome(&self, name: &str) -> Option<&Outcome> {
        self.outcomes.iter().find(|outcome| outcome.output.name == name)
    }

    pub(crate) fn value(&self, name: &str) -> Option<&Value> {
        self.outcome(name)?.value.as_ref()
    }

    pub(crate) fn results(&self) -> impl Iterator<Item = (&'static Output, &Value)> {
        self.outcomes.iter().filter_map(|outcome| Some((outcome.output, outcome.value.as_ref()?)))
    }

    /// A rough measure of the memory it holds, in steps or entries. A symbol of a message weighs far less than those.
    pub(crate) fn size(&self) -> usize {
        let of_result = |(_, value): (_, &Value)| match value {
            Value::Map(entries) => entries.len(),
            Value::Stream(words) => words.len() / 16,
            Value::List(items) | Value::Message(items) | Value::Spelt(items) => items.len() / 16,
            _ => 0,
        };
        self.results().map(of_result).chain(self.chapters.iter().map(|chapter| chapter.steps())).max().unwrap_or(0)
    }

    /// Every step, with its chapter and its place there.
    pub(crate) fn steps(&self) -> impl Iterator<Item = ((usize, usize), Step)> {
        let chapters = self.chapters.iter().enumerate();
        chapters.flat_map(|(index, chapter)| (0..chapter.steps()).map(move |at| ((index, at), chapter.step(at))))
    }

    /// The index of a chapter's step among all the steps.
    pub(crate) fn number_of(&self, (chapter, at): (usize, usize)) -> usize {
        self.chapters[..chapter].iter().map(|earlier| earlier.steps()).sum::<usize>() + at
    }

    /// The chapter and step that apply a rule for the `turn`-th time, from 0.
    pub(crate) fn locate_rule(&self, rule: Rule, turn: usize) -> Option<(usize, usize)> {
        let (place, _) = self.steps().filter(|(_, step)| step.rules.contains(&rule)).nth(turn)?;
        Some(place)
    }

    /// The chapter and step that give item `item` of a result, or failing that its nearest item.
    pub(crate) fn locate(&self, name: &str, item: usize) -> Option<(usize, usize)> {
        let mut nearest: Option<(usize, (usize, usize))> = None;
        for (place, step) in self.steps() {
            let distances =
                step.gives.iter().filter(|(result, _)| *result == name).map(|(_, given)| given.abs_diff(item));
            nearest = nearest.into_iter().chain(distances.map(|distance| (distance, place))).min();
            if nearest.is_some_and(|(distance, _)| distance == 0) {
                break;
            }
        }
        nearest.map(|(_, place)| place)
    }
}
