//! FGK and Vitter's method, shown as the tree and the list of its nodes by number.

use super::shown_tree::{ShownTree, is_marked_on, leaf_name};
use crate::codec::adaptive_huffman::algorithm::adaptive_tree::Leaf;
use crate::codec::adaptive_huffman::algorithm::siblings::{
    Change, Content, Method, Place, ROOT, SiblingTree, digit_above,
};
use crate::codec::adaptive_huffman::results::{INNER_MOVE, MOVE};
use crate::codec::adaptive_huffman::words as say;
use crate::lang::{Text, common, text};
use crate::math::{Alphabet, Symbol};
use crate::trace::{Cell, Emphasis, Node, Pane, Step, Table, grow};

impl ShownTree for SiblingTree {
    fn rule(&self) -> Text {
        match self.method() {
            Method::Fgk => say::fgk_rule(),
            Method::Vitter => say::vitter_rule(),
        }
    }

    fn views(&self, alphabet: &Alphabet, leaf: Option<Leaf>) -> Vec<Pane> {
        let path = match leaf {
            Some(leaf) => path_to(self, self.place_of(leaf)),
            None => Vec::new(),
        };
        let marked = path.iter().copied().filter(|&place| is_marked_on(&path, place)).collect();
        Drawing { tree: self, alphabet, path, marked }.views()
    }

    fn change_step(&self, alphabet: &Alphabet, symbol: Symbol, change: Change) -> Step {
        let name = alphabet.name(symbol);
        match change {
            Change::Split { .. } => Step::new(say::split(name)).routine(true),
            Change::TookEscape { .. } => Step::new(say::took_escape(name)),
            Change::Swapped { from, to } => {
                move_step(say::swapped(describe(self, alphabet, to), describe(self, alphabet, from)))
            }
            Change::LeafSwapped { from, to } => {
                move_step(say::leaf_swapped(describe(self, alphabet, to), describe(self, alphabet, from)))
            }
            Change::LeafSlid { from, to } => move_step(say::leaf_slid(from - to, describe(self, alphabet, to))),
            Change::InnerSlid { from, to } => {
                move_step(say::inner_slid(from - to, describe(self, alphabet, to))).point(INNER_MOVE, true)
            }
            Change::Raised { weight } => Step::new(say::raised(name, weight)).routine(true),
        }
    }

    fn change_views(&self, alphabet: &Alphabet, symbol: Symbol, change: Change) -> Vec<Pane> {
        // The first is the node that the step is about.
        let marked = match change {
            Change::Split { leaf } | Change::TookEscape { leaf } => vec![leaf],
            Change::Swapped { from, to } | Change::LeafSwapped { from, to } => vec![to, from],
            Change::LeafSlid { to, .. } | Change::InnerSlid { to, .. } => vec![to],
            Change::Raised { .. } => return self.views(alphabet, Some(Leaf::Symbol(symbol))),
        };
        let path = path_to(self, marked[0]);
        Drawing { tree: self, alphabet, path, marked }.views()
    }
}

fn move_step(sentence: Text) -> Step {
    Step::new(sentence).point(MOVE, true)
}

/// A node, as a sentence calls it.
fn describe(tree: &SiblingTree, alphabet: &Alphabet, place: Place) -> Text {
    let number = tree.number(place);
    let weight = tree.weight(place);
    match tree.content(place) {
        Content::Leaf(leaf) => say::leaf_node(number, leaf_name(alphabet, leaf), weight),
        Content::Inner(_) => say::node(number, weight),
    }
}

/// From the root down.
fn path_to(tree: &SiblingTree, mut place: Place) -> Vec<Place> {
    let mut path = vec![place];
    while let Some(parent) = tree.parent(place) {
        path.push(parent);
        place = parent;
    }
    path.reverse();
    path
}

struct Drawing<'a> {
    tree: &'a SiblingTree,
    alphabet: &'a Alphabet,
    /// From the root to the node that must be in sight, if there is one.
    path: Vec<Place>,
    marked: Vec<Place>,
}

impl Drawing<'_> {
    fn views(&self) -> Vec<Pane> {
        let nodes = grow(&[ROOT], &self.path, |place| self.children(place), |place| self.node(place));
        let header = vec!["#".into(), common::weight(), say::leaf()];
        let centre = self.path.last().copied().unwrap_or(ROOT);
        let table = Table::around(header, self.tree.len(), centre, |place| self.row(place));
        vec![Pane::forest(common::tree(), nodes), Pane::table(say::by_number(), table)]
    }

    fn children(&self, place: Place) -> Vec<Place> {
        match self.tree.content(place) {
            Content::Leaf(_) => Vec::new(),
            Content::Inner(children) => children.both().to_vec(),
        }
    }

    fn node(&self, place: Place) -> Node {
        let edge = if place == ROOT { None } else { Some(Text::digits(&[digit_above(place)])) };
        let label = self.name(place).then(self.tree.weight(place)).then(text!("#", self.tree.number(place)));
        Node::new(edge, label, self.emphasis(place))
    }

    fn row(&self, place: Place) -> Vec<Cell> {
        let cells = [self.tree.number(place).into(), self.tree.weight(place).into(), self.name(place)];
        Cell::row(cells, self.emphasis(place))
    }

    fn name(&self, place: Place) -> Text {
        match self.tree.content(place) {
            Content::Leaf(leaf) => leaf_name(self.alphabet, leaf),
            Content::Inner(_) => Text::Empty,
        }
    }

    fn emphasis(&self, place: Place) -> Emphasis {
        Emphasis::active_if(self.marked.contains(&place))
    }
}
