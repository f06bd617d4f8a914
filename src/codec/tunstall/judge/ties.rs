//! The dictionaries that Tunstall's algorithm allows. They differ only in which of the last tied leaves are split, as
//! all those of an earlier tie are.

use std::sync::Arc;

use super::own::MOST_PHRASES;
use crate::codec::tunstall::dictionary::{Dictionary, Rank};
use crate::math::{Alphabet, Symbol};

/// Whether the algorithm could as well have grown another dictionary.
pub(crate) fn ends_in_a_tie(grown: &Arc<Dictionary>) -> bool {
    !Ties::of(grown).leaves.is_empty()
}

pub(super) struct Ties {
    /// The dictionary before any of the tied leaves is split.
    pub(super) stem: Arc<Dictionary>,
    /// Their ranks in the stem, in order.
    pub(super) leaves: Vec<Rank>,
    /// How many of them there is room to split.
    splits: usize,
}

impl Ties {
    pub(super) fn none(dictionary: &Arc<Dictionary>) -> Self {
        Self { stem: dictionary.clone(), leaves: Vec::new(), splits: 0 }
    }

    pub(super) fn of(grown: &Arc<Dictionary>) -> Self {
        if grown.len() > MOST_PHRASES {
            return Self::none(grown);
        }
        let tree = &grown.tree;
        let of_last_split = grown.probability(grown.least_likely_split());
        let is_tied = |node| grown.probability(node) == of_last_split;
        let tied: Vec<_> = tree.nodes().filter(|&node| is_tied(node)).collect();
        let splits = tied.iter().filter(|&&node| !tree.is_leaf(node)).count();
        if splits == tied.len() {
            return Self::none(grown);
        }
        let in_stem = tree.nodes().filter(|&node| is_tied(node) || (tree.is_leaf(node) && !is_tied(tree.parent(node))));
        let stem = Dictionary::of_phrases(in_stem.map(|node| tree.spell(node)).collect(), None);
        let stem = Arc::new(stem.expect("only probabilities can pass a limit"));
        let mut leaves: Vec<Rank> = tied.iter().filter_map(|&node| stem.find(&tree.spell(node))).collect();
        leaves.sort_unstable();
        Self { stem, leaves, splits }
    }

    pub(super) fn nothing_known(&self) -> Known {
        let mut splits_before = vec![None; self.leaves.len() + 1];
        splits_before[0] = Some(0);
        splits_before[self.leaves.len()] = Some(self.splits);
        Known { is_split: vec![None; self.leaves.len()], splits_before }
    }

    /// In lexicographic order. `is_split` has an entry for each tied leaf.
    pub(super) fn phrases(&self, is_split: &[bool], alphabet: &Alphabet) -> Vec<Vec<Symbol>> {
        let mut phrases = Vec::new();
        for rank in self.stem.ranks() {
            let phrase = self.stem.phrase(rank);
            if self.leaves.binary_search(&rank).is_ok_and(|place| is_split[place]) {
                phrases.extend(alphabet.symbols().map(|symbol| [&phrase[..], &[symbol]].concat()));
            } else {
                phrases.push(phrase);
            }
        }
        phrases
    }
}

/// What an answer has shown of a student's choice, by each tied leaf's place among them.
#[derive(Clone)]
pub(super) struct Known {
    pub(super) is_split: Vec<Option<bool>>,
    /// How many of the tied leaves before each are split, and then how many in all. A phrase's index tells that.
    pub(super) splits_before: Vec<Option<usize>>,
}

impl Known {
    /// A choice that agrees with all this, if there is one. It splits the first leaves that it can.
    pub(super) fn settle(&self) -> Option<Vec<bool>> {
        // Going forwards, the fewest and the most splits that can have been made before each leaf.
        let mut fewest = 0;
        let mut most = 0;
        let mut most_before = Vec::new();
        for (&is_split, &splits_after) in self.is_split.iter().zip(&self.splits_before[1..]) {
            most_before.push(most);
            fewest += usize::from(is_split == Some(true));
            most += usize::from(is_split != Some(false));
            if let Some(splits) = splits_after {
                if !(fewest..=most).contains(&splits) {
                    return None;
                }
                fewest = splits;
                most = splits;
            }
        }
        // Going backwards, a leaf that is free is split only if those before it cannot make up the number.
        let mut splits = most;
        let mut choice = vec![false; self.is_split.len()];
        for place in (0..choice.len()).rev() {
            choice[place] = self.is_split[place].unwrap_or(splits > most_before[place]);
            splits -= usize::from(choice[place]);
        }
        Some(choice)
    }
}
