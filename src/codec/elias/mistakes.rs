//! The known mistakes in building the Shannon-Fano-Elias code. Each changes one rule.

use super::words as say;
use crate::codec::shared::mcmillan::in_symbol_order;
use crate::codec::shared::symbol_code::{CodeInputs, Likeness};
use crate::math::{Blocks, Digits, Natural, Words, ceil_log};
use crate::problem::{Job, Mistake};

static NO_EXTRA_BIT: Mistake = Mistake { name: "no-extra-bit", message: say::no_extra_bit };
static LOWER_END: Mistake = Mistake { name: "lower-end", message: say::lower_end };
static UPPER_END: Mistake = Mistake { name: "upper-end", message: say::upper_end };
static SORTED_FIRST: Mistake = Mistake { name: "sorted-first", message: say::sorted_first };
static ROUNDED: Mistake = Mistake { name: "midpoint-rounded", message: say::midpoint_rounded };

#[derive(Clone, Copy)]
struct Recipe {
    is_sorted: bool,
    /// How far into its share the point lies.
    halves: u8,
    extra_bits: usize,
    is_rounded: bool,
}

const RIGHT: Recipe = Recipe { is_sorted: false, halves: 1, extra_bits: 1, is_rounded: false };

pub(super) fn name(job: &mut Job, inputs: &CodeInputs) {
    let recipes = [
        (&NO_EXTRA_BIT, Recipe { extra_bits: 0, ..RIGHT }),
        (&LOWER_END, Recipe { halves: 0, ..RIGHT }),
        (&UPPER_END, Recipe { halves: 2, ..RIGHT }),
        (&SORTED_FIRST, Recipe { is_sorted: true, ..RIGHT }),
        (&ROUNDED, Recipe { is_rounded: true, ..RIGHT }),
    ];
    for (mistake, recipe) in recipes {
        let blocks = inputs.blocks.clone();
        inputs.name_mistake(job, mistake, Likeness::Words, move || Vec::from_iter(recipe.code(&blocks)));
    }
}

impl Recipe {
    fn code(self, blocks: &Blocks) -> Option<Words> {
        let order = if self.is_sorted { blocks.by_falling_weight() } else { (0..blocks.len()).collect() };
        let mut words = Words::default();
        let mut start = Natural::ZERO;
        for &block in &order {
            let weight = &blocks.weights[block];
            let length = ceil_log(2, &blocks.total, weight) + self.extra_bits;
            let mut scaled = (&start * 2u8 + weight * self.halves) << length;
            if self.is_rounded {
                scaled += &blocks.total;
            }
            // The end of the last share is 1, which is written 0.111…
            let all_ones = (Natural::ONE << length) - 1u8;
            let value = (scaled / (&blocks.total * 2u8)).min(all_ones);
            words.push(&Digits::of_natural(&value, 2, length.max(1))).ok()?;
            start += weight;
        }
        in_symbol_order(&words, &order).ok()
    }
}
