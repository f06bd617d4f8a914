//! What follows from the lengths of a code's words alone: their mean, their variance and Kraft's sum.

use crate::math::{Blocks, Limit, Natural, Number, Words};

pub(crate) fn word_lengths(code: &Words) -> Vec<u32> {
    code.iter().map(|word| word.len() as u32).collect()
}

/// The words of a code, grouped by length. A code of a million words has few groups, so sums over them are short.
#[derive(Clone)]
pub(crate) struct Lengths {
    /// By rising length. None is empty.
    pub(super) groups: Vec<Group>,
}

/// The words of one length.
#[derive(Clone)]
pub(super) struct Group {
    pub(super) length: usize,
    pub(super) words: usize,
    weight: Natural,
}

impl Lengths {
    /// Words beyond `weights` weigh nothing.
    pub(crate) fn new(lengths: &[u32], weights: &[Natural]) -> Result<Self, Limit> {
        let longest = lengths.iter().copied().max().unwrap_or(0) as usize;
        Limit::NumberBits.admit(longest)?;

        let mut groups = Vec::new();
        for length in 0..=longest {
            groups.push(Group { length, words: 0, weight: Natural::ZERO });
        }
        for (word, &length) in lengths.iter().enumerate() {
            let group = &mut groups[length as usize];
            group.words += 1;
            if let Some(weight) = weights.get(word) {
                group.weight += weight;
            }
        }
        groups.retain(|group| group.words > 0);
        Ok(Self { groups })
    }

    /// Σ p ℓ.
    pub(crate) fn mean(&self, blocks: &Blocks) -> Number {
        self.moment(1, blocks)
    }

    /// Σ p ℓ² − (Σ p ℓ)².
    pub(crate) fn variance(&self, blocks: &Blocks) -> Number {
        self.moment(2, blocks) - &self.mean(blocks).pow(2)
    }

    /// Σ p ℓ^power.
    fn moment(&self, power: u32, blocks: &Blocks) -> Number {
        let mut sum = Natural::ZERO;
        for group in &self.groups {
            sum += &group.weight * (group.length as u64).pow(power);
        }
        Number::ratio(sum, blocks.total.clone())
    }

    /// Σ radix^−ℓ: the share of the tree that the words fill.
    pub(crate) fn kraft_sum(&self, radix: u8) -> Number {
        let radix = Natural::from(radix);
        // Going down the tree, count the nodes at each depth that are a word or lie below one.
        let mut covered = Natural::ZERO;
        let mut depth = 0;
        for group in &self.groups {
            covered *= radix.pow(group.length - depth);
            covered += group.words;
            depth = group.length;
        }
        Number::ratio(covered, radix.pow(depth))
    }
}

/// These lengths, then those that come of exchanging the words of equal weights, as far as hand work goes.
pub(crate) fn exchanges(lengths: Vec<u32>, weights: &[Natural]) -> Vec<Vec<u32>> {
    const MOST_EXCHANGES: usize = 256;
    let mut found = vec![lengths];
    for second in 1..weights.len() {
        // Each way to arrange the blocks before `second` gives a new one for each equal that it can trade with.
        for earlier in 0..found.len() {
            for first in 0..second {
                if found.len() < MOST_EXCHANGES && weights[first] == weights[second] {
                    let mut exchanged = found[earlier].clone();
                    exchanged.swap(first, second);
                    if !found.contains(&exchanged) {
                        found.push(exchanged);
                    }
                }
            }
        }
    }
    found
}
