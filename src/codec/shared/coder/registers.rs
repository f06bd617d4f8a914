//! The interval, held in two integers: how a symbol narrows it, and how S1, S2 and S3 widen it again.
//!
//! Once no scaling is due, the bounds lie on either side of the middle, and not both in the middle half. So the range
//! exceeds a quarter of the registers' span, and a slice of one part in that quarter still has room in it.

use super::slice::{Slice, scale};

pub(crate) const MOST_PRECISION: u32 = 62;

/// Two bounds of `precision` bits each. Both are in the interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Registers {
    pub(crate) low: u64,
    pub(crate) high: u64,
    pub(crate) precision: u32,
}

impl Registers {
    /// From 0…0 to 1…1.
    pub(crate) fn new(precision: u32) -> Self {
        Self { low: 0, high: all_ones(precision), precision }
    }

    /// Keeps the part of the interval that the slice is of its total.
    #[inline(always)]
    pub(super) fn narrow(&mut self, slice: Slice) {
        let range = self.range();
        self.high = self.low + scale(range, slice.end(), slice.total) - 1;
        self.low += scale(range, slice.before, slice.total);
    }

    /// The scaling that applies, if the interval lies within a half.
    #[inline]
    pub(crate) fn due_rescale(self) -> Option<Rescale> {
        match (self.first_two_bits(self.low), self.first_two_bits(self.high)) {
            (0b00 | 0b01, 0b00 | 0b01) => Some(Rescale::S1),
            (0b10 | 0b11, 0b10 | 0b11) => Some(Rescale::S2),
            (0b01, 0b10) => Some(Rescale::S3),
            _ => None,
        }
    }

    /// Doubles the interval. `low` stands for a number that goes on with zeros, and `high` for one with ones.
    #[inline]
    pub(crate) fn rescale(&mut self, rescale: Rescale) {
        self.low = self.shift(self.low, rescale, 0);
        self.high = self.shift(self.high, rescale, 1);
    }

    /// A register after a scaling: it loses its first bit, and takes in `new_bit` at the other end.
    #[inline]
    pub(super) fn shift(self, register: u64, rescale: Rescale, new_bit: u64) -> u64 {
        let shifted = (register << 1 | new_bit) & all_ones(self.precision);
        match rescale {
            Rescale::S1 | Rescale::S2 => shifted,
            Rescale::S3 => self.complement_first_bit(shifted),
        }
    }

    /// The count, below `total`, in whose slice a decoder's tag lies. This undoes `narrow`, rounding included.
    #[inline(always)]
    pub(crate) fn point(self, tag: u64, total: u64) -> u64 {
        let reach = u128::from(tag - self.low + 1);
        ((reach * u128::from(total) - 1) / u128::from(self.range())) as u64
    }

    /// How many integers the interval holds.
    #[inline(always)]
    pub(crate) fn range(self) -> u64 {
        self.high - self.low + 1
    }

    #[inline(always)]
    pub(crate) fn complement_first_bit(self, register: u64) -> u64 {
        register ^ (1 << (self.precision - 1))
    }

    #[inline(always)]
    pub(super) fn first_two_bits(self, register: u64) -> u64 {
        register >> (self.precision - 2)
    }
}

/// A doubling of an interval that lies within a half of [0, 1).
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Rescale {
    /// From the lower half: x becomes 2x, and the next bit is a 0.
    S1,
    /// From the upper half: x becomes 2x − 1, and the next bit is a 1.
    S2,
    /// From the middle half: x becomes 2x − 1/2, and the next bit is not known yet.
    S3,
}

impl Rescale {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::S1 => "S1",
            Self::S2 => "S2",
            Self::S3 => "S3",
        }
    }
}

/// What coding one slice did to the registers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Scaling {
    /// The registers before any scaling.
    pub(crate) narrowed: Registers,
    /// How many S1 and S2 scalings followed. They come first: after S3, the bounds still start with different bits.
    pub(crate) settled: u32,
    /// How many S3 scalings followed those.
    pub(crate) middles: u32,
}

impl Scaling {
    /// Before the first scaling.
    pub(super) fn none(narrowed: Registers) -> Self {
        Self { narrowed, settled: 0, middles: 0 }
    }

    #[inline]
    pub(super) fn count(&mut self, rescale: Rescale) {
        match rescale {
            Rescale::S1 | Rescale::S2 => self.settled += 1,
            Rescale::S3 => self.middles += 1,
        }
    }
}

/// The integer that is written with `count` ones.
#[inline(always)]
pub(super) fn all_ones(count: u32) -> u64 {
    (1 << count) - 1
}
