//! How the symbols share an interval, in exact numbers.

use std::sync::Arc;

use super::rules::Counting;
use crate::codec::shared::coder::{Counts, Seek};
use crate::math::{Alphabet, Natural, Notation, Source, Symbol, running_sums};

/// A symbol's part of [0, 1): it starts at `before / total`, and is `weight / total` wide.
pub(crate) struct Share {
    pub(crate) before: Natural,
    pub(crate) weight: Natural,
    pub(crate) total: Natural,
}

#[derive(Clone)]
pub(crate) enum Shares {
    Fixed {
        source: Arc<Source>,
        /// The weight before each symbol, then the total.
        sums: Arc<Vec<Natural>>,
        rarest: Symbol,
    },
    Adaptive {
        alphabet: Arc<Alphabet>,
        counts: Counts,
    },
}

impl Shares {
    pub(crate) fn fixed(source: Source) -> Self {
        let sums = running_sums(source.weights.iter());
        let rarest = source.alphabet.symbols().min_by_key(|&symbol| &source.weights[symbol as usize]);
        let rarest = rarest.expect("a source has a symbol");
        Self::Fixed { source: Arc::new(source), sums: Arc::new(sums), rarest }
    }

    /// Counts start at 1, so that every symbol has a share.
    pub(crate) fn adaptive(alphabet: Arc<Alphabet>) -> Self {
        let counts = Counts::new(vec![1; alphabet.len()]);
        Self::Adaptive { alphabet, counts }
    }

    /// Gives the share that a symbol is coded with, and counts the symbol.
    pub(crate) fn take(&mut self, symbol: Symbol, counting: Counting) -> Share {
        match counting {
            Counting::AfterCoding => {
                let share = self.share(symbol);
                self.count(symbol);
                share
            }
            Counting::BeforeCoding => {
                self.count(symbol);
                self.share(symbol)
            }
        }
    }

    pub(crate) fn share(&self, symbol: Symbol) -> Share {
        match self {
            Self::Fixed { source, sums, .. } => Share {
                before: sums[symbol as usize].clone(),
                weight: source.weights[symbol as usize].clone(),
                total: source.total.clone(),
            },
            Self::Adaptive { counts, .. } => {
                let slice = counts.slice(symbol);
                Share { before: slice.before.into(), weight: slice.weight.into(), total: slice.total.into() }
            }
        }
    }

    /// The narrowest share.
    pub(crate) fn least(&self) -> Share {
        match self {
            Self::Fixed { rarest, .. } => self.share(*rarest),
            Self::Adaptive { counts, .. } => self.share(counts.rarest()),
        }
    }

    /// Fixed shares learn nothing.
    pub(crate) fn count(&mut self, symbol: Symbol) {
        if let Self::Adaptive { counts, .. } = self {
            counts.raise(symbol);
        }
    }

    /// The symbol whose share holds `point / total`, which is below 1.
    pub(super) fn find(&self, point: &Natural) -> Symbol {
        match self {
            Self::Fixed { sums, .. } => {
                let first_beyond = sums.partition_point(|start| start <= point);
                first_beyond as Symbol - 1
            }
            Self::Adaptive { counts, .. } => {
                let point = u64::try_from(point).expect("the point is below the total of the counts");
                counts.find(Seek::Point(point))
            }
        }
    }

    pub(crate) fn total(&self) -> Natural {
        match self {
            Self::Fixed { source, .. } => source.total.clone(),
            Self::Adaptive { counts, .. } => counts.total().into(),
        }
    }

    pub(crate) fn is_adaptive(&self) -> bool {
        matches!(self, Self::Adaptive { .. })
    }

    pub(crate) fn alphabet(&self) -> &Arc<Alphabet> {
        match self {
            Self::Fixed { source, .. } => &source.alphabet,
            Self::Adaptive { alphabet, .. } => alphabet,
        }
    }

    pub(crate) fn notation(&self) -> Notation {
        match self {
            Self::Fixed { source, .. } => source.notation,
            Self::Adaptive { .. } => Notation::Fractions,
        }
    }
}
