//! The rows of `contexts` and `escapes` that a step gives: those that it leaves as they will be at the end.

use super::timeline::CountTimeline;
use crate::codec::ppm::context_tree::ContextId;
use crate::codec::ppm::results::{CONTEXTS, ESCAPES};
use crate::trace::Step;

/// A history that makes more contexts is no hand work, and its step gives only the first of them.
const MOST_ROWS: usize = 500;

pub(super) struct Rows {
    /// For each context, its index in those results.
    indices: Vec<u32>,
}

impl Rows {
    pub(super) fn new(timeline: &CountTimeline) -> Self {
        let mut indices = vec![0; timeline.contexts.tree.ids().count()];
        for (index, context) in (0..).zip(timeline.contexts.listed()) {
            indices[context as usize] = index;
        }
        Self { indices }
    }

    /// For the step that shows the counts of a history of this length.
    pub(super) fn given_by_history(&self, mut step: Step, timeline: &CountTimeline, length: u32) -> Step {
        let tree = &timeline.contexts.tree;
        for context in tree.ids().take(tree.contexts_at(length).min(MOST_ROWS)) {
            if has_final_counts(timeline, context, length) {
                step = step.gives(&[&CONTEXTS], self.index(context));
            }
            if has_final_escape(timeline, context, length) {
                step = step.gives(&[&ESCAPES], self.index(context));
            }
        }
        step
    }

    /// For the step that counts the symbol of some time in the contexts `updated`.
    pub(super) fn given_by_update(
        &self,
        mut step: Step,
        timeline: &CountTimeline,
        updated: &[ContextId],
        time: u32,
    ) -> Step {
        for &context in updated {
            if has_final_counts(timeline, context, time + 1) {
                step = step.gives(&[&CONTEXTS], self.index(context));
            }
            if has_final_escape(timeline, context, time + 1) && !has_final_escape(timeline, context, time) {
                step = step.gives(&[&ESCAPES], self.index(context));
            }
        }
        step
    }

    fn index(&self, context: ContextId) -> usize {
        self.indices[context as usize] as usize
    }
}

fn has_final_counts(timeline: &CountTimeline, context: ContextId, time: u32) -> bool {
    let tree = &timeline.contexts.tree;
    let has_every_symbol = timeline.distinct(context, time) == tree.entries(context).len();
    has_every_symbol
        && timeline.entries(context, time).all(|entry| timeline.count(entry, time) == tree.entry(entry).count)
}

fn has_final_escape(timeline: &CountTimeline, context: ContextId, time: u32) -> bool {
    let method = timeline.contexts.rules.method;
    let distinct = timeline.distinct(context, time) as u32;
    let final_distinct = timeline.contexts.tree.entries(context).len() as u32;
    distinct > 0 && method.escape_weight(distinct) == method.escape_weight(final_distinct)
}
