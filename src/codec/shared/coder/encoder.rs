//! The encoder: it narrows the registers to each slice, and writes the bits that the scalings shift out.

use super::channel::Channel;
use super::registers::{Registers, Scaling};
use super::slice::{Seek, Slice};
use super::writer::{BitWriter, PendingBits};
use crate::codec::shared::reader::ReadError;
use crate::math::{Symbol, Words};

pub(crate) struct Encoder<'a> {
    message: &'a [Symbol],
    registers: Registers,
    writer: BitWriter,
}

impl Channel for Encoder<'_> {
    #[inline(always)]
    fn take(&mut self, slice: Slice) -> Scaling {
        self.registers.narrow(slice);
        let scaling = self.registers.rescale_all_at_once();

        // Each S1 or S2 writes the first bit of the bounds, and each S3 leaves one more bit pending.
        let settled_bits = scaling.narrowed.low >> (self.registers.precision - scaling.settled);
        self.writer.write_all_at_once(settled_bits, scaling.settled);
        self.writer.add_pending(scaling.middles as usize);
        scaling
    }

    #[inline(always)]
    fn seek(&self, _total: u64) -> Seek {
        Seek::Symbol(self.message[self.writer.symbols_ended()])
    }

    #[inline(always)]
    fn found(&mut self, _symbol: Symbol) -> Result<(), ReadError> {
        Ok(self.writer.end_symbol()?)
    }

    fn symbols(&self) -> usize {
        self.message.len()
    }

    fn registers(&self) -> Registers {
        self.registers
    }

    fn position(&self) -> usize {
        self.writer.bits_written()
    }
}

impl<'a> Encoder<'a> {
    pub(crate) fn new(precision: u32, message: &'a [Symbol]) -> Self {
        Self::with_rule(precision, message, PendingBits::Written)
    }

    pub(crate) fn with_rule(precision: u32, message: &'a [Symbol], rule: PendingBits) -> Self {
        Self { message, registers: Registers::new(precision), writer: BitWriter::new(rule) }
    }

    /// Ends with all of `low`, as the sheet does.
    pub(crate) fn finish_with_low(mut self) -> Words {
        self.writer.write_all_at_once(self.registers.low, self.registers.precision);
        self.writer.finish()
    }

    /// Ends with the two bits that name a quarter inside the interval, whatever follows them.
    pub(crate) fn finish(mut self) -> Words {
        // No scaling is due, so the interval holds the whole of the second quarter or of the third.
        let starts_in_first_quarter = self.registers.first_two_bits(self.registers.low) == 0b00;
        let quarter = if starts_in_first_quarter { 0b01 } else { 0b10 };
        self.writer.write_all_at_once(quarter, 2);
        self.writer.finish()
    }
}
