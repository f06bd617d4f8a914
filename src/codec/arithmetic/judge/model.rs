//! The shares that a student works from.

use super::span::Span;
use crate::codec::arithmetic::algorithm::shares::{Share, Shares};
use crate::codec::arithmetic::algorithm::tally::Tally;
use crate::math::{Number, Symbol};

#[derive(Clone)]
pub(super) enum Model {
    Exact(Shares),
    Integer(Tally),
    /// Fixed shares that are not the problem's: one for each symbol.
    Listed(Vec<Span>),
}

impl Model {
    /// A symbol's part of [0, 1).
    pub(super) fn share(&self, symbol: Symbol) -> Span {
        let Share { before, weight, total } = match self {
            Self::Listed(shares) => return shares[symbol as usize].clone(),
            Self::Exact(shares) => shares.share(symbol),
            Self::Integer(tally) => {
                let slice = tally.counts.slice(symbol);
                Share { before: slice.before.into(), weight: slice.weight.into(), total: slice.total.into() }
            }
        };
        let end = Number::ratio(&before + weight, total.clone());
        Span { low: Number::ratio(before, total), end }
    }

    pub(super) fn count(&mut self, symbol: Symbol) {
        match self {
            Self::Exact(shares) => shares.count(symbol),
            Self::Integer(tally) => _ = tally.count(symbol),
            Self::Listed(_) => {}
        }
    }

    pub(super) fn is_adaptive(&self) -> bool {
        match self {
            Self::Exact(shares) => shares.is_adaptive(),
            Self::Integer(tally) => tally.ceiling.is_some(),
            Self::Listed(_) => false,
        }
    }

    /// The same shares, laid end to end in another order of all the symbols.
    pub(super) fn in_order(&self, order: &[Symbol]) -> Self {
        let mut shares = vec![Span { low: Number::ZERO, end: Number::ZERO }; order.len()];
        let mut low = Number::ZERO;
        for &symbol in order {
            let end = &low + &self.share(symbol).width();
            shares[symbol as usize] = Span { low, end: end.clone() };
            low = end;
        }
        Self::Listed(shares)
    }
}
