//! The known mistakes in building Shannon's code.

use super::algorithm::lengths;
use super::words as say;
use crate::codec::fano::algorithm as fano;
use crate::codec::shared::symbol_code::miscounting::{PADDED_FIRST, PADDED_IN_FRONT, padded_first, padded_in_front};
use crate::codec::shared::symbol_code::{CodeInputs, Likeness};
use crate::math::{Blocks, Digits, Natural, Words};
use crate::problem::{Job, Mistake};

static ROUNDED_DOWN: Mistake = Mistake { name: "lengths-rounded-down", message: say::rounded_down };
static ROUNDED_TO_NEAREST: Mistake = Mistake { name: "lengths-rounded-to-nearest", message: say::rounded_to_nearest };
static NOT_SORTED: Mistake = Mistake { name: "not-sorted", message: say::not_sorted };
static FANOS_CUTS: Mistake = Mistake { name: "fanos-cuts", message: say::fanos_cuts };

pub(super) fn name(job: &mut Job, inputs: &CodeInputs) {
    let radix = inputs.radix;
    let mut name = |mistake, likeness, code: fn(&Blocks, u8) -> Option<Words>| {
        let blocks = inputs.blocks.clone();
        inputs.name_mistake(job, mistake, likeness, move || Vec::from_iter(code(&blocks, radix)));
    };
    name(&NOT_SORTED, Likeness::Words, unsorted_sums);
    name(&PADDED_IN_FRONT, Likeness::Words, |blocks, radix| {
        padded_in_front(&lengths(blocks, radix), &blocks.by_falling_weight(), radix)
    });
    name(&PADDED_FIRST, Likeness::Words, |blocks, radix| {
        padded_first(&lengths(blocks, radix), &blocks.by_falling_weight(), radix)
    });
    name(&ROUNDED_DOWN, Likeness::Lengths, |blocks, radix| rounded_by(f64::floor, blocks, radix));
    name(&ROUNDED_TO_NEAREST, Likeness::Lengths, |blocks, radix| rounded_by(f64::round, blocks, radix));
    if radix == 2 {
        let blocks = inputs.blocks.clone();
        inputs.name_mistake(job, &FANOS_CUTS, Likeness::Tree, move || fano::every_code(&blocks));
    }
}

/// The first digits of the probability before each block, in the source's order.
fn unsorted_sums(blocks: &Blocks, radix: u8) -> Option<Words> {
    let mut words = Words::default();
    let mut before = Natural::ZERO;
    for (weight, length) in blocks.weights.iter().zip(lengths(blocks, radix)) {
        words.push(&Digits::of_fraction(&before, &blocks.total, radix, length as usize)).ok()?;
        before += weight;
    }
    Some(words)
}

/// Only the lengths of these words mean anything. `None` if they are the right ones.
fn rounded_by(round: fn(f64) -> f64, blocks: &Blocks, radix: u8) -> Option<Words> {
    // A logarithm that is an integer may be computed just below it.
    const NOISE: f64 = 1e-9;
    let mut rounded = Vec::new();
    for block in 0..blocks.len() {
        let information = blocks.probability(block).information() / f64::from(radix).log2();
        rounded.push(round(information + NOISE).max(1.0) as u32);
    }
    if rounded == lengths(blocks, radix) {
        return None;
    }
    Words::gather(rounded.into_iter().map(|length| vec![0; length as usize])).ok()
}
