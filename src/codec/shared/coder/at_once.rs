//! A short cut for the encoder: all the scalings that are due, in two shifts.
//!
//! A processor cannot guess when a loop over the scalings will end, since compressed bits look random, and each wrong
//! guess costs about as much as the narrowing. But the number of turns can be read off the bounds beforehand.

use super::registers::{Registers, Scaling, all_ones};

impl Registers {
    /// Has the effect of `while let Some(rescale) = self.due_rescale() { self.rescale(rescale) }`.
    #[inline(always)]
    pub(super) fn rescale_all_at_once(&mut self) -> Scaling {
        let narrowed = *self;

        let settled = self.shared_first_bits();
        self.shift_both(settled);

        let middles = self.straddling_bits();
        self.shift_both(middles);
        // Each S3 complements the first bit, which the next S3 shifts out. So only the last complement shows.
        let complement = u64::from(middles > 0) << (self.precision - 1);
        self.low ^= complement;
        self.high ^= complement;

        Scaling { narrowed, settled, middles }
    }

    /// S1 or S2 applies once for each first bit that the bounds have in common.
    #[inline(always)]
    fn shared_first_bits(self) -> u32 {
        let differences = self.low ^ self.high;
        differences.leading_zeros() - self.unused_bits()
    }

    /// With `low` at 011… and `high` at 100…, S3 applies once for each 1 of that run which has a 0 across from it.
    #[inline(always)]
    fn straddling_bits(self) -> u32 {
        let one_across_from_zero = self.low & !self.high;
        let from_second_bit = one_across_from_zero << (self.unused_bits() + 1);
        from_second_bit.leading_ones()
    }

    #[inline(always)]
    fn shift_both(&mut self, times: u32) {
        self.low = (self.low << times) & all_ones(self.precision);
        self.high = (self.high << times | all_ones(times)) & all_ones(self.precision);
    }

    /// The bits of a `u64` that lie above a register.
    #[inline(always)]
    fn unused_bits(self) -> u32 {
        u64::BITS - self.precision
    }
}

#[cfg(test)]
mod tests {
    use super::{Registers, Scaling};

    fn assert_same_as_one_by_one(narrowed: Registers) {
        let mut one_by_one = narrowed;
        let mut scaling = Scaling::none(narrowed);
        while let Some(rescale) = one_by_one.due_rescale() {
            one_by_one.rescale(rescale);
            scaling.count(rescale);
        }
        let mut at_once = narrowed;
        assert_eq!(at_once.rescale_all_at_once(), scaling);
        assert_eq!(at_once, one_by_one);
    }

    #[test]
    fn every_interval_of_short_registers_is_scaled_as_it_is_one_by_one() {
        for precision in 2..=7 {
            for high in 0..1 << precision {
                for low in 0..=high {
                    assert_same_as_one_by_one(Registers { low, high, precision });
                }
            }
        }
    }

    #[test]
    fn the_longest_registers_can_be_shifted_out_whole() {
        let middle = 1 << 61;
        assert_same_as_one_by_one(Registers { low: middle, high: middle, precision: 62 });
        assert_same_as_one_by_one(Registers { low: middle - 1, high: middle, precision: 62 });
    }
}
