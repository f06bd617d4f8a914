//! Solving a problem that limits the length of the codewords.

use std::sync::Arc;

use super::algorithm::{Padding, package_merge};
use super::assign::{Assign, canonical_words};
use super::judge::OptimalCodes;
use super::keys::{ASSIGN, MAX_LENGTH};
use super::method::{FIRST_WORD, LENGTH, MERGE_LISTS, NEXT_WORD, PACKAGE, TAKE, UNPACK};
use super::statement;
use super::story::Packaging;
use super::words::limited as say;
use crate::codec::shared::log::Log;
use crate::codec::shared::symbol_code::{CODE, CodeInputs, EXCESS, LENGTHS, MEAN_LENGTH};
use crate::math::{Natural, index_width};
use crate::problem::common::{RATE, SIZE};
use crate::problem::{At, Fault, Job};
use crate::trace::{Mistake, Value};

/// No one works a larger code by hand.
const MOST_WORDS_BY_HAND: usize = 40;

static LIMIT_IGNORED: Mistake = Mistake { name: "limit-ignored", message: say::limit_ignored };

/// The limit, if there is one that some code of these inputs keeps to.
pub(super) fn read(job: &mut Job, inputs: &CodeInputs) -> Result<Option<u32>, Fault> {
    let Some(limit) = job.integer(&MAX_LENGTH)? else { return Ok(None) };
    if inputs.radix != 2 {
        return Err(Fault::of(&MAX_LENGTH, say::only_binary(inputs.radix)));
    }
    let words = inputs.blocks.len();
    let least = index_width(words as u64);
    if limit < least as u64 {
        return Err(Fault::of(&MAX_LENGTH, say::too_few_words(limit, 1u64 << limit, words, least)));
    }
    statement::state_limit(job, limit);
    Ok(Some(limit as u32))
}

/// For two words or more.
pub(super) fn solve(job: &mut Job, inputs: &CodeInputs, limit: u32) -> Result<(), Fault> {
    let is_canonical_set = job.has(&ASSIGN);
    if is_canonical_set && job.choice(&ASSIGN, [Assign::Tree, Assign::Canonical])? == Assign::Tree {
        return Err(Fault::of(&ASSIGN, say::no_tree()));
    }
    statement::state_packaging(job);

    let blocks = &inputs.blocks;
    let order: Vec<usize> = blocks.by_falling_weight().into_iter().rev().collect();
    // No word of a full tree is longer than that.
    let depths = (limit as usize).min(blocks.len() - 1);
    let mut log = Log::new(job.traces(blocks.len() * depths));
    let weights: Vec<Natural> = order.iter().map(|&block| blocks.weights[block].clone()).collect();
    let found = package_merge::lengths(&weights, depths, &mut log).at(&MAX_LENGTH)?;
    let lengths = by_block(&order, &found.lengths);
    let is_by_hand = blocks.len() <= MOST_WORDS_BY_HAND;
    let unlimited = is_by_hand.then(|| package_merge::lengths(&weights, blocks.len() - 1, &mut Log::new(false)));
    let unlimited = unlimited.and_then(Result::ok).map(|found| by_block(&order, &found.lengths));

    if let Some(lists) = log.events() {
        job.chapter(Packaging::new(inputs, order, lists, found.taken, canonical_words(&lengths, 2)?, limit));
    }
    let allowed = OptimalCodes {
        inputs: inputs.clone(),
        padding: Padding::Dummies,
        merged: None,
        assign: is_canonical_set.then_some(Assign::Canonical),
        max_length: Some(limit),
    };
    inputs.report(job, &lengths, || Ok(canonical_words(&lengths, 2)?), Some(Arc::new(allowed)))?;
    let rules = [PACKAGE, MERGE_LISTS, TAKE, UNPACK, LENGTH];
    job.outcome(&LENGTHS).expect("they were reported").taught_by(&rules);
    job.outcome(&CODE).expect("it was reported").taught_by(&[&rules[..], &[FIRST_WORD, NEXT_WORD]].concat());
    if let Some(unlimited) = unlimited.filter(|unlimited| unlimited.iter().any(|&length| length > limit)) {
        name_limit_ignored(job, inputs, &unlimited);
    }
    Ok(())
}

/// The lengths of the blocks of `order`, put back in the source's order.
fn by_block(order: &[usize], lengths_in_order: &[u32]) -> Vec<u32> {
    let mut lengths = vec![0; order.len()];
    for (&block, &length) in order.iter().zip(lengths_in_order) {
        lengths[block] = length;
    }
    lengths
}

/// `unlimited` are the lengths of a best code with no limit.
fn name_limit_ignored(job: &mut Job, inputs: &CodeInputs, unlimited: &[u32]) {
    let weighted = |block: usize| inputs.blocks.probability(block).to_f64() * f64::from(unlimited[block]);
    let mean: f64 = (0..unlimited.len()).map(weighted).sum();
    let mean_of_ours = job.outcome(&MEAN_LENGTH).and_then(|outcome| outcome.value.as_ref()?.real());
    let saved_by_symbol = mean_of_ours.map_or(0.0, |ours| (ours - mean) / inputs.blocks.size as f64);
    if let Some(outcome) = job.outcome(&MEAN_LENGTH) {
        outcome.mistaken_as(&LIMIT_IGNORED, move || Some(Value::Real(mean)));
    }
    for output in [&RATE, &EXCESS] {
        let Some(outcome) = job.outcome(output) else { continue };
        let ours = outcome.value.as_ref().and_then(Value::real);
        outcome.mistaken_as(&LIMIT_IGNORED, move || Some(Value::Real(ours? - saved_by_symbol)));
    }
    if let Some(outcome) = job.outcome(&SIZE) {
        let size = inputs.size_with(unlimited);
        outcome.mistaken_as(&LIMIT_IGNORED, move || Some(Value::integer(size)));
    }
}
