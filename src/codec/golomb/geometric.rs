//! The geometric distribution P(n) = (1 − θ)θⁿ, and the Golomb code that suits it (Gallager and van Voorhis, 1975).

use super::algorithm::Golomb;
use crate::math::{Limit, Notation, Number};

#[derive(Clone)]
pub(super) struct Geometric {
    pub(super) theta: Number,
    /// The way θ was written.
    pub(super) notation: Notation,
    /// The least m with θ^m + θ^(m+1) ≤ 1. With truncated remainders, no prefix code does better than that order.
    pub(super) best_m: u64,
}

impl Geometric {
    /// θ must lie strictly between 0 and 1.
    pub(super) fn new(theta: Number, notation: Notation) -> Result<Self, Limit> {
        // Logarithms say where to start, a little low in case of rounding. Exact numbers decide.
        let estimate = (&theta + &Number::ONE).log2() / theta.information();
        let start = (estimate as u64).saturating_sub(1).max(1);
        let mut distribution = Self { theta, notation, best_m: start };
        distribution.admit_order(start)?;
        while distribution.criterion(distribution.best_m) > Number::ONE {
            distribution.best_m += 1;
        }
        Ok(distribution)
    }

    /// Refuses an m for which θ^m would be too long a number.
    pub(super) fn admit_order(&self, m: u64) -> Result<(), Limit> {
        Limit::NumberBits.admit(self.theta.size().saturating_mul(m as usize))?;
        Ok(())
    }

    /// θ^m + θ^(m+1).
    pub(super) fn criterion(&self, m: u64) -> Number {
        self.theta.pow(m as usize) * &(&self.theta + &Number::ONE)
    }

    pub(super) fn probability(&self, integer: u64) -> Number {
        (Number::ONE - &self.theta) * &self.theta.pow(integer as usize)
    }

    /// −log₂(1 − θ) − θ log₂ θ / (1 − θ), in bits per integer.
    pub(super) fn entropy(&self) -> f64 {
        let of_zero = self.probability(0);
        let mean_integer = &self.theta / &of_zero;
        of_zero.information() + mean_integer.to_f64() * self.theta.information()
    }

    /// The unary part takes 1 / (1 − θ^m) bits on average. The binary part takes the code's width, less one bit for
    /// the s short remainders, which have the probability (1 − θ^s) / (1 − θ^m). That leaves θ^s / (1 − θ^m) + width.
    pub(super) fn mean_length(&self, code: Golomb) -> Number {
        let below_m = Number::ONE - &self.theta.pow(code.m as usize);
        self.theta.pow(code.short_remainders() as usize) / &below_m + &Number::whole(code.width())
    }
}
