//! Seeded random draws that are the same in every release and on every machine.

use std::ops::RangeInclusive;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

/// Only ChaCha's raw stream is used: a library's way of sampling a range may change between its versions.
pub(crate) struct Dice(ChaCha8Rng);

impl Dice {
    pub(crate) fn new(seed: u64) -> Self {
        Self::for_purpose(seed, 0)
    }

    /// Dice with one seed and different purposes are unrelated.
    pub(crate) fn for_purpose(seed: u64, purpose: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        key[8..16].copy_from_slice(&purpose.to_le_bytes());
        Self(ChaCha8Rng::from_seed(key))
    }

    /// For other dice.
    pub(crate) fn seed(&mut self) -> u64 {
        self.0.next_u64()
    }

    pub(crate) fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.0.next_u64()) * bound as u128) >> 64) as usize
    }

    pub(crate) fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        range.start() + self.below(range.end() - range.start() + 1)
    }

    pub(crate) fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }

    /// An index, drawn in proportion to its weight.
    pub(crate) fn weighted(&mut self, weights: impl Iterator<Item = usize> + Clone) -> usize {
        let point = self.below(weights.clone().sum());
        let mut reached = 0;
        weights
            .take_while(|weight| {
                reached += weight;
                reached <= point
            })
            .count()
    }

    /// `count` positive integers that add up to `total`.
    pub(crate) fn shares(&mut self, count: usize, total: usize) -> Vec<usize> {
        let mut cuts = vec![0, total];
        while cuts.len() <= count {
            let cut = self.within(1..=total - 1);
            if !cuts.contains(&cut) {
                cuts.push(cut);
            }
        }
        cuts.sort_unstable();
        cuts.windows(2).map(|pair| pair[1] - pair[0]).collect()
    }
}
