//! Shannon's code ("A Mathematical Theory of Communication", 1948): each word is as long as its symbol's information,
//! rounded up. The sheets call it Shannon-Fano.

use crate::codec::shared::log::Log;
use crate::codec::shared::mcmillan::{self, FreeWords};
use crate::math::{Blocks, Digits, Limit, Natural, Words, ceil_log};

/// A word for each block.
pub(super) fn build(blocks: &Blocks, radix: u8, assignment: Assignment, log: &mut Log<Row>) -> Result<Words, Limit> {
    let order = blocks.by_falling_weight();
    let lengths = lengths(blocks, radix);
    mcmillan::admit_lengths(&lengths)?;

    let mut words = Words::default();
    let mut free_words = FreeWords::new(radix);
    let mut weight_above = Natural::ZERO;
    for &block in &order {
        let length = lengths[block];
        let word = match assignment {
            // Each radix^−ℓ is at most p, so Kraft's sum is at most 1.
            Assignment::McMillan => free_words.take(length).expect("the lengths obey Kraft's inequality"),
            Assignment::Cumulative => &Digits::of_fraction(&weight_above, &blocks.total, radix, length as usize),
        };
        words.push(word)?;
        log.see(|| Row { block, weight_above: weight_above.clone() });
        weight_above += &blocks.weights[block];
    }
    mcmillan::in_symbol_order(&words, &order)
}

/// ℓ = ⌈−log p⌉, for each block.
pub(super) fn lengths(blocks: &Blocks, radix: u8) -> Vec<u32> {
    let mut lengths = Vec::new();
    for weight in &blocks.weights {
        let length = ceil_log(radix, &blocks.total, weight) as u32;
        // A lone symbol carries no information, but a word cannot be empty.
        lengths.push(length.max(1));
    }
    lengths
}

/// How a length is turned into a word.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Assignment {
    /// The first free word of that length, as on the sheets.
    McMillan,
    /// The first digits of the probability above the block, as in Shannon's paper.
    Cumulative,
}

/// A block, taken in its turn by falling weight, got its word.
pub(super) struct Row {
    pub(super) block: usize,
    /// That of all the blocks taken before it.
    pub(super) weight_above: Natural,
}
