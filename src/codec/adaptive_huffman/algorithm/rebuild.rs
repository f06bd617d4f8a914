//! The sheet's method: after each symbol, sort the counts and build a new Huffman tree.

use std::cmp::Reverse;

use super::adaptive_tree::{AdaptiveTree, Leaf};
use crate::codec::huffman::algorithm::{self as huffman, Conventions, Merged, NodeId, Padding, TieBreaks, Tree, Zero};
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::{ReadError, Reader};
use crate::math::{Digits, Limit, Symbol};

impl AdaptiveTree for RebuiltTree {
    type Change = Stage;

    const LONGEST_MESSAGE: Limit = Limit::ShortMessage;

    fn update(&mut self, symbol: Symbol, see: &mut impl FnMut(&Self, Stage)) {
        if !self.has_leaf(symbol) {
            self.seen.push(Seen { symbol, count: 0 });
        }
        let place = self.node_of(Leaf::Symbol(symbol));
        self.seen[place].count += 1;
        let count = self.seen[place].count;
        // The sort is stable: a symbol passes only those that it now outnumbers.
        self.seen.sort_by_key(|seen| Reverse(seen.count));
        self.tree = huffman_tree(&self.seen);
        see(self, Stage::Counted { count });
        for merge in 0..self.tree.merges() {
            see(self, Stage::Merged { parent: self.tree.node_made_by(merge) });
        }
    }

    fn has_leaf(&self, symbol: Symbol) -> bool {
        self.seen.iter().any(|seen| seen.symbol == symbol)
    }

    fn write(&self, leaf: Leaf, out: &mut Digits) {
        out.extend(&self.tree.word(self.node_of(leaf)));
    }

    fn read(&self, reader: &mut Reader) -> Result<Leaf, ReadError> {
        // While the escape is alone, its word is 0.
        if self.seen.is_empty() && reader.digit()? == 1 {
            return Err(reader.no_such_word());
        }
        let mut node = self.tree.root();
        while !self.tree.is_leaf(node) {
            let digit = reader.digit()?;
            node = self.tree.children(node)[usize::from(digit)];
        }
        Ok(self.leaf_at(node))
    }

    /// None is counted, as the message is short.
    fn work(&self) -> usize {
        0
    }
}

fn huffman_tree(seen: &[Seen]) -> Tree<u64> {
    let mut weights: Vec<u64> = seen.iter().map(|seen| seen.count).collect();
    weights.push(ESCAPE_COUNT);
    huffman::build(&weights, 2, SHEET_CONVENTIONS, &mut Log::off())
}

const ESCAPE_COUNT: u64 = 0;

const SHEET_CONVENTIONS: Conventions = Conventions {
    padding: Padding::Dummies,
    ties: TieBreaks { merged: Merged::High, picks: &[] },
    zero: Zero::Lighter,
};

/// One step of an update. Each is seen with the finished tree, in which every merge can still be read.
#[derive(Clone, Copy)]
pub(crate) enum Stage {
    /// The symbol now has this count, and its place in the list.
    Counted { count: u64 },
    /// The last two entries of the list became the children of this node.
    Merged { parent: NodeId },
}

#[derive(Clone)]
pub(crate) struct RebuiltTree {
    /// By falling count. They are the tree's first leaves, in this order, and the escape is its last.
    seen: Vec<Seen>,
    tree: Tree<u64>,
}

#[derive(Clone)]
struct Seen {
    symbol: Symbol,
    count: u64,
}

impl RebuiltTree {
    /// The escape alone.
    pub(crate) fn new() -> Self {
        Self { seen: Vec::new(), tree: huffman_tree(&[]) }
    }

    pub(crate) fn tree(&self) -> &Tree<u64> {
        &self.tree
    }

    /// The entries of the list after so many merges, from its top down.
    pub(crate) fn list_after(&self, merges: usize) -> Vec<NodeId> {
        let nodes_made = self.tree.leaves() + merges;
        let is_unmerged = |&node: &NodeId| self.tree.parent(node).is_none_or(|parent| parent >= nodes_made);
        let mut list: Vec<NodeId> = (0..nodes_made).filter(is_unmerged).collect();
        list.sort_by(|&a, &b| SHEET_CONVENTIONS.ties.merged.list_order(&self.tree, a, b));
        list
    }

    pub(crate) fn node_of(&self, leaf: Leaf) -> NodeId {
        match leaf {
            Leaf::Symbol(symbol) => {
                let place = self.seen.iter().position(|seen| seen.symbol == symbol);
                place.expect("a symbol that has a leaf has been seen")
            }
            Leaf::Escape => self.seen.len(),
        }
    }

    /// `node` must be a leaf.
    pub(crate) fn leaf_at(&self, node: NodeId) -> Leaf {
        match self.seen.get(node) {
            Some(seen) => Leaf::Symbol(seen.symbol),
            None => Leaf::Escape,
        }
    }
}
