//! Which trees count as the lightest, when several weigh the same.
//!
//! The sheet keeps the trees in a list by falling weight, and merges those at the bottom. Every order among equals
//! gives the same mean length.

use std::cmp::Ordering;

use super::tree::{NodeId, Tree, Weight};

#[derive(Clone, Copy)]
pub(crate) struct TieBreaks<'a> {
    pub(crate) merged: Merged,
    /// The trees that a student chose for each of the first merges. They must weigh what the lightest do.
    pub(crate) picks: &'a [Vec<NodeId>],
}

/// Where a new node goes in the list, among those of its weight.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Merged {
    /// Above them. It is merged again as late as can be, which gives the lengths their least variance.
    High,
    Low,
}

impl Merged {
    /// The order of the list: `Less` if `a` stands above `b`. Leaves of one weight keep the source's order.
    #[inline]
    pub(crate) fn list_order<W: Weight>(self, tree: &Tree<W>, a: NodeId, b: NodeId) -> Ordering {
        let heavier_first = tree.weight(b).cmp(tree.weight(a));
        let older_first = a.cmp(&b);
        let are_leaves = tree.is_leaf(a) && tree.is_leaf(b);
        if self == Self::High && !are_leaves {
            heavier_first.then(older_first.reverse())
        } else {
            heavier_first.then(older_first)
        }
    }
}
