//! The sheet's method: after each symbol, sort the counts and build a new Huffman tree.

use std::cmp::Reverse;

use super::adaptive_tree::{AdaptiveTree, Leaf};
use super::ties::{Equals, Ties};
use crate::codec::huffman::algorithm::{self as huffman, Conventions, NodeId, Padding, TieBreaks, Tree, Zero};
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::{ReadError, Reader};
use crate::math::{Digits, Limit, Symbol};

impl AdaptiveTree for RebuiltTree {
    type Change = Stage;

    const LONGEST_MESSAGE: Limit = Limit::ShortMessage;

    fn update(&mut self, symbol: Symbol, see: &mut impl FnMut(&Self, Stage)) {
        if !self.has_leaf(symbol) {
            self.seen.push(Seen { symbol, count: 0, arrival: self.seen.len() });
        }
        let place = self.node_of(Leaf::Symbol(symbol));
        self.seen[place].count += 1;
        let count = self.seen[place].count;
        // The sort is stable: by the sheet's rule, a symbol passes only those that it now outnumbers.
        self.seen.sort_by_key(|seen| (Reverse(seen.count), seen.rank_among_equals(self.ties.equals, symbol)));
        self.tree = huffman_tree(&self.seen, self.ties, self.zero);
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

fn huffman_tree(seen: &[Seen], ties: Ties, zero: Zero) -> Tree<u64> {
    let mut weights: Vec<u64> = seen.iter().map(|seen| seen.count).collect();
    weights.push(ESCAPE_COUNT);
    let ties = TieBreaks { merged: ties.merged, picks: &[] };
    huffman::build(&weights, 2, Conventions { padding: Padding::Dummies, ties, zero }, &mut Log::off())
}

const ESCAPE_COUNT: u64 = 0;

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
    ties: Ties,
    zero: Zero,
}

#[derive(Clone)]
struct Seen {
    symbol: Symbol,
    count: u64,
    /// How many other symbols had come before it first did.
    arrival: usize,
}

impl Seen {
    /// The lower rank is higher in the list. Symbols of one rank keep their order.
    fn rank_among_equals(&self, equals: Equals, just_counted: Symbol) -> i64 {
        match equals {
            Equals::FirstToReachIt => 0,
            Equals::LastToReachIt => i64::from(self.symbol != just_counted),
            Equals::FirstInAlphabet => i64::from(self.symbol),
            Equals::LastInAlphabet => -i64::from(self.symbol),
            Equals::FirstSeen => self.arrival as i64,
            Equals::LastSeen => -(self.arrival as i64),
        }
    }
}

impl RebuiltTree {
    /// The escape alone.
    pub(crate) fn new(ties: Ties, zero: Zero) -> Self {
        Self { seen: Vec::new(), tree: huffman_tree(&[], ties, zero), ties, zero }
    }

    pub(crate) fn zero(&self) -> Zero {
        self.zero
    }

    pub(crate) fn tree(&self) -> &Tree<u64> {
        &self.tree
    }

    /// The entries of the list after so many merges, from its top down.
    pub(crate) fn list_after(&self, merges: usize) -> Vec<NodeId> {
        let nodes_made = self.tree.leaves() + merges;
        let is_unmerged = |&node: &NodeId| self.tree.parent(node).is_none_or(|parent| parent >= nodes_made);
        let mut list: Vec<NodeId> = (0..nodes_made).filter(is_unmerged).collect();
        list.sort_by(|&a, &b| self.ties.merged.list_order(&self.tree, a, b));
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
