//! Naming a known mistake in how a code was built, from any answer that shows the code.

use std::sync::{Arc, LazyLock};

use super::fitting::{MOST_WORDS_BY_HAND, fit};
use super::inputs::CodeInputs;
use super::lengths::{Lengths, word_lengths};
use super::results::{CODE, MEAN_LENGTH};
use super::sample::Sample;
use crate::codec::shared::trie::Trie;
use crate::math::Words;
use crate::problem::common::{BITS, WORDS};
use crate::problem::{Job, Mistake};
use crate::trace::Value;

/// What the student's code must have in common with a mistaken one.
#[derive(Clone, Copy)]
pub(crate) enum Likeness {
    Words,
    /// Whatever the digits on its branches, and with blocks of equal weight exchanged or not.
    Tree,
    Lengths,
}

impl CodeInputs {
    /// Call it after `report`. `codes` gives what the mistake leads to, under each tie-break that changes it; they
    /// need not be prefix codes. It is called only for a wrong answer, and for a code that is built by hand.
    pub(crate) fn name_mistake(
        &self,
        job: &mut Job,
        mistake: &'static Mistake,
        likeness: Likeness,
        codes: impl FnOnce() -> Vec<Words> + Send + 'static,
    ) {
        if self.blocks.len() > MOST_WORDS_BY_HAND {
            return;
        }
        let codes = Arc::new(LazyLock::new(codes));
        for output in [&CODE, &WORDS, &BITS] {
            let Some(outcome) = job.outcome(output) else { continue };
            let inputs = self.clone();
            let codes = codes.clone();
            outcome.mistaken_if(mistake, move |given| {
                let is_the_code = output.name == CODE.name;
                let blocks = if is_the_code { (0..inputs.blocks.len()).collect() } else { inputs.blocks_of_message() };
                let shows_one = |sample: &Sample| codes.iter().find(|code| inputs.is_like(sample, code, likeness));
                Sample::examine(given, &blocks, shows_one).is_some()
            });
        }
        if let Some(outcome) = job.outcome(&MEAN_LENGTH) {
            let inputs = self.clone();
            outcome.mistaken_if(mistake, move |given| codes.iter().any(|code| inputs.is_mean_of(given, code)));
        }
    }

    fn is_like(&self, sample: &Sample, code: &Words, likeness: Likeness) -> bool {
        if sample.comes_from(code) {
            return true;
        }
        match likeness {
            Likeness::Words => false,
            Likeness::Tree => {
                let trie = Trie::new(Arc::new(code.clone()));
                trie.clash().is_none() && fit(&trie, &self.blocks, sample).is_some()
            }
            // Digits that are run together show no lengths.
            Likeness::Lengths => sample.words.is_some() && sample.cut_like(code).is_some(),
        }
    }

    fn is_mean_of(&self, given: &Value, code: &Words) -> bool {
        let Value::Typed(typed) = given else { return false };
        let lengths = Lengths::new(&word_lengths(code), &self.blocks.weights);
        lengths.is_ok_and(|lengths| typed.stands_for(&lengths.mean(&self.blocks)))
    }
}
