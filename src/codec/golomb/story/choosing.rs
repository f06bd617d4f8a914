//! A geometric law, its entropy, the order that suits it, and what the code then costs.

use crate::codec::golomb::algorithm::{Golomb, Remainders};
use crate::codec::golomb::geometric::GeometricLaw;
use crate::codec::golomb::results::{BEST_M, INTEGER_ENTROPY, MEAN_LENGTH};
use crate::codec::golomb::words as say;
use crate::codec::shared::integer_code::algorithm::IntegerCode;
use crate::lang::{Text, common};
use crate::math::{Digits, Number};
use crate::trace::{Bar, Cell, Chapter, Emphasis, Pane, Step, Table, Value, window};

const INTEGERS_SHOWN: u64 = 10;
const ORDERS_SHOWN: usize = 5;

/// A mean length that is this close to the entropy differs from it by rounding alone.
const ROUNDING: f64 = 1e-11;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    Law,
    Entropy,
    BestOrder,
    MeanLength,
}

const STAGES: [Stage; 4] = [Stage::Law, Stage::Entropy, Stage::BestOrder, Stage::MeanLength];

pub(crate) struct Choosing {
    law: GeometricLaw,
    /// The code in use, whose order need not be the best.
    code: Golomb,
    mean_length: Number,
}

impl Choosing {
    pub(crate) fn new(law: GeometricLaw, code: Golomb, mean_length: Number) -> Self {
        Self { law, code, mean_length }
    }

    fn number(&self, number: Number) -> Text {
        Text::Number(number, self.law.notation)
    }

    fn law_step(&self) -> Step {
        Step::new(say::law(self.number(self.law.probability(0)), self.number(self.law.theta.clone())))
    }

    fn entropy_step(&self) -> Step {
        let entropy = self.law.entropy();
        Step::new(say::entropy_step(entropy))
            .gives(&[&INTEGER_ENTROPY], 0)
            .asks(common::ask_entropy(), Value::Real(entropy))
    }

    fn best_order_step(&self) -> Step {
        let m = self.law.best_m;
        Step::new(say::best_step(m, self.number(self.law.criterion(m))))
            .then_if(m > 1, || say::one_less(m - 1, self.number(self.law.criterion(m - 1))))
            .gives(&[&BEST_M], 0)
            .asks(say::ask_m(), Value::integer(m))
    }

    fn mean_length_step(&self) -> Step {
        let mean = self.mean_length.to_f64();
        let excess = mean - self.law.entropy();
        let comparison = if excess < ROUNDING { say::at_entropy() } else { say::above_entropy(excess) };
        let if_truncated = self.mean_length_with(self.code.m, Remainders::Truncated);
        Step::new(say::mean_step(self.code.m, mean).then(comparison))
            .then_if(if_truncated != self.mean_length, || say::truncated_mean(if_truncated.to_f64()))
            .gives(&[&MEAN_LENGTH], 0)
    }

    fn mean_length_with(&self, m: u64, remainders: Remainders) -> Number {
        self.law.mean_length(Golomb { m, remainders, ..self.code })
    }

    /// The orders around the best one.
    fn table_of_orders(&self) -> Pane {
        let header = vec!["m".into(), "θ^m + θ^(m+1)".into(), say::fixed_mean(), say::truncated_column()];
        let mut rows = Vec::new();
        // Orders start at 1, and the indices of a window at 0.
        for index in window(usize::MAX, self.law.best_m as usize - 1, ORDERS_SHOWN) {
            let m = index as u64 + 1;
            let criterion = self.law.criterion(m).to_f64();
            let fixed = self.mean_length_with(m, Remainders::Fixed).to_f64();
            let truncated = self.mean_length_with(m, Remainders::Truncated).to_f64();
            let texts = [m.into(), criterion.into(), fixed.into(), truncated.into()];
            rows.push(Cell::row(texts, Emphasis::active_if(m == self.law.best_m)));
        }
        Pane::table(say::orders(), Table::new(header, rows))
    }

    /// The probabilities of the first integers, and at the last stage their words.
    fn bars(&self, stage: Stage) -> Pane {
        let mut bars = Vec::new();
        for integer in 0..INTEGERS_SHOWN {
            let probability = self.law.probability(integer).to_f64();
            let mut caption = Text::Real(probability);
            if stage == Stage::MeanLength {
                let mut word = Digits::default();
                self.code.write(integer, &mut word);
                caption = caption.then(Text::from("→").then(&word));
            }
            bars.push(Bar::new(integer, 0.0..probability, caption, Emphasis::Plain));
        }
        Pane::bars(say::law_title(), bars)
    }
}

impl Chapter for Choosing {
    fn title(&self) -> Text {
        say::choosing()
    }

    fn steps(&self) -> usize {
        STAGES.len()
    }

    fn step(&self, at: usize) -> Step {
        match STAGES[at] {
            Stage::Law => self.law_step(),
            Stage::Entropy => self.entropy_step(),
            Stage::BestOrder => self.best_order_step(),
            Stage::MeanLength => self.mean_length_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let stage = STAGES[at];
        // Any sooner, the table would give the best order away.
        if stage >= Stage::BestOrder { vec![self.table_of_orders(), self.bars(stage)] } else { vec![self.bars(stage)] }
    }
}
