//! The other ways in which each kind of tree may have been kept.

use crate::codec::adaptive_huffman::algorithm::adaptive_tree::AdaptiveTree;
use crate::codec::adaptive_huffman::algorithm::rebuild::RebuiltTree;
use crate::codec::adaptive_huffman::algorithm::siblings::SiblingTree;
use crate::codec::adaptive_huffman::algorithm::ties::Ties;
use crate::math::Symbol;

/// What a judge needs of each kind of tree.
pub(crate) trait JudgedTree: AdaptiveTree + Send + Sync + 'static {
    /// The first tree again, under each other rule for ties that its method can take.
    fn under_other_ties(&self) -> Vec<(Ties, Self)>;

    /// Counts a symbol, but swaps or slides no node.
    fn update_in_place(&mut self, symbol: Symbol);
}

impl JudgedTree for RebuiltTree {
    fn under_other_ties(&self) -> Vec<(Ties, Self)> {
        Ties::others().into_iter().map(|ties| (ties, Self::new(ties, self.zero()))).collect()
    }

    /// A rebuilt tree has no node to move.
    fn update_in_place(&mut self, symbol: Symbol) {
        self.update(symbol, &mut |_, _| {});
    }
}

impl JudgedTree for SiblingTree {
    /// The numbers of the nodes leave no tie to break.
    fn under_other_ties(&self) -> Vec<(Ties, Self)> {
        Vec::new()
    }

    /// If nothing moves, the weights play no part.
    fn update_in_place(&mut self, symbol: Symbol) {
        // Each new leaf adds a level, and a path must fit in 64 bits. No one draws so deep a tree by hand.
        const MOST_NODES: usize = 120;
        if !self.has_leaf(symbol) && self.len() < MOST_NODES {
            self.add_leaf(symbol);
        }
    }
}
