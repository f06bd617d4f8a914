//! The Shannon-Fano-Elias code (Elias, as told in Abramson's "Information Theory and Coding", 1963): the symbols share
//! out [0, 1), and a word is the start of the binary expansion of the midpoint of its symbol's share.

use crate::codec::shared::log::Log;
use crate::codec::shared::mcmillan::admit_lengths;
use crate::math::{Blocks, Digits, Limit, Natural, Words, ceil_log};

/// A word for each block.
pub(super) fn build(blocks: &Blocks, log: &mut Log<Share>) -> Result<Words, Limit> {
    let lengths = lengths(blocks);
    admit_lengths(&lengths)?;

    let mut code = Words::default();
    let mut start = Natural::ZERO;
    for (weight, length) in blocks.weights.iter().zip(lengths) {
        let end = &start + weight;
        let share = Share { start, end: end.clone() };
        code.push(&word(blocks, &share, length))?;
        log.see(|| share);
        start = end;
    }
    Ok(code)
}

/// ℓ = ⌈−log₂ p⌉ + 1, for each block. With that last bit, every number that starts with a word lies in its share.
fn lengths(blocks: &Blocks) -> Vec<u32> {
    blocks.weights.iter().map(|weight| ceil_log(2, &blocks.total, weight) as u32 + 1).collect()
}

/// The midpoint of a share, cut to its first bits.
fn word(blocks: &Blocks, share: &Share, length: u32) -> Digits {
    if blocks.len() == 1 {
        // As in every symbol code, a lone symbol gets the word 0.
        return Digits::of_bits(0, 1);
    }
    Digits::of_fraction(&share.twice_the_middle(), &(&blocks.total * 2u8), 2, length as usize)
}

/// A block took its share of [0, 1). Both bounds are weights: over the total, they are the sheet's Fᵢ₋₁ and Fᵢ.
pub(super) struct Share {
    pub(super) start: Natural,
    pub(super) end: Natural,
}

impl Share {
    /// Unlike the middle itself, it is an integer.
    pub(super) fn twice_the_middle(&self) -> Natural {
        &self.start + &self.end
    }
}
