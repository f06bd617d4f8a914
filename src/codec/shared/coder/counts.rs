//! A model of order 0: one count for each symbol.

use super::registers::MOST_PRECISION;
use super::running_sums::RunningSums;
use super::slice::{Seek, Slice};
use crate::math::{Source, Symbol, bit_length};

/// The symbols' slices lie end to end, in the order of the alphabet.
#[derive(Clone)]
pub(crate) struct Counts {
    counts: Vec<u64>,
    sums: RunningSums,
    total: u64,
}

impl Counts {
    /// The memory that they take for each symbol: a count and a sum.
    pub(crate) const BYTES_PER_SYMBOL: usize = 2 * size_of::<u64>();

    /// A total must fit in a quarter of the longest registers' span.
    pub(crate) const MOST_TOTAL_BITS: u32 = MOST_PRECISION - 2;

    pub(crate) fn new(counts: Vec<u64>) -> Self {
        Self { sums: RunningSums::new(&counts), total: counts.iter().sum(), counts }
    }

    /// A source's weights. `None` if their total has too many bits.
    pub(crate) fn of_source(source: &Source) -> Option<Self> {
        if bit_length(&source.total) > Self::MOST_TOTAL_BITS as usize {
            return None;
        }
        let mut counts = Vec::with_capacity(source.len());
        for weight in &source.weights {
            counts.push(u64::try_from(weight).expect("no weight is above the total"));
        }
        Some(Self::new(counts))
    }

    pub(crate) fn counts(&self) -> &[u64] {
        &self.counts
    }

    pub(crate) fn total(&self) -> u64 {
        self.total
    }

    #[inline]
    pub(crate) fn slice(&self, symbol: Symbol) -> Slice {
        let index = symbol as usize;
        Slice { before: self.sums.before(index), weight: self.counts[index], total: self.total }
    }

    #[inline]
    pub(crate) fn find(&self, seek: Seek) -> Symbol {
        match seek {
            Seek::Symbol(symbol) => symbol,
            Seek::Point(point) => self.sums.index_holding(point) as Symbol,
        }
    }

    /// A symbol of the least count, where none has a count of 0.
    pub(crate) fn rarest(&self) -> Symbol {
        let mut rarest = 0;
        for (index, &count) in self.counts.iter().enumerate() {
            if count < self.counts[rarest] {
                rarest = index;
            }
            // None is rarer, and a large alphabet soon has one.
            if count == 1 {
                break;
            }
        }
        rarest as Symbol
    }

    /// Counts a symbol once more.
    #[inline]
    pub(crate) fn raise(&mut self, symbol: Symbol) {
        self.counts[symbol as usize] += 1;
        self.sums.raise(symbol as usize);
        self.total += 1;
    }

    /// Rounds up, so that no symbol is left with an empty slice.
    pub(crate) fn halve(&mut self) {
        let halves = self.counts.iter().map(|count| count.div_ceil(2)).collect();
        *self = Self::new(halves);
    }
}
