//! Judging a student's code: any optimal one is a Huffman code for some choice of ties and labels.

use super::bad_merge::{BadMerge, first_bad_merge};
use super::canonical;
use super::optimal_lengths::optimal_lengths;
use super::search::CodeSearch;
use crate::codec::huffman::algorithm::{Merged, Padding};
use crate::codec::huffman::assign::Assign;
use crate::codec::huffman::method::{FIRST_LIST, FIRST_WORD, MERGE};
use crate::codec::huffman::words::{limited, verdicts as say};
use crate::codec::shared::symbol_code::{CodeInputs, Lengths, Rules, Sample, word_lengths};
use crate::codec::shared::trie::{Branch, Trie};
use crate::lang::Text;
use crate::math::{Number, Words};
use crate::trace::{Rule, Ruling, Value};

/// The codes that a problem allows. A convention is `None` where the problem leaves it open.
pub(crate) struct OptimalCodes {
    pub(crate) inputs: CodeInputs,
    pub(crate) padding: Padding,
    pub(crate) merged: Option<Merged>,
    pub(crate) assign: Option<Assign>,
    pub(crate) max_length: Option<u32>,
}

impl Rules for OptimalCodes {
    fn first_rule(&self) -> Rule {
        if self.max_length.is_some() { FIRST_LIST } else { MERGE }
    }

    fn objection_to_word(&self, block: usize, theirs: &[u8], _ours: &[u8]) -> Option<Ruling> {
        self.objection_to_length(block, theirs.len())
    }

    fn objection(&self, code: &Trie, ours: &Trie) -> Option<Ruling> {
        let blocks = &self.inputs.blocks;
        let theirs = Lengths::new(&word_lengths(&code.code), &blocks.weights);
        let best = Lengths::new(&word_lengths(&ours.code), &blocks.weights);
        let (Ok(theirs), Ok(best)) = (theirs, best) else {
            return Some(Ruling::against(say::far_too_long(), None).breaking("not-optimal"));
        };
        if theirs.mean(blocks) != best.mean(blocks) || self.wastes_elsewhere(code, ours) {
            let verdict = say::can_be_beaten(self.written(theirs.mean(blocks)));
            let ruling = match self.first_bad_merge(code) {
                Some(bad) => {
                    Ruling::against(verdict.then(bad.reason), bad.block).contradicting(MERGE, bad.merges_before)
                }
                None => Ruling::against(verdict, None),
            };
            return Some(ruling.breaking("not-optimal"));
        }
        if let Some(objection) = self.objection_to_variance(&theirs, &best) {
            return Some(objection);
        }
        if self.assign == Some(Assign::Canonical)
            && let Some(block) = canonical::first_departure(&code.code, self.inputs.radix)
        {
            let ruling = Ruling::against(say::not_canonical(self.inputs.name(block)), Some(block));
            return Some(ruling.breaking("not-canonical").contradicting(FIRST_WORD, 0));
        }
        None
    }

    fn nodes_to_blame(&self, theirs: &Trie) -> Vec<Branch> {
        self.first_bad_merge(theirs).map_or_else(Vec::new, |bad| bad.nodes)
    }

    fn code_giving(&self, _ours: &Words, sample: &Sample) -> Option<Words> {
        let mut search = CodeSearch::new(&self.inputs, sample);
        for lengths in self.tied_lengths() {
            let code = match self.assign {
                Some(Assign::Canonical) => canonical::code_giving(&self.inputs, lengths, sample),
                _ => search.find(lengths),
            };
            if code.is_some() {
                return code;
            }
        }
        None
    }

    fn lengths_may_tie(&self) -> bool {
        true
    }

    fn tied_lengths(&self) -> Vec<Vec<u32>> {
        let mut tied = optimal_lengths(&self.inputs.blocks, self.inputs.radix, self.max_length);
        if self.needs_least_variance() {
            let least = tied.iter().filter_map(|lengths| self.variance(lengths)).min();
            tied.retain(|lengths| self.variance(lengths) == least);
        }
        tied
    }

    fn objection_to_lengths(&self, theirs: &[u32], ours: &[u32]) -> Option<Ruling> {
        if let Some(objection) =
            (0..theirs.len()).find_map(|block| self.objection_to_length(block, theirs[block] as usize))
        {
            return Some(objection);
        }
        let blocks = &self.inputs.blocks;
        let theirs = Lengths::new(theirs, &blocks.weights).ok()?;
        let best = Lengths::new(ours, &blocks.weights).ok()?;
        if theirs.mean(blocks) != best.mean(blocks) {
            let reason = say::lengths_can_be_beaten(self.written(theirs.mean(blocks)));
            return Some(Ruling::against(reason, None).breaking("not-optimal"));
        }
        Some(self.objection_to_variance(&theirs, &best).unwrap_or_else(|| Ruling::accepting(say::optimal_lengths())))
    }

    fn allows_variance(&self, variance: &Value) -> bool {
        let Value::Typed(typed) = variance else { return false };
        if self.merged.is_some() {
            return false;
        }
        for lengths in self.tied_lengths() {
            if let Some(exact) = self.variance(&lengths)
                && typed.stands_for(&exact)
            {
                return true;
            }
        }
        false
    }
}

impl OptimalCodes {
    fn needs_least_variance(&self) -> bool {
        self.merged == Some(Merged::High)
    }

    /// Within a limit, the best code may well merge nodes that are not the lightest.
    fn first_bad_merge(&self, code: &Trie) -> Option<BadMerge> {
        if self.max_length.is_some() { None } else { first_bad_merge(&self.inputs, code) }
    }

    fn objection_to_length(&self, block: usize, length: usize) -> Option<Ruling> {
        let limit = self.max_length.filter(|&limit| length > limit as usize)?;
        Some(
            Ruling::against(limited::too_long(self.inputs.name(block), length, limit), Some(block))
                .breaking("past-the-limit"),
        )
    }

    fn objection_to_variance(&self, theirs: &Lengths, best: &Lengths) -> Option<Ruling> {
        let blocks = &self.inputs.blocks;
        if !self.needs_least_variance() || theirs.variance(blocks) <= best.variance(blocks) {
            return None;
        }
        let reason = say::variance_can_be_beaten(self.written(theirs.variance(blocks)));
        Some(Ruling::against(reason, None).breaking("not-least-variance"))
    }

    /// `None` if a word is too long to measure.
    fn variance(&self, lengths: &[u32]) -> Option<Number> {
        let blocks = &self.inputs.blocks;
        let lengths = Lengths::new(lengths, &blocks.weights).ok()?;
        Some(lengths.variance(blocks))
    }

    /// Without dummies, it is the last merge that is short of nodes, and no other.
    fn wastes_elsewhere(&self, code: &Trie, ours: &Trie) -> bool {
        let at_the_root = |trie: &Trie| trie.children(trie.root()).len();
        matches!(self.padding, Padding::Forgotten) && at_the_root(code) != at_the_root(ours)
    }

    fn written(&self, number: Number) -> Text {
        Text::Both(number, self.inputs.blocks.source.notation)
    }
}
