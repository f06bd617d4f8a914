//! One row of a table for each codeword: its length, then its digits.

use std::sync::Arc;

use super::algorithm::{Assignment, Row};
use super::method::{self, FIRST_DIGITS, LENGTH, RUNNING_SUM};
use super::results::{EXACT_POWER, IN_BLOCKS};
use super::words as say;
use crate::codec::shared::symbol_code::{
    CodeInputs, Columns, LENGTHS, Rows, length_working, mcmillan_step, words as symbol_code,
};
use crate::lang::{Expr, Text, Working, named, text};
use crate::math::{Natural, Number, Words};
use crate::trace::{Chapter, Rules, Step, Value};

pub(super) fn chapter(
    inputs: &CodeInputs,
    assignment: Assignment,
    rows: Vec<Row>,
    code: Words,
) -> impl Chapter + use<> {
    let code = Arc::new(code);
    let columns = LengthsAndWords { inputs: inputs.clone(), assignment, rows, code: code.clone() };
    Rows { inputs: inputs.clone(), code, columns }
}

#[derive(Clone, Copy)]
enum Stage {
    Length,
    RunningSum,
    Codeword,
}

struct LengthsAndWords {
    inputs: CodeInputs,
    assignment: Assignment,
    rows: Vec<Row>,
    code: Arc<Words>,
}

impl LengthsAndWords {
    /// −log p, in digits.
    fn information(&self, turn: usize) -> f64 {
        let bits = self.inputs.blocks.probability(self.block(turn)).information();
        bits / f64::from(self.inputs.radix).log2()
    }

    fn name(&self, turn: usize) -> Text {
        self.inputs.name(self.block(turn))
    }

    fn probability_above(&self, turn: usize) -> Text {
        let weight = self.rows[turn].weight_above.clone();
        self.inputs.number(Number::ratio(weight, self.inputs.blocks.total.clone()))
    }

    fn word_before(&self, turn: usize) -> Option<&[u8]> {
        let before = turn.checked_sub(1)?;
        Some(self.code.get(self.block(before)))
    }

    /// Whether p = radix^−length.
    fn is_exact_power(&self, block: usize, length: usize) -> bool {
        let blocks = &self.inputs.blocks;
        Natural::from(self.inputs.radix).pow(length) * &blocks.weights[block] == blocks.total
    }
}

/// The steps.
impl LengthsAndWords {
    fn length_step(&self, turn: usize, length: usize) -> Step {
        let radix = self.inputs.radix;
        let block = self.block(turn);
        let is_exact = self.is_exact_power(block, length);
        let name = self.name(turn);
        let sentence = if is_exact { say::exact_length(name, radix) } else { say::rounded_length(name) };
        let probability = named("p", self.inputs.probability(block));
        Step::new(sentence)
            .then_if(turn == 0 && !is_exact, say::why_up)
            .applies(&[LENGTH])
            .gives(&[&LENGTHS], block)
            .works([length_working(probability, self.information(turn), radix, 0, length)])
            .asks(symbol_code::ask_length(self.name(turn)), Value::integer(length))
            .point(EXACT_POWER, is_exact)
            .point(IN_BLOCKS, self.inputs.blocks.size > 1)
    }

    fn running_sum_step(&self, turn: usize) -> Step {
        let Some(before) = turn.checked_sub(1) else {
            return Step::new(say::nothing_above(self.name(turn))).applies(&[RUNNING_SUM]);
        };
        let above = named(text!("F(", self.name(before), ")"), self.probability_above(before));
        let own = named(text!("p(", self.name(before), ")"), self.inputs.probability(self.block(before)));
        Step::new(say::running_sum(self.name(turn), self.name(before))).applies(&[RUNNING_SUM]).works([Working::new(
            text!("F(", self.name(turn), ")"),
            above + own,
            self.probability_above(turn),
        )])
    }

    fn first_digits_step(&self, turn: usize, word: &[u8]) -> Step {
        let radix = self.inputs.radix;
        let shifted = named("F", self.probability_above(turn)) * Expr::from(radix).pow(named("ℓ", word.len()));
        let integer = word.iter().fold(Natural::ZERO, |integer, &digit| integer * radix + digit);
        Step::new(say::first_digits(self.name(turn), word)).applies(&[FIRST_DIGITS]).works([Working::new(
            Text::Empty,
            shifted.floor(),
            Expr::in_base(word, radix),
        )
        .via(&integer)])
    }
}

impl Columns for LengthsAndWords {
    type Stage = Stage;

    fn stages(&self) -> &'static [Stage] {
        match self.assignment {
            Assignment::McMillan => &[Stage::Length, Stage::Codeword],
            Assignment::Cumulative => &[Stage::Length, Stage::RunningSum, Stage::Codeword],
        }
    }

    fn block(&self, turn: usize) -> usize {
        self.rows[turn].block
    }

    fn rules(&self) -> Rules {
        method::building(self.inputs.radix, self.assignment)
    }

    fn opening(&self) -> Text {
        say::opening()
    }

    fn header(&self) -> Vec<Text> {
        let mut header = vec![Text::formula(text!("−log_", self.inputs.radix, " p")), Text::formula("ℓ")];
        if self.assignment == Assignment::Cumulative {
            header.push(Text::formula("F"));
        }
        header
    }

    fn cells(&self, turn: usize, stage: Stage, word: &[u8]) -> Vec<Text> {
        match stage {
            Stage::Length => vec![self.information(turn).into(), word.len().into()],
            Stage::RunningSum => vec![self.probability_above(turn)],
            Stage::Codeword => Vec::new(),
        }
    }

    fn explain(&self, turn: usize, stage: Stage, word: &[u8]) -> Step {
        match (stage, self.assignment) {
            (Stage::Length, _) => self.length_step(turn, word.len()),
            (Stage::RunningSum, _) => self.running_sum_step(turn),
            (Stage::Codeword, Assignment::McMillan) => mcmillan_step(self.word_before(turn), word, self.inputs.radix),
            (Stage::Codeword, Assignment::Cumulative) => self.first_digits_step(turn, word),
        }
    }
}
