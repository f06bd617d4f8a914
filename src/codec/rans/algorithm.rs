//! Range asymmetric numeral systems (Duda, 2013): the message is one integer, which each symbol multiplies by 1/p.
//!
//! The counts add up to M, and a symbol has f of the M slots, from c on: the `total`, `weight` and `before` of its
//! slice. Symbols go in from first to last, and so come out from last to first.

use std::ops::RangeInclusive;

use crate::codec::shared::coder::{Counts, Seek, Slice};
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::{ReadError, Reader};
use crate::math::{Digits, Limit, Natural, Symbol, index_width, watch};

pub(super) fn encode(coder: &Coder, message: &[Symbol], start: &Natural, log: &mut Log<Turn>) -> Result<Digits, Limit> {
    let mut state = start.clone();
    let mut stack = Digits::default();
    for (index, &symbol) in message.iter().enumerate() {
        watch::tick(index, message.len());
        let slice = coder.counts.slice(symbol);
        let bits = coder.shed(&mut state, slice, &mut stack);
        push(&mut state, slice);
        Limit::OutputDigits.admit(stack.len())?;
        log.see(|| Turn { symbol, bits });
    }
    Ok(coder.write(&state, &stack))
}

pub(super) fn decode(coder: &Coder, digits: &[u8], count: usize, log: &mut Log<Turn>) -> Result<Decoded, BadCode> {
    let mut reader = Reader::new(digits, None);
    let mut state = coder.read_state(digits, &mut reader)?;
    let mut message = Vec::with_capacity(count);
    for index in 0..count {
        watch::tick(index, count);
        let slot = &state % coder.counts.total();
        let symbol = coder.counts.find(Seek::Point(slot));
        pop(&mut state, slot, coder.counts.slice(symbol));
        let Ok(bits) = coder.refill(&mut state, &mut reader) else {
            return Err(BadCode::Reading(ReadError::TooFewBits { decoded: index, wanted: count }));
        };
        message.push(symbol);
        log.see(|| Turn { symbol, bits });
    }
    message.reverse();
    Ok(Decoded { message, start: state })
}

/// Takes x to ⌊x / f⌋ × M + c + (x mod f).
pub(super) fn push(state: &mut Natural, slice: Slice) {
    let slot = slice.before + &*state % slice.weight;
    *state = &*state / slice.weight * slice.total + slot;
}

/// Undoes `push`: takes x to ⌊x / M⌋ × f + slot − c, where the slot is x mod M.
pub(super) fn pop(state: &mut Natural, slot: u64, slice: Slice) {
    *state = &*state / slice.total * slice.weight + (slot - slice.before);
}

/// A symbol went into the state, or came out of it.
#[derive(Clone, Copy)]
pub(super) struct Turn {
    pub(super) symbol: Symbol,
    /// How many bits the state shed before it went in, or took back once it was out.
    pub(super) bits: u32,
}

pub(super) struct Decoded {
    pub(super) message: Vec<Symbol>,
    /// The state that is left, which is the one that the encoder started from.
    pub(super) start: Natural,
}

pub(super) enum BadCode {
    Reading(ReadError),
    /// The first bits are no state of a coder that renormalizes.
    StateOutOfRange(u64),
    TooLong(Limit),
}

pub(super) struct Coder {
    pub(super) counts: Counts,
    /// Whether the state is kept from M up to 2M − 1, by shedding bits.
    pub(super) renormalizes: bool,
}

impl Coder {
    /// Moves low bits to the stack until x is below 2f, from where `push` leads below 2M. Gives their number.
    pub(super) fn shed(&self, state: &mut Natural, slice: Slice, stack: &mut Digits) -> u32 {
        if !self.renormalizes {
            return 0;
        }
        let bound = Natural::from(2 * slice.weight);
        let mut bits = 0;
        while *state >= bound {
            stack.push(&*state & 1u8);
            *state >>= 1;
            bits += 1;
        }
        bits
    }

    /// Undoes `shed`: takes bits in until x is back at M or above. Gives their number.
    fn refill(&self, state: &mut Natural, reader: &mut Reader) -> Result<u32, ReadError> {
        if !self.renormalizes {
            return Ok(0);
        }
        let bound = Natural::from(self.counts.total());
        let mut bits = 0;
        while *state < bound {
            *state = (&*state << 1) + reader.digit()?;
            bits += 1;
        }
        Ok(bits)
    }

    /// The last state, then the bits shed, latest first: the order in which a decoder needs them.
    pub(super) fn write(&self, state: &Natural, stack: &Digits) -> Digits {
        let least_width = if self.renormalizes { self.state_width() } else { 1 };
        let state_bits = Digits::of_natural(state, 2, least_width);
        state_bits.iter().chain(stack.iter().rev()).copied().collect()
    }

    /// The encoder's last state. If it shed no bits, that is the whole code.
    fn read_state(&self, digits: &[u8], reader: &mut Reader) -> Result<Natural, BadCode> {
        if !self.renormalizes {
            // The state that an encoder starts from may add a machine word to the longest number admitted.
            let from_symbols = digits.len().saturating_sub(u64::BITS as usize);
            Limit::NumberBits.admit(from_symbols).map_err(BadCode::TooLong)?;
            return Ok(Digits::value(digits));
        }
        let state = reader.bits(self.state_width()).map_err(BadCode::Reading)?;
        if !self.renormalized_states().contains(&state) {
            return Err(BadCode::StateOutOfRange(state));
        }
        Ok(Natural::from(state))
    }

    pub(super) fn renormalized_states(&self) -> RangeInclusive<u64> {
        let total = self.counts.total();
        total..=2 * total - 1
    }

    /// The bits of a renormalized state.
    pub(super) fn state_width(&self) -> usize {
        index_width(2 * self.counts.total())
    }

    /// Refuses a message whose state would grow too large, before any work is done.
    pub(super) fn admit(&self, symbols: usize) -> Result<(), Limit> {
        if !self.renormalizes {
            Limit::ShortMessage.admit(symbols)?;
            Limit::NumberBits.admit(symbols * self.state_width())?;
        }
        Ok(())
    }
}
