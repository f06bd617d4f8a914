//! The geometric law P(n) = (1 − θ)θⁿ, and the Golomb code that suits it (Gallager and van Voorhis, 1975).

use super::{BEST_M, Golomb, INTEGER_ENTROPY, M, MEAN_LENGTH, words as say};
use crate::codec::shared::integer_code::IntegerCode;
use crate::lang::{Text, common};
use crate::math::{Digits, Limit, Notation, Number};
use crate::problem::{At, Fault, Job, Raw};
use crate::trace::{Bar, Cell, Chapter, Emphasis, Pane, Step, Table, Value, window};

pub(super) struct Law {
    theta: Number,
    notation: Notation,
    pub(super) best_m: u64,
}

impl Law {
    pub(super) fn read(raw: &Raw) -> Result<Self, Fault> {
        let (theta, precision) = raw.number_and_precision()?;
        if theta <= Number::ZERO || theta >= Number::ONE {
            return Err(raw.fault(say::bad_theta(Text::excerpt(raw.as_str()?))));
        }
        // The float says where to start; exact numbers decide.
        let guess = (&theta + &Number::ONE).log2() / theta.information();
        let notation = if precision.is_some() { Notation::Decimals } else { Notation::Fractions };
        let mut law = Self { theta, notation, best_m: (guess as u64).saturating_sub(1).max(1) };
        law.admit(law.best_m).spanning(&raw.span)?;
        while law.test(law.best_m) > Number::ONE {
            law.best_m += 1;
        }
        Ok(law)
    }

    fn admit(&self, m: u64) -> Result<usize, Limit> {
        Limit::NumberBits.admit(self.theta.size().saturating_mul(m as usize))
    }

    /// θ^m + θ^(m+1).
    fn test(&self, m: u64) -> Number {
        self.theta.pow(m as usize) * &(&self.theta + &Number::ONE)
    }

    fn entropy(&self) -> f64 {
        let stop = Number::ONE - &self.theta;
        stop.information() + (&self.theta / &stop).to_f64() * self.theta.information()
    }

    /// The unary part takes 1 / (1 − θ^m) bits on average, and a short remainder saves one.
    fn mean_length(&self, code: Golomb) -> Number {
        let below_m = Number::ONE - &self.theta.pow(code.m as usize);
        self.theta.pow(code.short() as usize) / &below_m + &Number::whole(code.width())
    }

    pub(super) fn report(self, job: &mut Job, code: Golomb) -> Result<(), Fault> {
        self.admit(code.m).at(&M)?;
        let (entropy, mean) = (job.information(self.entropy()), self.mean_length(code));
        job.put(&BEST_M, || Value::integer(self.best_m));
        job.put(&INTEGER_ENTROPY, || Value::Real(entropy));
        job.put(&MEAN_LENGTH, || Value::Exact(mean.clone(), self.notation));
        job.chapter(Choice { law: self, code, mean });
        Ok(())
    }
}

struct Choice {
    law: Law,
    code: Golomb,
    mean: Number,
}

impl Chapter for Choice {
    fn title(&self) -> Text {
        say::choosing()
    }

    fn steps(&self) -> usize {
        4
    }

    fn step(&self, at: usize) -> Step {
        let law = &self.law;
        let number = |number: Number| Text::Number(number, law.notation);
        match at {
            0 => Step::new(say::law(number(Number::ONE - &law.theta), number(law.theta.clone()))),
            1 => Step::new(say::entropy_step(law.entropy()))
                .gives(&[&INTEGER_ENTROPY], 0)
                .asks(common::ask_entropy(), Value::Real(law.entropy())),
            2 => Step::new(say::best_step(law.best_m, number(law.test(law.best_m))))
                .then_if(law.best_m > 1, || say::one_less(law.best_m - 1, number(law.test(law.best_m - 1))))
                .gives(&[&BEST_M], 0)
                .asks(say::ask_m(), Value::integer(law.best_m)),
            _ => {
                let (mean, truncated) = (self.mean.to_f64(), law.mean_length(Golomb { truncated: true, ..self.code }));
                let excess = mean - law.entropy();
                Step::new(say::mean_step(self.code.m, mean).then(if excess < 1e-11 {
                    say::at_entropy()
                } else {
                    say::above_entropy(excess)
                }))
                .then_if(truncated != self.mean, || say::truncated_mean(truncated.to_f64()))
                .gives(&[&MEAN_LENGTH], 0)
            }
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        const SHOWN: u64 = 10;
        let law = &self.law;
        let bars = (0..SHOWN).map(|integer| {
            let probability = ((Number::ONE - &law.theta) * &law.theta.pow(integer as usize)).to_f64();
            let mut word = Digits::default();
            self.code.write(integer, &mut word);
            Bar::new(
                integer,
                0.0..probability,
                Text::Real(probability).then_if(at == 3, || Text::from("→").then(&word)),
                Emphasis::Plain,
            )
        });
        let row = |index: usize| {
            let m = index as u64 + 1;
            let mean = |truncated| Text::Real(law.mean_length(Golomb { m, truncated, ..self.code }).to_f64());
            Cell::row(
                [m.into(), law.test(m).to_f64().into(), mean(false), mean(true)],
                Emphasis::active_if(m == law.best_m),
            )
        };
        let orders = (at >= 2).then(|| {
            let header = vec!["m".into(), "θ^m + θ^(m+1)".into(), say::fixed_mean(), say::truncated_column()];
            Pane::table(
                say::orders(),
                Table::new(header, window(usize::MAX, law.best_m as usize - 1, 5).map(row).collect()),
            )
        });
        orders.into_iter().chain([Pane::bars(say::law_title(), bars.collect())]).collect()
    }
}
