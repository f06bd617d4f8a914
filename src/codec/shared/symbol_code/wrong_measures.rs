//! What a wrong measure would mean, and the known mistakes that give one.

use super::inputs::CodeInputs;
use super::lengths::Lengths;
use super::measures::{Measures, redundancy};
use super::results::{
    BLOCK_COUNT, BLOCK_ENTROPY, BLOCKS, EFFICIENCY, EXCESS, MEAN_LENGTH, REDUNDANCY, VARIANCE, measure,
};
use super::words::verdicts as say;
use crate::lang::Text;
use crate::math::{Notation, Number};
use crate::problem::common::{ENTROPY, FIXED_LENGTH, KRAFT_SUM, RATE};
use crate::problem::{Job, Mistake};
use crate::trace::{Outcome, Value};

static BLOCKS_MISCOUNTED: Mistake = Mistake { name: "blocks-miscounted", message: say::blocks_miscounted };
static PER_SYMBOL: Mistake = Mistake { name: "per-symbol", message: say::per_symbol };
static ENTROPY_PER_BLOCK: Mistake = Mistake { name: "entropy-per-block", message: say::entropy_per_block };
static ENTROPY_IN_DIGITS: Mistake = Mistake { name: "entropy-in-digits", message: say::entropy_in_digits };
static NOT_ROUNDED_UP: Mistake = Mistake { name: "not-rounded-up", message: say::not_rounded_up };
static UNWEIGHTED: Mistake = Mistake { name: "unweighted-mean", message: say::unweighted };
static UPSIDE_DOWN: Mistake = Mistake { name: "efficiency-upside-down", message: say::efficiency_upside_down };
static RADIX_LEFT_OUT: Mistake = Mistake { name: "radix-left-out", message: say::radix_left_out };
static EXCESS_FOR_REDUNDANCY: Mistake = Mistake { name: "excess-for-redundancy", message: say::excess_for_redundancy };
static SHARE_OF_ENTROPY: Mistake = Mistake { name: "share-of-entropy", message: say::share_of_entropy };
static SHARE_FOR_EXCESS: Mistake = Mistake { name: "share-for-excess", message: say::share_for_excess };
static DEVIATION: Mistake = Mistake { name: "standard-deviation", message: say::standard_deviation };
static NOT_CENTRED: Mistake = Mistake { name: "mean-not-taken-off", message: say::mean_not_taken_off };
static LENGTHS_COUNTED_ONCE: Mistake = Mistake { name: "lengths-counted-once", message: say::lengths_counted_once };
static POWERS_OF_TWO: Mistake = Mistake { name: "powers-of-two", message: say::powers_of_two };

pub(super) fn explain(job: &mut Job, inputs: &CodeInputs, measures: &Measures) {
    if inputs.blocks.size > 1 {
        explain_blocks(job, inputs, measures);
    }
    explain_source(job, inputs, measures);
    explain_lengths(job, inputs, measures);
    explain_comparisons(job, inputs, measures);
    explain_kraft_sum(measure(job, &KRAFT_SUM), &measures.lengths, inputs.radix);
}

fn gives(outcome: &mut Outcome, mistake: &'static Mistake, value: f64) {
    if value.is_finite() {
        outcome.mistaken_as(mistake, move || Some(Value::Real(value)));
    }
}

/// The least and the most that a measure can be, and what it means to be outside them.
type Range = (f64, f64, fn() -> Text);

/// Gives a wrong answer the meaning of the first of these ranges that it lies outside.
fn must_lie_in(outcome: &mut Outcome, ranges: Vec<Range>) {
    const NOISE: f64 = 1e-9;
    outcome.means(move |given| {
        let value = given.real()?;
        let (_, _, meaning) = ranges.iter().find(|(least, most, _)| value < least - NOISE || value > most + NOISE)?;
        Some(meaning())
    });
}

fn explain_blocks(job: &mut Job, inputs: &CodeInputs, measures: &Measures) {
    let symbols = inputs.blocks.source.len() as f64;
    let size = inputs.blocks.size as f64;
    gives(measure(job, &BLOCK_COUNT), &BLOCKS_MISCOUNTED, symbols * size);
    gives(measure(job, &BLOCK_COUNT), &BLOCKS_MISCOUNTED, size.powf(symbols));
    gives(measure(job, &BLOCK_ENTROPY), &PER_SYMBOL, measures.entropy);
    gives(measure(job, &MEAN_LENGTH), &PER_SYMBOL, measures.rate.to_f64());
    gives(measure(job, &ENTROPY), &ENTROPY_PER_BLOCK, measures.entropy * size);
    must_lie_in(measure(job, &BLOCK_ENTROPY), vec![(0.0, size * symbols.log2(), say::entropy_range)]);

    let blocks = inputs.blocks.clone();
    measure(job, &BLOCKS).items_named(move |block| say::probability_of(blocks.name(block))).means(|given| {
        const ROUNDING: f64 = 0.002;
        let sum: f64 = given.each(Value::real)?.iter().sum();
        ((sum - 1.0).abs() > ROUNDING && sum.is_finite()).then(|| say::adds_up_to(sum))
    });
}

fn explain_source(job: &mut Job, inputs: &CodeInputs, measures: &Measures) {
    let symbols = inputs.blocks.source.len();
    let radix = inputs.radix;
    let entropy = measure(job, &ENTROPY);
    gives(entropy, &ENTROPY_IN_DIGITS, measures.bound);
    must_lie_in(entropy, vec![(0.0, (symbols as f64).log2(), say::entropy_range)]);

    let fixed_length = measure(job, &FIXED_LENGTH);
    gives(fixed_length, &NOT_ROUNDED_UP, (symbols as f64).log(f64::from(radix)));
    fixed_length.means(move |given| {
        let length = u32::try_from(given.to_u64()?).ok()?;
        let words = usize::from(radix).checked_pow(length)?;
        Some(if words < symbols { say::too_few_words(words, symbols) } else { say::words_to_spare(words, symbols) })
    });
}

fn explain_lengths(job: &mut Job, inputs: &CodeInputs, measures: &Measures) {
    let blocks = &inputs.blocks;
    let size = blocks.size as f64;
    let groups = &measures.lengths.groups;
    let shortest = groups.first().map_or(0.0, |group| group.length as f64);
    let longest = groups.last().map_or(0.0, |group| group.length as f64);
    let digits: usize = groups.iter().map(|group| group.length * group.words).sum();
    let unweighted = digits as f64 / blocks.len() as f64;

    for (output, symbols) in [(&MEAN_LENGTH, size), (&RATE, 1.0)] {
        let outcome = measure(job, output);
        let share = symbols / size;
        gives(outcome, &UNWEIGHTED, unweighted * share);
        // A code that is not decipherable may well be below the entropy.
        let least = if measures.excess < 0.0 { f64::NEG_INFINITY } else { measures.bound * symbols };
        let mut ranges: Vec<Range> = vec![(least, f64::INFINITY, say::below_the_entropy)];
        if symbols == size {
            ranges.push((shortest, longest, say::outside_the_lengths));
        }
        must_lie_in(outcome, ranges);
    }

    let outcome = measure(job, &VARIANCE);
    if let Some(variance) = outcome.value.as_ref().and_then(Value::real) {
        gives(outcome, &DEVIATION, variance.sqrt());
        gives(outcome, &NOT_CENTRED, variance + measures.mean.to_f64().powi(2));
    }
    must_lie_in(outcome, vec![(0.0, f64::INFINITY, say::negative_variance)]);
}

fn explain_comparisons(job: &mut Job, inputs: &CodeInputs, measures: &Measures) {
    let Measures { entropy, bound, excess, efficiency, .. } = *measures;
    let rate = measures.rate.to_f64();
    let is_possible = excess >= 0.0;

    let outcome = measure(job, &EXCESS);
    if inputs.radix != 2 {
        gives(outcome, &RADIX_LEFT_OUT, rate - entropy);
    }
    gives(outcome, &SHARE_FOR_EXCESS, excess / rate);
    gives(outcome, &SHARE_FOR_EXCESS, excess / bound);
    if is_possible {
        must_lie_in(outcome, vec![(0.0, f64::INFINITY, say::below_the_entropy)]);
    }

    let outcome = measure(job, &EFFICIENCY);
    gives(outcome, &UPSIDE_DOWN, 1.0 / efficiency);
    if inputs.radix != 2 {
        gives(outcome, &RADIX_LEFT_OUT, entropy / rate);
    }
    if is_possible {
        must_lie_in(outcome, vec![(f64::NEG_INFINITY, 1.0, say::below_the_entropy)]);
    }

    let outcome = measure(job, &REDUNDANCY);
    gives(outcome, &EXCESS_FOR_REDUNDANCY, excess);
    gives(outcome, &SHARE_OF_ENTROPY, excess / bound);
    if inputs.radix != 2 {
        gives(outcome, &RADIX_LEFT_OUT, redundancy(entropy / rate));
    }
    if is_possible {
        must_lie_in(outcome, vec![(0.0, f64::INFINITY, say::below_the_entropy)]);
    }
}

pub(crate) fn explain_kraft_sum(outcome: &mut Outcome, lengths: &Lengths, radix: u8) {
    let Some(sum) = outcome.value.as_ref().and_then(Value::number) else { return };
    let fits = *sum <= Number::ONE;
    outcome.means(move |given| match given.real()? > 1.0 {
        true if fits => Some(say::kraft_above_one()),
        false if !fits => Some(say::kraft_within_one()),
        _ => None,
    });

    let distinct: Vec<u32> = lengths.groups.iter().map(|group| group.length as u32).collect();
    outcome.mistaken_as(&LENGTHS_COUNTED_ONCE, move || {
        Some(Value::Exact(Lengths::new(&distinct, &[]).ok()?.kraft_sum(radix), Notation::Fractions))
    });
    if radix != 2 {
        let lengths = lengths.clone();
        outcome.mistaken_as(&POWERS_OF_TWO, move || Some(Value::Exact(lengths.kraft_sum(2), Notation::Fractions)));
    }
}
