//! What the story needs of each kind of tree.

use crate::codec::adaptive_huffman::algorithm::adaptive_tree::{AdaptiveTree, Leaf};
use crate::lang::{Text, common};
use crate::math::{Alphabet, Symbol};
use crate::trace::{Pane, Step};

pub(crate) trait ShownTree: AdaptiveTree + Send + Sync + 'static {
    /// How the tree starts, and how it is kept.
    fn rule(&self) -> Text;

    /// The tree, with the path to a leaf marked if one is given.
    fn views(&self, alphabet: &Alphabet, leaf: Option<Leaf>) -> Vec<Pane>;

    /// The step for a change that counting `symbol` has just made.
    fn change_step(&self, alphabet: &Alphabet, symbol: Symbol, change: Self::Change) -> Step;

    /// The views for that step.
    fn change_views(&self, alphabet: &Alphabet, symbol: Symbol, change: Self::Change) -> Vec<Pane>;
}

pub(super) fn leaf_name(alphabet: &Alphabet, leaf: Leaf) -> Text {
    match leaf {
        Leaf::Symbol(symbol) => alphabet.name(symbol).into(),
        Leaf::Escape => common::escape(),
    }
}

/// A path is marked on its branches, each drawn with the node below it. So the root is marked only if it is alone.
pub(super) fn is_marked_on(path: &[usize], node: usize) -> bool {
    match path {
        [] => false,
        [root] => node == *root,
        [_root, below @ ..] => below.contains(&node),
    }
}
