//! Judging a student's code: any optimal one is a Huffman code for some choice of ties and labels.

mod bad_merge;
mod optimal_lengths;
mod search;

use std::sync::Arc;

use self::bad_merge::first_bad_merge;
use self::optimal_lengths::optimal_lengths;
use self::search::CodeSearch;
use super::algorithm::{Merged, Padding};
use super::assign::{Assign, canonical_words};
use super::words as say;
use crate::codec::shared::symbol_code::{CodeInputs, Lengths, Rules, Sample, same_tree, word_lengths};
use crate::codec::shared::trie::Trie;
use crate::lang::Text;
use crate::math::{Number, Words};
use crate::problem::{Job, Mistake};
use crate::trace::{Ruling, Value};

pub(super) static NO_DUMMIES: Mistake = Mistake { name: "no-dummies", message: say::no_dummies };

pub(super) fn padding(job: &Job) -> Padding {
    if job.makes_mistake(&NO_DUMMIES) { Padding::Forgotten } else { Padding::Dummies }
}

/// The codes that a problem allows. A convention is `None` where the problem leaves it open.
pub(super) struct OptimalCodes {
    pub(super) inputs: CodeInputs,
    pub(super) merged: Option<Merged>,
    pub(super) assign: Option<Assign>,
}

impl Rules for OptimalCodes {
    fn objection(&self, code: &Trie, ours: &Trie) -> Option<Ruling> {
        let blocks = &self.inputs.blocks;
        let their_lengths = word_lengths(&code.code);
        let theirs = Lengths::new(&their_lengths, &blocks.weights);
        let best = Lengths::new(&word_lengths(&ours.code), &blocks.weights);
        let (Ok(theirs), Ok(best)) = (theirs, best) else {
            return Some(Ruling::against(say::far_too_long(), None).breaking("not-optimal"));
        };
        if theirs.mean(blocks) != best.mean(blocks) {
            let verdict = say::can_be_beaten(self.written(theirs.mean(blocks)));
            let (reason, word_at_fault) = first_bad_merge(&self.inputs, code).unwrap_or((Text::Empty, None));
            return Some(Ruling::against(verdict.then(reason), word_at_fault).breaking("not-optimal"));
        }
        if self.needs_least_variance() && theirs.variance(blocks) > best.variance(blocks) {
            let reason = say::variance_can_be_beaten(self.written(theirs.variance(blocks)));
            return Some(Ruling::against(reason, None).breaking("not-least-variance"));
        }
        if self.assign == Some(Assign::Canonical) && !self.is_canonical(code, &their_lengths) {
            return Some(Ruling::against(say::not_canonical(), None).breaking("not-canonical"));
        }
        None
    }

    fn code_giving(&self, ours: &Words, sample: &Sample) -> Option<Words> {
        let our_variance = self.variance(&word_lengths(ours))?;
        let mut search = CodeSearch::new(&self.inputs, sample);
        for lengths in optimal_lengths(&self.inputs.blocks, self.inputs.radix) {
            if self.needs_least_variance() && self.variance(&lengths).as_ref() != Some(&our_variance) {
                continue;
            }
            if let Some(code) = search.find(lengths) {
                return Some(code);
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

    /// The digits on the branches do not count, nor do exchanges between equal weights.
    fn is_canonical(&self, code: &Trie, lengths: &[u32]) -> bool {
        let Ok(canonical) = canonical_words(lengths, self.inputs.radix) else { return false };
        let canonical = Trie::new(Arc::new(canonical));
        same_tree(code, &canonical, |block| &self.inputs.blocks.weights[block])
    }

    fn written(&self, number: Number) -> Text {
        Text::Both(number, self.inputs.blocks.source.notation)
    }
}
