//! Dynamic Markov compression (Cormack and Horspool, 1987): a state machine that grows as it codes.
//!
//! The same loop encodes and decodes: the channel seeks the next symbol, or the share in which its bits fall.

use super::machine::{Arrow, Machine, State, UNIT};
use crate::codec::shared::coder::{Channel, Cost, Seek, Slice};
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::ReadError;
use crate::math::{Limit, Symbol, watch};

/// Gives the cost of the message, in bits.
pub(super) fn code(
    machine: &mut Machine,
    rules: Rules,
    channel: &mut impl Channel,
    log: &mut Log<Transition>,
) -> Result<f64, ReadError> {
    Limit::Work.admit(channel.symbols().saturating_mul(machine.alphabet_size()))?;
    let mut cost = Cost::NONE;
    for index in 0..channel.symbols() {
        watch::tick(index, channel.symbols());
        let from = machine.current();
        let (symbol, slice) = find(machine, channel.seek(machine.total(from)));
        channel.take(slice);
        channel.found(symbol)?;
        rules.pricing.charge(slice, &mut cost);

        // Only now does the decoder know the symbol, so only now may either side learn from it.
        let cloning = learn(machine, rules.thresholds, symbol);
        let to = machine.current();
        let bits = channel.position() as u32;
        log.see(|| Transition { from, to, weight: slice.weight, total: slice.total, cloning, bits });
    }
    Ok(cost.bits())
}

/// Clones the target of the symbol's arrow if that is worthwhile, then counts the arrow and follows it.
#[inline]
pub(super) fn learn(machine: &mut Machine, thresholds: Thresholds, symbol: Symbol) -> Option<Cloning> {
    let Arrow { count, target } = machine.arrows(machine.current())[symbol as usize];
    let target_total = machine.total(target);
    // The target is often reached by this arrow, and often by others. With a clone, the machine remembers which.
    let is_busy = count >= thresholds.arrow && target_total >= count + thresholds.other_arrows;

    let mut cloning = None;
    if is_busy && !machine.is_full() {
        let clone = machine.split(target, count);
        machine.redirect(symbol, clone);
        cloning = Some(Cloning { original: target, total_before: target_total });
    }
    machine.count_and_follow(symbol);
    cloning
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

#[derive(Clone, Copy)]
pub(super) struct Rules {
    pub(super) thresholds: Thresholds,
    pub(super) pricing: Pricing,
}

/// The counts that must both be reached for a cloning, in the machine's units.
#[derive(Clone, Copy)]
pub(super) struct Thresholds {
    pub(super) arrow: u64,
    /// What the arrow's target has had from elsewhere.
    pub(super) other_arrows: u64,
}

/// The counts from which a symbol's cost is worked out.
#[derive(Clone, Copy)]
pub(super) enum Pricing {
    BeforeCounting,
    /// A known mistake.
    AfterCounting,
}

impl Pricing {
    #[inline]
    fn charge(self, slice: Slice, cost: &mut Cost) {
        match self {
            Self::BeforeCounting => cost.add(slice.weight, slice.total),
            Self::AfterCounting => cost.add(slice.weight + UNIT, slice.total + UNIT),
        }
    }
}

/// One symbol went through the machine.
#[derive(Clone, Copy)]
pub(super) struct Transition {
    pub(super) from: State,
    pub(super) to: State,
    /// The count of its arrow, and that of all the arrows of `from`, when it was coded.
    pub(super) weight: u64,
    pub(super) total: u64,
    /// How `to` came to be, if it is new.
    pub(super) cloning: Option<Cloning>,
    /// The bits written or read so far.
    pub(super) bits: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Cloning {
    pub(super) original: State,
    pub(super) total_before: u64,
}
