//! What a model and the coder tell each other.

use crate::math::Symbol;

/// The share of a model's total that stands for one symbol or escape: from `before` up to `before + weight`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slice {
    pub(crate) before: u64,
    pub(crate) weight: u64,
    pub(crate) total: u64,
}

impl Slice {
    /// Where the next slice starts.
    #[inline(always)]
    pub(crate) fn end(self) -> u64 {
        self.before + self.weight
    }
}

/// How a model is to find the slice: an encoder knows the symbol, and a decoder a point within the total.
#[derive(Clone, Copy)]
pub(crate) enum Seek {
    Symbol(Symbol),
    Point(u64),
}

impl Seek {
    /// For a scan, in order, of the symbols on offer: whether this one, whose slice ends at `end`, is the one.
    #[inline(always)]
    pub(crate) fn hits(self, symbol: Symbol, end: u64) -> bool {
        match self {
            Self::Symbol(wanted) => symbol == wanted,
            Self::Point(point) => point < end,
        }
    }
}

/// `⌊amount × part / whole⌋`, for a `part` that is no larger than the `whole`.
#[inline(always)]
pub(crate) fn scale(amount: u64, part: u64, whole: u64) -> u64 {
    // A division on 128 bits is slow, so it is kept for the products that need it.
    match amount.checked_mul(part) {
        Some(product) => product / whole,
        None => (u128::from(amount) * u128::from(part) / u128::from(whole)) as u64,
    }
}
