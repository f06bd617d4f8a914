//! Trees that keep Gallager's sibling property as they change: FGK (Knuth, 1985) and Vitter's (1987).
//!
//! Nodes stand in one list by falling number, so the root is first, weights never rise along it, and siblings are
//! neighbours. A place keeps its parent; a swap exchanges what two places hold, subtrees and all.

use super::{Change, Tree, words as say};
use crate::codec::shared::reader::Reader;
use crate::lang::{Text, common, text};
use crate::math::{Alphabet, Digits, Symbol};
use crate::problem::Fault;
use crate::trace::{Cell, Emphasis, Node, Pane, Table, grow};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Escape,
    Leaf(Symbol),
    /// The place of its 1 child. Its 0 child is next.
    Inner(u32),
}

#[derive(Clone)]
pub(super) struct Siblings {
    vitter: bool,
    nodes: Vec<(u32, Kind)>,
    parents: Vec<u32>,
    /// The place of each symbol's leaf.
    leaves: Vec<Option<u32>>,
    unseen: usize,
    moves: usize,
}

const ROOT: usize = 0;

impl Siblings {
    pub(super) fn new(symbols: usize, vitter: bool) -> Self {
        Self {
            vitter,
            nodes: vec![(0, Kind::Escape)],
            parents: vec![0],
            leaves: vec![None; symbols],
            unseen: symbols,
            moves: 0,
        }
    }

    /// Numbers count up from 1 in the tree of the whole alphabet.
    fn number(&self, place: usize) -> usize {
        2 * self.leaves.len() - 1 - place
    }

    /// The escape has the lowest number.
    fn place(&self, symbol: Option<Symbol>) -> usize {
        symbol.and_then(|symbol| self.leaves[symbol as usize]).map_or(self.nodes.len() - 1, |place| place as usize)
    }

    fn parent(&self, place: usize) -> Option<usize> {
        (place != ROOT).then(|| self.parents[place] as usize)
    }

    fn put(&mut self, place: usize, node: (u32, Kind)) {
        self.nodes[place] = node;
        match node.1 {
            Kind::Leaf(symbol) => self.leaves[symbol as usize] = Some(place as u32),
            Kind::Inner(child) => self.parents[child as usize..][..2].fill(place as u32),
            Kind::Escape => {}
        }
    }

    fn swap(&mut self, a: usize, b: usize) {
        let (first, second) = (self.nodes[a], self.nodes[b]);
        self.put(a, second);
        self.put(b, first);
        self.moves += 1;
    }

    /// What orders the list. Vitter also keeps the inner nodes of a weight above its leaves.
    fn rank(&self, node: (u32, Kind)) -> (u32, bool) {
        (node.0, self.vitter && matches!(node.1, Kind::Inner(_)))
    }

    /// The highest-numbered node of the same rank.
    fn leader(&self, place: usize) -> usize {
        let rank = self.rank(self.nodes[place]);
        match place.checked_sub(1) {
            Some(above) if self.rank(self.nodes[above]) == rank => {
                self.nodes[..above].partition_point(|&node| self.rank(node) > rank)
            }
            _ => place,
        }
    }

    /// Gives a new symbol a leaf beside the escape. The alphabet's last takes the escape's own.
    fn admit(&mut self, symbol: Symbol) -> Change {
        let escape = self.nodes.len() - 1;
        self.unseen -= 1;
        if self.unseen == 0 {
            self.put(escape, (0, Kind::Leaf(symbol)));
            return Change::TookEscape(escape);
        }
        self.nodes.extend([(0, Kind::Escape); 2]);
        self.parents.extend([0; 2]);
        self.put(escape + 1, (0, Kind::Leaf(symbol)));
        self.put(escape, (0, Kind::Inner(escape as u32 + 1)));
        Change::Split(escape + 1)
    }

    /// Swaps a node with its leader, unless that is its parent. Gives its place then.
    fn lead(&mut self, place: usize, observer: &mut impl FnMut(&Self, Change)) -> usize {
        let leader = self.leader(place);
        if leader == place || self.parent(place) == Some(leader) {
            return place;
        }
        self.swap(place, leader);
        observer(self, Change::Swapped { from: place, to: leader, among_leaves: self.vitter });
        leader
    }

    /// Vitter's step: a node slides past those that its new weight will outrank. Gives the next node to raise.
    fn slide_and_raise(&mut self, from: usize, observer: &mut impl FnMut(&Self, Change)) -> Option<usize> {
        let (weight, is_inner) = self.rank(self.nodes[from]);
        let (former_parent, mut place) = (self.parent(from), from);
        while place != ROOT && self.rank(self.nodes[place - 1]) < (weight + 1, is_inner) {
            self.swap(place, place - 1);
            place -= 1;
        }
        if place != from {
            observer(self, Change::Slid { from, to: place, is_inner });
        }
        self.nodes[place].0 += 1;
        if is_inner { former_parent } else { self.parent(place) }
    }

    fn path(&self, leaf: usize) -> Vec<usize> {
        let mut path: Vec<usize> = std::iter::successors(Some(leaf), |&place| self.parent(place)).collect();
        path.reverse();
        path
    }

    fn name(&self, alphabet: &Alphabet, place: usize) -> Text {
        match self.nodes[place].1 {
            Kind::Escape => common::escape(),
            Kind::Leaf(symbol) => alphabet.name(symbol).into(),
            Kind::Inner(_) => Text::Empty,
        }
    }
}

impl Tree for Siblings {
    fn knows(&self, symbol: Symbol) -> bool {
        self.leaves[symbol as usize].is_some()
    }

    fn write(&self, symbol: Option<Symbol>, out: &mut Digits) {
        // A weight of 2^24 at most keeps a tree with the sibling property under 40 levels deep.
        let (mut place, mut word, mut length) =
            (self.place(symbol), 0, usize::from(self.nodes.len() == 1 && symbol.is_some()));
        while let Some(parent) = self.parent(place) {
            word |= (place as u64 & 1) << length;
            (place, length) = (parent, length + 1);
        }
        out.push_bits(word, length);
    }

    fn read(&self, reader: &mut Reader) -> Result<Option<Symbol>, Fault> {
        if matches!(self.nodes[ROOT].1, Kind::Leaf(_)) && reader.digit()? == 1 {
            return Err(reader.no_such_word().into());
        }
        let mut place = ROOT;
        loop {
            match self.nodes[place].1 {
                Kind::Inner(one) => place = one as usize + 1 - usize::from(reader.digit()?),
                Kind::Leaf(symbol) => return Ok(Some(symbol)),
                Kind::Escape => return Ok(None),
            }
        }
    }

    fn update(&mut self, symbol: Symbol, observer: &mut impl FnMut(&Self, Change)) {
        if !self.knows(symbol) {
            let change = self.admit(symbol);
            observer(self, change);
        }
        let leaf = self.place(Some(symbol));
        if self.vitter {
            let leaf = self.lead(leaf, observer);
            // The escape's sibling weighs as much as its parent, and must not slide past it: it is raised last.
            let waits = self.unseen > 0 && leaf + 2 == self.nodes.len();
            let mut next = if waits { self.parent(leaf) } else { Some(leaf) };
            while let Some(place) = next {
                next = self.slide_and_raise(place, observer);
            }
            if waits {
                self.slide_and_raise(leaf, observer);
            }
        } else {
            let mut next = Some(leaf);
            while let Some(place) = next {
                let place = self.lead(place, observer);
                self.nodes[place].0 += 1;
                next = self.parent(place);
            }
        }
        observer(self, Change::Raised(self.nodes[self.place(Some(symbol))].0));
    }

    fn label(&self, alphabet: &Alphabet, place: usize) -> Text {
        let (number, name, weight) = (self.number(place), self.name(alphabet, place), self.nodes[place].0);
        if name.is_empty() { say::node(number, weight) } else { say::leaf_node(number, name, weight) }
    }

    fn views(&self, alphabet: &Alphabet, focus: Option<Option<Symbol>>, moved: &[usize]) -> Vec<Pane> {
        let leaf = moved.first().copied().or(focus.map(|symbol| self.place(symbol)));
        let path = leaf.map(|leaf| self.path(leaf)).unwrap_or_default();
        let emphasis = |place: usize| {
            Emphasis::active_if(if moved.is_empty() {
                path.contains(&place) && (place != ROOT || path.len() == 1)
            } else {
                moved.contains(&place)
            })
        };
        let children = |place: usize| {
            if let Kind::Inner(one) = self.nodes[place].1 { vec![one as usize + 1, one as usize] } else { Vec::new() }
        };
        let node = |place: usize| {
            let label = self.name(alphabet, place).then(self.nodes[place].0).then(text!("#", self.number(place)));
            Node::new((place != ROOT).then(|| Text::digits(&[place as u8 & 1])), label, emphasis(place))
        };
        let row = |place: usize| {
            Cell::row(
                [self.number(place).into(), self.nodes[place].0.into(), self.name(alphabet, place)],
                emphasis(place),
            )
        };
        let table =
            Table::around(vec!["#".into(), common::weight(), say::leaf()], self.nodes.len(), leaf.unwrap_or(0), row);
        vec![Pane::forest(common::tree(), grow(&[ROOT], &path, children, node)), Pane::table(say::by_number(), table)]
    }

    fn rule(&self) -> Text {
        if self.vitter { say::vitter_rule() } else { say::fgk_rule() }
    }

    fn work(&self) -> usize {
        self.moves.saturating_mul(8)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::Dice;

    #[test]
    fn the_sibling_property_holds_after_each_update() {
        for seed in 0..400 {
            let mut dice = Dice::new(seed);
            let symbols = dice.within(1..=12);
            let mut tree = Siblings::new(symbols, seed % 2 == 1);
            for read in 1..=80 {
                let bound = dice.within(1..=symbols);
                tree.update(dice.below(bound) as Symbol, &mut |_, _| {});
                assert_eq!(tree.nodes[ROOT].0, read);
                assert!(tree.nodes.windows(2).all(|pair| tree.rank(pair[0]) >= tree.rank(pair[1])), "seed {seed}");
                for (place, &(weight, kind)) in tree.nodes.iter().enumerate() {
                    if let Kind::Inner(one) = kind {
                        assert!(one as usize > place);
                        assert_eq!(weight, tree.nodes[one as usize].0 + tree.nodes[one as usize + 1].0, "seed {seed}");
                    }
                }
            }
        }
    }
}
