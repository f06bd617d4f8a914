//! A tree with the sibling property, as sentences, working and views show it. All three call a node by its number.

use super::shown_tree::{leaf_in_sentence, leaf_name, numbered, tinted_as, weight_of, with_weight};
use crate::codec::adaptive_huffman::algorithm::siblings::{Content, Place, ROOT, SiblingTree};
use crate::codec::adaptive_huffman::words::steps as say;
use crate::lang::{Expr, NO_BREAK, Text, Working, common, named, text};
use crate::math::Alphabet;
use crate::trace::{Cell, Emphasis, Node, Pane, Table, grow};

#[derive(Clone, Copy)]
pub(super) struct NumberedTree<'a> {
    pub(super) tree: &'a SiblingTree,
    pub(super) alphabet: &'a Alphabet,
}

impl NumberedTree<'_> {
    pub(super) fn number(self, place: Place) -> Text {
        numbered(self.tree.number(place))
    }

    /// Its number, with its symbol if it is a leaf.
    pub(super) fn in_sentence(self, place: Place) -> Text {
        match self.tree.content(place) {
            Content::Leaf(leaf) => {
                text!(self.number(place), Text::plain(NO_BREAK), leaf_in_sentence(self.alphabet, leaf))
            }
            Content::Inner(_) => self.number(place),
        }
    }

    pub(super) fn weight(self, place: Place) -> Expr {
        named(weight_of(self.number(place)), self.tree.weight(place))
    }

    /// A weight, for another to be compared with.
    pub(super) fn recalled(self, place: Place) -> Working {
        Working::given(weight_of(self.number(place)), self.tree.weight(place))
    }

    /// From the root down.
    pub(super) fn path_to(self, mut place: Place) -> Vec<Place> {
        let mut path = vec![place];
        while let Some(parent) = self.tree.parent(place) {
            path.push(parent);
            place = parent;
        }
        path.reverse();
        path
    }

    /// In a large tree, `focus` is the node that stays in sight.
    pub(super) fn drawn(self, title: Text, focus: Place, marked: &[Place]) -> Pane {
        let node = |place: Place| {
            let edge = if place == ROOT { None } else { Some(Text::digits(&[self.tree.digit_above(place)])) };
            let label = with_weight(self.number(place).then(self.symbol(place)), self.tree.weight(place));
            let node = Node::new(edge, label, Emphasis::active_if(marked.contains(&place)));
            match self.tree.content(place) {
                Content::Leaf(leaf) => tinted_as(leaf, node),
                Content::Inner(_) => node,
            }
        };
        Pane::forest(title, grow(&[ROOT], &self.path_to(focus), |place| self.children(place), node))
    }

    /// By falling number, so that the order of the weights can be checked at a glance.
    pub(super) fn listed(self, focus: Place, marked: &[Place]) -> Pane {
        let row = |place: Place| {
            let cells = [self.number(place), self.symbol(place), self.tree.weight(place).into()];
            Cell::row(cells, Emphasis::active_if(marked.contains(&place)))
        };
        let header = vec![say::node(), say::leaf(), common::weight()];
        Pane::table(say::by_number(), Table::around(header, self.tree.len(), focus, row))
    }

    fn children(self, place: Place) -> Vec<Place> {
        match self.tree.content(place) {
            Content::Leaf(_) => Vec::new(),
            Content::Inner(children) => vec![self.tree.child(children, 0), self.tree.child(children, 1)],
        }
    }

    fn symbol(self, place: Place) -> Text {
        match self.tree.content(place) {
            Content::Leaf(leaf) => leaf_name(self.alphabet, leaf),
            Content::Inner(_) => Text::Empty,
        }
    }
}
