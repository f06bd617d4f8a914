//! The update of Faller, Gallager and Knuth ("Dynamic Huffman coding", 1985).
//!
//! Each node from the symbol's leaf up to the root gains 1. Just before it does, it changes places with the
//! highest-numbered node of its weight, so that the gain leaves the weights in order.

use super::adaptive_tree::Leaf;
use super::siblings::{Change, SiblingTree};
use crate::math::Symbol;

pub(super) fn update(tree: &mut SiblingTree, symbol: Symbol, see: &mut impl FnMut(&SiblingTree, Change)) {
    if tree.is_new(symbol) {
        let change = tree.add_leaf(symbol);
        see(tree, change);
    }
    let mut next = Some(tree.place_of(Leaf::Symbol(symbol)));
    while let Some(mut node) = next {
        let leader = tree.leader_of_block(node);
        // The escape's sibling weighs as much as its own parent, and a node cannot swap with its parent.
        if leader != node && Some(leader) != tree.parent(node) {
            tree.swap(node, leader);
            see(tree, Change::Swapped { from: node, to: leader });
            node = leader;
        }
        tree.increment(node);
        next = tree.parent(node);
        see(tree, Change::Incremented { node, next });
    }
}
