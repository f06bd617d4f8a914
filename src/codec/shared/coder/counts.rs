//! A model of order 0: one count for each symbol, with running sums in a Fenwick tree.

use super::{Seek, Slice};
use crate::math::Symbol;

#[derive(Clone)]
pub(crate) struct Counts {
    counts: Vec<u64>,
    /// Entry `i`, from 1, sums the `i & -i` counts that end with the `i`th.
    sums: Vec<u64>,
    total: u64,
}

impl Counts {
    pub(crate) fn new(counts: Vec<u64>) -> Self {
        let mut sums = [&[0][..], &counts].concat();
        for index in 1..sums.len() {
            let parent = index + (index & index.wrapping_neg());
            if parent < sums.len() {
                sums[parent] += sums[index];
            }
        }
        Self { total: counts.iter().sum(), counts, sums }
    }

    pub(crate) fn counts(&self) -> &[u64] {
        &self.counts
    }

    pub(crate) fn total(&self) -> u64 {
        self.total
    }

    #[inline]
    pub(crate) fn slice(&self, symbol: Symbol) -> Slice {
        let (mut index, mut before) = (symbol as usize, 0);
        while index > 0 {
            before += self.sums[index];
            index &= index - 1;
        }
        Slice { before, weight: self.counts[symbol as usize], total: self.total }
    }

    #[inline]
    pub(crate) fn find(&self, seek: Seek) -> Symbol {
        match seek {
            Seek::Symbol(symbol) => symbol,
            Seek::Point(mut point) => (0..=self.counts.len().ilog2()).rev().fold(0, |symbol, level| {
                let next = symbol + (1 << level);
                match self.sums.get(next as usize) {
                    Some(&sum) if sum <= point => {
                        point -= sum;
                        next
                    }
                    _ => symbol,
                }
            }),
        }
    }

    /// Counts a symbol. If the total then reaches `ceiling`, all counts are halved, rounding up: says whether.
    #[inline]
    pub(crate) fn raise(&mut self, symbol: Symbol, ceiling: u64) -> bool {
        self.counts[symbol as usize] += 1;
        self.total += 1;
        let mut index = symbol as usize + 1;
        while index < self.sums.len() {
            self.sums[index] += 1;
            index += index & index.wrapping_neg();
        }
        let full = self.total >= ceiling;
        if full {
            *self = Self::new(self.counts.iter().map(|count| count.div_ceil(2)).collect());
        }
        full
    }
}
