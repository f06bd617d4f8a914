//! The binary expansion of a number of [0, 1), by repeated doubling.
//!
//! If r = 0.b₁b₂b₃… then 2r = b₁.b₂b₃…, so each doubling brings one bit before the point.

use super::rest::Rest;
use crate::codec::shared::log::Log;
use crate::math::{Digits, Number, watch};

/// The first `count` bits after the point.
pub(super) fn first_bits(number: &Number, count: usize, log: &mut Log<Doubling>) -> Digits {
    let mut bits = Digits::default();
    let mut rest = Rest::new(number);
    while bits.len() < count {
        watch::tick(bits.len(), count);
        rest.double();
        let bit = if rest.reaches_one() { 1 } else { 0 };
        rest.subtract(bit);
        bits.push(bit);
        log.see(|| Doubling { bit });
    }
    bits
}

/// The number that bits spell: Σ bᵢ × 2⁻ⁱ.
pub(super) fn value_of(bits: &[u8], log: &mut Log<Addition>) -> Number {
    let half = Number::ratio(1u8, 2u8);
    let mut worth = Number::ONE;
    let mut sum = Number::ZERO;
    for &bit in bits {
        worth = worth * &half;
        if bit == 1 {
            sum = sum + &worth;
        }
        log.see(|| Addition { bit, sum: sum.clone() });
    }
    sum
}

/// The same bits as `first_bits`, for when there may be millions: 64 doublings at once bring 64 bits before the point.
pub(super) fn first_bits_in_bulk(number: &Number, count: usize) -> Digits {
    let mut bits = Digits::default();
    let mut rest = Rest::new(number);
    while bits.len() < count {
        watch::tick(bits.len(), count);
        let doublings = (count - bits.len()).min(64);
        rest.double_times(doublings);
        bits.push_bits(rest.take_integer_part(), doublings);
    }
    bits
}

/// The rest was doubled, and gave up a bit. It is not kept here, as it can be thousands of bits long.
#[derive(Clone, Copy)]
pub(super) struct Doubling {
    pub(super) bit: u8,
}

/// A bit was read, and its worth added if it is a 1.
pub(super) struct Addition {
    pub(super) bit: u8,
    /// Of the bits up to this one.
    pub(super) sum: Number,
}

/// All the bits of a fraction. Its rests share one denominator, so they must reach 0 or come round again.
pub(super) struct Expansion {
    /// The bits before the period.
    pub(super) head: Digits,
    /// Empty if the expansion ends.
    pub(super) period: Digits,
}

impl Expansion {
    /// A period can be about as long as its denominator is large.
    pub(super) const LONGEST: usize = 1 << 16;

    /// `None` if it is longer than `LONGEST`.
    pub(super) fn of(number: &Number) -> Option<Self> {
        let (head, period) = Digits::expansion(number, Self::LONGEST)?;
        Some(Self { head, period })
    }

    /// Up to the end of the first period.
    pub(super) fn len(&self) -> usize {
        self.head.len() + self.period.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::Natural;

    #[test]
    fn doubling_in_bulk_gives_the_same_bits() {
        let long = Number::ratio(Natural::from(2u8).pow(300), Natural::from(3u8).pow(190));
        for number in [Number::ZERO, Number::ratio(1u8, 2u8), Number::ratio(23u8, 25u8), long] {
            for count in [1, 63, 64, 65, 200] {
                assert_eq!(first_bits_in_bulk(&number, count), first_bits(&number, count, &mut Log::off()));
            }
        }
    }
}
