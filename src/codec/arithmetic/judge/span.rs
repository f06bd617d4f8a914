//! An interval as it is written on paper, and rounded there.

use crate::math::{Interval, Natural, Number};

/// From `low`, included, to `end`, excluded. On integers, `end` is `high + 1`, and the rules are then the exact ones.
///
/// A student's may be empty, or lie anywhere.
#[derive(Clone, PartialEq)]
pub(super) struct Span {
    pub(super) low: Number,
    pub(super) end: Number,
}

impl Span {
    pub(super) fn width(&self) -> Number {
        &self.end - &self.low
    }

    pub(super) fn is_empty(&self) -> bool {
        self.end <= self.low
    }

    pub(super) fn midpoint(&self) -> Number {
        (&self.low + &self.end) / &Number::whole(2u8)
    }

    pub(super) fn holds(&self, number: &Number) -> bool {
        self.low <= *number && *number < self.end
    }

    pub(super) fn rounded(&self, places: usize) -> Self {
        Self { low: rounded(&self.low, places), end: rounded(&self.end, places) }
    }

    /// Whether each bound is less than `tolerance` away from the other's.
    pub(super) fn is_near(&self, other: &Self, tolerance: &Number) -> bool {
        (&self.low - &other.low).abs() < *tolerance && (&self.end - &other.end).abs() < *tolerance
    }

    pub(super) fn interval(&self) -> Option<Interval> {
        Interval::between(&self.low, &self.end)
    }
}

/// What the last of so many decimals is worth.
pub(super) fn unit(places: usize) -> Number {
    Number::ratio(1u8, Natural::from(10u8).pow(places))
}

/// To the nearest. Like `floor`, it is for numbers that are not negative.
pub(super) fn rounded(number: &Number, places: usize) -> Number {
    let unit = unit(places);
    floor(&(number / &unit + &Number::ratio(1u8, 2u8))) * &unit
}

pub(super) fn floor(number: &Number) -> Number {
    Number::whole(number.numerator() / number.denominator())
}
