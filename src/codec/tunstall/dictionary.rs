//! A dictionary of phrases as a tree, and Tunstall's way of growing one.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::ops::Range;

use crate::math::{Limit, Number, Source, Symbol, log2, watch};
use crate::problem::Fault;

pub(super) type Id = u32;
pub(super) const ROOT: Id = 0;

#[derive(Clone)]
pub(super) struct Node {
    pub(super) parent: Id,
    pub(super) symbol: Symbol,
    pub(super) depth: u32,
    /// An ancestor, at a depth that depends on this node's alone. Any other is a few such leaps away (Myers, 1983).
    leap: Id,
    /// In the order of their symbols. They come after their parent.
    pub(super) children: Range<Id>,
    /// Its rank among the phrases, if it is one.
    pub(super) phrase: Option<u32>,
    /// Where its probability is kept: nodes of one probability may share it.
    class: u32,
}

pub(super) struct Dictionary {
    pub(super) nodes: Vec<Node>,
    /// In lexicographic order.
    pub(super) phrases: Vec<Id>,
    /// The nodes that Tunstall's algorithm split, in turn.
    pub(super) splits: Vec<Id>,
    /// Empty without a source.
    probabilities: Vec<Number>,
}

/// Refuses at once a source so skewed that the run of its likeliest letter alone is past a limit. That run grows, one
/// split at a time, until it is as unlikely as the second letter.
fn foresee(letters: &[Number], splits: usize) -> Result<(), Limit> {
    let mut falling: Vec<&Number> = letters.iter().collect();
    falling.sort_unstable_by(|a, b| b.cmp(a));
    let depth = ((falling[1].information() / falling[0].information()) as usize).min(splits);
    let longest = Limit::NumberBits.admit(depth.saturating_mul(falling[0].size() - 1))?;
    Limit::ExactBits
        .admit((longest / 2).saturating_mul(depth.saturating_sub(1)).saturating_mul(letters.len()))
        .map(drop)
}

/// A probability that is quick to compare. Exact comparison multiplies long numbers, so it is left for near ties.
#[derive(PartialEq)]
struct Likelihood {
    probability: Number,
    log2: f64,
}

impl Likelihood {
    /// Far more than the rounding error in the logarithm of the longest number allowed.
    const NEAR: f64 = 1e-8;

    fn of(probability: Number) -> Self {
        let log2 = log2(&probability.numerator()) - log2(probability.denominator());
        Self { probability, log2 }
    }
}

impl Eq for Likelihood {}

impl Ord for Likelihood {
    fn cmp(&self, other: &Self) -> Ordering {
        if (self.log2 - other.log2).abs() > Self::NEAR {
            self.log2.total_cmp(&other.log2)
        } else if self == other {
            Ordering::Equal
        } else {
            self.probability.cmp(&other.probability)
        }
    }
}

impl PartialOrd for Likelihood {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Dictionary {
    fn seed() -> Self {
        let root = Node { parent: ROOT, symbol: 0, depth: 0, leap: ROOT, children: 0..0, phrase: None, class: 0 };
        Self { nodes: vec![root], phrases: Vec::new(), splits: Vec::new(), probabilities: Vec::new() }
    }

    /// Splits the likeliest leaf while the leaves fit in `room`. `picks` are a student's first choices.
    pub(super) fn grow(source: &Source, room: usize, picks: &[Vec<usize>]) -> Result<Self, Fault> {
        let letters: Vec<Number> = source.alphabet.symbols().map(|symbol| source.probability(symbol)).collect();
        let splits = (room - 1) / (letters.len() - 1);
        foresee(&letters, splits)?;
        let mut tree = Self::seed();
        tree.nodes.reserve(splits * letters.len());
        // Leaves of one probability wait together, so each product is worked out once for them all.
        let mut leaves = BTreeMap::from([(Likelihood::of(Number::ONE), vec![ROOT])]);
        let (mut bits, mut spelt) = (0, 0);
        while let Some((Likelihood { probability, .. }, mut tied)) = leaves.pop_last() {
            watch::checkpoint();
            let class = tree.probabilities.len() as u32;
            tied.iter().for_each(|&leaf| tree.nodes[leaf as usize].class = class);
            if tree.splits.len() < splits {
                watch::sort_by(&mut tied, |&a, &b| tree.lexicographic(a, b));
                let first_child = tree.nodes.len() as Id;
                let turns = tied.len().min(splits - tree.splits.len());
                for turn in 0..turns {
                    watch::tick(tree.splits.len(), splits);
                    let picked = tree.splits.len().checked_sub(1).and_then(|turn| picks.get(turn)?.first());
                    if let Some(place) =
                        picked.and_then(|&id| tied[turn..].iter().position(|&leaf| leaf as usize == id))
                    {
                        tied[turn..=turn + place].rotate_right(1);
                    }
                    spelt = Limit::OutputDigits
                        .admit(spelt + (tree.node(tied[turn]).depth as usize + 1) * (letters.len() - 1))?;
                    tree.branch(tied[turn], source.alphabet.symbols());
                    tree.splits.push(tied[turn]);
                }
                for (symbol, letter) in letters.iter().enumerate() {
                    let product = &probability * letter;
                    bits = Limit::ExactBits.admit(bits + Limit::NumberBits.admit(product.size())?)?;
                    let children = (0..turns).map(|turn| first_child + (turn * letters.len() + symbol) as Id);
                    leaves.entry(Likelihood::of(product)).or_default().extend(children);
                }
            }
            tree.probabilities.push(probability);
        }
        tree.number(|tree, id| tree.node(id).children.is_empty());
        Ok(tree)
    }

    /// From distinct phrases, none of them empty.
    pub(super) fn of(mut phrases: Vec<Vec<Symbol>>, source: Option<&Source>) -> Result<Self, Limit> {
        phrases.sort_unstable();
        let mut tree = Self::seed();
        // For each node, the phrases that pass through it.
        let mut below = vec![&phrases[..]];
        let mut id = 0;
        while let Some(&group) = below.get(id) {
            let depth = tree.nodes[id].depth as usize;
            let longer = &group[group.partition_point(|phrase| phrase.len() == depth)..];
            let groups: Vec<_> = longer.chunk_by(|a, b| a[depth] == b[depth]).collect();
            tree.branch(id as Id, groups.iter().map(|group| group[0][depth]));
            below.extend(groups);
            id += 1;
        }
        if let Some(source) = source {
            let mut bits = 0;
            tree.probabilities.push(Number::ONE);
            for (id, node) in tree.nodes.iter_mut().enumerate().skip(1) {
                watch::checkpoint();
                let product = &tree.probabilities[node.parent as usize] * &source.probability(node.symbol);
                bits = Limit::ExactBits.admit(bits + Limit::NumberBits.admit(product.size())?)?;
                tree.probabilities.push(product);
                node.class = id as u32;
            }
        }
        tree.number(|tree, id| {
            below[id as usize].first().is_some_and(|first| first.len() == tree.node(id).depth as usize)
        });
        Ok(tree)
    }

    fn branch(&mut self, parent: Id, symbols: impl Iterator<Item = Symbol>) {
        let (first, depth) = (self.nodes.len() as Id, self.node(parent).depth + 1);
        let near = self.node(self.node(parent).leap);
        let is_even = depth - 1 - near.depth == near.depth - self.node(near.leap).depth;
        let leap = if is_even { near.leap } else { parent };
        self.nodes.extend(symbols.map(|symbol| Node {
            parent,
            symbol,
            depth,
            leap,
            children: 0..0,
            phrase: None,
            class: 0,
        }));
        self.nodes[parent as usize].children = first..self.nodes.len() as Id;
    }

    fn number(&mut self, is_phrase: impl Fn(&Self, Id) -> bool) {
        let mut pending = vec![ROOT];
        while let Some(id) = pending.pop() {
            if is_phrase(self, id) {
                self.nodes[id as usize].phrase = Some(self.phrases.len() as u32);
                self.phrases.push(id);
            }
            pending.extend(self.node(id).children.clone().rev());
        }
    }

    /// For two nodes of which neither is above the other.
    fn lexicographic(&self, a: Id, b: Id) -> Ordering {
        let depth = self.node(a).depth.min(self.node(b).depth);
        let [mut a, mut b] = [a, b].map(|mut id| {
            while self.node(id).depth > depth {
                let Node { leap, parent, .. } = *self.node(id);
                id = if self.node(leap).depth >= depth { leap } else { parent };
            }
            id
        });
        while self.node(a).parent != self.node(b).parent {
            let (x, y) = (self.node(a), self.node(b));
            (a, b) = if x.leap == y.leap { (x.parent, y.parent) } else { (x.leap, y.leap) };
        }
        a.cmp(&b)
    }

    pub(super) fn node(&self, id: Id) -> &Node {
        &self.nodes[id as usize]
    }

    #[inline]
    fn child(&self, id: Id, symbol: Symbol) -> Option<Id> {
        let range = &self.node(id).children;
        let children = &self.nodes[range.start as usize..range.end as usize];
        match children.get(symbol as usize) {
            Some(child) if child.symbol == symbol => Some(range.start + symbol),
            _ => Some(range.start + children.binary_search_by_key(&symbol, |child| child.symbol).ok()? as Id),
        }
    }

    /// The root, then the nodes down to `id`.
    pub(super) fn path(&self, id: Id) -> Vec<Id> {
        let mut path: Vec<Id> =
            std::iter::successors(Some(id), |&id| (id != ROOT).then(|| self.node(id).parent)).collect();
        path.reverse();
        path
    }

    pub(super) fn symbols(&self, id: Id) -> Vec<Symbol> {
        self.path(id)[1..].iter().map(|&id| self.node(id).symbol).collect()
    }

    pub(super) fn probability(&self, id: Id) -> Option<&Number> {
        self.probabilities.get(self.node(id).class as usize)
    }

    pub(super) fn inner(&self) -> impl Iterator<Item = Id> {
        (0..self.nodes.len() as Id).filter(|&id| self.node(id).phrase.is_none())
    }

    /// The letters in a phrase, on average: the sum of the probabilities of the inner nodes.
    pub(super) fn mean_length(&self) -> Number {
        let mut counts = vec![0u32; self.probabilities.len()];
        self.inner().for_each(|id| counts[self.node(id).class as usize] += 1);
        let classes = self.probabilities.iter().zip(counts).filter(|&(_, count)| count > 0);
        classes.map(|(probability, count)| probability * &Number::whole(count)).sum()
    }

    /// A string that no phrase begins and that begins no phrase.
    pub(super) fn gap(&self, letters: usize) -> Option<Vec<Symbol>> {
        let mut covered = vec![false; self.nodes.len()];
        for (id, node) in self.nodes.iter().enumerate() {
            covered[id] = node.phrase.is_some() || covered[node.parent as usize];
            if !covered[id] && node.children.len() < letters {
                let missing = (0..).find(|&symbol| self.child(id as Id, symbol).is_none())?;
                return Some([self.symbols(id as Id), vec![missing]].concat());
            }
        }
        None
    }

    /// A phrase, and another that it begins.
    pub(super) fn clash(&self) -> Option<(Id, Id)> {
        self.phrases.windows(2).map(|pair| (pair[0], pair[1])).find(|&(id, _)| !self.node(id).children.is_empty())
    }

    /// The ranks of the phrases of a message; a last one that is unfinished takes the first that completes it.
    /// The error is a piece of the message that begins no phrase.
    pub(super) fn cut(&self, message: &[Symbol]) -> Result<Vec<u32>, Range<usize>> {
        let (mut ranks, mut id) = (Vec::new(), ROOT);
        for (at, &symbol) in message.iter().enumerate() {
            id = self.child(id, symbol).ok_or(at - self.node(id).depth as usize..at + 1)?;
            if let Some(rank) = self.node(id).phrase {
                ranks.push(rank);
                id = ROOT;
            }
        }
        if id != ROOT {
            let mut first_children = std::iter::successors(Some(id), |&id| self.node(id).children.clone().next());
            ranks.extend(first_children.find_map(|id| self.node(id).phrase));
        }
        Ok(ranks)
    }
}
