//! The sheet's list by falling weight, as it stands between any two merges.

use std::sync::Arc;

use crate::codec::huffman::algorithm::{Merged, NodeId, Tree};

/// How far from a node its equals are looked for, so that a step stays quick when thousands tie.
const NEIGHBOURS: usize = 40;

/// Two nodes stand in the same order in every list that holds both. So one ranking of all the nodes serves for every
/// list, which is the nodes that have been made and not yet merged.
pub(super) struct Lists {
    tree: Arc<Tree>,
    /// Every node, from the top down.
    ranked: Vec<NodeId>,
    /// Where each node is in `ranked`.
    rank: Vec<usize>,
}

impl Lists {
    pub(super) fn new(tree: &Arc<Tree>, merged: Merged) -> Self {
        let mut ranked: Vec<NodeId> = (0..=tree.root()).collect();
        ranked.sort_by(|&a, &b| merged.list_order(tree, a, b));
        let mut rank = vec![0; ranked.len()];
        for (place, &node) in ranked.iter().enumerate() {
            rank[node] = place;
        }
        Self { tree: tree.clone(), ranked, rank }
    }

    /// The list after this many merges, from its bottom up.
    pub(super) fn after(&self, merges: usize) -> impl Iterator<Item = NodeId> {
        self.ranked.iter().rev().copied().filter(move |&node| self.is_listed(node, merges))
    }

    pub(super) fn len_after(&self, merges: usize) -> usize {
        let gone = merges * (self.tree.radix() - 1);
        // Without dummies the last merge is short of trees, but it still leaves the root.
        self.tree.leaves().saturating_sub(gone).max(1)
    }

    pub(super) fn is_listed(&self, node: NodeId, merges: usize) -> bool {
        let next_node = self.tree.node_made_by(merges);
        let is_made = node < next_node;
        let is_merged = self.tree.parent(node).is_some_and(|parent| parent < next_node);
        is_made && !is_merged
    }

    /// The same number for all the nodes of one weight.
    pub(super) fn weight_class(&self, node: NodeId) -> usize {
        self.ranked.partition_point(|&other| self.tree.weight(other) > self.tree.weight(node))
    }

    /// The nearest node above that has the same weight, and that `merge` leaves in the list.
    pub(super) fn equal_above(&self, node: NodeId, merge: usize) -> Option<NodeId> {
        let above = self.ranked[..self.rank[node]].iter().rev();
        self.first_equal(above.copied(), node, merge)
    }

    /// As `equal_above`, looking down.
    pub(super) fn equal_below(&self, node: NodeId, merge: usize) -> Option<NodeId> {
        let below = self.ranked[self.rank[node] + 1..].iter();
        self.first_equal(below.copied(), node, merge)
    }

    fn first_equal(&self, neighbours: impl Iterator<Item = NodeId>, node: NodeId, merge: usize) -> Option<NodeId> {
        for other in neighbours.take(NEIGHBOURS) {
            if self.tree.weight(other) != self.tree.weight(node) {
                break;
            }
            if self.is_listed(other, merge) && self.is_listed(other, merge + 1) {
                return Some(other);
            }
        }
        None
    }
}
