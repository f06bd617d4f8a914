//! What an amount of information is measured on.

use std::sync::Arc;

use crate::codec::entropy::algorithm::Base;
use crate::math::{Number, Source};

/// A source, and the unit that it is measured in.
#[derive(Clone)]
pub(in crate::codec::entropy) struct Measured {
    pub(in crate::codec::entropy) source: Arc<Source>,
    pub(in crate::codec::entropy) base: Base,
}

impl Measured {
    pub(super) fn probabilities(&self) -> Vec<f64> {
        self.source.alphabet.symbols().map(|symbol| self.source.probability(symbol).to_f64()).collect()
    }
}

/// A source, against a second distribution q.
#[derive(Clone)]
pub(in crate::codec::entropy) struct Compared {
    pub(in crate::codec::entropy) measured: Measured,
    pub(in crate::codec::entropy) against: Arc<[Number]>,
    pub(in crate::codec::entropy) entropy: f64,
    pub(in crate::codec::entropy) cross_entropy: f64,
}

impl Compared {
    /// The p and the q of each symbol.
    pub(super) fn pairs(&self) -> impl Iterator<Item = (f64, f64)> {
        self.measured.probabilities().into_iter().zip(self.against.iter().map(Number::to_f64))
    }
}
