//! Which codes count as Shannon's.

use super::words as say;
use crate::codec::shared::symbol_code::{CodeInputs, Rules, same_tree};
use crate::codec::shared::trie::Trie;
use crate::trace::Ruling;

pub(super) struct RightLengths {
    pub(super) inputs: CodeInputs,
    /// Whether the problem says how words are made. If not, any prefix code with the right lengths will do.
    pub(super) is_assignment_set: bool,
}

impl Rules for RightLengths {
    fn objection(&self, theirs: &Trie, ours: &Trie) -> Option<Ruling> {
        let blocks = &self.inputs.blocks;
        for block in 0..blocks.len() {
            if theirs.code.get(block).len() != ours.code.get(block).len() {
                return Some(Ruling::against(say::wrong_length(self.inputs.name(block)), Some(block)));
            }
        }
        // Blocks of equal weight may be listed in either order, and so exchange their words.
        if self.is_assignment_set && !same_tree(theirs, ours, |block| &blocks.weights[block]) {
            let first_difference = (0..blocks.len()).find(|&block| theirs.code.get(block) != ours.code.get(block));
            return Some(Ruling::against(say::wrong_words(), first_difference));
        }
        None
    }
}
