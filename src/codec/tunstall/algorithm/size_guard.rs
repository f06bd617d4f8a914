//! Keeping a growing tree within the limits, and telling how far it has come.

use crate::math::{Limit, Number, Source, watch};

pub(super) struct SizeGuard {
    splits_done: usize,
    splits_in_all: usize,
    /// How many more leaves there are after a split than before.
    leaves_gained: usize,
    /// About how many symbols it would take to write out every phrase.
    symbols_in_phrases: usize,
}

impl SizeGuard {
    /// Refuses at once a source that is sure to pass a limit, before any memory is spent on it.
    pub(super) fn new(source: &Source, room: usize) -> Result<Self, Limit> {
        let leaves_gained = source.len() - 1;
        let splits_in_all = (room - 1) / leaves_gained;
        admit_likeliest_branch(source, splits_in_all)?;
        Ok(Self { splits_done: 0, splits_in_all, leaves_gained, symbols_in_phrases: 0 })
    }

    /// For the split of a leaf at this depth.
    pub(super) fn admit_split(&mut self, depth: usize) -> Result<(), Limit> {
        watch::tick(self.splits_done, self.splits_in_all);
        self.splits_done += 1;
        self.symbols_in_phrases += (depth + 1) * self.leaves_gained;
        Limit::OutputDigits.admit(self.symbols_in_phrases)?;
        Ok(())
    }
}

/// The branch that repeats the likeliest symbol grows, a split at a time, until it is as unlikely as the second symbol.
/// If the source is skewed enough, the probabilities along that one branch are already too long.
fn admit_likeliest_branch(source: &Source, splits: usize) -> Result<(), Limit> {
    let mut falling: Vec<Number> = source.alphabet.symbols().map(|symbol| source.probability(symbol)).collect();
    falling.sort_unstable_by(|a, b| b.cmp(a));
    let likeliest = &falling[0];
    let second = &falling[1];

    let depth_given_room = (second.information() / likeliest.information()) as usize;
    let depth = depth_given_room.min(splits);
    let bits_at_the_end = depth.saturating_mul(likeliest.size() - 1);
    Limit::NumberBits.admit(bits_at_the_end)?;

    // The numbers lengthen evenly down the branch, and each of its nodes has a child for each symbol.
    let bits_on_the_branch = (bits_at_the_end / 2).saturating_mul(depth.saturating_sub(1));
    Limit::ExactBits.admit(bits_on_the_branch.saturating_mul(source.len()))?;
    Ok(())
}
