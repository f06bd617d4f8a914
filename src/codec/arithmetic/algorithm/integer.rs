//! Arithmetic coding on integer registers (Witten, Neal and Cleary, 1987), with fixed or adaptive counts.
//!
//! The registers are those of `shared::coder`, which PPM and DMC also use. Its `registers.rs` has the narrowing, and
//! the scalings S1, S2 and S3.

use super::rules::Counting;
use super::shares::Shares;
use super::tally::{Taken, Tally};
use crate::codec::shared::coder::{Channel, Registers, Scaling, Slice};
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::ReadError;
use crate::math::{Limit, Symbol, ceil_log, watch};

/// Encodes or decodes, as the channel does. `intervals` is for the results, and can be kept where `log` is too large.
pub(crate) fn code(
    tally: &mut Tally,
    counting: Counting,
    stop: Option<Symbol>,
    channel: &mut impl Channel,
    intervals: &mut Log<Bounds>,
    log: &mut Log<Coded>,
) -> Result<(), ReadError> {
    let mut work = 0;
    for index in 0..channel.symbols() {
        watch::tick(index, channel.symbols());
        // An encoder reads the symbol, and a decoder finds the one whose slice its tag points to.
        let symbol = tally.counts.find(channel.seek(tally.counts.total()));
        let Taken { slice, halved } = tally.take(symbol, counting);
        let scaling = channel.take(slice);
        if halved {
            work = Limit::Work.admit(work + tally.work_of_halving())?;
        }
        channel.found(symbol)?;
        intervals.see(|| Bounds::of(scaling.narrowed));
        log.see(|| Coded { slice, scaling, halved });
        if stop == Some(symbol) {
            break;
        }
    }
    Ok(())
}

/// The fewest bits that leave each symbol some room in a quarter of the registers' span: ⌈log2(4 × total / least)⌉.
///
/// Adaptive counts are taken as they start, since they are halved before they outgrow the registers.
pub(crate) fn least_precision(shares: &Shares) -> usize {
    let least = shares.least();
    ceil_log(2, &(least.total * 4u8), &least.weight)
}

/// One symbol went through the coder.
#[derive(Clone, Copy)]
pub(crate) struct Coded {
    pub(crate) slice: Slice,
    pub(crate) scaling: Scaling,
    /// Whether counting it made all the counts be halved.
    pub(crate) halved: bool,
}

/// The ends of an interval. Both are in it.
#[derive(Clone, Copy)]
pub(crate) struct Bounds {
    pub(crate) low: u64,
    pub(crate) high: u64,
}

impl Bounds {
    pub(crate) fn of(registers: Registers) -> Self {
        Self { low: registers.low, high: registers.high }
    }
}
