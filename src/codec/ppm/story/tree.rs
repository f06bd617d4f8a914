//! The counts as a tree: a path spells a context, and the node under it for a symbol holds that symbol's count there.

use super::timeline::CountTimeline;
use crate::codec::ppm::context_tree::{ContextId, EMPTY, EntryId};
use crate::codec::ppm::words as say;
use crate::lang::{Text, text};
use crate::trace::{Emphasis, Node, Pane, grow};

pub(super) fn pane(timeline: &CountTimeline, time: u32) -> Pane {
    let tree = CountTree { timeline, time };
    let roots = grow(&[NodeId::Root], &[NodeId::Root], |id| tree.children(id), |id| tree.node(id));
    Pane::forest(say::context_tree(), roots)
}

#[derive(Clone, Copy, PartialEq)]
enum NodeId {
    Root,
    Entry(EntryId),
}

struct CountTree<'a> {
    timeline: &'a CountTimeline,
    time: u32,
}

impl CountTree<'_> {
    /// The context that the path to a node spells. A leaf's is too long to be one.
    fn context_at(&self, node: NodeId) -> Option<ContextId> {
        let contexts = &self.timeline.contexts;
        match node {
            NodeId::Root => Some(EMPTY),
            NodeId::Entry(entry) if contexts.tree.origin(entry.context).order == contexts.rules.order => None,
            NodeId::Entry(entry) => Some(contexts.tree.entry(entry).next),
        }
    }

    fn children(&self, node: NodeId) -> Vec<NodeId> {
        match self.context_at(node) {
            Some(context) => self.timeline.entries(context, self.time).map(NodeId::Entry).collect(),
            None => Vec::new(),
        }
    }

    fn node(&self, node: NodeId) -> Node {
        let NodeId::Entry(entry) = node else {
            return Node::new(Text::Empty, "ε", Emphasis::Plain);
        };
        let contexts = &self.timeline.contexts;
        let name = contexts.alphabet.name(contexts.tree.entry(entry).symbol);
        Node::new(Text::Empty, text!(name, ":", self.timeline.count(entry, self.time)), Emphasis::Plain)
    }
}
