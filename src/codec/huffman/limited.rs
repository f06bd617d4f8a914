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
use crate::codec::shared::symbol_code::{CODE, CodeInputs, LENGTHS};
use crate::math::{Natural, index_width};
use crate::problem::{At, Fault, Job};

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
    let weights: Vec<Natural> = order.iter().map(|&block| blocks.weights[block].clone()).collect();
    // No word of a full tree is longer than that.
    let depths = (limit as usize).min(blocks.len() - 1);
    let mut log = Log::new(job.traces(blocks.len() * depths));
    let found = package_merge::lengths(&weights, depths, &mut log).at(&MAX_LENGTH)?;
    let mut lengths = vec![0; blocks.len()];
    for (&block, &length) in order.iter().zip(&found.lengths) {
        lengths[block] = length;
    }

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
    Ok(())
}
