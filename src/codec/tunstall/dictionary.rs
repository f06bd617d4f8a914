//! A set of phrases, kept as a tree: Tunstall's own, one that a problem gives, or a student's.

use std::collections::VecDeque;
use std::ops::Range;

use super::probabilities::Probabilities;
use super::tree::{NodeId, ROOT, Tree};
use crate::math::{Limit, Number, Source, Symbol};

/// A phrase's place in lexicographic order, from 0.
pub(super) type Rank = u32;

/// Every leaf but a lone root is a phrase. If the dictionary is not instantaneous, so are some other nodes.
pub(super) struct Dictionary {
    pub(super) tree: Tree,
    /// The node of each phrase, by rank.
    phrases: Vec<NodeId>,
    /// For each node, its rank if it is a phrase.
    ranks: Vec<Option<Rank>>,
    /// `None` without a source.
    probabilities: Option<Probabilities>,
}

/// Two phrases, of which the first begins the second.
#[derive(Clone, Copy)]
pub(super) struct Clash {
    pub(super) prefix: Rank,
    pub(super) longer: Rank,
}

impl Dictionary {
    pub(super) fn of_leaves(tree: Tree, probabilities: Probabilities) -> Self {
        let is_phrase: Vec<bool> = tree.nodes().map(|node| tree.is_leaf(node)).collect();
        Self::numbered(tree, &is_phrase, Some(probabilities))
    }

    /// From distinct phrases, none of them empty.
    pub(super) fn of_phrases(mut phrases: Vec<Vec<Symbol>>, source: Option<&Source>) -> Result<Self, Limit> {
        phrases.sort_unstable();
        let mut tree = Tree::of_root();
        let mut is_phrase = Vec::new();
        // For each node that has yet to be split, in the order of their ids, the phrases that start with its string.
        let mut groups = VecDeque::from([&phrases[..]]);
        while let Some(group) = groups.pop_front() {
            let node = is_phrase.len() as NodeId;
            let depth = tree.depth(node);
            // A phrase that ends here is sorted before those that go on.
            let ends_here = group.first().is_some_and(|phrase| phrase.len() == depth);
            is_phrase.push(ends_here);

            let going_on = if ends_here { &group[1..] } else { group };
            let mut next_symbols = Vec::new();
            for alike in going_on.chunk_by(|a, b| a[depth] == b[depth]) {
                next_symbols.push(alike[0][depth]);
                groups.push_back(alike);
            }
            tree.split(node, next_symbols);
        }
        let probabilities = match source {
            Some(source) => Some(Probabilities::in_tree(&tree, source)?),
            None => None,
        };
        Ok(Self::numbered(tree, &is_phrase, probabilities))
    }

    fn numbered(tree: Tree, is_phrase: &[bool], probabilities: Option<Probabilities>) -> Self {
        let mut phrases = tree.in_lexicographic_order();
        phrases.retain(|&node| is_phrase[node as usize]);
        let mut ranks = vec![None; tree.len()];
        for (rank, &node) in phrases.iter().enumerate() {
            ranks[node as usize] = Some(rank as Rank);
        }
        Self { tree, phrases, ranks, probabilities }
    }

    /// The number of phrases.
    pub(super) fn len(&self) -> usize {
        self.phrases.len()
    }

    pub(super) fn ranks(&self) -> Range<Rank> {
        0..self.phrases.len() as Rank
    }

    pub(super) fn node_of(&self, rank: Rank) -> NodeId {
        self.phrases[rank as usize]
    }

    pub(super) fn rank_of(&self, node: NodeId) -> Option<Rank> {
        self.ranks[node as usize]
    }

    pub(super) fn is_phrase(&self, node: NodeId) -> bool {
        self.rank_of(node).is_some()
    }

    pub(super) fn phrase(&self, rank: Rank) -> Vec<Symbol> {
        self.tree.spell(self.node_of(rank))
    }

    pub(super) fn phrase_length(&self, rank: Rank) -> usize {
        self.tree.depth(self.node_of(rank))
    }

    /// The first phrase that starts with a node's string.
    pub(super) fn first_phrase_below(&self, mut node: NodeId) -> Rank {
        loop {
            if let Some(rank) = self.rank_of(node) {
                return rank;
            }
            node = self.tree.children(node).next().expect("a node that is no phrase is on the way to one");
        }
    }

    /// The phrase that some symbols start with, or else the first that starts with them. `None` in a gap.
    pub(super) fn first_phrase_of(&self, symbols: &[Symbol]) -> Option<Rank> {
        let mut node = ROOT;
        for &symbol in symbols {
            if self.is_phrase(node) {
                break;
            }
            node = self.tree.child(node, symbol)?;
        }
        Some(self.first_phrase_below(node))
    }

    /// The rank of a string, if it is a phrase.
    pub(super) fn find(&self, symbols: &[Symbol]) -> Option<Rank> {
        let mut node = ROOT;
        for &symbol in symbols {
            node = self.tree.child(node, symbol)?;
        }
        self.rank_of(node)
    }

    /// For a dictionary with a source.
    pub(super) fn least_likely_split(&self) -> NodeId {
        let least_likely = self.inner_nodes().min_by_key(|&node| self.probability(node));
        least_likely.expect("the root is an inner node")
    }

    /// The first of them, if several are tied.
    pub(super) fn likeliest_phrase(&self) -> Rank {
        // `max_by_key` keeps the last of equals.
        let last_first = self.ranks().rev();
        let likeliest = last_first.max_by_key(|&rank| self.probability(self.node_of(rank)));
        likeliest.expect("a dictionary has a phrase")
    }

    /// A node that was split, and a likelier one that stayed a leaf. Tunstall's dictionaries have none.
    pub(super) fn wrong_split(&self) -> Option<[NodeId; 2]> {
        let split = self.least_likely_split();
        let leaf = self.node_of(self.likeliest_phrase());
        (self.probability(leaf) > self.probability(split)).then_some([split, leaf])
    }

    /// The nodes that are not phrases, the root among them.
    pub(super) fn inner_nodes(&self) -> impl Iterator<Item = NodeId> {
        self.tree.nodes().filter(|&node| !self.is_phrase(node))
    }

    pub(super) fn has_probabilities(&self) -> bool {
        self.probabilities.is_some()
    }

    /// `None` without a source.
    pub(super) fn probability(&self, node: NodeId) -> Option<&Number> {
        Some(self.probabilities.as_ref()?.of(node))
    }

    /// The symbols in a phrase, on average. A phrase gains one at each inner node that it passes, so this is the sum
    /// of their probabilities. The dictionary must be valid and instantaneous, and have a source.
    pub(super) fn mean_length(&self) -> Number {
        let probabilities = self.probabilities.as_ref().expect("only a dictionary with a source is measured");
        probabilities.sum(self.inner_nodes())
    }

    /// A string that no phrase begins and that begins no phrase. A dictionary is valid if it has none.
    pub(super) fn gap(&self, alphabet_size: usize) -> Option<Vec<Symbol>> {
        let tree = &self.tree;
        let mut begins_with_phrase = vec![false; tree.len()];
        for node in tree.nodes() {
            if self.is_phrase(node) || begins_with_phrase[tree.parent(node) as usize] {
                begins_with_phrase[node as usize] = true;
            } else if tree.children(node).len() < alphabet_size {
                let mut gap = tree.spell(node);
                gap.push(self.first_symbol_missing_after(node));
                return Some(gap);
            }
        }
        None
    }

    fn first_symbol_missing_after(&self, node: NodeId) -> Symbol {
        let mut symbol = 0;
        while self.tree.child(node, symbol).is_some() {
            symbol += 1;
        }
        symbol
    }

    /// A dictionary is instantaneous if it has none.
    pub(super) fn clash(&self) -> Option<Clash> {
        let prefix = self.ranks().find(|&rank| !self.tree.is_leaf(self.node_of(rank)))?;
        // In lexicographic order, the phrases that it begins come right after it.
        Some(Clash { prefix, longer: prefix + 1 })
    }
}
