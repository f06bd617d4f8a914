//! One row of a table for each share, in the order of the blocks.

use std::sync::Arc;

use super::algorithm::Share;
use super::method::{self, FIRST_BITS, LENGTH, MIDPOINT, SHARE};
use super::results::PERIODIC;
use super::words as say;
use crate::codec::shared::symbol_code::{CodeInputs, Columns, LENGTHS, Rows, length_working, words as symbol_code};
use crate::lang::{Expr, Text, Working, named, text};
use crate::math::{Digits, Natural, Number, Words};
use crate::trace::{Cell, Chapter, Emphasis, IntervalBar, Pane, Rules, Step, Value};

/// The most bits of an expansion that is written whole, with its period.
const LONGEST_EXPANSION: usize = 24;

/// A longer one is shown for this many bits past the end of the word.
const BITS_PAST_THE_WORD: usize = 4;

pub(super) fn chapter(inputs: &CodeInputs, shares: Vec<Share>, code: Words) -> impl Chapter + use<> {
    let columns = Midpoints { inputs: inputs.clone(), shares };
    Rows { inputs: inputs.clone(), code: Arc::new(code), columns }
}

#[derive(Clone, Copy)]
enum Stage {
    Share,
    Length,
    Codeword,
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

/// The steps. Their letters bear the symbol's number, which counts from 1.
impl Midpoints {
    fn probability(&self, block: usize) -> Expr {
        named(text!("p_", block + 1), self.inputs.probability(block))
    }

    fn share_step(&self, block: usize) -> Step {
        let inputs = &self.inputs;
        let name = inputs.name(block);
        let sentence = if block == 0 { say::first_share(name) } else { say::share(name, block + 1) };
        let start = named(text!("F_", block), inputs.number(self.start(block)));
        let end = start.clone() + self.probability(block);
        let midpoint = start + self.probability(block) / 2u8;
        let asked = Value::Exact(self.midpoint(block), inputs.blocks.source.notation);
        Step::new(sentence)
            .applies(&[SHARE, MIDPOINT])
            .works([
                Working::new(text!("F_", block + 1), end, inputs.number(self.end(block))),
                Working::new(text!("M_", block + 1), midpoint, inputs.number(self.midpoint(block))),
            ])
            .asks(say::ask_midpoint(inputs.name(block)), asked)
    }

    fn length_step(&self, block: usize, length: usize) -> Step {
        let information = self.inputs.blocks.probability(block).information();
        let name = self.inputs.name(block);
        Step::new(say::length(&name))
            .applies(&[LENGTH])
            .gives(&[&LENGTHS], block)
            .works([length_working(self.probability(block), information, 2, 1, length)])
            .asks(symbol_code::ask_length(name), Value::integer(length))
    }

    fn codeword_step(&self, block: usize, word: &[u8]) -> Step {
        let midpoint = self.midpoint(block);
        let is_periodic = shows_a_period(&midpoint);
        let sentence = say::word(self.inputs.name(block), in_binary(&midpoint, word), word);
        let midpoint = named(text!("M_", block + 1), self.inputs.number(midpoint));
        let shifted = midpoint * Expr::from(2u8).pow(named("ℓ", word.len()));
        Step::new(sentence)
            .then_if(is_periodic, say::period)
            .applies(&[FIRST_BITS])
            .works([Working::new(Text::Empty, shifted.floor(), Expr::in_base(word, 2)).via(&Digits::value(word))])
            .point(PERIODIC, is_periodic)
    }
}

impl Columns for Midpoints {
    type Stage = Stage;

    fn stages(&self) -> &'static [Stage] {
        &[Stage::Share, Stage::Length, Stage::Codeword]
    }

    fn block(&self, turn: usize) -> usize {
        turn
    }

    fn rules(&self) -> Rules {
        method::building()
    }

    fn opening(&self) -> Text {
        say::opening()
    }

    fn header(&self) -> Vec<Text> {
        vec![Text::formula("F"), say::midpoint(), Text::formula("ℓ"), say::in_binary()]
    }

    fn cells(&self, block: usize, stage: Stage, word: &[u8]) -> Vec<Text> {
        match stage {
            Stage::Share => vec![self.inputs.number(self.end(block)), self.inputs.number(self.midpoint(block))],
            Stage::Length => vec![word.len().into()],
            Stage::Codeword => vec![in_binary(&self.midpoint(block), word)],
        }
    }

    fn explain(&self, block: usize, stage: Stage, word: &[u8]) -> Step {
        match stage {
            Stage::Share => self.share_step(block),
            Stage::Length => self.length_step(block, word.len()),
            Stage::Codeword => self.codeword_step(block, word),
        }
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
