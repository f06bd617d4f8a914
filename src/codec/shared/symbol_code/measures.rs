//! How good a symbol code is.

use std::sync::Arc;

use super::inputs::CodeInputs;
use super::lengths::Lengths;
use super::results::{BLOCKS, EFFICIENCY, EXCESS, MEAN_LENGTH, REDUNDANCY, VARIANCE};
use crate::math::{Blocks, Limit, Natural, Notation, Number, ceil_log};
use crate::problem::Job;
use crate::problem::common::{ENTROPY, FIXED_LENGTH, KRAFT_SUM, RATE, RATE_PER_BLOCK};
use crate::trace::Value;

pub(crate) struct Measures {
    pub(super) lengths: Lengths,
    /// In digits for each block.
    pub(super) mean: Number,
    /// What the mean is divided by to give the rate.
    symbols_per_block: Number,
    /// In digits for each symbol.
    pub(super) rate: Number,
    /// In bits for each symbol.
    pub(super) entropy: f64,
    /// The entropy in digits: the least rate of any decipherable code.
    pub(super) bound: f64,
    /// The rate less its bound.
    pub(super) excess: f64,
    pub(super) efficiency: f64,
    /// The digits for each symbol of a code whose words all have one length.
    pub(super) fixed_length: usize,
}

impl Measures {
    pub(super) fn new(job: &Job, inputs: &CodeInputs, lengths: &[u32]) -> Result<Self, Limit> {
        let blocks = &inputs.blocks;
        let lengths = Lengths::new(lengths, &blocks.weights)?;
        let mean = lengths.mean(blocks);
        let symbols_per_block =
            if job.makes_mistake(&RATE_PER_BLOCK) { Number::ONE } else { Number::whole(blocks.size) };
        let rate = &mean / &symbols_per_block;
        let entropy = job.information(blocks.source.entropy());
        let bound = in_digits(entropy, inputs.radix);
        let excess = excess(entropy, rate.to_f64(), inputs.radix);
        let efficiency = efficiency(entropy, rate.to_f64(), inputs.radix);
        // Even a lone symbol takes a digit.
        let fixed_length = ceil_log(inputs.radix, &blocks.source.len().into(), &Natural::ONE).max(1);
        Ok(Self { lengths, mean, symbols_per_block, rate, entropy, bound, excess, efficiency, fixed_length })
    }

    /// Hands the measures over, each with the formula that a student's earlier answers are carried through.
    pub(super) fn put(&self, job: &mut Job, inputs: &CodeInputs) {
        let blocks = &inputs.blocks;
        let notation = blocks.source.notation;
        let radix = inputs.radix;

        if blocks.size > 1 {
            job.put(&BLOCKS, || probabilities(blocks.clone()));
        }
        job.put(&FIXED_LENGTH, || Value::integer(self.fixed_length));
        job.put(&ENTROPY, || Value::Real(self.entropy));
        job.put(&MEAN_LENGTH, || Value::Exact(self.mean.clone(), notation));

        let symbols_per_block = self.symbols_per_block.clone();
        job.put(&RATE, || Value::Exact(self.rate.clone(), notation)).follows(&[&MEAN_LENGTH], move |theirs| {
            let mean = theirs[0].number()?;
            Some(Value::Exact(mean / &symbols_per_block, notation))
        });
        job.put(&EXCESS, || Value::Real(self.excess)).follows(&[&ENTROPY, &RATE], move |theirs| {
            let entropy = theirs[0].real()?;
            let rate = theirs[1].real()?;
            Some(Value::Real(excess(entropy, rate, radix)))
        });
        job.put(&EFFICIENCY, || Value::Real(self.efficiency)).follows(&[&ENTROPY, &RATE], move |theirs| {
            let entropy = theirs[0].real()?;
            let rate = theirs[1].real()?;
            Some(Value::Real(efficiency(entropy, rate, radix)))
        });
        job.put(&REDUNDANCY, || Value::Real(redundancy(self.efficiency))).follows(&[&EFFICIENCY], |theirs| {
            let efficiency = theirs[0].real()?;
            Some(Value::Real(redundancy(efficiency)))
        });

        job.put(&VARIANCE, || Value::Exact(self.lengths.variance(blocks), notation));
        job.put(&KRAFT_SUM, || Value::Exact(self.lengths.kraft_sum(radix), Notation::Fractions));
    }
}

fn in_digits(bits: f64, radix: u8) -> f64 {
    bits / f64::from(radix).log2()
}

fn excess(entropy: f64, rate: f64, radix: u8) -> f64 {
    // A rate this close to its bound differs from it by rounding alone.
    const ROUNDING: f64 = 1e-11;
    let excess = rate - in_digits(entropy, radix);
    if excess.abs() < ROUNDING { 0.0 } else { excess }
}

/// The entropy is in bits and the rate in digits, each of which can carry log₂ `radix` bits.
fn efficiency(entropy: f64, rate: f64, radix: u8) -> f64 {
    entropy / (rate * f64::from(radix).log2())
}

pub(super) fn redundancy(efficiency: f64) -> f64 {
    1.0 - efficiency
}

fn probabilities(blocks: Arc<Blocks>) -> Value {
    let notation = blocks.source.notation;
    Value::map(blocks.len(), move |block| (blocks.name(block), Value::Exact(blocks.probability(block), notation)))
}
