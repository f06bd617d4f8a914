//! The digits of a word are those of a number, so nothing is left to choose: no code but ours is right.

use super::words as say;
use crate::codec::shared::symbol_code::{CodeInputs, Rules, Sample};
use crate::codec::shared::trie::Trie;
use crate::math::Words;
use crate::trace::Ruling;

pub(super) struct SameWords {
    pub(super) inputs: CodeInputs,
}

impl Rules for SameWords {
    fn objection(&self, theirs: &Trie, ours: &Trie) -> Option<Ruling> {
        for block in 0..ours.code.len() {
            let their_word = theirs.code.get(block);
            let our_word = ours.code.get(block);
            if their_word.len() != our_word.len() {
                return Some(Ruling::against(say::wrong_length(self.inputs.name(block)), Some(block)));
            }
            if their_word != our_word {
                return Some(Ruling::against(say::wrong_digits(self.inputs.name(block)), Some(block)));
            }
        }
        None
    }

    fn code_giving(&self, _ours: &Words, _sample: &Sample) -> Option<Words> {
        None
    }
}
