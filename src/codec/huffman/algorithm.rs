//! Huffman's code (1952): every symbol starts as a tree of its own, and the lightest trees are merged until one is
//! left. A symbol's word is the path from the root to its leaf.
//!
//! The words are then used as those of any prefix code: the encoder and the decoder are in `shared/symbol_code`.

mod forest;
pub(crate) mod package_merge;
mod ties;
mod tree;

use self::forest::Forest;
pub(crate) use self::ties::{Merged, TieBreaks};
pub(crate) use self::tree::{NodeId, Tree, Weight, Zero};
use crate::codec::shared::log::Log;
use crate::math::watch;

pub(crate) fn build<W: Weight>(weights: &[W], radix: u8, conventions: Conventions, log: &mut Log<Merge>) -> Tree<W> {
    let dummies = conventions.padding.dummies(weights.len(), radix);
    let mut tree = Tree::of_leaves(weights, dummies, radix, conventions.zero);
    let mut forest = Forest::of_leaves(&tree, conventions.ties);
    while forest.len() > 1 {
        watch::tick(tree.merges(), tree.leaves());
        let lightest = forest.take_lightest(radix, &tree);
        let parent = tree.join(lightest);
        log.see(|| Merge { lightest: lightest.to_vec(), parent });
        forest.insert(parent);
    }
    tree
}

/// The lightest trees were joined under a new node.
pub(crate) struct Merge {
    /// Their roots, by rising weight.
    pub(crate) lightest: Vec<NodeId>,
    pub(crate) parent: NodeId,
}

/// What differs from one person's Huffman tree to another's.
#[derive(Clone, Copy)]
pub(crate) struct Conventions<'a> {
    pub(crate) padding: Padding,
    pub(crate) ties: TieBreaks<'a>,
    pub(crate) zero: Zero,
}

/// What is done when the symbols are not of a number that lets every merge take `radix` trees.
#[derive(Clone, Copy)]
pub(crate) enum Padding {
    /// Leaves of weight 0 are added. The first merge takes them, so the words that go unused are among the longest.
    Dummies,
    /// A known mistake. The last merge is short of trees, and so a word of one digit goes unused.
    Forgotten,
}

impl Padding {
    pub(crate) fn dummies(self, symbols: usize, radix: u8) -> usize {
        match self {
            Self::Dummies => {
                // Each merge leaves `radix - 1` fewer trees, and all the trees but one must go.
                let gone_at_each_merge = usize::from(radix) - 1;
                let leaves = (symbols - 1).next_multiple_of(gone_at_each_merge) + 1;
                leaves - symbols
            }
            Self::Forgotten => 0,
        }
    }
}
