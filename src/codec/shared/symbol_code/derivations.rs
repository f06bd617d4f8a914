//! How each measure is worked from earlier results, and what a student adds up and rounds on the way.

use std::sync::Arc;

use super::fitting::MOST_WORDS_BY_HAND;
use super::inputs::CodeInputs;
use super::lengths::{Lengths, word_lengths};
use super::measures::{Measures, efficiency, excess, redundancy};
use super::results::{
    BLOCK_ENTROPY, BLOCKS, CODE, EFFICIENCY, EXCESS, LENGTHS, MEAN_LENGTH, REDUNDANCY, VARIANCE, measure,
};
use super::sample::{code_of, lengths_of};
use crate::math::{Blocks, Notation, Number, Symbol, Term, Words, lowest_integers};
use crate::problem::Job;
use crate::problem::common::{ENTROPY, KRAFT_SUM, RATE, SIZE};
use crate::trace::Value;

/// `code` has no words if nothing that is wanted depends on them.
pub(super) fn declare(job: &mut Job, inputs: &CodeInputs, measures: &Measures, code: &Arc<Words>) {
    of_lengths(job, inputs);
    of_entropies(job, &inputs.blocks);
    of_mean_length(job, &inputs.blocks, code);
    of_variance(job, &inputs.blocks, measures, code);
    of_comparisons(job, inputs, measures);
}

/// For a code that the student builds.
pub(super) fn of_kraft_sum(job: &mut Job, radix: u8) {
    measure(job, &KRAFT_SUM).follows(&[&LENGTHS], move |theirs| {
        let lengths = Lengths::new(&lengths_of(&theirs[0])?, &[]).ok()?;
        Some(Value::Exact(lengths.kraft_sum(radix), Notation::Fractions))
    });
}

/// Once the message is encoded, if there is one.
pub(super) fn of_size(job: &mut Job, inputs: &CodeInputs) {
    let Some(outcome) = job.outcome(&SIZE) else { return };
    let inputs = inputs.clone();
    outcome.follows(&[&LENGTHS], move |theirs| {
        let lengths = lengths_of(&theirs[0]).filter(|lengths| lengths.len() == inputs.blocks.len())?;
        Some(Value::integer(inputs.size_with(&lengths)))
    });
}

fn of_lengths(job: &mut Job, inputs: &CodeInputs) {
    let inputs = inputs.clone();
    measure(job, &LENGTHS).follows(&[&CODE], move |theirs| {
        let code = code_of(&theirs[0]).filter(|code| code.len() == inputs.blocks.len())?;
        Some(inputs.lengths_value(word_lengths(&code)))
    });
}

impl CodeInputs {
    /// Call it after `report`. `build` makes the code of the probabilities that a student gave the blocks, which are
    /// each above 0 and at most 1, but need not add up to 1.
    pub(crate) fn carry_blocks(&self, job: &mut Job, build: impl Fn(&Blocks) -> Option<Words> + Send + Sync + 'static) {
        if self.blocks.size == 1 || self.blocks.len() > MOST_WORDS_BY_HAND {
            return;
        }
        let inputs = self.clone();
        measure(job, &CODE).follows(&[&BLOCKS], move |theirs| {
            let code = build(&blocks_by(&theirs[0], &inputs.blocks)?)?;
            Some(inputs.code_value(Arc::new(code)))
        });
    }
}

fn blocks_by(probabilities: &Value, ours: &Blocks) -> Option<Blocks> {
    let mut numbers = probabilities.each(|probability| probability.number().cloned())?;
    let is_probability = |number: &Number| !number.is_zero() && !number.is_negative() && *number <= Number::ONE;
    if numbers.len() != ours.len() || !numbers.iter().all(is_probability) {
        return None;
    }
    // On the scale of the weights, 1 becomes their total.
    numbers.push(Number::ONE);
    let mut weights = lowest_integers(&numbers).ok()?;
    let total = weights.pop()?;
    Some(Blocks { source: ours.source.clone(), size: ours.size, weights, total })
}

fn of_entropies(job: &mut Job, blocks: &Arc<Blocks>) {
    let of_symbols = blocks.clone();
    measure(job, &ENTROPY).sums(move || {
        let source = &of_symbols.source;
        terms(source.len(), |symbol| information(source.probability(symbol as Symbol).to_f64()))
    });
    let Some(outcome) = job.outcome(&BLOCK_ENTROPY) else { return };
    let size = blocks.size as f64;
    let blocks = blocks.clone();
    outcome.sums(move || terms(blocks.len(), |block| information(blocks.probability(block).to_f64())));
    outcome.follows(&[&ENTROPY], move |theirs| Some(Value::Real(size * theirs[0].real()?)));
    outcome.follows(&[&BLOCKS], |theirs| Some(Value::Real(entropy_of(&theirs[0])?)));
    measure(job, &ENTROPY).follows(&[&BLOCKS], move |theirs| Some(Value::Real(entropy_of(&theirs[0])? / size)));
}

fn of_mean_length(job: &mut Job, blocks: &Arc<Blocks>, code: &Arc<Words>) {
    let outcome = measure(job, &MEAN_LENGTH);
    outcome.sums(weighted(blocks, code, |length| length));
    if blocks.size > 1 {
        outcome.follows(&[&BLOCKS, &LENGTHS], |theirs| mean_by(&theirs[0], &lengths_of(&theirs[1])?));
        return;
    }
    let blocks = blocks.clone();
    outcome.follows(&[&LENGTHS], move |theirs| {
        Some(Value::Exact(grouped(&theirs[0], &blocks)?.mean(&blocks), blocks.source.notation))
    });
}

fn of_variance(job: &mut Job, blocks: &Arc<Blocks>, measures: &Measures, code: &Arc<Words>) {
    let mean = measures.mean.to_f64();
    let outcome = measure(job, &VARIANCE);
    outcome.sums(weighted(blocks, code, move |length| (length - mean).powi(2)));

    // Σ p (ℓ − L)² and Σ p ℓ² − L² part ways once L is not the true mean.
    for is_centred in [true, false] {
        let blocks = blocks.clone();
        outcome.follows(&[&LENGTHS, &MEAN_LENGTH], move |theirs| {
            let lengths = grouped(&theirs[0], &blocks)?;
            let mean = lengths.mean(&blocks);
            let their_mean = theirs[1].number()?;
            let gap = if is_centred { (&mean - their_mean).pow(2) } else { mean.pow(2) - &their_mean.pow(2) };
            Some(Value::Exact(lengths.variance(&blocks) + &gap, blocks.source.notation))
        });
    }
}

/// The measures that set the code against the entropy.
fn of_comparisons(job: &mut Job, inputs: &CodeInputs, measures: &Measures) {
    let radix = inputs.radix;
    let notation = inputs.blocks.source.notation;
    let symbols_per_block = measures.symbols_per_block.clone();
    measure(job, &RATE)
        .follows(&[&MEAN_LENGTH], move |theirs| Some(Value::Exact(theirs[0].number()? / &symbols_per_block, notation)));

    // A student may take log₂ 3 for 1.58.
    let digit = f64::from(radix).log2();
    let share_rounded_off = ((100.0 * digit).round() / (100.0 * digit) - 1.0).abs();
    measure(job, &EXCESS).drifts(share_rounded_off * measures.bound).follows(&[&ENTROPY, &RATE], move |theirs| {
        Some(Value::Real(excess(theirs[0].real()?, theirs[1].real()?, radix)))
    });

    let quotient = move |theirs: &[Value]| Some(Value::Real(efficiency(theirs[0].real()?, theirs[1].real()?, radix)));
    let outcome = measure(job, &EFFICIENCY);
    outcome.drifts(share_rounded_off * measures.efficiency).follows(&[&ENTROPY, &RATE], quotient);
    if inputs.blocks.size > 1 {
        outcome.follows(&[&BLOCK_ENTROPY, &MEAN_LENGTH], quotient);
    }

    measure(job, &REDUNDANCY)
        .follows(&[&EFFICIENCY], |theirs| Some(Value::Real(redundancy(theirs[0].real()?))))
        .follows(&[&EXCESS, &RATE], |theirs| Some(Value::Real(theirs[0].real()? / theirs[1].real()?)));
}

/// None, for a sum that is too long to have been added up by hand.
fn terms(count: usize, term: impl Fn(usize) -> Term) -> Vec<Term> {
    if count > MOST_WORDS_BY_HAND { Vec::new() } else { (0..count).map(term).collect() }
}

fn information(probability: f64) -> Term {
    Term::information(probability, probability)
}

/// The terms of the mean of a function of the length.
fn weighted<F: Fn(f64) -> f64>(blocks: &Arc<Blocks>, code: &Arc<Words>, factor: F) -> impl Fn() -> Vec<Term> + use<F> {
    let blocks = blocks.clone();
    let code = code.clone();
    move || {
        terms(code.len(), |block| {
            Term::product(blocks.probability(block).to_f64(), factor(code.get(block).len() as f64))
        })
    }
}

fn grouped(lengths: &Value, blocks: &Blocks) -> Option<Lengths> {
    Lengths::new(&lengths_of(lengths)?, &blocks.weights).ok()
}

fn entropy_of(probabilities: &Value) -> Option<f64> {
    let probabilities = probabilities.each(Value::real)?;
    Some(probabilities.iter().filter(|&&p| p > 0.0).map(|p| -p * p.log2()).sum())
}

fn mean_by(probabilities: &Value, lengths: &[u32]) -> Option<Value> {
    if lengths.len() > MOST_WORDS_BY_HAND {
        return None;
    }
    let mut mean = Number::whole(0u8);
    for (probability, &length) in probabilities.items()?.iter().zip(lengths) {
        mean = mean + &(Number::whole(length) * probability.number()?);
    }
    Some(Value::Exact(mean, Notation::Decimals))
}
