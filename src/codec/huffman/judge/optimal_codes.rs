//! Judging a student's code: any optimal one is a Huffman code for some choice of ties and labels.

use super::bad_merge::first_bad_merge;
use super::canonical;
use super::optimal_lengths::optimal_lengths;
use super::search::CodeSearch;
use crate::codec::huffman::algorithm::{Merged, Padding};
use crate::codec::huffman::assign::Assign;
use crate::codec::huffman::method::{FIRST_WORD, MERGE};
use crate::codec::huffman::words::verdicts as say;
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
}

impl Rules for OptimalCodes {
    fn first_rule(&self) -> Rule {
        MERGE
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
            let ruling = match first_bad_merge(&self.inputs, code) {
                Some(bad) => {
                    Ruling::against(verdict.then(bad.reason), bad.block).contradicting(MERGE, bad.merges_before)
                }
                None => Ruling::against(verdict, None),
            };
            return Some(ruling.breaking("not-optimal"));
        }
        if self.needs_least_variance() && theirs.variance(blocks) > best.variance(blocks) {
            let reason = say::variance_can_be_beaten(self.written(theirs.variance(blocks)));
            return Some(Ruling::against(reason, None).breaking("not-least-variance"));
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
        first_bad_merge(&self.inputs, theirs).map_or_else(Vec::new, |bad| bad.nodes)
    }

    fn code_giving(&self, ours: &Words, sample: &Sample) -> Option<Words> {
        let our_variance = self.variance(&word_lengths(ours))?;
        let mut search = CodeSearch::new(&self.inputs, sample);
        for lengths in optimal_lengths(&self.inputs.blocks, self.inputs.radix) {
            if self.needs_least_variance() && self.variance(&lengths).as_ref() != Some(&our_variance) {
                continue;
            }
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

    fn allows_variance(&self, variance: &Value) -> bool {
        let Value::Typed(typed) = variance else { return false };
        if self.merged.is_some() {
            return false;
        }
        for lengths in optimal_lengths(&self.inputs.blocks, self.inputs.radix) {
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
