//! One row of a table for each word.

use std::sync::Arc;

use super::algorithm::{Assignment, Row};
use super::results::{EXACT_POWER, IN_BLOCKS};
use super::words as say;
use crate::codec::shared::symbol_code::{CodeInputs, Rows, Working, mcmillan_sentence};
use crate::lang::{Text, text};
use crate::math::{Natural, Number, Words};
use crate::trace::{Chapter, Step};

pub(super) fn chapter(
    inputs: &CodeInputs,
    assignment: Assignment,
    rows: Vec<Row>,
    code: Words,
) -> impl Chapter + use<> {
    let code = Arc::new(code);
    let working = LengthsAndWords { inputs: inputs.clone(), assignment, rows, code: code.clone() };
    Rows { inputs: inputs.clone(), code, working }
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

    fn information_formula(&self) -> Text {
        match self.inputs.radix {
            2 => "−log₂ p".into(),
            radix => text!("−log_", radix, " p"),
        }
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

impl Working for LengthsAndWords {
    fn block(&self, turn: usize) -> usize {
        self.rows[turn].block
    }

    fn rule(&self) -> Text {
        let for_words = match self.assignment {
            Assignment::McMillan => say::by_counting(),
            Assignment::Cumulative => say::by_mass(),
        };
        say::rule(self.information_formula()).then(for_words)
    }

    fn header(&self) -> Vec<Text> {
        let mut header = vec![self.information_formula(), "ℓ".into()];
        if self.assignment == Assignment::Cumulative {
            header.push(say::above());
        }
        header
    }

    fn cells(&self, turn: usize, word: &[u8]) -> Vec<Text> {
        let mut cells = vec![self.information(turn).into(), word.len().into()];
        if self.assignment == Assignment::Cumulative {
            cells.push(self.probability_above(turn));
        }
        cells
    }

    fn explain(&self, turn: usize, word: &[u8]) -> Step {
        let block = self.block(turn);
        let name = self.inputs.name(block);
        let why_this_length = say::length(name, self.information_formula(), self.information(turn), word.len());
        let why_these_digits = match self.assignment {
            Assignment::McMillan => mcmillan_sentence(self.word_before(turn), word),
            Assignment::Cumulative => say::mass_word(self.probability_above(turn), self.inputs.radix, word),
        };
        Step::new(why_this_length.then(why_these_digits))
            .point(EXACT_POWER, self.is_exact_power(block, word.len()))
            .point(IN_BLOCKS, self.inputs.blocks.size > 1)
    }
}
