//! One step for each measure of a code.

use std::sync::Arc;

use super::blocks::source_table;
use super::code_panes;
use super::kraft::kraft_working;
use crate::codec::shared::symbol_code::inputs::CodeInputs;
use crate::codec::shared::symbol_code::measures::{Measures, redundancy};
use crate::codec::shared::symbol_code::method::{
    self, FIXED, GAP, INFORMATION, KRAFT, MEAN, PER_BLOCK, PER_SYMBOL, SPREAD, YIELD,
};
use crate::codec::shared::symbol_code::results::{
    BLOCK_ENTROPY, CODE, EFFICIENCY, EXCESS, LENGTHS, MEAN_LENGTH, REDUNDANCY, VARIANCE,
};
use crate::codec::shared::symbol_code::words as say;
use crate::codec::shared::trie::Trie;
use crate::lang::{Expr, Relation, Text, Working, common, named};
use crate::math::{Natural, Number, Symbol, Words};
use crate::problem::common::{ENTROPY, FIXED_LENGTH, KRAFT_SUM, RATE};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value};

pub(crate) struct Measuring {
    inputs: CodeInputs,
    measures: Measures,
    trie: Trie,
    /// Those of positive probability: no other has a term in the entropy.
    possible_symbols: Vec<Symbol>,
    stages: Vec<Stage>,
    /// Whether the problem gives the code, so that no step has built it.
    is_code_given: bool,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    KraftSum,
    Mean,
    Rate,
    Entropy,
    BlockEntropy,
    FixedLength,
    Excess,
    Efficiency,
    Variance,
}

impl Measuring {
    pub(crate) fn new(inputs: &CodeInputs, measures: Measures, code: &Arc<Words>, is_code_given: bool) -> Self {
        let source = &inputs.blocks.source;
        let is_possible = |symbol: &Symbol| source.weights[*symbol as usize] != Natural::ZERO;
        let possible_symbols = source.alphabet.symbols().filter(is_possible).collect();

        let mut stages = vec![Stage::KraftSum, Stage::Mean];
        if inputs.blocks.size > 1 {
            stages.extend([Stage::Rate, Stage::Entropy, Stage::BlockEntropy]);
        } else {
            stages.push(Stage::Entropy);
        }
        stages.extend([Stage::FixedLength, Stage::Excess, Stage::Efficiency, Stage::Variance]);
        Self {
            inputs: inputs.clone(),
            measures,
            trie: Trie::new(code.clone()),
            possible_symbols,
            stages,
            is_code_given,
        }
    }
}

impl Chapter for Measuring {
    fn title(&self) -> Text {
        say::measuring()
    }

    fn rules(&self) -> Rules {
        method::measuring(self.inputs.radix, self.inputs.blocks.size)
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, at: usize) -> Step {
        match self.stages[at] {
            Stage::KraftSum => self.kraft_step(),
            Stage::Mean => self.mean_step(),
            Stage::Rate => self.rate_step(),
            Stage::Entropy => self.entropy_step(),
            Stage::BlockEntropy => self.block_entropy_step(),
            Stage::FixedLength => self.fixed_length_step(),
            Stage::Excess => self.excess_step(),
            Stage::Efficiency => self.efficiency_step(),
            Stage::Variance => self.variance_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        if self.needs_the_source(at) {
            return vec![source_table(&self.inputs.blocks.source)];
        }
        vec![self.table(self.stages[at]), code_panes::tree(&self.inputs, &self.trie, None)]
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        match at {
            0 => Vec::new(),
            _ if self.needs_the_source(at) => self.views(at),
            _ => self.views(at - 1),
        }
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.table(Stage::Variance)]
    }

    fn figure_of(&self, result: &str) -> Option<Pane> {
        let is_of_source = [ENTROPY.name, BLOCK_ENTROPY.name, FIXED_LENGTH.name].contains(&result);
        if is_of_source { None } else { self.figures().pop() }
    }
}

/// The steps.
impl Measuring {
    fn kraft_step(&self) -> Step {
        let lengths = &self.measures.lengths;
        let sentence = match Relation::between(&lengths.kraft_sum(self.inputs.radix), &Number::ONE) {
            Relation::Below => say::room_left(),
            Relation::Equal => say::no_room_left(),
            _ => say::past_kraft(),
        };
        let step = Step::new(sentence)
            .applies(&[KRAFT])
            .works([kraft_working(lengths, self.inputs.radix)])
            .gives(&[&KRAFT_SUM], 0);
        if self.is_code_given { step.gives(&[&CODE, &LENGTHS], 0) } else { step }
    }

    fn mean_step(&self) -> Step {
        let blocks = &self.inputs.blocks;
        let terms = Expr::sum(blocks.len(), |block| self.probability(block) * self.length(block));
        let mean = self.exact_and_rounded(&self.measures.mean);
        let unit = if blocks.size == 1 { self.per_symbol(&mean) } else { say::per_block(self.unit(&mean)) };
        let step = Step::new(say::mean_step())
            .applies(&[MEAN])
            .works([Working::new("L", named("Σ p ℓ", terms), mean).then(unit)])
            .gives(&[&MEAN_LENGTH], 0)
            .asks(say::ask_mean(), Value::Exact(self.measures.mean.clone(), blocks.source.notation));
        if blocks.size == 1 { step.gives(&[&RATE], 0) } else { step }
    }

    fn rate_step(&self) -> Step {
        let rate = self.exact_and_rounded(&self.measures.rate);
        let formula = named("L", self.mean()) / named("k", self.inputs.blocks.size);
        Step::new(say::rate_step())
            .applies(&[PER_SYMBOL])
            .works([Working::new("R", formula, &rate).then(self.per_symbol(&rate))])
            .gives(&[&RATE], 0)
    }

    fn entropy_step(&self) -> Step {
        let entropy = self.measures.entropy;
        let terms = Expr::sum(self.possible_symbols.len(), |index| {
            let probability = self.inputs.blocks.source.probability(self.possible_symbols[index]);
            let probability = Expr::from(self.inputs.number(probability));
            probability.clone() * probability.log2()
        });
        let unit = say::per_symbol(common::bit_unit(entropy));
        Step::new(say::entropy_step())
            .applies(&[INFORMATION])
            .works([Working::new("H", named("−Σ p log₂ p", -terms), entropy).then(unit)])
            .gives(&[&ENTROPY], 0)
            .asks(common::ask_entropy(), Value::Real(entropy))
    }

    fn block_entropy_step(&self) -> Step {
        let size = self.inputs.blocks.size;
        let entropy = self.measures.entropy * size as f64;
        let formula = named("k", size) * named("H", self.measures.entropy);
        Step::new(say::block_entropy_step())
            .applies(&[PER_BLOCK])
            .works([Working::new("H_k", formula, entropy).then(say::per_block(common::bit_unit(entropy)))])
            .gives(&[&BLOCK_ENTROPY], 0)
    }

    fn fixed_length_step(&self) -> Step {
        let Measures { fixed_length, rate, .. } = &self.measures;
        let symbols = self.inputs.blocks.source.len();
        let mut formula = named("n", symbols).log(self.inputs.radix).ceil();
        if symbols == 1 {
            // A codeword cannot be empty.
            formula = formula.max(1u8);
        }
        let sentence = match Relation::between(rate, &Number::whole(*fixed_length)) {
            Relation::Below => say::beats_fixed(),
            Relation::Equal => say::matches_fixed(),
            _ => say::loses_to_fixed(),
        };
        Step::new(sentence)
            .applies(&[FIXED])
            .works([Working::new(Text::Empty, formula, *fixed_length).then(self.per_symbol(*fixed_length))])
            .gives(&[&FIXED_LENGTH], 0)
    }

    fn excess_step(&self) -> Step {
        let Measures { entropy, bound, excess, .. } = self.measures;
        let radix = self.inputs.radix;
        let sentence = match Relation::between(&excess, &0.0) {
            Relation::Above => say::above_entropy(),
            Relation::Equal => say::at_entropy(),
            _ => say::below_entropy(),
        };
        let mut lines = Vec::new();
        if radix != 2 {
            let in_digits = named("H", entropy) / Expr::from(radix).log2();
            lines.push(Working::new(method::entropy_letter(radix), in_digits, bound).then(self.per_symbol(bound)));
        }
        lines.push(Working::new("e", self.rate() - self.bound(), excess).then(self.per_symbol(excess.abs())));
        if excess > 0.0 && bound > 0.0 {
            let share = excess / bound;
            let percentage = say::percent_more(Text::Rounded(100.0 * share, 1));
            lines.push(Working::new(Text::Empty, named("e", excess) / self.bound(), share).then(percentage));
        }
        Step::new(sentence).applies(&[GAP]).works(lines).gives(&[&EXCESS], 0)
    }

    fn efficiency_step(&self) -> Step {
        let efficiency = self.measures.efficiency;
        let sentence = if self.measures.excess < 0.0 { say::too_efficient() } else { say::efficiency_step() };
        Step::new(sentence)
            .applies(&[YIELD])
            .works([
                Working::new("η", self.bound() / self.rate(), efficiency),
                Working::new("ρ", Expr::from(1u8) - named("η", efficiency), redundancy(efficiency)),
            ])
            .gives(&[&EFFICIENCY, &REDUNDANCY], 0)
    }

    fn variance_step(&self) -> Step {
        let blocks = &self.inputs.blocks;
        let variance = self.measures.lengths.variance(blocks);
        let deviation = variance.to_f64().sqrt();
        let terms =
            Expr::sum(blocks.len(), |block| self.probability(block) * (self.length(block) - self.mean()).pow(2u8));
        let root = named("V", self.inputs.number(variance.clone())).sqrt();
        Step::new(say::variance_step())
            .applies(&[SPREAD])
            .works([
                Working::new("V", named("Σ p (ℓ − L)²", terms), self.exact_and_rounded(&variance)),
                Working::new("σ", root, deviation).then(self.unit(deviation)),
            ])
            .gives(&[&VARIANCE], 0)
    }
}

/// What the working is made of.
impl Measuring {
    fn probability(&self, block: usize) -> Expr {
        self.inputs.probability(block).into()
    }

    fn length(&self, block: usize) -> Expr {
        self.trie.code.get(block).len().into()
    }

    fn mean(&self) -> Expr {
        self.inputs.number(self.measures.mean.clone()).into()
    }

    fn rate(&self) -> Expr {
        named(method::rate_letter(self.inputs.blocks.size), self.inputs.number(self.measures.rate.clone()))
    }

    fn bound(&self) -> Expr {
        named(method::entropy_letter(self.inputs.radix), self.measures.bound)
    }

    fn exact_and_rounded(&self, number: &Number) -> Text {
        Text::Both(number.clone(), self.inputs.blocks.source.notation)
    }

    fn unit(&self, amount: impl Into<Text>) -> Text {
        common::digit_unit(self.inputs.radix, amount)
    }

    fn per_symbol(&self, amount: impl Into<Text>) -> Text {
        say::per_symbol(self.unit(amount))
    }
}

/// The views.
impl Measuring {
    /// The entropy is that of single symbols, which a table of blocks does not show.
    fn needs_the_source(&self, at: usize) -> bool {
        self.stages[at] == Stage::Entropy && self.inputs.blocks.size > 1
    }

    /// The terms of the mean get a column once they have been added up.
    fn table(&self, stage: Stage) -> Pane {
        let mut header = vec![self.inputs.heading(), Text::formula("p"), common::word(), Text::formula("ℓ")];
        if stage >= Stage::Mean {
            header.push(Text::formula("p × ℓ"));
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
