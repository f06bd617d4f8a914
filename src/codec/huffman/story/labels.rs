//! What the nodes are called.

use std::sync::Arc;

use crate::codec::huffman::algorithm::{NodeId, Tree};
use crate::codec::huffman::words as say;
use crate::codec::shared::symbol_code::CodeInputs;
use crate::lang::{Text, text};
use crate::math::Symbol;

/// With more symbols than this, a node that is spelt out is too long to read.
pub(super) const MOST_SPELT: usize = 12;

pub(super) struct Labels {
    inputs: CodeInputs,
    tree: Arc<Tree>,
}

impl Labels {
    pub(super) fn new(inputs: &CodeInputs, tree: &Arc<Tree>) -> Self {
        Self { inputs: inputs.clone(), tree: tree.clone() }
    }

    /// A node is called by its symbols while they are few and short, and else by the merge that made it.
    pub(super) fn name(&self, node: NodeId) -> Text {
        if self.tree.is_symbol(node) {
            return self.inputs.name(node);
        }
        if self.tree.is_leaf(node) {
            return "∅".into();
        }
        if !self.are_numbered() {
            return self.inputs.blocks.source.alphabet.spell(&self.symbols_below(node)).into();
        }
        if node == self.tree.root() { say::root() } else { text!("#", self.tree.merge_that_made(node) + 1) }
    }

    fn are_numbered(&self) -> bool {
        let blocks = &self.inputs.blocks;
        blocks.size > 1 || blocks.source.alphabet.has_long_symbols() || self.tree.symbols() > MOST_SPELT
    }

    /// In a tree, the leaves below a node already spell its name, unless that is a number.
    pub(super) fn in_tree(&self, node: NodeId) -> Text {
        let has_a_number = self.are_numbered() && node != self.tree.root();
        if self.tree.is_leaf(node) || has_a_number { self.in_view(node) } else { self.weight(node) }
    }

    pub(super) fn weight(&self, node: NodeId) -> Text {
        self.inputs.weight(self.tree.weight(node))
    }

    /// `AB 0.7`, for a view.
    pub(super) fn in_view(&self, node: NodeId) -> Text {
        self.name(node).then(self.weight(node))
    }

    /// `AB (0.7)`, for a sentence.
    pub(super) fn in_sentence(&self, node: NodeId) -> Text {
        text!(self.name(node), " (", self.weight(node), ")")
    }

    /// In the order of their words.
    fn symbols_below(&self, node: NodeId) -> Vec<Symbol> {
        if self.tree.is_symbol(node) {
            return vec![node as Symbol];
        }
        let mut symbols = Vec::new();
        for &child in self.tree.children(node) {
            symbols.extend(self.symbols_below(child));
        }
        symbols
    }
}
