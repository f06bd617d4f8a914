//! The pictures of the construction: the lists side by side, and the trees.

use super::labels::Labels;
use super::lists::Lists;
use crate::codec::huffman::algorithm::{NodeId, Tree};
use crate::codec::huffman::words as say;
use crate::lang::{Text, common};
use crate::trace::{Cell, Emphasis, Node, Pane, Table, grow};

/// The most rows of a list, counted from its light end, where the work is.
const MOST_ROWS: usize = 40;
/// The most trees of a forest, counted in the same way.
const MOST_TREES: usize = 81;

/// What stands out in a forest.
#[derive(Clone, Copy)]
pub(super) enum Focus {
    Nothing,
    /// Nothing does, and the end of the list, where the next merge is made, is kept in sight.
    LightEnd,
    Node(NodeId),
    /// The branches from the root down to a leaf.
    PathTo(NodeId),
}

/// The construction as it stands after some of its merges.
pub(super) struct Scene<'a> {
    pub(super) tree: &'a Tree,
    pub(super) lists: &'a Lists,
    pub(super) labels: &'a Labels,
    pub(super) merges_done: usize,
    /// They are not in the first list until a step has added them.
    pub(super) has_dummies: bool,
    /// Canonical codewords are not read on the branches, where digits would only mislead.
    pub(super) has_digits: bool,
}

impl Scene<'_> {
    /// The node that the latest merge made.
    fn newest(&self) -> Option<NodeId> {
        let latest_merge = self.merges_done.checked_sub(1)?;
        Some(self.tree.node_made_by(latest_merge))
    }

    /// How many dummies are still to be added, at the bottom of the list.
    fn absent(&self) -> usize {
        if self.has_dummies { 0 } else { self.tree.leaves() - self.tree.symbols() }
    }

    /// The latest lists, a column for each.
    pub(super) fn merge_table(&self, most_columns: usize) -> Pane {
        let first_shown = (self.merges_done + 1).saturating_sub(most_columns);
        let mut header = Vec::new();
        let mut columns = Vec::new();
        for merges in first_shown..=self.merges_done {
            header.push(if merges == 0 { common::start() } else { merges.into() });
            columns.push(self.column(merges));
        }
        Pane::table(say::merges(), Table::of_columns(header, &columns))
    }

    /// The list after this many merges. What the latest merge took and what it made stand out.
    fn column(&self, merges: usize) -> Vec<Cell> {
        let mut cells = Vec::new();
        for node in self.lists.after(merges).skip(self.absent()).take(MOST_ROWS) {
            let was_just_taken = merges + 1 == self.merges_done && self.tree.parent(node) == self.newest();
            let was_just_made = Some(node) == self.newest();
            cells.push(Cell::new(self.labels.in_view(node), Emphasis::active_if(was_just_taken || was_just_made)));
        }
        let hidden = self.lists.len_after(merges) - self.absent() - cells.len();
        if hidden > 0 {
            cells.push(Cell::new(common::more(hidden), Emphasis::Faint));
        }
        cells.reverse();
        cells
    }

    pub(super) fn forest(&self, focus: Focus) -> Pane {
        let path = match focus {
            Focus::Nothing => Vec::new(),
            Focus::LightEnd => self.lists.after(self.merges_done).skip(self.absent()).take(1).collect(),
            Focus::Node(node) | Focus::PathTo(node) => self.path(node),
        };
        let mut roots: Vec<NodeId> = self.lists.after(self.merges_done).skip(self.absent()).take(MOST_TREES).collect();
        // The tree in focus is drawn however far up the list it is.
        if let Some(root) = path.first()
            && !roots.contains(root)
        {
            roots.push(*root);
        }
        roots.reverse();

        let trees = grow(&roots, &path, |node| self.tree.children(node).to_vec(), |node| self.draw(node, focus, &path));
        let is_finished = self.merges_done == self.tree.merges();
        Pane::forest(if is_finished { common::tree() } else { say::forest() }, trees)
    }

    /// Down to `node`, from the root that it has for now.
    fn path(&self, node: NodeId) -> Vec<NodeId> {
        let next_node = self.tree.node_made_by(self.merges_done);
        let mut path = self.tree.path(node);
        path.retain(|&ancestor| ancestor < next_node);
        path
    }

    fn draw(&self, node: NodeId, focus: Focus, path: &[NodeId]) -> Node {
        let is_root = self.lists.is_listed(node, self.merges_done);
        let edge = match self.tree.digit(node) {
            Some(digit) if self.has_digits && !is_root => Some(Text::digits(&[digit])),
            _ => None,
        };
        let stands_out = match focus {
            Focus::Nothing | Focus::LightEnd => false,
            Focus::Node(focused) => node == focused,
            Focus::PathTo(_) => !is_root && path.contains(&node),
        };
        Node::new(edge, self.labels.in_tree(node), Emphasis::active_if(stands_out))
    }
}
