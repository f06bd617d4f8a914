//! The counts as a tree: a path spells a context, and the node under it for a symbol holds that symbol's count there.

use super::timeline::{CountTimeline, Focus, Marks};
use crate::codec::ppm::context_tree::{ContextId, EMPTY, EntryId};
use crate::codec::ppm::words as say;
use crate::lang::{Text, text};
use crate::math::Symbol;
use crate::trace::{Emphasis, Node, Pane, grow};

pub(super) fn pane(timeline: &CountTimeline, time: u32, focus: Focus) -> Pane {
    let tree = CountTree::new(timeline, time, focus);
    let roots = grow(&[NodeId::Root], &tree.path, |id| tree.children(id), |id| tree.node(id));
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
    focus: Focus,
    /// From the root to the node in focus.
    path: Vec<NodeId>,
    marks: Marks,
}

impl<'a> CountTree<'a> {
    fn new(timeline: &'a CountTimeline, time: u32, focus: Focus) -> Self {
        let mut tree = Self { timeline, time, focus, path: Vec::new(), marks: timeline.marks(focus) };
        tree.path = tree.path_of(tree.symbols_in_focus());
        tree
    }

    /// A context, and then the symbol if that context has it.
    fn symbols_in_focus(&self) -> &'a [Symbol] {
        let contexts = &self.timeline.contexts;
        match self.focus {
            Focus::Nothing | Focus::Skipping { .. } | Focus::Excluding(_) => &[],
            Focus::Sending(sent) => {
                let Some(order) = sent.order else { return &[] };
                let time = sent.position.time as usize;
                let end = if sent.is_escape { time } else { time + 1 };
                &contexts.text[time - usize::from(order)..end]
            }
            Focus::Counting(sent) => {
                let order = contexts.tree.longest_order(sent.position);
                let time = sent.position.time as usize;
                &contexts.text[time - usize::from(order)..=time]
            }
        }
    }

    fn path_of(&self, symbols: &[Symbol]) -> Vec<NodeId> {
        let mut node = NodeId::Root;
        let mut path = vec![node];
        for &symbol in symbols {
            let context = self.context_at(node).expect("only the last symbol lies past the highest order");
            let entry = self.timeline.contexts.tree.find(context, symbol).expect("all of the text has been counted");
            node = NodeId::Entry(entry);
            path.push(node);
        }
        path
    }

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
            return Node::new(Text::Empty, "ε", Emphasis::active_if(self.marks.contexts.contains(&EMPTY)));
        };
        let contexts = &self.timeline.contexts;
        let symbol = contexts.tree.entry(entry).symbol;
        let count = self.timeline.count(entry, self.time);
        let emphasis = if self.marks.excludes(entry.context, symbol) {
            Emphasis::Excluded
        } else if let Focus::Counting(sent) = self.focus {
            let count_before = self.timeline.count(entry, sent.position.time);
            Emphasis::active_if(count > count_before)
        } else {
            Emphasis::active_if(self.path.contains(&node))
        };
        Node::new(Text::Empty, text!(contexts.alphabet.name(symbol), ":", count), emphasis)
    }
}
