//! Finding, among the trees that an algorithm allows, a code that gives what a student wrote.
//!
//! The digits on the branches are free, and blocks of equal weight may exchange their leaves.

use super::sample::Sample;
use crate::codec::shared::trie::{Branch, Trie};
use crate::math::{Blocks, Digits, Words};

/// No one builds a larger code by hand, or writes a longer word.
pub(crate) const MOST_WORDS_BY_HAND: usize = 256;
const LONGEST_BY_HAND: usize = 40;
/// How many nodes one search may visit.
const MOST_VISITS: usize = 300_000;

/// A family of trees, each with a leaf for every block.
pub(crate) trait Trees {
    type Node: Copy;

    fn top(&self) -> Self::Node;

    /// The block of a leaf.
    fn block_at(&self, node: Self::Node) -> Option<usize>;

    /// The children of any other node, for each way in which it may branch.
    fn branchings(&self, node: Self::Node) -> Vec<Vec<Self::Node>>;
}

/// The one tree of a prefix code.
impl Trees for Trie {
    type Node = Branch;

    fn top(&self) -> Branch {
        self.root()
    }

    fn block_at(&self, node: Branch) -> Option<usize> {
        self.ending(node).next()
    }

    fn branchings(&self, node: Branch) -> Vec<Vec<Branch>> {
        vec![self.children(node)]
    }
}

/// A code on one of the trees, from which the sample comes.
pub(crate) fn fit(trees: &impl Trees, blocks: &Blocks, sample: &Sample) -> Option<Words> {
    if blocks.len() > MOST_WORDS_BY_HAND {
        return None;
    }
    let visits_left = MOST_VISITS + sample.blocks.len();
    let mut search = Search { trees, blocks, sample, shown: Vec::new(), visits_left };
    let places = search.read_on(0, sample.digits)?;
    search.code_from(places)
}

/// A block, and the word that the student is taken to have given it.
#[derive(Clone, Copy)]
struct Shown<'a> {
    block: usize,
    word: &'a [u8],
}

/// A node with the digits that lead to it: a leaf that a shown word reaches, or a subtree that none enters.
struct Place<Node> {
    node: Node,
    path: Vec<u8>,
    holder: Option<usize>,
}

struct Search<'a, T> {
    trees: &'a T,
    blocks: &'a Blocks,
    sample: &'a Sample<'a>,
    shown: Vec<Shown<'a>>,
    visits_left: usize,
}

impl<'a, T: Trees> Search<'a, T> {
    /// Matches the sample from one of its turns on. A block that is met for the first time may take any length.
    fn read_on(&mut self, first_turn: usize, mut digits: &'a [u8]) -> Option<Vec<Place<T::Node>>> {
        for turn in first_turn..self.sample.blocks.len() {
            self.visits_left = self.visits_left.checked_sub(1)?;
            let block = self.sample.blocks[turn];
            match self.shown.iter().find(|shown| shown.block == block) {
                Some(shown) => digits = digits.strip_prefix(shown.word)?,
                None => return self.guess_word(turn, digits),
            }
        }
        if digits.is_empty() { self.place_all() } else { None }
    }

    fn guess_word(&mut self, turn: usize, digits: &'a [u8]) -> Option<Vec<Place<T::Node>>> {
        let block = self.sample.blocks[turn];
        for length in 1..=digits.len().min(LONGEST_BY_HAND) {
            if !self.sample.allows_length(block, length) {
                continue;
            }
            let (word, rest) = digits.split_at(length);
            self.shown.push(Shown { block, word });
            // Words that are set apart need no guess, and are placed once they are all read.
            let may_fit = self.sample.words.is_some() || self.place_all().is_some();
            if may_fit && let Some(places) = self.read_on(turn + 1, rest) {
                return Some(places);
            }
            self.shown.pop();
        }
        None
    }

    fn place_all(&mut self) -> Option<Vec<Place<T::Node>>> {
        self.place(self.trees.top(), Vec::new(), &self.shown.clone())
    }

    /// Places words that all start with `path` at or below the node that it leads to.
    fn place(&mut self, node: T::Node, path: Vec<u8>, words: &[Shown]) -> Option<Vec<Place<T::Node>>> {
        self.visits_left = self.visits_left.checked_sub(1)?;
        if words.is_empty() {
            return Some(vec![Place { node, path, holder: None }]);
        }
        if let Some(leaf) = self.trees.block_at(node) {
            let [only] = words else { return None };
            let fits = only.word == path && self.blocks.weights[only.block] == self.blocks.weights[leaf];
            return fits.then(|| vec![Place { node, path, holder: Some(only.block) }]);
        }
        let mut digits: Vec<u8> =
            words.iter().map(|shown| shown.word.get(path.len()).copied()).collect::<Option<_>>()?;
        digits.sort_unstable();
        digits.dedup();
        let shown_digits = digits.len();
        for children in self.trees.branchings(node) {
            if children.len() < shown_digits {
                continue;
            }
            // The branches that no word takes get the lowest digits that are left.
            let free = (0..Digits::MAX_RADIX).filter(|digit| !digits.contains(digit));
            let labels: Vec<u8> = digits.iter().copied().chain(free).take(children.len()).collect();
            if let Some(places) = self.label(&children, &labels, &path, words) {
                return Some(places);
            }
        }
        None
    }

    /// Gives each label to one of as many children, so that the words which go on with it can be placed there.
    fn label(
        &mut self,
        children: &[T::Node],
        labels: &[u8],
        path: &[u8],
        words: &[Shown],
    ) -> Option<Vec<Place<T::Node>>> {
        let Some((&label, other_labels)) = labels.split_first() else { return Some(Vec::new()) };
        let longer = [path, &[label]].concat();
        let going_on: Vec<Shown> = words.iter().copied().filter(|shown| shown.word[path.len()] == label).collect();
        for (index, &child) in children.iter().enumerate() {
            let Some(mut places) = self.place(child, longer.clone(), &going_on) else { continue };
            let other_children = [&children[..index], &children[index + 1..]].concat();
            if let Some(other_places) = self.label(&other_children, other_labels, path, words) {
                places.extend(other_places);
                return Some(places);
            }
        }
        None
    }

    /// The blocks that were not shown take the leaves that are left, each one of its own weight.
    fn code_from(&self, mut places: Vec<Place<T::Node>>) -> Option<Words> {
        let weights = &self.blocks.weights;
        let mut unshown: Vec<usize> = (0..weights.len()).collect();
        unshown.retain(|&block| self.shown.iter().all(|shown| shown.block != block));

        let mut words = vec![Vec::new(); weights.len()];
        while let Some(Place { node, path, holder }) = places.pop() {
            if let Some(block) = holder {
                words[block] = path;
            } else if let Some(leaf) = self.trees.block_at(node) {
                let equal = unshown.iter().rposition(|&block| weights[block] == weights[leaf])?;
                words[unshown.remove(equal)] = path;
            } else {
                let children = self.trees.branchings(node).into_iter().next()?;
                for (digit, child) in (0..).zip(children) {
                    places.push(Place { node: child, path: [&path[..], &[digit]].concat(), holder: None });
                }
            }
        }
        Words::gather(words).ok()
    }
}
