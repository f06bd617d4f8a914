//! Where a student's code that is not optimal departs from Huffman's method.

use std::collections::BTreeMap;

use crate::codec::huffman::algorithm::Padding;
use crate::codec::huffman::words::verdicts as say;
use crate::codec::shared::symbol_code::{CodeInputs, words as symbol_code};
use crate::codec::shared::trie::{Branch, Trie};
use crate::lang::{Joint, Text, text};
use crate::math::Natural;

/// The most symbols that a node is called by.
const NAMED_SYMBOLS: usize = 8;

/// The first thing in a student's tree that Huffman's method would not have done.
pub(super) struct BadMerge {
    pub(super) reason: Text,
    /// How many sound merges come before it.
    pub(super) merges_before: usize,
    /// The nodes that the reason names.
    pub(super) nodes: Vec<Branch>,
    /// The block whose codeword is to be looked at.
    pub(super) block: Option<usize>,
}

/// Takes the forks of a prefix code as merges, from the lightest up, and stops at the first that breaks a rule.
pub(super) fn first_bad_merge(inputs: &CodeInputs, code: &Trie) -> Option<BadMerge> {
    let tree = StudentTree { inputs, code };
    let mut forest = BTreeMap::new();
    let mut forks = Vec::new();
    for node in code.branches() {
        match code.children(node).len() {
            0 => {
                forest.insert(tree.sort_key(node), node);
            }
            1 => return tree.needless_digit(node),
            _ => forks.push(node),
        }
    }
    forks.sort_by_cached_key(|&fork| tree.weight(fork));

    for (merge, &fork) in forks.iter().enumerate() {
        let children = code.children(fork);
        for &child in &children {
            forest.remove(&tree.sort_key(child));
        }
        let heaviest_taken = *children.iter().max_by_key(|&&child| tree.weight(child)).expect("a fork has children");
        if let Some(&lightest_left) = forest.values().next()
            && tree.weight(lightest_left) < tree.weight(heaviest_taken)
        {
            let reason = say::bad_merge(merge + 1, tree.names(&children), tree.name(lightest_left));
            // A leaf is at fault by itself, which no one leaf under a fork need be.
            let is_leaf = |&node: &Branch| code.children(node).is_empty();
            let at_fault = [heaviest_taken, lightest_left].into_iter().find(is_leaf).unwrap_or(heaviest_taken);
            let block = code.below(at_fault).min();
            return Some(BadMerge { reason, merges_before: merge, nodes: vec![heaviest_taken, lightest_left], block });
        }
        if children.len() != children_due(inputs, merge) {
            let reason = say::bad_merge_size(merge + 1, tree.names(&children));
            return Some(BadMerge { reason, merges_before: merge, nodes: vec![fork], block: code.below(fork).min() });
        }
        forest.insert(tree.sort_key(fork), fork);
    }
    None
}

/// A code has no words for the dummies, so its first merge is short of them.
fn children_due(inputs: &CodeInputs, merge: usize) -> usize {
    let radix = usize::from(inputs.radix);
    if merge == 0 { radix - Padding::Dummies.dummies(inputs.blocks.len(), inputs.radix) } else { radix }
}

/// The tree of a student's code, weighed by the source.
struct StudentTree<'a> {
    inputs: &'a CodeInputs,
    code: &'a Trie,
}

/// Orders the trees of a forest by weight. No two of them share a block, so no two have the same key.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct SortKey {
    weight: Natural,
    first_block: Option<usize>,
}

impl StudentTree<'_> {
    fn weight(&self, node: Branch) -> Natural {
        self.code.below(node).map(|block| &self.inputs.blocks.weights[block]).sum()
    }

    fn sort_key(&self, node: Branch) -> SortKey {
        SortKey { weight: self.weight(node), first_block: self.code.below(node).next() }
    }

    /// As in `A+B (0.3)`.
    fn name(&self, node: Branch) -> Text {
        let symbols = self.code.below(node).take(NAMED_SYMBOLS).map(|block| self.inputs.name(block));
        text!(Text::join(symbols, "+"), " (", self.inputs.weight(&self.weight(node)), ")")
    }

    fn names(&self, nodes: &[Branch]) -> Text {
        Text::list(nodes.iter().map(|&node| self.name(node)), Joint::And)
    }

    /// `node` has only one child, so the digit that follows it tells nothing.
    fn needless_digit(&self, node: Branch) -> Option<BadMerge> {
        let block = self.code.below(node).next()?;
        let reason = symbol_code::needless_digit(node.depth + 1, self.inputs.name(block));
        Some(BadMerge { reason, merges_before: 0, nodes: self.code.children(node), block: Some(block) })
    }
}
