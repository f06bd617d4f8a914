//! One step for each measure of a code.

use std::sync::Arc;

use super::code_panes;
use super::kraft::kraft_step;
use crate::codec::shared::symbol_code::inputs::CodeInputs;
use crate::codec::shared::symbol_code::measures::{Measures, redundancy};
use crate::codec::shared::symbol_code::results::{BLOCKS, CODE, EFFICIENCY, MEAN_LENGTH, REDUNDANCY, VARIANCE};
use crate::codec::shared::symbol_code::words as say;
use crate::codec::shared::trie::Trie;
use crate::lang::{Text, common, text};
use crate::math::{Number, Words};
use crate::problem::common::{ENTROPY, FIXED_LENGTH, KRAFT_SUM, RATE};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Value};

pub(crate) struct Measuring {
    inputs: CodeInputs,
    measures: Measures,
    trie: Trie,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    KraftSum,
    Mean,
    Entropy,
    Efficiency,
    Variance,
}

const STAGES: [Stage; 5] = [Stage::KraftSum, Stage::Mean, Stage::Entropy, Stage::Efficiency, Stage::Variance];

impl Measuring {
    pub(crate) fn new(inputs: &CodeInputs, measures: Measures, code: &Arc<Words>) -> Self {
        Self { inputs: inputs.clone(), measures, trie: Trie::new(code.clone()) }
    }

    fn kraft_step(&self) -> Step {
        kraft_step(&self.measures.lengths, self.inputs.radix).gives(&[&KRAFT_SUM, &CODE, &BLOCKS], 0)
    }

    fn mean_step(&self) -> Step {
        let inputs = &self.inputs;
        let code = &self.trie.code;
        let terms = common::sum(code.len(), |block| text!(inputs.probability(block), " × ", code.get(block).len()));
        let mean = self.exact_and_rounded(&self.measures.mean);
        let unit = common::digit_unit(inputs.radix, mean.clone());
        let sentence = match inputs.blocks.size {
            1 => say::mean_step(terms, mean, unit),
            size => say::mean_step_blocks(terms, mean, unit, size, self.exact_and_rounded(&self.measures.rate)),
        };
        let answer = Value::Exact(self.measures.mean.clone(), inputs.blocks.source.notation);
        Step::new(sentence).gives(&[&MEAN_LENGTH, &RATE], 0).asks(say::ask_mean(), answer)
    }

    fn entropy_step(&self) -> Step {
        let Measures { entropy, fixed_length, .. } = self.measures;
        let unit = common::digit_unit(self.inputs.radix, fixed_length);
        Step::new(say::entropy_step(entropy, fixed_length, unit))
            .gives(&[&ENTROPY, &FIXED_LENGTH], 0)
            .asks(common::ask_entropy(), Value::Real(entropy))
    }

    fn efficiency_step(&self) -> Step {
        let rate = self.inputs.number(self.measures.rate.clone());
        let formula = match self.inputs.radix {
            2 => "H / R".into(),
            radix => text!("H / (R × log₂ ", radix, ")"),
        };
        let efficiency = self.measures.efficiency;
        let sentence = say::efficiency_step(rate, formula, efficiency, redundancy(efficiency));
        Step::new(sentence).gives(&[&EFFICIENCY, &REDUNDANCY], 0)
    }

    fn variance_step(&self) -> Step {
        let variance = self.measures.lengths.variance(&self.inputs.blocks);
        Step::new(say::variance_step(self.exact_and_rounded(&variance))).gives(&[&VARIANCE], 0)
    }

    fn exact_and_rounded(&self, number: &Number) -> Text {
        Text::Both(number.clone(), self.inputs.blocks.source.notation)
    }

    /// The terms of the mean get a column once they have been added up.
    fn table(&self, stage: Stage) -> Pane {
        let mut header = vec![self.inputs.heading(), "p".into(), common::word(), "ℓ".into()];
        if stage >= Stage::Mean {
            header.push("p × ℓ".into());
        }
        Pane::table(say::code(), Table::around(header, self.trie.code.len(), 0, |block| self.row(block, stage)))
    }

    fn row(&self, block: usize, stage: Stage) -> Vec<Cell> {
        let inputs = &self.inputs;
        let word = self.trie.code.get(block);
        let texts = [inputs.name(block), inputs.probability(block), word.into(), word.len().into()];
        let mut row = Cell::row(texts, Emphasis::Plain);
        if stage >= Stage::Mean {
            let term = inputs.blocks.probability(block) * &Number::whole(word.len());
            row.push(Cell::new(inputs.number(term), Emphasis::active_if(stage == Stage::Mean)));
        }
        row
    }
}

impl Chapter for Measuring {
    fn title(&self) -> Text {
        say::measuring()
    }

    fn steps(&self) -> usize {
        STAGES.len()
    }

    fn step(&self, at: usize) -> Step {
        match STAGES[at] {
            Stage::KraftSum => self.kraft_step(),
            Stage::Mean => self.mean_step(),
            Stage::Entropy => self.entropy_step(),
            Stage::Efficiency => self.efficiency_step(),
            Stage::Variance => self.variance_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.table(STAGES[at]), code_panes::tree(&self.inputs, &self.trie, None)]
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.table(Stage::Variance)]
    }
}
