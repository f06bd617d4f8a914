//! A run, and how it is written: its count, then its symbol.

use crate::codec::shared::reader::{ReadError, Reader};
use crate::math::{Alphabet, Limit, Symbol, Words};

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Run {
    /// From 1.
    pub(super) count: u32,
    pub(super) symbol: Symbol,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum CountCode {
    /// Elias's γ code: in binary, after as many zeros as it has bits less one. Any count fits.
    Gamma,
    /// In binary, on this many bits, from 1 to `MOST_WIDTH`.
    Fixed(usize),
}

impl CountCode {
    pub(super) const MOST_WIDTH: usize = u32::BITS as usize;

    /// The largest count that it can write.
    pub(super) fn longest(self) -> u32 {
        match self {
            Self::Gamma => u32::MAX,
            Self::Fixed(bits) => u32::MAX >> (Self::MOST_WIDTH - bits),
        }
    }

    /// The zeros of the γ code are leading zeros too, so either code is the count in binary on this many bits.
    pub(super) fn width(self, count: u32) -> usize {
        match self {
            Self::Gamma => 2 * count.ilog2() as usize + 1,
            Self::Fixed(bits) => bits,
        }
    }

    /// The counts must fit.
    pub(super) fn words(self, runs: &[Run], alphabet: &Alphabet) -> Result<Words, Limit> {
        let mut words = Words::default();
        for run in runs {
            words.digits.push_bits(run.count.into(), self.width(run.count));
            words.digits.push_bits(run.symbol.into(), alphabet.literal_width());
            words.end_word()?;
        }
        Ok(words)
    }

    pub(super) fn read(self, reader: &mut Reader) -> Result<u32, ReadError> {
        let count = match self {
            Self::Fixed(bits) => reader.bits(bits)?,
            Self::Gamma => {
                // The run of zeros ends on the count's first bit. More of them than this make too long a message.
                let zeros = reader.run(0)?;
                Limit::Message.admit(1 << zeros.min(Self::MOST_WIDTH - 1))?;
                (1 << zeros) + reader.bits(zeros)?
            }
        };
        Ok(count as u32)
    }
}
