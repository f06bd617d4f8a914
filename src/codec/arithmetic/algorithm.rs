//! Arithmetic coding (Rissanen, 1976; Pasco, 1976): each symbol narrows an interval to its share of it.
//!
//! The intervals here are exact, with or without scaling. `integer` does the same in registers of a fixed size.

pub(super) mod integer;
pub(super) mod position;
pub(super) mod rules;
pub(super) mod scaling;
pub(super) mod shares;
pub(super) mod tag;
pub(super) mod tally;

use self::position::Position;
use self::rules::Rules;
use self::shares::Shares;
use crate::codec::shared::coder::{BitWriter, Rescale};
use crate::codec::shared::log::Log;
use crate::math::{Interval, Limit, Symbol, Words, bit_length, watch};

pub(super) fn encode(
    mut shares: Shares,
    message: &[Symbol],
    rules: Rules,
    log: &mut Log<Event>,
) -> Result<Encoded, Limit> {
    let mut interval = Interval::UNIT;
    let mut writer = BitWriter::new(rules.pending_bits);
    for (index, &symbol) in message.iter().enumerate() {
        watch::tick(index, message.len());
        let share = shares.take(symbol, rules.counting);
        interval.narrow(&share.before, &share.weight, &share.total);
        log.see(|| Event::new(Change::Narrowing(index), &writer));

        while let Some(rescale) = scaling::due(&interval, rules.scalings) {
            scaling::apply(&mut interval, rescale);
            match rescale {
                Rescale::S1 => writer.write(0),
                Rescale::S2 => writer.write(1),
                Rescale::S3 => writer.add_pending(1),
            }
            log.see(|| Event::new(Change::Scaling(rescale), &writer));
        }
        writer.end_symbol()?;
    }
    // A scaled interval lies in neither half, so it holds 1/2, which is 0.1 in binary.
    writer.write(1);
    Ok(Encoded { interval, scaled_bits: writer.finish() })
}

/// Needs only the number's position within the interval, which no scaling changes.
///
/// The intervals themselves are the encoder's, so `encode` gives their events, from the symbols decoded.
/// It ends after `count` symbols, or sooner after the symbol `stop`.
pub(super) fn decode(mut shares: Shares, mut position: Position, count: usize, stop: Option<Symbol>) -> Vec<Symbol> {
    let mut message = Vec::new();
    for index in 0..count {
        watch::tick(index, count);
        let symbol = position.symbol(&shares);
        position.narrow(&shares.share(symbol));
        shares.count(symbol);
        message.push(symbol);
        if stop == Some(symbol) {
            break;
        }
    }
    message
}

/// Refuses a message whose numbers would be too large, before any is made.
pub(super) fn admit(shares: &Shares, symbols: usize) -> Result<(), Limit> {
    Limit::ShortMessage.admit(symbols)?;
    // Each symbol multiplies the denominator by the total.
    let largest_total = if shares.is_adaptive() { shares.total() + symbols } else { shares.total() };
    Limit::NumberBits.admit(symbols.saturating_mul(bit_length(&largest_total)))?;
    Ok(())
}

pub(super) struct Encoded {
    /// The last interval. Without scaling, the code is its `tag`.
    pub(super) interval: Interval,
    /// With scaling, this is the code: the bits that the scalings wrote, and their ending.
    pub(super) scaled_bits: Words,
}

/// The interval changed.
#[derive(Clone, Copy)]
pub(super) struct Event {
    pub(super) change: Change,
    /// The S3 scalings that are pending afterwards.
    pub(super) pending: usize,
    /// How many bits have been written by then.
    pub(super) written: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Change {
    /// By the symbol at this index of the message.
    Narrowing(usize),
    Scaling(Rescale),
}

impl Event {
    fn new(change: Change, writer: &BitWriter) -> Self {
        Self { change, pending: writer.pending(), written: writer.bits_written() }
    }
}
