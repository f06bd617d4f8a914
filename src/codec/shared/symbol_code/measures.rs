//! How good a symbol code is.

use std::sync::Arc;

use super::inputs::CodeInputs;
use super::lengths::Lengths;
use super::results::{BLOCK_COUNT, BLOCK_ENTROPY, BLOCKS, EFFICIENCY, EXCESS, MEAN_LENGTH, REDUNDANCY, VARIANCE};
use crate::math::{Blocks, Closeness, Limit, Natural, Notation, Number, Quantity, ceil_log};
use crate::problem::Job;
use crate::problem::common::{ENTROPY, FIXED_LENGTH, KRAFT_SUM, RATE, RATE_PER_BLOCK};
use crate::trace::{Output, Value};

pub(crate) struct Measures {
    pub(super) lengths: Lengths,
    /// In digits for each block.
    pub(super) mean: Number,
    /// What the mean is divided by to give the rate.
    pub(super) symbols_per_block: Number,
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

/// The measures that two allowed codes need not share.
pub(super) static DEPEND_ON_LENGTHS: [&Output; 6] = [&MEAN_LENGTH, &RATE, &EXCESS, &EFFICIENCY, &REDUNDANCY, &VARIANCE];

impl Measures {
    /// With the mistake that the job is to make, if any.
    pub(super) fn new(job: &Job, inputs: &CodeInputs, lengths: &[u32]) -> Result<Self, Limit> {
        let symbols_per_block = if job.makes_mistake(&RATE_PER_BLOCK) { 1 } else { inputs.blocks.size };
        Self::from_entropy(job.information(inputs.blocks.source.entropy()), symbols_per_block, inputs, lengths)
    }

    pub(super) fn of(inputs: &CodeInputs, lengths: &[u32]) -> Result<Self, Limit> {
        Self::from_entropy(inputs.blocks.source.entropy(), inputs.blocks.size, inputs, lengths)
    }

    fn from_entropy(
        entropy: f64,
        symbols_per_block: usize,
        inputs: &CodeInputs,
        lengths: &[u32],
    ) -> Result<Self, Limit> {
        let blocks = &inputs.blocks;
        let lengths = Lengths::new(lengths, &blocks.weights)?;
        let mean = lengths.mean(blocks);
        let symbols_per_block = Number::whole(symbols_per_block);
        let rate = &mean / &symbols_per_block;
        let bound = in_digits(entropy, inputs.radix);
        let excess = excess(entropy, rate.to_f64(), inputs.radix);
        let efficiency = efficiency(entropy, rate.to_f64(), inputs.radix);
        // Even a lone symbol takes a digit.
        let fixed_length = ceil_log(inputs.radix, &blocks.source.len().into(), &Natural::ONE).max(1);
        Ok(Self { lengths, mean, symbols_per_block, rate, entropy, bound, excess, efficiency, fixed_length })
    }

    pub(super) fn put(&self, job: &mut Job, inputs: &CodeInputs) {
        let blocks = &inputs.blocks;
        let notation = blocks.source.notation;
        if blocks.size > 1 {
            job.put(&BLOCK_COUNT, || Value::integer(blocks.len()));
            job.put(&BLOCKS, || probabilities(blocks.clone())).answered_in(inputs.blocks_worksheet());
            job.put(&BLOCK_ENTROPY, || Value::Real(self.entropy * blocks.size as f64));
        }
        job.put(&FIXED_LENGTH, || Value::integer(self.fixed_length));
        job.put(&ENTROPY, || Value::Real(self.entropy));
        job.put(&MEAN_LENGTH, || Value::Exact(self.mean.clone(), notation));
        job.put(&RATE, || Value::Exact(self.rate.clone(), notation));
        job.put(&EXCESS, || Value::Real(self.excess));
        job.put(&EFFICIENCY, || Value::Real(self.efficiency));
        job.put(&REDUNDANCY, || Value::Real(redundancy(self.efficiency)));
        job.put(&VARIANCE, || Value::Exact(self.lengths.variance(blocks), notation));
        job.put(&KRAFT_SUM, || Value::Exact(self.lengths.kraft_sum(inputs.radix), Notation::Fractions));
    }

    /// Whether an answer is right for one of `DEPEND_ON_LENGTHS`.
    pub(super) fn agree_with(&self, output: &Output, given: &Value, inputs: &CodeInputs) -> bool {
        let Value::Typed(typed) = given else { return false };
        // In the order of that list.
        let values = [
            Quantity::Exact(self.mean.clone()),
            Quantity::Exact(self.rate.clone()),
            Quantity::Real(self.excess),
            Quantity::Real(self.efficiency),
            Quantity::Real(redundancy(self.efficiency)),
            Quantity::Exact(self.lengths.variance(&inputs.blocks)),
        ];
        let mut measures = DEPEND_ON_LENGTHS.iter().zip(values);
        measures.any(|(measure, value)| measure.name == output.name && typed.closeness(&value) == Closeness::Right)
    }
}

fn in_digits(bits: f64, radix: u8) -> f64 {
    bits / f64::from(radix).log2()
}

pub(super) fn excess(entropy: f64, rate: f64, radix: u8) -> f64 {
    // A rate this close to its bound differs from it by rounding alone.
    const ROUNDING: f64 = 1e-11;
    let excess = rate - in_digits(entropy, radix);
    if excess.abs() < ROUNDING { 0.0 } else { excess }
}

/// The entropy is in bits and the rate in digits, each of which can carry log₂ `radix` bits.
pub(super) fn efficiency(entropy: f64, rate: f64, radix: u8) -> f64 {
    entropy / (rate * f64::from(radix).log2())
}

pub(super) fn redundancy(efficiency: f64) -> f64 {
    1.0 - efficiency
}

fn probabilities(blocks: Arc<Blocks>) -> Value {
    let notation = blocks.source.notation;
    Value::map(blocks.len(), move |block| (blocks.name(block), Value::Exact(blocks.probability(block), notation)))
}
