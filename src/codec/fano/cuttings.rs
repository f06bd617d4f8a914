//! The codes that a rule for cutting a list leads to, under every mix of its ties.

use super::list::{FallingList, Part};
use crate::codec::shared::mcmillan::in_symbol_order;
use crate::math::{Blocks, Words};

/// Past these, ties are too many to try, and no one has broken them by hand.
const LONGEST_LIST: usize = 32;
const MOST_CODES: usize = 128;

/// The cuts of a part that a rule allows.
pub(super) type Cuts = fn(&FallingList, Part) -> Vec<usize>;

pub(super) fn most_even(list: &FallingList, part: Part) -> Vec<usize> {
    let even_cuts = list.most_even_cuts(part);
    vec![even_cuts.earlier, even_cuts.later]
}

pub(super) fn codes(blocks: &Blocks, listing: fn(&Blocks) -> FallingList, cuts: Cuts) -> Vec<Words> {
    if !(2..=LONGEST_LIST).contains(&blocks.len()) {
        return Vec::new();
    }
    let list = listing(blocks);
    let for_blocks = |words: Vec<Vec<u8>>| in_symbol_order(&Words::gather(words).ok()?, list.blocks()).ok();
    codes_of_part(&list, list.whole(), cuts).into_iter().filter_map(for_blocks).collect()
}

/// Each has a word for each place of the part.
fn codes_of_part(list: &FallingList, part: Part, cuts: Cuts) -> Vec<Vec<Vec<u8>>> {
    if part.len() == 1 {
        return vec![vec![Vec::new()]];
    }
    let mut allowed = cuts(list, part);
    allowed.dedup();
    let mut codes = Vec::new();
    for cut in allowed {
        let lower_codes = codes_of_part(list, part.below(cut), cuts);
        for upper in codes_of_part(list, part.above(cut), cuts) {
            for lower in &lower_codes {
                codes.push(after(0, &upper).chain(after(1, lower)).collect());
                if codes.len() == MOST_CODES {
                    return codes;
                }
            }
        }
    }
    codes
}

fn after(digit: u8, words: &[Vec<u8>]) -> impl Iterator<Item = Vec<u8>> {
    words.iter().map(move |word| [&[digit], &word[..]].concat())
}
