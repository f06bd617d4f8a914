//! All that was sent for a message, and the moments at which the story stops.

use crate::codec::ppm::record::Sent;
use crate::codec::shared::prediction::landing::Landing;
use crate::codec::shared::prediction::story;
use crate::codec::shared::tape::Stream;
use crate::lang::Text;

pub(crate) struct Transcript {
    /// For each symbol of the message in turn: its escapes, then the symbol.
    pub(in crate::codec::ppm) sent: Vec<Sent>,
    /// For a decoder, one for each of `sent`.
    pub(crate) landings: Vec<Landing>,
    pub(crate) history_length: usize,
    pub(crate) message_length: usize,
    pub(crate) stream: Stream,
    pub(crate) cost: f64,
}

/// A number is an index into `sent`.
#[derive(Clone, Copy)]
pub(super) enum Moment {
    Opening,
    /// All the counts that the history leaves.
    History,
    /// No step, but the state from which its context and its share are yet to be found.
    Awaiting(u32),
    /// The contexts that are passed on the way to its sender.
    Skipping(u32),
    Sending(u32),
    /// What an escape rules out.
    Excluding(u32),
    /// The update that follows a symbol.
    Counting(u32),
    /// No step, but the state from which the costs are yet to be added up.
    AllSent,
    Closing,
}

impl Moment {
    /// The index of what it is about.
    pub(super) fn item(self) -> Option<usize> {
        match self {
            Self::Opening | Self::History | Self::AllSent | Self::Closing => None,
            Self::Awaiting(index)
            | Self::Skipping(index)
            | Self::Sending(index)
            | Self::Excluding(index)
            | Self::Counting(index) => Some(index as usize),
        }
    }
}

impl Transcript {
    pub(super) fn sent_by(&self, moment: Moment) -> &[Sent] {
        match moment {
            Moment::Opening | Moment::History => &[],
            Moment::Awaiting(index) | Moment::Skipping(index) => &self.sent[..index as usize],
            Moment::Sending(index) | Moment::Excluding(index) | Moment::Counting(index) => {
                &self.sent[..=index as usize]
            }
            Moment::AllSent | Moment::Closing => &self.sent,
        }
    }

    /// The escape that was sent just before, and so for the same symbol.
    pub(super) fn escape_before(&self, index: usize) -> Option<Sent> {
        self.sent[..index].last().copied().filter(|sent| sent.is_escape)
    }

    /// How many bits the coder wrote on being handed one thing.
    pub(super) fn new_bits(&self, index: usize) -> u32 {
        let bits_before = self.sent[..index].last().map_or(0, |sent| sent.bits);
        self.sent[index].bits - bits_before
    }

    /// Whether a handout is to rely on the ledger, and not to tell each step.
    pub(super) fn is_long(&self) -> bool {
        self.message_length > 4
    }

    pub(super) fn place_in_message(&self, sent: Sent) -> usize {
        sent.position.time as usize - self.history_length
    }
}

pub(super) fn cost_of(sent: Sent) -> f64 {
    story::cost_of(sent.probability.weight.into(), sent.probability.total.into())
}

pub(super) fn share_of(sent: Sent) -> Text {
    Text::share(sent.probability.weight, sent.probability.total)
}

pub(super) fn order_of(sent: Sent) -> isize {
    sent.order.map_or(-1, isize::from)
}
