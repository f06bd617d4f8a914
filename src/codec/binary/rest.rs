//! What is left of a number while its bits are taken off.

use crate::math::{Natural, Number};

/// A fraction that keeps its first denominator, as reducing it would cost far more than doubling it.
///
/// It is below 1, except between a doubling and the taking of the bits that this brought before the point.
#[derive(Clone)]
pub(super) struct Rest {
    numerator: Natural,
    denominator: Natural,
}

impl Rest {
    pub(super) fn new(number: &Number) -> Self {
        Self { numerator: number.numerator(), denominator: number.denominator().clone() }
    }

    pub(super) fn double(&mut self) {
        self.double_times(1);
    }

    pub(super) fn reaches_one(&self) -> bool {
        self.numerator >= self.denominator
    }

    pub(super) fn subtract(&mut self, bit: u8) {
        if bit == 1 {
            self.numerator -= &self.denominator;
        }
    }

    /// 64 times at most.
    pub(super) fn double_times(&mut self, times: usize) {
        self.numerator <<= times;
    }

    pub(super) fn take_integer_part(&mut self) -> u64 {
        let integer_part = &self.numerator / &self.denominator;
        self.numerator -= &integer_part * &self.denominator;
        u64::try_from(integer_part).expect("it was below 1, at most 64 doublings ago")
    }

    pub(super) fn to_number(&self) -> Number {
        Number::ratio(self.numerator.clone(), self.denominator.clone())
    }
}
