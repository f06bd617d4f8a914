//! The pieces that the word of a universal code is made of.

use crate::math::Digits;

/// `value`, written on `width` bits.
#[derive(Clone, Copy)]
pub(crate) struct Part {
    pub(crate) value: u64,
    pub(crate) width: usize,
}

impl Part {
    /// A positive integer in binary, from its leading 1.
    pub(crate) fn binary(integer: u64) -> Self {
        Self { value: integer, width: integer.ilog2() as usize + 1 }
    }

    pub(super) fn zeros(count: usize) -> Self {
        Self { value: 0, width: count }
    }

    pub(super) fn one_after_zeros(zeros: usize) -> Self {
        Self { value: 1, width: zeros + 1 }
    }

    /// For a part that starts with a 1.
    pub(super) fn without_leading_one(self) -> Self {
        let width = self.width - 1;
        Self { value: self.value - (1 << width), width }
    }

    pub(crate) fn bits(self) -> Digits {
        Digits::of_bits(self.value, self.width)
    }
}
