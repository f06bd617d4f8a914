//! The nodes of a Huffman tree, and the words that its branches spell.

use std::num::NonZeroU32;
use std::ops::AddAssign;

use crate::math::{Limit, Natural, Words};

/// Nodes are numbered from 0: the symbols, then the dummies, then a node for each merge. So a parent comes after its
/// children, and the root is last.
pub(crate) type NodeId = usize;

/// A number that can be compared and added, and whose default is 0.
pub(crate) trait Weight: Ord + Clone + Default + for<'a> AddAssign<&'a Self> {}

impl Weight for Natural {}
impl Weight for u64 {}

/// Which child gets the digit 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Zero {
    Heavier,
    Lighter,
}

#[derive(Clone)]
pub(crate) struct Tree<W = Natural> {
    weights: Vec<W>,
    /// The parent of each node, once it has been merged. Node 0 is a leaf, and so no parent.
    parents: Vec<Option<NonZeroU32>>,
    /// The children of each merge in turn, in the order of their digits. Only the last may have fewer than `radix`.
    children: Vec<NodeId>,
    symbols: usize,
    leaves: usize,
    radix: usize,
    zero: Zero,
}

impl<W: Weight> Tree<W> {
    /// A leaf for each weight, and `dummies` more of weight 0, with nothing joined yet.
    pub(super) fn of_leaves(symbol_weights: &[W], dummies: usize, radix: u8, zero: Zero) -> Self {
        let symbols = symbol_weights.len();
        let leaves = symbols + dummies;
        let most_nodes = 2 * leaves;
        let mut weights = Vec::with_capacity(most_nodes);
        weights.extend_from_slice(symbol_weights);
        weights.resize(leaves, W::default());
        let mut parents = Vec::with_capacity(most_nodes);
        parents.resize(leaves, None);
        let children = Vec::with_capacity(most_nodes);
        Self { weights, parents, children, symbols, leaves, radix: radix.into(), zero }
    }

    /// Hangs `roots`, which come by rising weight, from a new node that weighs their sum.
    pub(super) fn join(&mut self, roots: &[NodeId]) -> NodeId {
        let parent = self.weights.len();
        let mut sum = W::default();
        for &root in roots {
            sum += &self.weights[root];
            self.parents[root] = NonZeroU32::new(parent as u32);
        }
        match self.zero {
            Zero::Lighter => self.children.extend(roots),
            Zero::Heavier => self.children.extend(roots.iter().rev()),
        }
        self.weights.push(sum);
        self.parents.push(None);
        parent
    }

    /// The digits from the root down to a node.
    pub(crate) fn word(&self, mut node: NodeId) -> Vec<u8> {
        // A lone symbol is its own root, and a word may not be empty.
        if self.merges() == 0 {
            return vec![0];
        }
        let mut word = Vec::new();
        while let Some(parent) = self.parent(node) {
            word.extend(self.digit(node));
            node = parent;
        }
        word.reverse();
        word
    }

    /// The word of each symbol.
    pub(crate) fn words(&self) -> Result<Words, Limit> {
        let digits = self.lengths().iter().map(|&length| length as usize).sum();
        Limit::OutputDigits.admit(digits)?;
        Words::gather((0..self.symbols).map(|symbol| self.word(symbol)))
    }

    /// The length of each symbol's word.
    pub(crate) fn lengths(&self) -> Vec<u32> {
        if self.merges() == 0 {
            return vec![1];
        }
        let mut depths = vec![0; self.weights.len()];
        // Going backward meets each parent before its children.
        for node in (0..self.weights.len()).rev() {
            if let Some(parent) = self.parent(node) {
                depths[node] = depths[parent] + 1;
            }
        }
        depths.truncate(self.symbols);
        depths
    }

    /// The nodes from the root down to `node`.
    pub(crate) fn path(&self, mut node: NodeId) -> Vec<NodeId> {
        let mut path = vec![node];
        while let Some(parent) = self.parent(node) {
            path.push(parent);
            node = parent;
        }
        path.reverse();
        path
    }

    pub(crate) fn weight(&self, node: NodeId) -> &W {
        &self.weights[node]
    }

    pub(crate) fn parent(&self, node: NodeId) -> Option<NodeId> {
        let parent = self.parents[node]?;
        Some(parent.get() as NodeId)
    }

    /// The digit on the branch above a node.
    pub(crate) fn digit(&self, node: NodeId) -> Option<u8> {
        let siblings = self.children(self.parent(node)?);
        let place = siblings.iter().position(|&sibling| sibling == node);
        Some(place.expect("a node is among its parent's children") as u8)
    }

    /// In the order of their digits.
    pub(crate) fn children(&self, node: NodeId) -> &[NodeId] {
        if self.is_leaf(node) {
            return &[];
        }
        let start = self.merge_that_made(node) * self.radix;
        let end = self.children.len().min(start + self.radix);
        &self.children[start..end]
    }

    pub(crate) fn root(&self) -> NodeId {
        self.weights.len() - 1
    }

    pub(crate) fn is_leaf(&self, node: NodeId) -> bool {
        node < self.leaves
    }

    pub(crate) fn is_symbol(&self, node: NodeId) -> bool {
        node < self.symbols
    }

    pub(crate) fn symbols(&self) -> usize {
        self.symbols
    }

    /// The symbols and the dummies.
    pub(crate) fn leaves(&self) -> usize {
        self.leaves
    }

    pub(crate) fn radix(&self) -> usize {
        self.radix
    }

    pub(crate) fn merges(&self) -> usize {
        self.weights.len() - self.leaves
    }

    /// Merges are counted from 0.
    pub(crate) fn node_made_by(&self, merge: usize) -> NodeId {
        self.leaves + merge
    }

    pub(crate) fn merge_that_made(&self, node: NodeId) -> usize {
        node - self.leaves
    }
}
