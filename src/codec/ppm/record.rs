//! PPM's events, and what is kept of them: their cost always, and the rest when it is wanted.

use super::context_tree::{EntryId, Position};
use super::rules::Order;
use crate::codec::shared::coder::{Channel, Cost, Slice};
use crate::codec::shared::log::Log;
use crate::codec::shared::prediction::landing::Landing;
use crate::math::{Limit, Number};

/// The kinds of event are logged apart, since counts are many and take less than half the room.
pub(super) struct Record {
    pub(super) totals: Totals,
    pub(super) cost: Cost,
    pub(super) probabilities: Log<Probability>,
    pub(super) sent: Log<Sent>,
    pub(super) counted: Log<Counted>,
    /// A decoder has one for each thing sent.
    pub(super) landings: Log<Landing>,
}

impl Record {
    /// Hands a share to the arithmetic coder, and keeps a note of it.
    #[inline(always)]
    pub(super) fn send(&mut self, share: Share, position: Position, channel: &mut impl Channel) {
        self.landings.see(|| Landing::new(channel.seek(share.slice.total), share.slice));
        channel.take(share.slice);
        let probability = Probability { weight: share.slice.weight as u32, total: self.totals.of(share) };
        self.cost.add(probability.weight.into(), probability.total.into());
        self.probabilities.see(|| probability);
        self.sent.see(|| Sent {
            position,
            order: share.order,
            probability,
            escape_weight: share.escape_weight,
            is_escape: share.is_escape,
            bits: channel.position() as u32,
        });
    }

    /// One more symbol may add a probability for each order from −1 to the highest.
    #[inline(always)]
    pub(super) fn check_room_for_a_symbol(&self, highest_order: Order) -> Result<(), Limit> {
        Limit::ListItems.admit(self.probabilities.len() + usize::from(highest_order) + 2)?;
        Ok(())
    }
}

/// The part of a context's total that stands for one symbol, or for the escape.
#[derive(Clone, Copy)]
pub(super) struct Share {
    /// `None` for order −1.
    pub(super) order: Option<Order>,
    pub(super) slice: Slice,
    /// What the context's escape weighs, whether or not it is sent.
    pub(super) escape_weight: u32,
    pub(super) is_escape: bool,
}

/// Not reduced, so that it still shows the counts.
#[derive(Clone, Copy)]
pub(super) struct Probability {
    pub(super) weight: u32,
    pub(super) total: u32,
}

impl Probability {
    pub(super) fn exact(self) -> Number {
        Number::ratio(self.weight, self.total)
    }

    pub(super) fn to_f64(self) -> f64 {
        f64::from(self.weight) / f64::from(self.total)
    }
}

/// An escape or a symbol went to the coder.
#[derive(Clone, Copy)]
pub(super) struct Sent {
    /// Just before the symbol.
    pub(super) position: Position,
    /// `None` for order −1.
    pub(super) order: Option<Order>,
    pub(super) probability: Probability,
    pub(super) escape_weight: u32,
    pub(super) is_escape: bool,
    /// The bits written or read so far.
    pub(super) bits: u32,
}

/// The symbol of some time added 1 to the count of an entry.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Counted {
    pub(super) entry: EntryId,
    pub(super) time: u32,
}

/// The denominator of the probabilities that are reported. All but the first are known mistakes.
#[derive(Clone, Copy)]
pub(super) enum Totals {
    WithEscape,
    WithEscapeOnlyWhenSent,
    WithoutEscape,
}

impl Totals {
    fn of(self, share: Share) -> u32 {
        let total = share.slice.total as u32;
        match self {
            Self::WithEscape => total,
            Self::WithEscapeOnlyWhenSent if share.is_escape => total,
            Self::WithEscapeOnlyWhenSent | Self::WithoutEscape => total - share.escape_weight,
        }
    }
}
