//! Which codes count as Shannon's.

use std::sync::Arc;

use super::algorithm::Assignment;
use super::method::{FIRST_DIGITS, LENGTH};
use super::words as say;
use crate::codec::shared::mcmillan::shortest_first;
use crate::codec::shared::symbol_code::{
    ADD_ONE, ALL_ZEROS, CodeInputs, MOST_WORDS_BY_HAND, Rules, Sample, WRONG_LENGTH, fit, relabel, same_tree,
    word_lengths,
};
use crate::codec::shared::trie::Trie;
use crate::math::Words;
use crate::trace::{Rule, Ruling};

pub(super) struct RightLengths {
    pub(super) inputs: CodeInputs,
    pub(super) assignment: Assignment,
    /// Whether the problem says how words are made. If not, any prefix code with the right lengths will do.
    pub(super) is_assignment_set: bool,
}

impl Rules for RightLengths {
    fn first_rule(&self) -> Rule {
        LENGTH
    }

    fn order(&self, _blocks: usize) -> Vec<usize> {
        self.inputs.blocks.by_falling_weight()
    }

    fn objection_to_word(&self, block: usize, theirs: &[u8], ours: &[u8]) -> Option<Ruling> {
        if theirs.len() == ours.len() {
            return None;
        }
        let inputs = &self.inputs;
        let fault = if theirs.len() < ours.len() { say::too_short } else { say::too_long };
        let reason = fault(inputs.name(block)).then(say::least_length(inputs.radix, inputs.probability(block)));
        Some(Ruling::against(reason, Some(block)).breaking(WRONG_LENGTH).contradicting(LENGTH, self.row_of(block)))
    }

    fn objection(&self, theirs: &Trie, ours: &Trie) -> Option<Ruling> {
        let blocks = &self.inputs.blocks;
        // Blocks of equal weight may be listed in either order, and so exchange their words.
        if !self.is_assignment_set || same_tree(theirs, ours, |block| &blocks.weights[block]) {
            return None;
        }
        let differs = |&block: &usize| theirs.code.get(block) != ours.code.get(block);
        let first_difference = blocks.by_falling_weight().into_iter().find(differs);
        let ruling = Ruling::against(say::wrong_words(), first_difference).breaking("other-codewords");
        let row = first_difference.map_or(0, |block| self.row_of(block));
        Some(match self.assignment {
            Assignment::Cumulative => ruling.contradicting(FIRST_DIGITS, row),
            Assignment::McMillan if row == 0 => ruling.contradicting(ALL_ZEROS, 0),
            Assignment::McMillan => ruling.contradicting(ADD_ONE, row - 1),
        })
    }

    fn code_giving(&self, ours: &Words, sample: &Sample) -> Option<Words> {
        const MOST_DIGITS_BY_HAND: usize = 16 * MOST_WORDS_BY_HAND;
        let relabelled = relabel(ours, sample.blocks, sample.digits);
        if relabelled.is_some() || ours.digits.len() > MOST_DIGITS_BY_HAND {
            return relabelled;
        }
        if self.is_assignment_set {
            return fit(&Trie::new(Arc::new(ours.clone())), &self.inputs.blocks, sample);
        }
        completed(&sample.cut_like(ours)?, &word_lengths(ours), self.inputs.radix)
    }
}

impl RightLengths {
    fn row_of(&self, block: usize) -> usize {
        let rows = self.inputs.blocks.by_falling_weight();
        rows.iter().position(|&listed| listed == block).expect("each block has a row")
    }
}

/// A prefix code of these lengths that has the words shown, if they leave room for the others.
fn completed(shown: &[Option<&[u8]>], lengths: &[u32], radix: u8) -> Option<Words> {
    let mut room = Room { radix, subtrees: vec![Vec::new()] };
    let mut words = vec![Vec::new(); lengths.len()];
    for (block, word) in shown.iter().enumerate() {
        if let Some(word) = word {
            room.take(word)?;
            words[block] = word.to_vec();
        }
    }
    // Taken shortest first, a word spoils no place that only a later one could use.
    for block in shortest_first(lengths) {
        if shown[block].is_none() {
            words[block] = room.free_word(lengths[block] as usize)?;
            room.take(&words[block])?;
        }
    }
    Words::gather(words).ok()
}

/// What is still free of a code's tree.
struct Room {
    radix: u8,
    /// The digits that lead to each.
    subtrees: Vec<Vec<u8>>,
}

impl Room {
    fn free_word(&self, length: usize) -> Option<Vec<u8>> {
        let mut word = self.subtrees.iter().filter(|path| path.len() <= length).min()?.clone();
        word.resize(length, 0);
        Some(word)
    }

    /// What branches off on the way down to the word stays free.
    fn take(&mut self, word: &[u8]) -> Option<()> {
        let index = self.subtrees.iter().position(|path| word.starts_with(path))?;
        let top = self.subtrees.swap_remove(index);
        for depth in top.len()..word.len() {
            for digit in (0..self.radix).filter(|&digit| digit != word[depth]) {
                self.subtrees.push([&word[..depth], &[digit]].concat());
            }
        }
        Some(())
    }
}
