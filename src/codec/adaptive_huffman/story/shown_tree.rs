//! What the story needs of each kind of tree.

use crate::codec::adaptive_huffman::algorithm::adaptive_tree::{AdaptiveTree, Leaf};
use crate::codec::adaptive_huffman::algorithm::literals::Literals;
use crate::codec::shared::tape::Direction;
use crate::lang::{Text, common, text};
use crate::math::{Alphabet, Symbol};
use crate::trace::{Node, Pane, Rules, Step, Tint};

pub(crate) trait ShownTree: AdaptiveTree + Send + Sync + 'static {
    fn rules(&self, literals: &Literals, direction: Direction) -> Rules;

    /// The steps that come before the first symbol: one at least.
    fn opening(&self, alphabet: &Alphabet) -> Vec<Step>;

    /// The tree, with the path to a leaf marked if one is given.
    fn drawn(&self, alphabet: &Alphabet, leaf: Option<Leaf>) -> Pane;

    /// The same as a table.
    fn listed(&self, alphabet: &Alphabet, leaf: Option<Leaf>) -> Pane;

    /// How many of an update's changes, from the first on, have a step.
    fn changes_told(changes: usize) -> usize;

    fn change_step(snapshot: &Snapshot<Self>, alphabet: &Alphabet) -> Step;

    fn change_views(snapshot: &Snapshot<Self>, alphabet: &Alphabet) -> Vec<Pane>;

    /// The state from which a change is decided. `None` if the views of the step before it will do.
    fn views_before_change(_snapshot: &Snapshot<Self>, _alphabet: &Alphabet) -> Option<Vec<Pane>> {
        None
    }
}

/// One change that counting a symbol made, with the tree just before it and just after.
pub(crate) struct Snapshot<T: AdaptiveTree> {
    pub(super) symbol: Symbol,
    /// The change before this one, unless it is the symbol's first.
    pub(super) previous: Option<T::Change>,
    pub(super) before: T,
    pub(super) change: T::Change,
    pub(super) after: T,
}

pub(super) fn leaf_name(alphabet: &Alphabet, leaf: Leaf) -> Text {
    match leaf {
        Leaf::Symbol(symbol) => alphabet.name(symbol).into(),
        Leaf::Escape => common::escape(),
    }
}

/// A symbol is quoted in a sentence, so that it is not taken for a word.
pub(super) fn leaf_in_sentence(alphabet: &Alphabet, leaf: Leaf) -> Text {
    match leaf {
        Leaf::Symbol(symbol) => common::quoted(alphabet.name(symbol)),
        Leaf::Escape => common::escape(),
    }
}

/// The escape's leaf has its own colour, besides its name.
pub(super) fn tinted_as(leaf: Leaf, mut node: Node) -> Node {
    if leaf == Leaf::Escape {
        node.label = node.label.tinted(Tint::Escape);
    }
    node
}

pub(super) fn numbered(number: usize) -> Text {
    text!("#", number)
}

/// A node as a view shows it.
pub(super) fn with_weight(name: Text, weight: impl Into<Text>) -> Text {
    name.then(text!("(", weight.into(), ")"))
}

/// The markup for a node's weight.
pub(super) fn weight_of(name: Text) -> Text {
    text!("w(", name, ")")
}

/// A path is marked on its branches, each drawn with the node below it. So the root is marked only if it is alone.
pub(super) fn is_marked_on(path: &[usize], node: usize) -> bool {
    match path {
        [] => false,
        [root] => node == *root,
        [_root, below @ ..] => below.contains(&node),
    }
}
