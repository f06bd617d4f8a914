//! A message as the bits of its literals, for a machine that predicts one bit at a time.

use crate::codec::shared::coder::{Channel, Registers, Scaling, Seek, Slice};
use crate::codec::shared::reader::ReadError;
use crate::math::Symbol;

/// Stands between the machine and a channel of symbols. The machine sees an alphabet of 0 and 1.
pub(super) struct Bitwise<'a, C> {
    channel: &'a mut C,
    width: usize,
    alphabet_size: usize,
    /// The first bits of the literal in hand, and how many they are.
    literal: Symbol,
    bits_found: usize,
    symbols_found: usize,
}

impl<'a, C> Bitwise<'a, C> {
    pub(super) fn new(channel: &'a mut C, width: usize, alphabet_size: usize) -> Self {
        Self { channel, width, alphabet_size, literal: 0, bits_found: 0, symbols_found: 0 }
    }
}

impl<C: Channel> Channel for Bitwise<'_, C> {
    fn symbols(&self) -> usize {
        self.channel.symbols() * self.width
    }

    #[inline]
    fn seek(&self, total: u64) -> Seek {
        match self.channel.seek(total) {
            Seek::Symbol(symbol) => Seek::Symbol(bit_of(symbol, self.bits_found, self.width)),
            point @ Seek::Point(_) => point,
        }
    }

    #[inline]
    fn take(&mut self, slice: Slice) -> Scaling {
        self.channel.take(slice)
    }

    #[inline]
    fn found(&mut self, bit: Symbol) -> Result<(), ReadError> {
        self.literal = 2 * self.literal + bit;
        self.bits_found += 1;
        if self.bits_found < self.width {
            return Ok(());
        }
        let symbol = std::mem::take(&mut self.literal);
        self.bits_found = 0;
        self.symbols_found += 1;
        if symbol as usize >= self.alphabet_size {
            return Err(ReadError::NoSuchLiteral {
                number: self.symbols_found,
                index: symbol.into(),
                alphabet_size: self.alphabet_size,
            });
        }
        self.channel.found(symbol)
    }

    fn registers(&self) -> Registers {
        self.channel.registers()
    }

    fn position(&self) -> usize {
        self.channel.position()
    }
}

/// The bits of the literals, in a row.
pub(super) fn spell(message: &[Symbol], width: usize) -> Vec<Symbol> {
    message.iter().flat_map(|&symbol| (0..width).map(move |place| bit_of(symbol, place, width))).collect()
}

/// Places count from the highest bit.
#[inline]
fn bit_of(symbol: Symbol, place: usize, width: usize) -> Symbol {
    (symbol >> (width - 1 - place)) & 1
}
