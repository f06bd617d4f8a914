//! How good a symbol code is.

use std::sync::Arc;

use super::{BLOCKS, CODE, CodeInputs, EFFICIENCY, MEAN_LENGTH, REDUNDANCY, VARIANCE, words as say};
use crate::codec::shared::trie::Trie;
use crate::lang::{Text, common, text};
use crate::math::{Blocks, Limit, Natural, Notation, Number, Words, ceil_log};
use crate::problem::common::{ENTROPY, FIXED_LENGTH, KRAFT_SUM, RATE, RATE_PER_BLOCK};
use crate::problem::{Fault, Job};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Value};

/// For each length in use, how many words have it and what they weigh.
pub(crate) struct Lengths(Vec<(usize, usize, Natural)>);

impl Lengths {
    /// Words beyond `weights` weigh nothing.
    pub(crate) fn new(lengths: &[u32], weights: &[Natural]) -> Result<Self, Limit> {
        let longest = Limit::NumberBits.admit(lengths.iter().max().map_or(0, |&length| length as usize))?;
        let mut groups: Vec<_> = (0..=longest).map(|length| (length, 0, Natural::ZERO)).collect();
        lengths.iter().for_each(|&length| groups[length as usize].1 += 1);
        lengths.iter().zip(weights).for_each(|(&length, weight)| groups[length as usize].2 += weight);
        groups.retain(|&(_, words, _)| words > 0);
        Ok(Self(groups))
    }

    fn moment(&self, power: u32, total: &Natural) -> Number {
        Number::ratio(
            self.0.iter().map(|(length, _, weight)| weight * (*length as u64).pow(power)).sum::<Natural>(),
            total.clone(),
        )
    }

    pub(crate) fn mean(&self, blocks: &Blocks) -> Number {
        self.moment(1, &blocks.total)
    }

    pub(crate) fn variance(&self, blocks: &Blocks) -> Number {
        self.moment(2, &blocks.total) - &self.mean(blocks).pow(2)
    }

    pub(crate) fn kraft_sum(&self, radix: u8) -> Number {
        let (mut sum, mut depth) = (Natural::ZERO, 0);
        for &(length, words, _) in &self.0 {
            sum = sum * Natural::from(radix).pow(length - depth) + words;
            depth = length;
        }
        Number::ratio(sum, Natural::from(radix).pow(depth))
    }

    /// Kraft's sum, term by term.
    pub(crate) fn kraft_terms(&self, radix: u8) -> Text {
        let term = |&(length, words, _): &(usize, usize, Natural)| {
            let share = Text::Number(Number::ratio(1u8, Natural::from(radix).pow(length)), Notation::Fractions);
            if words == 1 { share } else { text!(words, " × ", share) }
        };
        common::sum(self.0.len(), |index| term(&self.0[index]))
    }
}

pub(super) struct Measures {
    plan: CodeInputs,
    lengths: Lengths,
    mean: Number,
    rate: Number,
    entropy: f64,
    efficiency: f64,
    fixed_length: usize,
}

pub(super) fn put(job: &mut Job, plan: &CodeInputs, lengths: &[u32]) -> Result<Measures, Fault> {
    let (blocks, radix) = (plan.blocks.clone(), plan.radix);
    let notation = blocks.source.notation;
    let exact = move |number: Number| Value::Exact(number, notation);
    let lengths = Lengths::new(lengths, &blocks.weights)?;
    let mean = lengths.mean(&blocks);
    let size = Number::whole(if job.makes_mistake(&RATE_PER_BLOCK) { 1 } else { blocks.size });
    let rate = &mean / &size;
    let entropy = job.information(blocks.source.entropy());
    let efficiency_of = move |entropy: f64, rate: f64| entropy / (rate * f64::from(radix).log2());
    let efficiency = efficiency_of(entropy, rate.to_f64());
    let fixed_length = ceil_log(radix, &blocks.source.len().into(), &Natural::ONE).max(1);

    if blocks.size > 1 {
        let blocks = blocks.clone();
        job.put(&BLOCKS, || {
            Value::map(blocks.len(), move |block| (blocks.name(block), exact(blocks.probability(block))))
        });
    }
    job.put(&FIXED_LENGTH, || Value::integer(fixed_length));
    job.put(&ENTROPY, || Value::Real(entropy));
    job.put(&MEAN_LENGTH, || exact(mean.clone()));
    job.put(&RATE, || exact(rate.clone()))
        .follows(&[&MEAN_LENGTH], move |known| Some(exact(known[0].number()? / &size)));
    job.put(&EFFICIENCY, || Value::Real(efficiency))
        .follows(&[&ENTROPY, &RATE], move |known| Some(Value::Real(efficiency_of(known[0].real()?, known[1].real()?))));
    job.put(&REDUNDANCY, || Value::Real(1.0 - efficiency))
        .follows(&[&EFFICIENCY], |known| Some(Value::Real(1.0 - known[0].real()?)));
    job.put(&VARIANCE, || exact(lengths.variance(&blocks)));
    job.put(&KRAFT_SUM, || Value::Exact(lengths.kraft_sum(radix), Notation::Fractions));
    Ok(Measures { plan: plan.clone(), lengths, mean, rate, entropy, efficiency, fixed_length })
}

impl Measures {
    pub(super) fn chapter(self, code: Arc<Words>) -> impl Chapter {
        Review { trie: Trie::new(code), measures: self }
    }
}

struct Review {
    measures: Measures,
    trie: Trie,
}

impl Chapter for Review {
    fn title(&self) -> Text {
        say::measuring()
    }

    fn steps(&self) -> usize {
        5
    }

    fn step(&self, at: usize) -> Step {
        let Measures { plan, lengths, mean, rate, entropy, efficiency, fixed_length } = &self.measures;
        let (blocks, code) = (&plan.blocks, &self.trie.code);
        let both = |number: &Number| Text::Both(number.clone(), blocks.source.notation);
        let unit = |amount: &Number| common::digit_unit(plan.radix, both(amount));
        match at {
            0 => {
                let sum = Text::Both(lengths.kraft_sum(plan.radix), Notation::Fractions);
                Step::new(say::kraft_step(code.len(), lengths.kraft_terms(plan.radix), sum))
                    .gives(&[&KRAFT_SUM, &CODE, &BLOCKS], 0)
            }
            1 => {
                let terms =
                    common::sum(code.len(), |block| text!(plan.probability(block), " × ", code.get(block).len()));
                let sentence = match blocks.size {
                    1 => say::mean_step(terms, both(mean), unit(mean)),
                    size => say::mean_step_blocks(terms, both(mean), unit(mean), size, both(rate)),
                };
                let asked = Value::Exact(mean.clone(), blocks.source.notation);
                Step::new(sentence).gives(&[&MEAN_LENGTH, &RATE], 0).asks(say::ask_mean(), asked)
            }
            2 => {
                let fixed = common::digit_unit(plan.radix, *fixed_length);
                Step::new(say::entropy_step(*entropy, *fixed_length, fixed))
                    .gives(&[&ENTROPY, &FIXED_LENGTH], 0)
                    .asks(common::ask_entropy(), Value::Real(*entropy))
            }
            3 => {
                let rate = Text::Number(rate.clone(), blocks.source.notation);
                let formula =
                    if plan.radix == 2 { "H / R".into() } else { text!("H / (R × log₂ ", plan.radix, ")") };
                Step::new(say::efficiency_step(rate, formula, *efficiency, 1.0 - efficiency))
                    .gives(&[&EFFICIENCY, &REDUNDANCY], 0)
            }
            _ => Step::new(say::variance_step(both(&lengths.variance(blocks)))).gives(&[&VARIANCE], 0),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (plan, code) = (&self.measures.plan, &self.trie.code);
        let mut header = vec![plan.heading(), "p".into(), common::word(), "ℓ".into()];
        header.extend((at >= 1).then(|| "p × ℓ".into()));
        let table = Table::around(header, code.len(), 0, |block| {
            let word = code.get(block);
            let mut row =
                Cell::row([plan.name(block), plan.probability(block), word.into(), word.len().into()], Emphasis::Plain);
            let product = plan.blocks.probability(block) * &Number::whole(word.len());
            row.extend(
                (at >= 1).then(|| {
                    Cell::new(Text::Number(product, plan.blocks.source.notation), Emphasis::active_if(at == 1))
                }),
            );
            row
        });
        vec![
            Pane::table(say::code(), table),
            Pane::forest(say::code_tree(), self.trie.view(None, |block| plan.name(block))),
        ]
    }

    fn figures(&self) -> Vec<Pane> {
        self.views(4).into_iter().take(1).collect()
    }
}
