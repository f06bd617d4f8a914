//! Comparing the phrases of two leaves without spelling them, by jump pointers (Myers, 1983).
//!
//! A skewed source has phrases of thousands of symbols, so climbing to where two of them part, a parent at a time,
//! would be slow. With one jump for each node, any ancestor is a logarithmic number of moves away.

use std::cmp::Ordering;

use crate::codec::tunstall::tree::{NodeId, ROOT, Tree};

pub(super) struct LexicographicOrder {
    /// For each node, an ancestor whose depth depends only on the node's own. The root jumps to itself.
    jumps: Vec<NodeId>,
}

impl LexicographicOrder {
    pub(super) fn of_root() -> Self {
        Self { jumps: vec![ROOT] }
    }

    /// To be called after each split, when the children are the newest nodes of the tree.
    pub(super) fn add_children_of(&mut self, parent: NodeId, tree: &Tree) {
        let after_one_jump = self.jump(parent);
        let after_two_jumps = self.jump(after_one_jump);
        let first_length = tree.depth(parent) - tree.depth(after_one_jump);
        let second_length = tree.depth(after_one_jump) - tree.depth(after_two_jumps);
        // A step and two jumps of one length make a longer jump, so the lengths are 1, 3, 7, 15...
        let jump = if first_length == second_length { after_two_jumps } else { parent };
        self.jumps.resize(tree.len(), jump);
    }

    /// For two nodes of which neither is above the other.
    pub(super) fn compare(&self, first: NodeId, second: NodeId, tree: &Tree) -> Ordering {
        let depth = tree.depth(first).min(tree.depth(second));
        let mut first = self.ancestor_at(depth, first, tree);
        let mut second = self.ancestor_at(depth, second, tree);
        // The two climb level with each other until they are siblings.
        while tree.parent(first) != tree.parent(second) {
            if self.jump(first) == self.jump(second) {
                // They have met by the end of the jump, so it is too long.
                first = tree.parent(first);
                second = tree.parent(second);
            } else {
                first = self.jump(first);
                second = self.jump(second);
            }
        }
        tree.symbol(first).cmp(&tree.symbol(second))
    }

    fn ancestor_at(&self, depth: usize, mut node: NodeId, tree: &Tree) -> NodeId {
        while tree.depth(node) > depth {
            let jump = self.jump(node);
            node = if tree.depth(jump) >= depth { jump } else { tree.parent(node) };
        }
        node
    }

    fn jump(&self, node: NodeId) -> NodeId {
        self.jumps[node as usize]
    }
}
