//! One row of a table for each share, in the order of the blocks.

use std::sync::Arc;

use super::algorithm::Share;
use super::results::PERIODIC;
use super::words as say;
use crate::codec::shared::symbol_code::{CodeInputs, Rows, Working};
use crate::lang::{Text, text};
use crate::math::{Digits, Natural, Number, Words};
use crate::trace::{Cell, Chapter, Emphasis, IntervalBar, Pane, Step, Value};

/// The most bits of an expansion that is written whole, with its period.
const LONGEST_EXPANSION: usize = 24;

/// A longer one is shown for this many bits past the end of the word.
const BITS_PAST_THE_WORD: usize = 4;

pub(super) fn chapter(inputs: &CodeInputs, shares: Vec<Share>, code: Words) -> impl Chapter + use<> {
    let working = Midpoints { inputs: inputs.clone(), shares };
    Rows { inputs: inputs.clone(), code: Arc::new(code), working }
}

struct Midpoints {
    inputs: CodeInputs,
    shares: Vec<Share>,
}

impl Midpoints {
    fn over_total(&self, weight: &Natural) -> Number {
        Number::ratio(weight.clone(), self.inputs.blocks.total.clone())
    }

    /// Where a block's share starts. Past the last block, that is 1.
    fn start(&self, block: usize) -> Number {
        match self.shares.get(block) {
            Some(share) => self.over_total(&share.start),
            None => Number::ONE,
        }
    }

    fn end(&self, block: usize) -> Number {
        self.over_total(&self.shares[block].end)
    }

    fn midpoint(&self, block: usize) -> Number {
        Number::ratio(self.shares[block].twice_the_middle(), &self.inputs.blocks.total * 2u8)
    }
}

impl Working for Midpoints {
    fn block(&self, turn: usize) -> usize {
        turn
    }

    fn rule(&self) -> Text {
        say::rule()
    }

    fn header(&self) -> Vec<Text> {
        vec!["F".into(), say::midpoint(), say::in_binary(), "ℓ".into()]
    }

    fn cells(&self, block: usize, word: &[u8]) -> Vec<Text> {
        let midpoint = self.midpoint(block);
        let binary = in_binary(&midpoint, word);
        vec![self.inputs.number(self.end(block)), self.inputs.number(midpoint), binary, word.len().into()]
    }

    fn explain(&self, block: usize, word: &[u8]) -> Step {
        let inputs = &self.inputs;
        let midpoint = self.midpoint(block);
        let sentence = say::word(
            inputs.name(block),
            inputs.number(self.start(block)),
            inputs.number(self.end(block)),
            inputs.number(midpoint.clone()),
            in_binary(&midpoint, word),
            word.len(),
            word,
        );
        Step::new(sentence).point(PERIODIC, shows_a_period(&midpoint))
    }

    fn picture(&self, block: Option<usize>) -> Option<Pane> {
        let mut bar =
            IntervalBar::of(self.shares.len(), block, |part| self.inputs.name(part), |part| self.start(part).to_f64());
        bar.caption = Cell::new(block.map(|block| self.inputs.name(block)), Emphasis::Active);
        bar.pointer = block.map(|block| self.midpoint(block).to_f64());
        Some(Pane::intervals(say::shares(), vec![bar]))
    }
}

fn in_binary(midpoint: &Number, word: &[u8]) -> Text {
    if let Some((head, period)) = Digits::expansion(midpoint, LONGEST_EXPANSION) {
        return Value::Expansion(head, period).text();
    }
    let bits = Digits::of_fraction(&midpoint.numerator(), midpoint.denominator(), 2, word.len() + BITS_PAST_THE_WORD);
    text!(Text::with_point("0."), &bits, "…")
}

fn shows_a_period(midpoint: &Number) -> bool {
    match Digits::expansion(midpoint, LONGEST_EXPANSION) {
        Some((_, period)) => !period.is_empty(),
        None => false,
    }
}
