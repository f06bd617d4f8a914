//! A geometric distribution, its entropy, the order that suits it, and what the code then costs.

use crate::codec::golomb::algorithm::{Golomb, Remainders};
use crate::codec::golomb::geometric::Geometric;
use crate::codec::golomb::method::{self, BEST_ORDER, DISTRIBUTION, ENTROPY, MEAN};
use crate::codec::golomb::results::{BEST_M, INTEGER_ENTROPY, MEAN_LENGTH};
use crate::codec::golomb::words as say;
use crate::codec::shared::integer_code::algorithm::IntegerCode;
use crate::lang::{Expr, Relation, Text, Working, common, named};
use crate::math::{Digits, Number};
use crate::trace::{Bar, Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value, window};

const INTEGERS_SHOWN: u64 = 10;
const ORDERS_SHOWN: usize = 5;

/// A mean length that is this close to the entropy differs from it by rounding alone.
const ROUNDING: f64 = 1e-11;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    Distribution,
    Entropy,
    BestOrder,
    MeanLength,
}

const STAGES: [Stage; 4] = [Stage::Distribution, Stage::Entropy, Stage::BestOrder, Stage::MeanLength];

pub(crate) struct Choosing {
    distribution: Geometric,
    /// The code in use, whose order need not be the best.
    code: Golomb,
    mean_length: Number,
}

impl Choosing {
    pub(crate) fn new(distribution: Geometric, code: Golomb, mean_length: Number) -> Self {
        Self { distribution, code, mean_length }
    }

    fn number(&self, number: Number) -> Text {
        Text::Number(number, self.distribution.notation)
    }

    fn theta(&self) -> Expr {
        named("θ", self.number(self.distribution.theta.clone()))
    }

    fn distribution_step(&self) -> Step {
        let of_zero = self.number(self.distribution.probability(0));
        Step::new(say::distribution(self.number(self.distribution.theta.clone())))
            .applies(&[DISTRIBUTION])
            .works([Working::new("P(0)", Expr::from(1u8) - self.theta(), of_zero)])
    }

    fn entropy_step(&self) -> Step {
        let entropy = self.distribution.entropy();
        let of_zero = Expr::from(1u8) - self.theta();
        let formula = -of_zero.clone().log2() - self.theta() * self.theta().log2() / of_zero;
        Step::new(say::entropy_step())
            .applies(&[ENTROPY])
            .works([Working::new("H", formula, entropy).then(say::per_integer(entropy))])
            .gives(&[&INTEGER_ENTROPY], 0)
            .asks(common::ask_entropy(), Value::Real(entropy))
    }

    fn best_order_step(&self) -> Step {
        let m = self.distribution.best_m;
        let mut step = Step::new(say::best_step(m)).applies(&[BEST_ORDER]);
        if m > 1 {
            step = step.works([self.criterion(m - 1, Relation::Above)]);
        }
        step.works([self.criterion(m, Relation::AtMost)]).gives(&[&BEST_M], 0).asks(say::ask_m(), Value::integer(m))
    }

    fn criterion(&self, m: u64, relation: Relation) -> Working {
        let sum = self.theta().pow(named("m", m)) + self.theta().pow(named("m", m) + 1u8);
        Working::new(Text::Empty, sum, self.number(self.distribution.criterion(m))).is(relation, Working::constant(1u8))
    }

    fn mean_length_step(&self) -> Step {
        let mean = self.mean_length.to_f64();
        let excess = mean - self.distribution.entropy();
        let comparison = if excess < ROUNDING { say::at_entropy() } else { say::above_entropy(excess) };
        let if_truncated = self.mean_length_with(self.code.m, Remainders::Truncated);
        let above = match self.code.remainders {
            Remainders::Fixed => Expr::from(1u8),
            Remainders::Truncated => self.theta().pow(named("s", self.code.short_remainders())),
        };
        let formula =
            above / (Expr::from(1u8) - self.theta().pow(named("m", self.code.m))) + named("b", self.code.width());
        Step::new(say::mean_step(self.code.m, mean).then(comparison))
            .then_if(if_truncated != self.mean_length, || say::truncated_mean(if_truncated.to_f64()))
            .applies(&[MEAN])
            .works([Working::new("L", formula, mean)])
            .gives(&[&MEAN_LENGTH], 0)
    }

    fn mean_length_with(&self, m: u64, remainders: Remainders) -> Number {
        self.distribution.mean_length(Golomb { m, remainders, ..self.code })
    }

    /// The orders around the best one, and at the last stage their mean lengths.
    fn table_of_orders(&self, stage: Stage) -> Pane {
        let has_means = stage == Stage::MeanLength;
        let mut header = vec![Text::formula("m"), Text::formula("θ^m + θ^(m + 1)")];
        if has_means {
            header.extend([say::fixed_mean(), say::truncated_column()]);
        }
        let mut rows = Vec::new();
        // Orders start at 1, and the indices of a window at 0.
        for index in window(usize::MAX, self.distribution.best_m as usize - 1, ORDERS_SHOWN) {
            let m = index as u64 + 1;
            let mut texts = vec![m.into(), self.distribution.criterion(m).to_f64().into()];
            if has_means {
                for remainders in [Remainders::Fixed, Remainders::Truncated] {
                    texts.push(self.mean_length_with(m, remainders).to_f64().into());
                }
            }
            rows.push(Cell::row(texts, Emphasis::active_if(m == self.distribution.best_m)));
        }
        Pane::table(if has_means { say::orders() } else { say::criterion() }, Table::new(header, rows))
    }

    /// The probabilities of the first integers, and at the last stage their words.
    fn bars(&self, stage: Stage) -> Pane {
        let mut bars = Vec::new();
        for integer in 0..INTEGERS_SHOWN {
            let probability = self.distribution.probability(integer).to_f64();
            let mut caption = Text::Real(probability);
            if stage == Stage::MeanLength {
                let mut word = Digits::default();
                self.code.write(integer, &mut word);
                caption = caption.then(Text::from("→").then(&word));
            }
            bars.push(Bar::new(integer, 0.0..probability, caption, Emphasis::Plain));
        }
        Pane::bars(say::distribution_title(), bars)
    }
}

impl Chapter for Choosing {
    fn title(&self) -> Text {
        say::choosing()
    }

    fn rules(&self) -> Rules {
        method::choosing(self.code.remainders)
    }

    fn steps(&self) -> usize {
        STAGES.len()
    }

    fn step(&self, at: usize) -> Step {
        match STAGES[at] {
            Stage::Distribution => self.distribution_step(),
            Stage::Entropy => self.entropy_step(),
            Stage::BestOrder => self.best_order_step(),
            Stage::MeanLength => self.mean_length_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let stage = STAGES[at];
        // Any sooner, the table would give the best order away.
        if stage >= Stage::BestOrder {
            vec![self.table_of_orders(stage), self.bars(stage)]
        } else {
            vec![self.bars(stage)]
        }
    }
}
