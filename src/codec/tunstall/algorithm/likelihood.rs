//! A probability that is quick to compare.

use std::cmp::Ordering;

use crate::math::{Number, log2};

/// Ordered exactly as its probability is. Comparing fractions multiplies long numbers, so it is left for near ties.
#[derive(PartialEq)]
pub(super) struct Likelihood {
    pub(super) probability: Number,
    log2: f64,
}

impl Likelihood {
    /// Far more than the rounding error in the logarithm of the longest number allowed.
    const NEAR: f64 = 1e-8;

    pub(super) fn of(probability: Number) -> Self {
        let log2 = log2(&probability.numerator()) - log2(probability.denominator());
        Self { probability, log2 }
    }
}

impl Eq for Likelihood {}

impl Ord for Likelihood {
    fn cmp(&self, other: &Self) -> Ordering {
        if (self.log2 - other.log2).abs() > Self::NEAR {
            return self.log2.total_cmp(&other.log2);
        }
        // Most near ties are true ones, and fractions in lowest terms are seen to be equal without multiplying.
        if self.probability == other.probability {
            return Ordering::Equal;
        }
        self.probability.cmp(&other.probability)
    }
}

impl PartialOrd for Likelihood {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
