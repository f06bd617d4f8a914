//! The sheet's method: a new Huffman tree from the counts, for each symbol.

use super::{Change, Tree, words as say};
use crate::codec::huffman::algorithm::{self as tree, Conventions, Merged, Padding, TieBreaks, Zero};
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::Reader;
use crate::lang::{Text, common};
use crate::math::{Alphabet, Digits, Symbol};
use crate::problem::Fault;
use crate::trace::{Cell, Emphasis, Node, Pane, Table, grow};

#[derive(Clone)]
pub(super) struct Rebuilt {
    /// The symbols seen, by falling count. They are the first leaves, and the escape is the last.
    seen: Vec<(Symbol, u64)>,
    tree: tree::Tree<u64>,
}

impl Rebuilt {
    pub(super) fn of(seen: Vec<(Symbol, u64)>) -> Self {
        let weights: Vec<u64> = seen.iter().map(|&(_, count)| count).chain([0]).collect();
        let ties = TieBreaks { merged: Merged::High, picks: &[] };
        let conventions = Conventions { padding: Padding::Dummies, ties, zero: Zero::Lighter };
        let tree = tree::build(&weights, 2, conventions, &mut Log::off());
        Self { seen, tree }
    }

    fn leaf(&self, symbol: Option<Symbol>) -> usize {
        self.seen.iter().position(|&(seen, _)| Some(seen) == symbol).unwrap_or(self.seen.len())
    }
}

impl Tree for Rebuilt {
    fn knows(&self, symbol: Symbol) -> bool {
        self.leaf(Some(symbol)) < self.seen.len()
    }

    fn write(&self, symbol: Option<Symbol>, out: &mut Digits) {
        out.extend(&self.tree.word(self.leaf(symbol)));
    }

    fn read(&self, reader: &mut Reader) -> Result<Option<Symbol>, Fault> {
        if self.seen.is_empty() && reader.digit()? == 1 {
            return Err(reader.no_such_word().into());
        }
        let mut node = self.tree.root();
        while node >= self.tree.leaves() {
            node = self.tree.children(node)[usize::from(reader.digit()?)];
        }
        Ok(self.seen.get(node).map(|&(symbol, _)| symbol))
    }

    fn update(&mut self, symbol: Symbol, observer: &mut impl FnMut(&Self, Change)) {
        let (place, mut seen) = (self.leaf(Some(symbol)), std::mem::take(&mut self.seen));
        seen.extend((place == seen.len()).then_some((symbol, 0)));
        seen[place].1 += 1;
        let count = seen[place].1;
        seen.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        *self = Self::of(seen);
        observer(self, Change::Rebuilt(count));
    }

    fn label(&self, alphabet: &Alphabet, node: usize) -> Text {
        let name = self.seen.get(node).map(|&(symbol, _)| alphabet.name(symbol).into());
        name.or((node < self.tree.leaves()).then(common::escape)).unwrap_or_default().then(*self.tree.weight(node))
    }

    fn views(&self, alphabet: &Alphabet, focus: Option<Option<Symbol>>, _moved: &[usize]) -> Vec<Pane> {
        let (leaf, root) = (focus.map(|symbol| self.leaf(symbol)), self.tree.root());
        let mut path: Vec<usize> = std::iter::successors(leaf, |&node| self.tree.parent(node)).collect();
        path.reverse();
        let node = |node: usize| {
            let edge = self.tree.digit(node).map(|digit| Text::digits(&[digit]));
            Node::new(
                edge,
                self.label(alphabet, node),
                Emphasis::active_if(path.contains(&node) && (node != root || root == 0)),
            )
        };
        let row = |place: usize| {
            let name = self.seen.get(place).map_or_else(common::escape, |&(symbol, _)| alphabet.name(symbol).into());
            let word = Text::digits(&self.tree.word(place));
            Cell::row([name, (*self.tree.weight(place)).into(), word], Emphasis::active_if(leaf == Some(place)))
        };
        let table = Table::around(
            vec![common::symbol(), common::count(), common::word()],
            self.tree.leaves(),
            leaf.unwrap_or(0),
            row,
        );
        vec![
            Pane::forest(common::tree(), grow(&[root], &path, |node| self.tree.children(node).to_vec(), node)),
            Pane::table(say::counts(), table),
        ]
    }

    fn rule(&self) -> Text {
        say::rebuild_rule()
    }

    fn work(&self) -> usize {
        0
    }
}
