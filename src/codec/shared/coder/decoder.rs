//! The decoder: it narrows and scales as the encoder did, and each scaling takes one more bit into its tag.

use super::channel::Channel;
use super::registers::{Registers, Scaling};
use super::slice::{Seek, Slice};
use crate::codec::shared::reader::ReadError;
use crate::math::Symbol;

/// Reads its digits as a binary fraction, which goes on with zeros.
pub(crate) struct Decoder<'a> {
    digits: &'a [u8],
    /// How many symbols to decode.
    count: usize,
    registers: Registers,
    /// The next bits, scaled as the bounds were. It always lies between them.
    tag: u64,
    /// The bits shifted out of the tag.
    position: usize,
    /// Whether to refuse a symbol that the digits given cannot have held.
    strict: bool,
    message: Vec<Symbol>,
}

impl Channel for Decoder<'_> {
    #[inline]
    fn take(&mut self, slice: Slice) -> Scaling {
        self.registers.narrow(slice);
        let mut scaling = Scaling::none(self.registers);
        while let Some(rescale) = self.registers.due_rescale() {
            self.registers.rescale(rescale);
            let next_bit = bit_at(self.digits, self.position + self.registers.precision as usize);
            self.tag = self.registers.shift(self.tag, rescale, next_bit);
            self.position += 1;
            scaling.count(rescale);
        }
        scaling
    }

    #[inline]
    fn seek(&self, total: u64) -> Seek {
        Seek::Point(self.registers.point(self.tag, total))
    }

    fn found(&mut self, symbol: Symbol) -> Result<(), ReadError> {
        if self.strict && self.position > self.digits.len() {
            return Err(ReadError::TooFewBits { decoded: self.message.len(), wanted: self.count });
        }
        self.message.push(symbol);
        Ok(())
    }

    fn symbols(&self) -> usize {
        self.count
    }

    fn registers(&self) -> Registers {
        self.registers
    }

    fn position(&self) -> usize {
        self.position
    }
}

impl<'a> Decoder<'a> {
    pub(crate) fn new(precision: u32, digits: &'a [u8], count: usize, strict: bool) -> Self {
        let tag = bits_at(digits, 0, precision);
        Self { digits, count, registers: Registers::new(precision), tag, position: 0, strict, message: Vec::new() }
    }

    pub(crate) fn finish(self) -> Vec<Symbol> {
        self.message
    }
}

/// The integer on `width` bits from `start` on.
pub(crate) fn bits_at(digits: &[u8], start: usize, width: u32) -> u64 {
    let mut value = 0;
    for position in start..start + width as usize {
        value = 2 * value + bit_at(digits, position);
    }
    value
}

/// Past the last digit, a fraction goes on with zeros.
#[inline]
fn bit_at(digits: &[u8], position: usize) -> u64 {
    match digits.get(position) {
        Some(&bit) => u64::from(bit),
        None => 0,
    }
}
