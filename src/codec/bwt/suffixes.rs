//! Sorting a text's suffixes in linear time, by induced sorting (Nong, Zhang and Chan, "Linear suffix array
//! construction by almost pure induced-sorting", 2009).
//!
//! A suffix is *small* if it sorts before the next one, and *large* if it sorts after it. A small suffix that comes
//! after a large one is a *seed*, and the text from one seed to the next, both included, is a *stretch*.
//!
//! ```text
//! b a n a n a     the text
//! L S L S L L     large or small
//!   ^   ^         the seeds: the stretch of the first is "ana", and that of the last runs to the end
//! ```
//!
//! Once the seeds are in order, two scans put all other suffixes in order. And to sort the seeds is to sort the
//! suffixes of a text at most half as long, which has one symbol for each stretch.

use crate::math::{Symbol, watch};

/// Where the suffixes start, in sorted order. A suffix sorts before any longer one that it begins.
pub(super) fn sorted_suffixes(text: &[Symbol], alphabet_size: usize) -> Vec<u32> {
    if text.is_empty() {
        return Vec::new();
    }
    let suffixes = Suffixes::new(text, alphabet_size);
    let seeds = suffixes.seeds();
    let shorter = suffixes.rank_stretches(&seeds);
    let mut sorted_seeds = Vec::with_capacity(seeds.len());
    for number in shorter.sorted_suffixes() {
        sorted_seeds.push(seeds[number as usize]);
    }
    suffixes.induce(&sorted_seeds)
}

/// A text in which each stretch is replaced by its rank among the distinct stretches.
struct ShorterText {
    ranks: Vec<Symbol>,
    distinct: usize,
}

impl ShorterText {
    fn sorted_suffixes(self) -> Vec<u32> {
        if self.distinct < self.ranks.len() {
            return sorted_suffixes(&self.ranks, self.distinct);
        }
        // No rank comes twice, so a suffix's first symbol is its row.
        let mut rows = vec![0; self.ranks.len()];
        for (start, &rank) in self.ranks.iter().enumerate() {
            rows[rank as usize] = start as u32;
        }
        rows
    }
}

/// What a row holds until a suffix is placed in it. It is also the start of the whole text, which does no harm: that
/// suffix is no seed, and has none before it to place.
const VACANT: u32 = 0;

/// The suffixes of a text that is not empty, each known by its start.
struct Suffixes<'a> {
    text: &'a [Symbol],
    is_small: Vec<bool>,
    /// The suffixes that begin with symbol `s` form its *bucket*, the rows from `bounds[s]` up to `bounds[s + 1]`.
    /// In a bucket, the large ones come before the small ones.
    bounds: Vec<u32>,
}

impl<'a> Suffixes<'a> {
    fn new(text: &'a [Symbol], alphabet_size: usize) -> Self {
        // The last suffix is large, as the empty one follows it.
        let mut is_small = vec![false; text.len()];
        for start in (0..text.len() - 1).rev() {
            watch::checkpoint_at(start);
            let next = start + 1;
            is_small[start] = if text[start] == text[next] { is_small[next] } else { text[start] < text[next] };
        }

        let mut bounds = vec![0; alphabet_size + 1];
        for &symbol in text {
            bounds[symbol as usize + 1] += 1;
        }
        for symbol in 0..alphabet_size {
            bounds[symbol + 1] += bounds[symbol];
        }
        Self { text, is_small, bounds }
    }

    fn is_seed(&self, start: usize) -> bool {
        start > 0 && self.is_small[start] && !self.is_small[start - 1]
    }

    /// In the order of the text.
    fn seeds(&self) -> Vec<u32> {
        let mut seeds = Vec::new();
        for start in 0..self.text.len() {
            if self.is_seed(start) {
                seeds.push(start as u32);
            }
        }
        seeds
    }

    /// `None` for the last seed, whose stretch ends with the text and so is like no other.
    fn stretch(&self, seed: usize) -> Option<&[Symbol]> {
        let next_seed = (seed + 1..self.text.len()).find(|&start| self.is_seed(start))?;
        Some(&self.text[seed..=next_seed])
    }

    fn rank_stretches(&self, seeds: &[u32]) -> ShorterText {
        // Inducing from the seeds in any order is enough to sort them by their stretches.
        let mut by_stretch = self.induce(seeds);
        by_stretch.retain(|&start| self.is_seed(start as usize));

        // No two seeds are side by side, so each has a place of its own at half its start.
        let mut rank_at_half = vec![0; self.text.len() / 2];
        let mut distinct = 0;
        let mut previous = None;
        for (turn, &seed) in by_stretch.iter().enumerate() {
            watch::checkpoint_at(turn);
            let stretch = self.stretch(seed as usize);
            if stretch.is_none() || stretch != previous {
                distinct += 1;
            }
            rank_at_half[seed as usize / 2] = distinct as Symbol - 1;
            previous = stretch;
        }
        let ranks = seeds.iter().map(|&seed| rank_at_half[seed as usize / 2]).collect();
        ShorterText { ranks, distinct }
    }

    /// All suffixes in order, if the seeds are given in order.
    fn induce(&self, seeds: &[u32]) -> Vec<u32> {
        let mut rows = vec![VACANT; self.text.len()];
        self.place_seeds(seeds, &mut rows);
        self.place_large(&mut rows);
        self.place_small(&mut rows);
        rows
    }

    /// Puts the seeds at the ends of their buckets, keeping their order.
    fn place_seeds(&self, seeds: &[u32], rows: &mut [u32]) {
        let mut ends = self.bounds[1..].to_vec();
        for (turn, &seed) in seeds.iter().rev().enumerate() {
            watch::checkpoint_at(turn);
            self.put_at_end(seed as usize, &mut ends, rows);
        }
    }

    /// Scans down the rows. A large suffix sorts after the next suffix of the text, so that one is met first, and the
    /// large suffixes of a bucket are come upon from the least to the greatest.
    fn place_large(&self, rows: &mut [u32]) {
        let mut fronts = self.bounds.clone();
        // The empty suffix would lie above row 0, and the last suffix is the one before it.
        self.put_at_front(self.text.len() - 1, &mut fronts, rows);
        for row in 0..rows.len() {
            watch::checkpoint_at(row);
            let start = rows[row] as usize;
            if start > 0 && !self.is_small[start - 1] {
                self.put_at_front(start - 1, &mut fronts, rows);
            }
        }
    }

    /// The mirror image: scans up the rows, and fills each bucket from its end, writing over the seeds.
    fn place_small(&self, rows: &mut [u32]) {
        let mut ends = self.bounds[1..].to_vec();
        for row in (0..rows.len()).rev() {
            watch::checkpoint_at(row);
            let start = rows[row] as usize;
            if start > 0 && self.is_small[start - 1] {
                self.put_at_end(start - 1, &mut ends, rows);
            }
        }
    }

    /// `fronts` has the first free row of each bucket.
    fn put_at_front(&self, start: usize, fronts: &mut [u32], rows: &mut [u32]) {
        let bucket = self.text[start] as usize;
        rows[fronts[bucket] as usize] = start as u32;
        fronts[bucket] += 1;
    }

    /// `ends` has the row after the last free one of each bucket.
    fn put_at_end(&self, start: usize, ends: &mut [u32], rows: &mut [u32]) {
        let bucket = self.text[start] as usize;
        ends[bucket] -= 1;
        rows[ends[bucket] as usize] = start as u32;
    }
}

#[cfg(test)]
mod tests {
    use super::{Symbol, sorted_suffixes};
    use crate::math::Dice;

    #[test]
    fn suffixes_sort_as_by_comparison() {
        for seed in 0..3000 {
            let mut dice = Dice::new(seed);
            let symbols = dice.within(1..=4);
            let text: Vec<Symbol> = (0..dice.within(0..=200)).map(|_| dice.below(symbols) as Symbol).collect();
            let mut expected: Vec<u32> = (0..text.len() as u32).collect();
            expected.sort_by_key(|&start| &text[start as usize..]);
            assert_eq!(sorted_suffixes(&text, symbols), expected, "{text:?}");
        }
    }
}
