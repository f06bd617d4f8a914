//! Judging the lengths of a code that we were not shown, and the size of a message under it.

use std::sync::Arc;

use super::fitting::MOST_WORDS_BY_HAND;
use super::inputs::CodeInputs;
use super::judge::{Rules, WRONG_LENGTH};
use super::lengths::{Lengths, exchanges};
use super::results::{LENGTHS, measure};
use super::sample::lengths_of;
use super::words::verdicts as say;
use crate::lang::Text;
use crate::math::{Natural, Notation, Number};
use crate::problem::Job;
use crate::problem::common::SIZE;
use crate::trace::{Ruling, Value};

pub(super) struct LengthJudge {
    pub(super) inputs: CodeInputs,
    pub(super) ours: Vec<u32>,
    pub(super) rules: Arc<dyn Rules>,
}

impl LengthJudge {
    pub(super) fn rule_on_lengths_and_size(self, job: &mut Job) {
        let judge = Arc::new(self);
        if let Some(size) = job.outcome(&SIZE) {
            let judge = judge.clone();
            size.judged_by(move |given| judge.rule_on_size(given.to_u64()?));
        }
        measure(job, &LENGTHS).judged_by(move |given| judge.rule_on_lengths(given));
    }

    fn rule_on_lengths(&self, given: &Value) -> Option<Ruling> {
        let items = given.items().filter(|items| items.len() == self.ours.len())?;
        let objection = match items.iter().position(|length| length.to_u64().is_none_or(|length| length == 0)) {
            Some(block) => {
                Ruling::against(say::not_a_length(self.inputs.name(block)), Some(block)).breaking(WRONG_LENGTH)
            }
            None => {
                let theirs = lengths_of(given)?;
                if self.allowed().iter().any(|allowed| self.by_weight(allowed) == self.by_weight(&theirs)) {
                    return Some(another_code());
                }
                self.objection(&theirs)?
            }
        };
        Some(objection.contradicting(self.rules.first_rule(), 0))
    }

    /// Lengths that no tie can change are left to a plain comparison, which names the first that is wrong.
    fn objection(&self, theirs: &[u32]) -> Option<Ruling> {
        if !self.rules.lengths_may_tie() {
            return None;
        }
        let sum = Lengths::new(theirs, &[]).ok()?.kraft_sum(self.inputs.radix);
        if sum > Number::ONE {
            return Some(
                Ruling::against(say::past_kraft(Text::Both(sum, Notation::Fractions)), None).breaking("past-kraft"),
            );
        }
        self.rules.objection_to_lengths(theirs, &self.ours)
    }

    fn rule_on_size(&self, size: u64) -> Option<Ruling> {
        if self.ours.len() > MOST_WORDS_BY_HAND {
            return None;
        }
        let mut uses = vec![0; self.ours.len()];
        for block in self.inputs.blocks_of_message() {
            uses[block] += 1;
        }
        let size_with =
            |lengths: Vec<u32>| uses.iter().zip(lengths).map(|(uses, length)| uses * u64::from(length)).sum::<u64>();
        let mut codes = self.allowed().into_iter().flat_map(|lengths| exchanges(lengths, &self.inputs.blocks.weights));
        codes.any(|lengths| size_with(lengths) == size).then(another_code)
    }

    fn allowed(&self) -> Vec<Vec<u32>> {
        let mut allowed = vec![self.ours.clone()];
        allowed.extend(self.rules.tied_lengths());
        allowed
    }

    /// The same for two codes that only exchange the words of equal weights.
    fn by_weight(&self, lengths: &[u32]) -> Vec<(&Natural, u32)> {
        let mut pairs: Vec<_> = self.inputs.blocks.weights.iter().zip(lengths.iter().copied()).collect();
        pairs.sort_unstable();
        pairs
    }
}

fn another_code() -> Ruling {
    Ruling::accepting(say::right_for_another_code().then(say::other_tie()))
}
