//! Vitter's update ("Design and analysis of dynamic Huffman codes", 1987), his algorithm Λ.
//!
//! Among the nodes of one weight, the leaves are kept numbered below the inner nodes. Of all the Huffman trees for the
//! counts, that gives one of least height. A block is then the leaves of one weight, or its inner nodes.

use super::adaptive_tree::Leaf;
use super::siblings::{Block, Change, Place, ROOT, SiblingTree};
use crate::math::Symbol;

pub(super) fn update(tree: &mut SiblingTree, symbol: Symbol, see: &mut impl FnMut(&SiblingTree, Change)) {
    if tree.is_new(symbol) {
        let change = tree.add_leaf(symbol);
        see(tree, change);
    }
    let mut leaf = tree.place_of(Leaf::Symbol(symbol));
    let leader = tree.leader_of_block(leaf);
    if leader != leaf {
        tree.swap(leaf, leader);
        see(tree, Change::LeafSwapped { from: leaf, to: leader });
        leaf = leader;
    }

    // The escape's sibling weighs as much as its own parent, and must not slide past it. So its turn comes last.
    let leaf_waits = tree.is_sibling_of_escape(leaf);
    let mut next = Some(leaf);
    if leaf_waits {
        see(tree, Change::LeafWaited { leaf });
        next = tree.parent(leaf);
    }
    while let Some(node) = next {
        next = slide_and_increment(tree, node, see);
    }
    if leaf_waits {
        // Its parent was the only inner node as light as it, so there is nothing left to slide past.
        tree.increment(leaf);
        see(tree, Change::Incremented { node: leaf, next: None });
    }
}

/// Adds 1 to a node that leads its block, and gives the node that must gain 1 next.
fn slide_and_increment(
    tree: &mut SiblingTree,
    from: Place,
    see: &mut impl FnMut(&SiblingTree, Change),
) -> Option<Place> {
    let former_parent = tree.parent(from);
    let Block { weight, is_inner } = tree.block(from);

    // To reach its next block, a leaf passes the inner nodes of its weight, and an inner node the leaves of the next.
    let next_block = Block { weight: weight + 1, is_inner };
    let mut to = from;
    while to != ROOT && tree.block(to - 1) < next_block {
        tree.swap(to, to - 1);
        to -= 1;
    }
    if to != from {
        let change = if is_inner { Change::InnerSlid { from, to } } else { Change::LeafSlid { from, to } };
        see(tree, change);
    }
    tree.increment(to);

    // An inner node left its place to a heavier leaf, so the gain is there. A leaf took the gain with it.
    let next = if is_inner { former_parent } else { tree.parent(to) };
    see(tree, Change::Incremented { node: to, next });
    next
}
