//! Golomb's code of order m (1966): an integer's quotient by m in unary, then its remainder in binary.
//!
//! The loops that apply it to a list of integers are in `shared/integer_code/algorithm.rs`.

use crate::codec::shared::integer_code::algorithm::{IntegerCode, LARGEST};
use crate::codec::shared::reader::{DecodeError, ReadError, Reader};
use crate::math::{Digits, index_width};

impl IntegerCode for Golomb {
    type Flaw = Flaw;

    fn write(self, integer: u64, out: &mut Digits) {
        let Division { quotient, remainder } = self.divide(integer);
        out.push_run(self.stroke, quotient as usize);
        out.push(self.stop());
        let binary = self.binary_part(remainder);
        out.push_bits(binary.value, binary.width);
    }

    fn read(self, reader: &mut Reader) -> Result<u64, DecodeError<Flaw>> {
        let quotient = reader.run(self.stroke)? as u64;
        let remainder = self.read_remainder(reader)?;
        if remainder >= self.m {
            return Err(reader.refuse(Flaw::RemainderTooLarge { remainder, m: self.m }));
        }
        let integer = quotient.saturating_mul(self.m).saturating_add(remainder);
        if integer > LARGEST {
            return Err(reader.refuse(Flaw::IntegerTooLarge));
        }
        Ok(integer)
    }

    fn length(self, integer: u64) -> u64 {
        let Division { quotient, remainder } = self.divide(integer);
        quotient + 1 + self.binary_part(remainder).width as u64
    }

    fn least(self) -> u64 {
        0
    }
}

#[derive(Clone, Copy)]
pub(super) struct Golomb {
    pub(super) m: u64,
    pub(super) remainders: Remainders,
    /// The bit that the unary part repeats.
    pub(super) stroke: u8,
}

/// How remainders are written.
#[derive(Clone, Copy)]
pub(super) enum Remainders {
    /// All on ⌈log₂ m⌉ bits. Unless m is a power of two, some patterns of bits are never used.
    Fixed,
    /// Each pattern that would go unused lets one of the smallest remainders take a bit less.
    Truncated,
}

/// integer = quotient × m + remainder.
pub(super) struct Division {
    pub(super) quotient: u64,
    pub(super) remainder: u64,
}

/// What stands for a remainder: `value`, on `width` bits.
#[derive(PartialEq)]
pub(super) struct BinaryPart {
    pub(super) value: u64,
    pub(super) width: usize,
}

pub(super) enum Flaw {
    /// The binary part is one of the patterns that fixed remainders leave unused.
    RemainderTooLarge {
        remainder: u64,
        m: u64,
    },
    IntegerTooLarge,
}

impl Golomb {
    pub(super) fn divide(self, integer: u64) -> Division {
        Division { quotient: integer / self.m, remainder: integer % self.m }
    }

    /// The bit that ends the unary part.
    pub(super) fn stop(self) -> u8 {
        1 - self.stroke
    }

    /// ⌈log₂ m⌉.
    pub(super) fn width(self) -> usize {
        index_width(self.m)
    }

    /// How many remainders, from 0, take one bit less than the width.
    pub(super) fn short_remainders(self) -> u64 {
        match self.remainders {
            Remainders::Fixed => 0,
            Remainders::Truncated => (1 << self.width()) - self.m,
        }
    }

    pub(super) fn binary_part(self, remainder: u64) -> BinaryPart {
        let short = self.short_remainders();
        if remainder < short {
            BinaryPart { value: remainder, width: self.width() - 1 }
        } else {
            // The short parts begin the 2 × short first patterns, so the long ones start after those.
            BinaryPart { value: remainder + short, width: self.width() }
        }
    }

    pub(super) fn read_remainder(self, reader: &mut Reader) -> Result<u64, ReadError> {
        let short = self.short_remainders();
        if short == 0 {
            return reader.bits(self.width());
        }
        // All but the last bit tell whether that bit is there.
        let start = reader.bits(self.width() - 1)?;
        if start < short {
            return Ok(start);
        }
        let value = 2 * start + reader.bits(1)?;
        Ok(value - short)
    }
}
