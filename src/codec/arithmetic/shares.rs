//! How the symbols share an interval, in exact numbers.

use std::sync::Arc;

use crate::codec::shared::coder::{Counts, Seek};
use crate::math::{Alphabet, Natural, Notation, Source, Symbol};

#[derive(Clone)]
pub(super) enum Shares {
    /// A source, with the weight before each symbol.
    Fixed(Arc<Vec<Natural>>, Arc<Source>),
    /// Counts that start at 1.
    Adaptive(Counts, Arc<Alphabet>),
}

impl Shares {
    pub(super) fn adaptive(alphabet: Arc<Alphabet>) -> Self {
        Self::Adaptive(Counts::new(vec![1; alphabet.len()]), alphabet)
    }

    pub(super) fn alphabet(&self) -> &Arc<Alphabet> {
        match self {
            Self::Fixed(_, source) => &source.alphabet,
            Self::Adaptive(_, alphabet) => alphabet,
        }
    }

    pub(super) fn notation(&self) -> Notation {
        match self {
            Self::Fixed(_, source) => source.notation,
            Self::Adaptive(..) => Notation::Fractions,
        }
    }

    /// The weight before a symbol, its own, and the total.
    pub(super) fn slice(&self, symbol: Symbol) -> [Natural; 3] {
        match self {
            Self::Fixed(sums, source) => {
                [&sums[symbol as usize], &source.weights[symbol as usize], &source.total].map(Natural::clone)
            }
            Self::Adaptive(counts, _) => {
                let slice = counts.slice(symbol);
                [slice.before, slice.weight, slice.total].map(Natural::from)
            }
        }
    }

    pub(super) fn total(&self) -> Natural {
        let [.., total] = self.slice(0);
        total
    }

    /// The symbol whose slice holds a point below the total.
    pub(super) fn find(&self, point: &Natural) -> Symbol {
        match self {
            Self::Fixed(sums, _) => sums.partition_point(|sum| sum <= point) as Symbol - 1,
            Self::Adaptive(counts, _) => counts.find(Seek::Point(u64::try_from(point).unwrap_or(0))),
        }
    }

    pub(super) fn count(&mut self, symbol: Symbol) {
        if let Self::Adaptive(counts, _) = self {
            counts.raise(symbol);
        }
    }
}
