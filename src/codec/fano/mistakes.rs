//! The known mistakes in building Fano's code: each is another list, or another rule for cutting it.

use super::cuttings::{Cuts, codes, most_even};
use super::list::{FallingList, Part};
use super::words as say;
use crate::codec::shared::symbol_code::{CodeInputs, Likeness};
use crate::math::{Blocks, Words, ceil_log};
use crate::problem::{Job, Mistake};

static NOT_SORTED: Mistake = Mistake { name: "not-sorted", message: say::not_sorted };
static BY_COUNT: Mistake = Mistake { name: "cut-by-count", message: say::cut_by_count };
static PAST_HALF: Mistake = Mistake { name: "cut-past-half", message: say::cut_past_half };
static SHORT_OF_HALF: Mistake = Mistake { name: "cut-short-of-half", message: say::cut_short_of_half };
static SHANNONS_LENGTHS: Mistake = Mistake { name: "shannons-lengths", message: say::shannons_lengths };

pub(super) fn name(job: &mut Job, inputs: &CodeInputs) {
    let mut name = |mistake, likeness, listing: fn(&Blocks) -> FallingList, cuts: Cuts| {
        let blocks = inputs.blocks.clone();
        inputs.name_mistake(job, mistake, likeness, move || codes(&blocks, listing, cuts));
    };
    // One tree may come of several mistakes, so the student's very words are looked for first.
    for likeness in [Likeness::Words, Likeness::Tree] {
        name(&NOT_SORTED, likeness, FallingList::left_unsorted, most_even);
        name(&PAST_HALF, likeness, FallingList::new, past_half);
        name(&SHORT_OF_HALF, likeness, FallingList::new, short_of_half);
        name(&BY_COUNT, likeness, FallingList::new, by_count);
    }
    let blocks = inputs.blocks.clone();
    inputs.name_mistake(job, &SHANNONS_LENGTHS, Likeness::Lengths, move || Vec::from_iter(shannons_lengths(&blocks)));
}

fn by_count(_: &FallingList, part: Part) -> Vec<usize> {
    vec![part.start + part.len() / 2, part.start + part.len().div_ceil(2)]
}

fn past_half(list: &FallingList, part: Part) -> Vec<usize> {
    let reaches_half = |&cut: &usize| list.weight(part.above(cut)) >= list.weight(part.below(cut));
    vec![(part.start + 1..part.end).find(reaches_half).unwrap_or(part.end - 1)]
}

fn short_of_half(list: &FallingList, part: Part) -> Vec<usize> {
    let is_within_half = |&cut: &usize| list.weight(part.above(cut)) <= list.weight(part.below(cut));
    vec![(part.start + 1..part.end).rfind(is_within_half).unwrap_or(part.start + 1)]
}

/// Only the lengths of these words mean anything. `None` if they fill the tree, as Fano's own may then be the same.
fn shannons_lengths(blocks: &Blocks) -> Option<Words> {
    let lengths: Vec<usize> = blocks.weights.iter().map(|weight| ceil_log(2, &blocks.total, weight)).collect();
    if blocks.weights.iter().zip(&lengths).all(|(weight, &length)| weight << length == blocks.total) {
        return None;
    }
    Words::gather(lengths.into_iter().map(|length| vec![0; length])).ok()
}
