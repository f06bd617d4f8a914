//! An encoder's output, with the bits that S3 leaves pending.

use std::hint::select_unpredictable;

use crate::math::{Limit, Words};

/// What becomes of the pending bits once the next bit is known.
#[derive(Clone, Copy)]
pub(crate) enum PendingBits {
    /// They follow it, as its opposites.
    Written,
    /// A known mistake.
    Dropped,
}

impl PendingBits {
    #[inline(always)]
    fn how_many_follow(self, pending: usize) -> usize {
        match self {
            Self::Written => pending,
            Self::Dropped => 0,
        }
    }
}

/// Gathers the bits, with a word for those that each symbol settles.
pub(crate) struct BitWriter {
    words: Words,
    /// The S3 scalings since the last bit was written.
    pending: usize,
    rule: PendingBits,
}

impl BitWriter {
    pub(crate) fn new(rule: PendingBits) -> Self {
        Self { words: Words::default(), pending: 0, rule }
    }

    /// For S1 or S2: writes its bit, then the opposite bit for each S3 that was pending.
    pub(crate) fn write(&mut self, bit: u8) {
        self.words.digits.push(bit);
        self.words.digits.push_run(1 - bit, self.rule.how_many_follow(self.pending));
        self.pending = 0;
    }

    /// For S3: its bit is the opposite of the next one written, and has to wait for it.
    #[inline(always)]
    pub(crate) fn add_pending(&mut self, count: usize) {
        self.pending += count;
    }

    /// Has the effect of `write` for each of the `count` bits of `bits`, highest first, without a loop to mispredict.
    #[inline(always)]
    pub(super) fn write_all_at_once(&mut self, bits: u64, count: u32) {
        // The pending bits come out only if there is a first bit for them to follow.
        let released = select_unpredictable(count > 0, self.pending, 0);
        let opposites = self.rule.how_many_follow(released);
        let length = count as usize + opposites;
        if length < u64::BITS as usize {
            // A run of ones added at the first bit turns a 0 into 01…1 and, by the carry, a 1 into 10…0.
            let ones = (1 << opposites) - 1;
            let ones_at_first_bit = (ones << count) >> 1;
            self.words.digits.push_bits(bits + ones_at_first_bit, length);
            self.pending -= released;
        } else {
            let others = count as usize - 1;
            self.write((bits >> others) as u8);
            self.words.digits.push_bits(bits, others);
        }
    }

    #[inline(always)]
    pub(crate) fn end_symbol(&mut self) -> Result<(), Limit> {
        self.words.end_word()
    }

    /// The bits written since the last symbol ended close the code, and count as that symbol's.
    pub(crate) fn finish(mut self) -> Words {
        self.words.lengthen_last();
        self.words
    }

    #[inline(always)]
    pub(super) fn symbols_ended(&self) -> usize {
        self.words.len()
    }

    #[inline(always)]
    pub(crate) fn bits_written(&self) -> usize {
        self.words.digits.len()
    }

    pub(crate) fn pending(&self) -> usize {
        self.pending
    }
}

#[cfg(test)]
mod tests {
    use super::{BitWriter, PendingBits};

    #[test]
    fn pending_bits_follow_the_first_and_oppose_it() {
        for pending in 0..100 {
            for (register, first, opposite) in [(0b0101_1111, "0", "1"), (0b1101_0000, "1", "0")] {
                let mut writer = BitWriter::new(PendingBits::Written);
                writer.add_pending(pending);
                for count in [0, 4, 1] {
                    writer.write_all_at_once(register >> (8 - count), count);
                }
                assert_eq!(writer.words.digits.to_string(), format!("{first}{}101{first}", opposite.repeat(pending)));
            }
        }
    }
}
