//! The sheet's method, shown as the tree and the table of counts.

use super::shown_tree::{ShownTree, is_marked_on, leaf_name};
use crate::codec::adaptive_huffman::algorithm::adaptive_tree::Leaf;
use crate::codec::adaptive_huffman::algorithm::rebuild::{Rebuilt, RebuiltTree};
use crate::codec::adaptive_huffman::words as say;
use crate::codec::huffman::algorithm::NodeId;
use crate::lang::{Text, common};
use crate::math::{Alphabet, Symbol};
use crate::trace::{Cell, Emphasis, Node, Pane, Step, Table, grow};

impl ShownTree for RebuiltTree {
    fn rule(&self) -> Text {
        say::rebuild_rule()
    }

    fn views(&self, alphabet: &Alphabet, leaf: Option<Leaf>) -> Vec<Pane> {
        let focus = leaf.map(|leaf| self.node_of(leaf));
        let drawing = Drawing { rebuilt: self, alphabet, focus };
        vec![drawing.tree(), drawing.counts()]
    }

    fn change_step(&self, alphabet: &Alphabet, symbol: Symbol, change: Rebuilt) -> Step {
        Step::new(say::rebuilt(alphabet.name(symbol), change.count)).routine(true)
    }

    fn change_views(&self, alphabet: &Alphabet, symbol: Symbol, _: Rebuilt) -> Vec<Pane> {
        self.views(alphabet, Some(Leaf::Symbol(symbol)))
    }
}

struct Drawing<'a> {
    rebuilt: &'a RebuiltTree,
    alphabet: &'a Alphabet,
    /// The leaf that stands out.
    focus: Option<NodeId>,
}

impl Drawing<'_> {
    fn tree(&self) -> Pane {
        let tree = self.rebuilt.tree();
        let path = match self.focus {
            Some(leaf) => tree.path(leaf),
            None => Vec::new(),
        };
        let nodes = grow(&[tree.root()], &path, |node| tree.children(node).to_vec(), |node| self.node(node, &path));
        Pane::forest(common::tree(), nodes)
    }

    fn node(&self, node: NodeId, path: &[NodeId]) -> Node {
        let tree = self.rebuilt.tree();
        let edge = tree.digit(node).map(|digit| Text::digits(&[digit]));
        let name = if tree.is_leaf(node) { self.name(node) } else { Text::Empty };
        Node::new(edge, name.then(*tree.weight(node)), Emphasis::active_if(is_marked_on(path, node)))
    }

    fn counts(&self) -> Pane {
        let header = vec![common::symbol(), common::count(), common::word()];
        let centre = self.focus.unwrap_or(0);
        let table = Table::around(header, self.rebuilt.tree().leaves(), centre, |leaf| self.row(leaf));
        Pane::table(say::counts(), table)
    }

    fn row(&self, leaf: NodeId) -> Vec<Cell> {
        let tree = self.rebuilt.tree();
        let count = Text::from(*tree.weight(leaf));
        let word = Text::digits(&tree.word(leaf));
        Cell::row([self.name(leaf), count, word], Emphasis::active_if(self.focus == Some(leaf)))
    }

    fn name(&self, leaf: NodeId) -> Text {
        leaf_name(self.alphabet, self.rebuilt.leaf_at(leaf))
    }
}
