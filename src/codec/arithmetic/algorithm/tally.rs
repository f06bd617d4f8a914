//! The counts that the integer coder works from.

use super::rules::Counting;
use crate::codec::shared::coder::{Counts, Slice};
use crate::math::Symbol;

#[derive(Clone)]
pub(crate) struct Tally {
    pub(crate) counts: Counts,
    /// The total at which adaptive counts are halved. `None` for fixed counts.
    pub(crate) ceiling: Option<u64>,
}

pub(super) struct Taken {
    /// What the symbol is coded with.
    pub(super) slice: Slice,
    /// Whether the counts were halved after it.
    pub(super) halved: bool,
}

impl Tally {
    pub(crate) fn fixed(counts: Counts) -> Self {
        Self { counts, ceiling: None }
    }

    /// The total is kept within a quarter of the registers' span, so that a count of 1 always has room.
    pub(crate) fn adaptive(counts: Counts, precision: u32) -> Self {
        Self { counts, ceiling: Some(1 << (precision - 2)) }
    }

    /// Gives the slice that a symbol is coded with, and counts the symbol.
    #[inline]
    pub(super) fn take(&mut self, symbol: Symbol, counting: Counting) -> Taken {
        match counting {
            Counting::AfterCoding => {
                let slice = self.counts.slice(symbol);
                let halved = self.count(symbol);
                Taken { slice, halved }
            }
            Counting::BeforeCoding => {
                // Any halving now comes before the symbol, so there is none after it.
                self.count(symbol);
                Taken { slice: self.counts.slice(symbol), halved: false }
            }
        }
    }

    /// Counts a symbol, unless the counts are fixed. Says whether that made them be halved.
    #[inline]
    pub(crate) fn count(&mut self, symbol: Symbol) -> bool {
        let Some(ceiling) = self.ceiling else { return false };
        self.counts.raise(symbol);
        let is_full = self.counts.total() >= ceiling;
        if is_full {
            self.counts.halve();
        }
        is_full
    }

    /// In elementary steps: it takes a few passes over the counts.
    pub(super) fn work_of_halving(&self) -> usize {
        4 * self.counts.counts().len()
    }
}
