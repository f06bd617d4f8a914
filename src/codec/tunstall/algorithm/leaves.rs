//! The leaves of a growing tree, as a queue that gives the likeliest first.
//!
//! Phrases that hold the same symbols in another order are equally likely, so a large tree has few distinct
//! probabilities. Leaves of one probability therefore wait together, and each product is worked out once for them all.

use std::collections::{BTreeMap, VecDeque};

use super::lexicographic::LexicographicOrder;
use super::likelihood::Likelihood;
use super::tie_break::TieBreak;
use crate::codec::tunstall::probabilities::{Probabilities, Products};
use crate::codec::tunstall::tree::{NodeId, ROOT, Tree};
use crate::math::{Limit, Number, Source, watch};

/// Each leaf is in just one place: in `likeliest`, in `waiting`, or under a node of `just_split`.
pub(super) struct Leaves {
    /// The leaves that are tied for the greatest probability, in lexicographic order.
    likeliest: VecDeque<NodeId>,
    /// Less likely leaves, by their probability.
    waiting: BTreeMap<Likelihood, Vec<NodeId>>,
    /// The nodes that were taken from the present tie. Their children are less likely than the rest of that tie, so
    /// they need not join `waiting` until it is used up.
    just_split: Vec<NodeId>,
    count: usize,
    order: LexicographicOrder,
    /// Of each symbol of the source.
    symbol_probabilities: Vec<Number>,
    /// Of the nodes that are or have been in `likeliest`.
    probabilities: Probabilities,
    products: Products,
}

impl Leaves {
    /// For a tree that is only its root.
    pub(super) fn of_root(source: &Source) -> Self {
        Self {
            likeliest: VecDeque::new(),
            waiting: BTreeMap::from([(Likelihood::of(Number::ONE), vec![ROOT])]),
            just_split: Vec::new(),
            count: 1,
            order: LexicographicOrder::of_root(),
            symbol_probabilities: source.alphabet.symbols().map(|symbol| source.probability(symbol)).collect(),
            probabilities: Probabilities::default(),
            products: Products::default(),
        }
    }

    pub(super) fn count(&self) -> usize {
        self.count
    }

    pub(super) fn take_likeliest(&mut self, tree: &Tree, tie_break: &mut TieBreak) -> Result<NodeId, Limit> {
        if self.likeliest.is_empty() {
            self.queue_children(tree)?;
            self.open_next_tie(tree);
        }
        let place = tie_break.choose(&self.likeliest);
        self.count -= 1;
        Ok(self.likeliest.remove(place).expect("a tie is broken in favour of one of its leaves"))
    }

    /// `parent` is the leaf that was last taken, and has since been split.
    pub(super) fn add_children_of(&mut self, parent: NodeId, tree: &Tree) {
        self.order.add_children_of(parent, tree);
        self.just_split.push(parent);
        self.count += tree.children(parent).len();
    }

    /// A leaf that is as likely as the one last taken.
    pub(super) fn next_as_likely(&self) -> Option<NodeId> {
        self.likeliest.front().copied()
    }

    /// Those of every node, once the tree has stopped growing.
    pub(super) fn into_probabilities(mut self, tree: &Tree) -> Result<Probabilities, Limit> {
        self.queue_children(tree)?;
        for (likelihood, leaves) in self.waiting {
            watch::checkpoint();
            self.probabilities.set(&leaves, likelihood.probability);
        }
        Ok(self.probabilities)
    }

    /// The parents are equally likely, and so are their children by any one symbol.
    fn queue_children(&mut self, tree: &Tree) -> Result<(), Limit> {
        let Some(&any_parent) = self.just_split.first() else { return Ok(()) };
        let of_parent = self.probabilities.of(any_parent);
        for (symbol, of_symbol) in self.symbol_probabilities.iter().enumerate() {
            let of_child = self.products.multiply(of_parent, of_symbol)?;
            let tied = self.waiting.entry(Likelihood::of(of_child)).or_default();
            for &parent in &self.just_split {
                tied.push(tree.children(parent).start + symbol as NodeId);
            }
        }
        self.just_split.clear();
        Ok(())
    }

    fn open_next_tie(&mut self, tree: &Tree) {
        watch::checkpoint();
        let (likelihood, mut tied) = self.waiting.pop_last().expect("a tree always has a leaf");
        self.probabilities.set(&tied, likelihood.probability);
        watch::sort_by(&mut tied, |&first, &second| self.order.compare(first, second, tree));
        self.likeliest = tied.into();
    }
}
