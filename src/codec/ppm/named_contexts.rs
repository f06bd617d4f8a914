//! The contexts once the whole text is read, under the names that a student gives them.

use std::sync::Arc;

use super::context_tree::{ContextId, ContextTree};
use super::rules::Rules;
use crate::math::{Alphabet, Name};
use crate::problem::Message;
use crate::trace::Value;

/// Cheap to clone, so that a long result can keep one and be written out only when it is read.
#[derive(Clone)]
pub(super) struct NamedContexts {
    pub(super) rules: Rules,
    pub(super) tree: Arc<ContextTree>,
    pub(super) alphabet: Arc<Alphabet>,
    /// The history, then the message.
    pub(super) text: Message,
}

impl NamedContexts {
    pub(super) fn name(&self, context: ContextId) -> Name {
        let origin = self.tree.origin(context);
        let end = origin.end as usize;
        let start = end - usize::from(origin.order);
        self.alphabet.spell(&self.text[start..end])
    }

    pub(super) fn counts(&self) -> Value {
        self.by_context(Self::counts_in)
    }

    pub(super) fn escape_weights(&self) -> Value {
        self.by_context(Self::escape_weight_in)
    }

    /// The contexts that have seen a symbol, by order and then by first appearance.
    pub(super) fn listed(&self) -> Vec<ContextId> {
        let mut ids: Vec<ContextId> = self.tree.ids().filter(|&id| !self.tree.entries(id).is_empty()).collect();
        ids.sort_by_key(|&id| self.tree.origin(id).order);
        ids
    }

    pub(super) fn by_context(&self, value: fn(&Self, ContextId) -> Value) -> Value {
        let ids = self.listed();
        let contexts = self.clone();
        Value::map(ids.len(), move |index| (contexts.name(ids[index]), value(&contexts, ids[index])))
    }

    fn counts_in(&self, context: ContextId) -> Value {
        let contexts = self.clone();
        Value::map(self.tree.entries(context).len(), move |place| {
            let entry = contexts.tree.entries(context)[place];
            (contexts.alphabet.name(entry.symbol), Value::integer(entry.count))
        })
    }

    fn escape_weight_in(&self, context: ContextId) -> Value {
        let distinct = self.tree.entries(context).len() as u32;
        Value::integer(self.rules.method.escape_weight(distinct))
    }
}
