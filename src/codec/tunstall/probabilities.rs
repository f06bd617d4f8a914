//! The exact probability of each node of a tree: the product of those of the symbols that lead to it.

use super::tree::{NodeId, ROOT, Tree};
use crate::math::{Limit, Number, Source, watch};

/// The numbers are long, so nodes that are known to be equally likely share one.
#[derive(Default)]
pub(super) struct Probabilities {
    numbers: Vec<Number>,
    /// For each node, the place of its probability among `numbers`.
    places: Vec<u32>,
}

impl Probabilities {
    /// For a tree that is already whole.
    pub(super) fn in_tree(tree: &Tree, source: &Source) -> Result<Self, Limit> {
        let mut probabilities = Self::default();
        let mut products = Products::default();
        probabilities.set(&[ROOT], Number::ONE);
        for node in tree.nodes().skip(1) {
            watch::checkpoint();
            let of_parent = probabilities.of(tree.parent(node));
            let of_node = products.multiply(of_parent, &source.probability(tree.symbol(node)))?;
            probabilities.set(&[node], of_node);
        }
        Ok(probabilities)
    }

    pub(super) fn set(&mut self, nodes: &[NodeId], probability: Number) {
        const NOT_SET: u32 = u32::MAX;
        let place = self.numbers.len() as u32;
        self.numbers.push(probability);
        for &node in nodes {
            let node = node as usize;
            if node >= self.places.len() {
                self.places.resize(node + 1, NOT_SET);
            }
            self.places[node] = place;
        }
    }

    /// The node's probability must have been set.
    pub(super) fn of(&self, node: NodeId) -> &Number {
        &self.numbers[self.place_of(node)]
    }

    pub(super) fn sum(&self, nodes: impl Iterator<Item = NodeId>) -> Number {
        // Adding fractions is slow, so a number that many nodes share makes a single term.
        let mut counts = vec![0u32; self.numbers.len()];
        for node in nodes {
            counts[self.place_of(node)] += 1;
        }
        let mut terms = Vec::new();
        for (number, count) in self.numbers.iter().zip(counts) {
            if count > 0 {
                terms.push(number * &Number::whole(count));
            }
        }
        terms.into_iter().sum()
    }

    fn place_of(&self, node: NodeId) -> usize {
        self.places[node as usize] as usize
    }
}

/// Multiplies probabilities, and refuses once one product, or all of them together, would take too much memory.
#[derive(Default)]
pub(super) struct Products {
    bits_in_all: usize,
}

impl Products {
    pub(super) fn multiply(&mut self, first: &Number, second: &Number) -> Result<Number, Limit> {
        let product = first * second;
        self.bits_in_all += Limit::NumberBits.admit(product.size())?;
        Limit::ExactBits.admit(self.bits_in_all)?;
        Ok(product)
    }
}
