//! Kraft's inequality (1949): a prefix code has the lengths ℓᵢ exactly when Σ radix^−ℓᵢ ≤ 1. McMillan's construction
//! (1956) then gives one, and otherwise fills the tree before every length has its word.

use crate::codec::shared::log::Log;
use crate::codec::shared::mcmillan::{self, FreeWords};
use crate::codec::shared::symbol_code::lengths::Lengths;
use crate::math::{Limit, Number, Words};

pub(super) fn construct(lengths: &[u32], radix: u8, log: &mut Log<Turn>) -> Result<Construction, Limit> {
    mcmillan::admit_lengths(lengths)?;
    let order = mcmillan::shortest_first(lengths);
    let mut free_words = FreeWords::new(radix);
    let mut placed = Words::default();
    for &index in &order {
        let length = lengths[index];
        // Once the tree is full, no later length finds a word either.
        if let Some(word) = free_words.take(length) {
            placed.push(word)?;
        }
        log.see(|| Turn { index, length });
    }

    let groups = Lengths::new(lengths, &[])?;
    let sum = groups.kraft_sum(radix);
    let code = if sum <= Number::ONE { Some(mcmillan::in_symbol_order(&placed, &order)?) } else { None };
    Ok(Construction { groups, sum, placed, code })
}

pub(super) struct Construction {
    /// The terms of Kraft's sum.
    pub(super) groups: Lengths,
    pub(super) sum: Number,
    /// The words that found room, one for each of the first turns.
    pub(super) placed: Words,
    /// If all did: the same words, in the order in which the lengths were given.
    pub(super) code: Option<Words>,
}

/// A length came up for its word.
#[derive(Clone, Copy)]
pub(super) struct Turn {
    /// Its place among the lengths as they were given.
    pub(super) index: usize,
    pub(super) length: u32,
}
