//! The trees that are still to be merged, kept in two queues (van Leeuwen, 1976).
//!
//! A merge weighs at least as much as the one before it, so new trees come already sorted. They wait in a queue of
//! their own, and the lightest tree of all is at the head of one queue or the other: there is nothing to search for.

use std::collections::VecDeque;

use super::ties::{Merged, TieBreaks};
use super::tree::{NodeId, Tree, Weight};
use crate::math::watch;

/// It holds the roots only. Their weights are in the `Tree` that is being built.
pub(super) struct Forest<'a> {
    /// In the order of the sheet's list, so the lightest is last. It starts with all the leaves.
    sorted: Vec<NodeId>,
    /// The roots that merges made, oldest first, so the lightest is first.
    joined: VecDeque<NodeId>,
    ties: TieBreaks<'a>,
    /// What `take_lightest` last gave.
    taken: Vec<NodeId>,
}

impl<'a> Forest<'a> {
    pub(super) fn of_leaves<W: Weight>(tree: &Tree<W>, ties: TieBreaks<'a>) -> Self {
        let mut sorted: Vec<NodeId> = (0..tree.leaves()).collect();
        // The sort is stable, so equals keep the source's order.
        watch::sort_by(&mut sorted, |&a, &b| tree.weight(b).cmp(tree.weight(a)));
        Self { sorted, joined: VecDeque::new(), ties, taken: Vec::new() }
    }

    pub(super) fn len(&self) -> usize {
        self.sorted.len() + self.joined.len()
    }

    /// `root` must weigh at least as much as each that was inserted before it.
    pub(super) fn insert(&mut self, root: NodeId) {
        self.joined.push_back(root);
    }

    /// Takes out `radix` trees, or all if there are fewer. They are given from the bottom of the list up.
    pub(super) fn take_lightest<W: Weight>(&mut self, radix: u8, tree: &Tree<W>) -> &[NodeId] {
        self.taken.clear();
        match self.ties.picks.get(tree.merges()) {
            Some(picked) => self.take_picked(picked, tree),
            None => self.take_from_the_bottom(usize::from(radix), tree),
        }
        &self.taken
    }

    fn take_picked<W: Weight>(&mut self, picked: &[NodeId], tree: &Tree<W>) {
        for &root in self.sorted.iter().chain(&self.joined) {
            if picked.contains(&root) {
                self.taken.push(root);
            }
        }
        self.taken.sort_by(|&a, &b| self.ties.merged.list_order(tree, a, b).reverse());
        self.sorted.retain(|root| !picked.contains(root));
        self.joined.retain(|root| !picked.contains(root));
    }

    fn take_from_the_bottom<W: Weight>(&mut self, count: usize, tree: &Tree<W>) {
        while self.taken.len() < count
            && let Some(root) = self.pop_bottom(tree)
        {
            self.taken.push(root);
        }
    }

    fn pop_bottom<W: Weight>(&mut self, tree: &Tree<W>) -> Option<NodeId> {
        if !self.is_bottom_in_joined(tree) {
            return self.sorted.pop();
        }
        match self.ties.merged {
            Merged::High => self.joined.pop_front(),
            Merged::Low => {
                self.move_lightest_joined_to_sorted(tree);
                self.sorted.pop()
            }
        }
    }

    fn is_bottom_in_joined<W: Weight>(&self, tree: &Tree<W>) -> bool {
        match (self.sorted.last(), self.joined.front()) {
            (Some(&sorted), Some(&joined)) => self.ties.merged.list_order(tree, sorted, joined).is_lt(),
            (None, Some(_)) => true,
            (_, None) => false,
        }
    }

    /// Under `Merged::Low` the newest of equal trees is at the bottom, but the queue has the oldest at its head. So
    /// they all move to the end of `sorted`. No equal can come after them: the next merge takes one, and weighs more.
    fn move_lightest_joined_to_sorted<W: Weight>(&mut self, tree: &Tree<W>) {
        let lightest = tree.weight(self.joined[0]);
        let equals = self.joined.iter().take_while(|&&root| tree.weight(root) == lightest).count();
        self.sorted.extend(self.joined.drain(..equals));
    }
}
