//! The digits of a word are those of a number, so nothing is left to choose: no code but ours is right.

use super::method::{FIRST_BITS, LENGTH, SHARE};
use super::words as say;
use crate::codec::shared::symbol_code::{CodeInputs, Rules, Sample, WRONG_LENGTH};
use crate::codec::shared::trie::Trie;
use crate::math::{Digits, Natural, Number, Words};
use crate::trace::{Rule, Ruling};

pub(super) struct SameWords {
    pub(super) inputs: CodeInputs,
}

impl Rules for SameWords {
    fn first_rule(&self) -> Rule {
        SHARE
    }

    fn allows_one_code(&self) -> bool {
        true
    }

    fn objection_to_word(&self, block: usize, theirs: &[u8], ours: &[u8]) -> Option<Ruling> {
        if theirs == ours {
            return None;
        }
        let inputs = &self.inputs;
        let name = inputs.name(block);
        if theirs.len() != ours.len() {
            let fault = if theirs.len() < ours.len() { say::too_short } else { say::too_long };
            let reason = fault(name).then(say::due_length(inputs.probability(block)));
            return Some(Ruling::against(reason, Some(block)).breaking(WRONG_LENGTH).contradicting(LENGTH, block));
        }
        let start = Digits::value(theirs);
        let bound = |steps: Natural| inputs.number(Number::ratio(steps, Natural::ONE << theirs.len()));
        let reason = say::misses_midpoint(name, bound(start.clone()), bound(start + 1u8));
        Some(Ruling::against(reason, Some(block)).breaking("misses-the-midpoint").contradicting(FIRST_BITS, block))
    }

    fn objection(&self, _theirs: &Trie, _ours: &Trie) -> Option<Ruling> {
        None
    }

    fn code_giving(&self, _ours: &Words, _sample: &Sample) -> Option<Words> {
        None
    }
}
