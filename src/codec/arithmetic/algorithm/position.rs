//! The number that an exact decoder follows.

use super::shares::{Share, Shares};
use crate::math::{Digits, Natural, Number, Symbol, approximate};

/// Where a number lies within the interval, as the fraction `above / over` of its width.
///
/// Like an interval, it is never reduced.
#[derive(Clone)]
pub(crate) struct Position {
    pub(crate) above: Natural,
    pub(crate) over: Natural,
}

impl Position {
    /// Within [0, 1), of the binary fraction that has these bits after its point.
    pub(crate) fn of_bits(bits: &[u8]) -> Self {
        Self { above: Digits::value(bits), over: Natural::ONE << bits.len() }
    }

    /// Within [0, 1).
    pub(crate) fn of_number(number: &Number) -> Self {
        Self { above: number.numerator(), over: number.denominator().clone() }
    }

    /// The symbol in whose share it lies.
    pub(crate) fn symbol(&self, shares: &Shares) -> Symbol {
        let point = &self.above * shares.total() / &self.over;
        shares.find(&point)
    }

    /// Becomes the position within a share: r goes to (r − before / total) / (weight / total).
    pub(crate) fn narrow(&mut self, share: &Share) {
        self.above = &self.above * &share.total - &self.over * &share.before;
        self.over *= &share.weight;
    }

    pub(crate) fn approximate(&self) -> f64 {
        approximate(&self.above, &self.over)
    }
}
