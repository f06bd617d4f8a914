//! Dynamic Markov compression (Cormack and Horspool, 1987): a state machine that grows as it codes.
//!
//! The same loop encodes and decodes: the channel seeks the next symbol, or the share in which its bits fall.
//! On bits, the channel is that of `bitwise.rs`, whose symbols are 0 and 1.

use super::machine::{Arrow, Machine, State};
use crate::codec::shared::coder::{Channel, Cost, Seek, Slice};
use crate::codec::shared::log::Log;
use crate::codec::shared::prediction::landing::Landing;
use crate::codec::shared::reader::ReadError;
use crate::math::{Limit, Symbol, watch};

/// Of the coder's registers. Totals stay below 2^33, well within a quarter of the range.
pub(super) const PRECISION: u32 = 48;

/// Gives the cost of the message, in bits.
pub(super) fn code(
    machine: &mut Machine,
    thresholds: Thresholds,
    channel: &mut impl Channel,
    record: &mut Record,
) -> Result<f64, ReadError> {
    Limit::Work.admit(channel.symbols().saturating_mul(machine.alphabet_size()))?;
    let mut cost = Cost::NONE;
    for index in 0..channel.symbols() {
        watch::tick(index, channel.symbols());
        let from = machine.current();
        let seek = channel.seek(machine.total(from));
        let (symbol, slice) = find(machine, seek);
        record.landings.see(|| Landing::new(seek, slice));
        channel.take(slice);
        channel.found(symbol)?;
        cost.add(slice.weight, slice.total);

        // Only now does the decoder know the symbol, so only now may either side learn from it.
        let Arrow { count, target } = machine.arrows(from)[symbol as usize];
        let target_total = machine.total(target);
        // The target is often reached by this arrow, and often by others. With a clone, the machine remembers which.
        let is_busy = thresholds.is_arrow_busy(count) && thresholds.are_others_busy(count, target_total);
        if is_busy && !machine.is_full() {
            let clone = machine.add_clone(target, count);
            machine.redirect(symbol, clone);
            machine.keep_the_rest(target, clone);
        }
        machine.count_and_follow(symbol);

        record.transitions.see(|| Transition {
            from,
            weight: slice.weight,
            total: slice.total,
            target,
            target_total,
            to: machine.current(),
            bits: channel.position() as u32,
        });
    }
    Ok(cost.bits())
}

/// The symbol that is sought, and its share of the current state's counts.
#[inline]
fn find(machine: &Machine, seek: Seek) -> (Symbol, Slice) {
    let state = machine.current();
    let total = machine.total(state);
    let mut before = 0;
    for (symbol, arrow) in (0..).zip(machine.arrows(state)) {
        if seek.hits(symbol, before + arrow.count) {
            return (symbol, Slice { before, weight: arrow.count, total });
        }
        before += arrow.count;
    }
    unreachable!("every symbol has an arrow, and their counts fill the total")
}

/// The counts that must both be reached for a cloning, in the machine's units.
#[derive(Clone, Copy)]
pub(super) struct Thresholds {
    pub(super) arrow: u64,
    /// What the arrow's target has had from elsewhere.
    pub(super) other_arrows: u64,
}

impl Thresholds {
    #[inline]
    pub(super) fn is_arrow_busy(self, count: u64) -> bool {
        count >= self.arrow
    }

    /// A state's total stands for its visits, so what exceeds one arrow's count came by the others.
    #[inline]
    pub(super) fn are_others_busy(self, count: u64, target_total: u64) -> bool {
        target_total >= count + self.other_arrows
    }
}

pub(super) struct Record {
    pub(super) transitions: Log<Transition>,
    /// A decoder has one for each symbol.
    pub(super) landings: Log<Landing>,
}

/// One symbol went through the machine.
#[derive(Clone, Copy)]
pub(super) struct Transition {
    pub(super) from: State,
    /// The count of its arrow, and that of all the arrows of `from`, when it was coded.
    pub(super) weight: u64,
    pub(super) total: u64,
    /// Where its arrow led then, and the total of that state.
    pub(super) target: State,
    pub(super) target_total: u64,
    /// The target, or its new clone.
    pub(super) to: State,
    /// The bits written or read so far.
    pub(super) bits: u32,
}

impl Transition {
    pub(super) fn is_cloning(self) -> bool {
        self.to != self.target
    }
}
