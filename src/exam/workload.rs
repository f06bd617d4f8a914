//! How much work an exercise is, so that every student gets as much.

use std::collections::BTreeSet;

use crate::exercise::Worked;
use crate::problem::{Key, Problem, Raw};
use crate::trace::Value;

/// Two traces are as long if they differ by one step in so many.
const STEPS_TO_A_SPARE_ONE: usize = 10;

/// What shows of a problem without solving it: its settings, and the sizes of its data.
pub(super) type Outline = Vec<String>;

pub(super) fn outline(problem: &Problem) -> Outline {
    let describe = |(key, raw): (&Key, &Raw)| match problem.input(key.name).filter(|_| key.holds_data()) {
        Some(input) => format!("{} {:?}", key.name, size(&input.value, raw)),
        None => format!("{}={}", key.name, raw.to_typed()),
    };
    problem.inputs().map(describe).collect()
}

/// Its items, and for a table the items of a row too.
fn size(value: &Value, raw: &Raw) -> (usize, usize) {
    let length = |value: &Value| value.as_digits().map(<[u8]>::len).or(value.items().map(|items| items.len()));
    let row = value.item(0).filter(|first| matches!(first, Value::List(_) | Value::Map(_)));
    let typed = || raw.to_typed().chars().count();
    (length(value).unwrap_or_else(typed), row.as_ref().and_then(length).unwrap_or(0))
}

/// All that two papers must have in common, but for the length of their traces.
#[derive(Clone, PartialEq)]
pub(super) struct Shape {
    pub(super) outlines: Vec<Outline>,
    pub(super) hard_points: BTreeSet<&'static str>,
    /// For each question, the entries of the table that answers it, such as the words of a code.
    pub(super) entries: Vec<usize>,
}

#[derive(Clone)]
pub(super) struct Workload {
    pub(super) shape: Shape,
    steps: usize,
}

impl Workload {
    /// `worked` must have been traced.
    pub(super) fn of(worked: &Worked) -> Self {
        let mut hard_points = BTreeSet::new();
        let mut steps = 0;
        for (_, step) in worked.solutions.iter().flat_map(|solution| solution.steps()) {
            hard_points.extend(step.points);
            steps += 1;
        }
        let entries = worked.questions.iter().map(|question| match &question.asked {
            Some((_, Value::Map(table))) => table.len(),
            _ => 0,
        });
        let outlines = worked.exercise.problems().map(outline).collect();
        Self { shape: Shape { outlines, hard_points, entries: entries.collect() }, steps }
    }

    /// The one of median length among those of the commonest shape.
    pub(super) fn typical(mut sample: Vec<Self>) -> Option<Self> {
        let shape = commonest(sample.iter().map(|workload| workload.shape.clone()).collect())?;
        sample.retain(|workload| workload.shape == shape);
        sample.sort_by_key(|workload| workload.steps);
        Some(sample.swap_remove(sample.len() / 2))
    }

    pub(super) fn questions(&self) -> usize {
        self.shape.entries.len()
    }

    pub(super) fn is_like(&self, other: &Self) -> bool {
        self.shape == other.shape && self.steps.abs_diff(other.steps) <= self.steps.div_ceil(STEPS_TO_A_SPARE_ONE)
    }
}

pub(super) fn commonest<T: Clone + PartialEq>(sample: Vec<T>) -> Option<T> {
    sample.iter().max_by_key(|&one| sample.iter().filter(|&other| other == one).count()).cloned()
}
