//! What slices cost in theory, whatever bits the coder writes for them.

/// The information in a run of slices: the sum of their `log2(total / weight)`.
///
/// A logarithm is slow, so the ratios are multiplied, and one logarithm is taken for many of them.
pub(crate) struct Cost {
    /// For the earlier slices.
    bits: f64,
    /// The product of the ratios that are not in `bits` yet.
    odds: f64,
}

impl Cost {
    pub(crate) const NONE: Self = Self { bits: 0.0, odds: 1.0 };

    /// Far enough below the largest float that one more ratio cannot overflow it.
    const MOST_ODDS: f64 = 1e250;

    #[inline(always)]
    pub(crate) fn add(&mut self, weight: u64, total: u64) {
        self.odds *= total as f64 / weight as f64;
        if self.odds > Self::MOST_ODDS {
            self.bits = self.bits();
            self.odds = 1.0;
        }
    }

    pub(crate) fn bits(&self) -> f64 {
        self.bits + self.odds.log2()
    }
}
