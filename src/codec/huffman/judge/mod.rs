//! Judging a student's work on a Huffman code, from its dummy symbols to the bounds on its rate.

mod bad_merge;
mod bounds;
mod canonical;
mod carrying;
mod dummies;
mod merges;
mod mistaken_trees;
mod optimal_codes;
mod optimal_lengths;
mod search;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use self::merges::Merges;
pub(super) use self::mistaken_trees::NO_DUMMIES;
pub(super) use self::optimal_codes::OptimalCodes;
use super::algorithm::{Padding, Tree};
use super::choices::Choices;
use super::method::{DEPTHS, FIRST_WORD, LIST, MERGE, NEXT_WORD, PUT_BACK, READ};
use super::results::DUMMIES;
use crate::codec::shared::symbol_code::{CODE, CodeInputs, LENGTHS};
use crate::problem::Job;

pub(super) fn padding(job: &Job) -> Padding {
    if job.makes_mistake(&NO_DUMMIES) { Padding::Forgotten } else { Padding::Dummies }
}

/// Call it once every result is put.
pub(super) fn explain(job: &mut Job, inputs: &CodeInputs, tree: &Arc<Tree>, choices: Choices) {
    if let Some(outcome) = job.outcome(&DUMMIES) {
        dummies::explain(outcome, tree.symbols(), tree.radix());
    }
    let merges = Merges { blocks: inputs.blocks.clone(), tree: tree.clone() };
    merges.judge(job);
    carrying::declare(job, inputs, &merges, choices);
    mistaken_trees::name_them(job, inputs, &merges);
    bounds::explain(job, inputs);

    // A codeword's own step only reads it off, and the fault mostly lies in the merges before.
    let code = job.outcome(&CODE).expect("the code is reported before it is judged");
    code.taught_by(&[LIST, MERGE, PUT_BACK, READ, DEPTHS, FIRST_WORD, NEXT_WORD]);
    job.outcome(&LENGTHS).expect("they come with the code").taught_by(&[LIST, MERGE, PUT_BACK, READ, DEPTHS]);
}
