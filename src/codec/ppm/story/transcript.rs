//! All that was sent for a message, and the moments at which the story stops.

use crate::codec::ppm::record::Sent;
use crate::codec::shared::tape::Stream;
use crate::lang::Text;

pub(crate) struct Transcript {
    /// For each symbol of the message in turn: its escapes, then the symbol.
    pub(in crate::codec::ppm) sent: Vec<Sent>,
    pub(crate) history_length: usize,
    pub(crate) message_length: usize,
    pub(crate) stream: Stream,
    pub(crate) cost: f64,
}

/// A number is an index into `sent`.
#[derive(Clone, Copy)]
pub(super) enum Moment {
    Opening,
    Sending(u32),
    /// The update that follows a symbol.
    Counting(u32),
    Closing,
}

impl Transcript {
    pub(super) fn sent_by(&self, moment: Moment) -> &[Sent] {
        match moment {
            Moment::Opening => &[],
            Moment::Sending(index) | Moment::Counting(index) => &self.sent[..=index as usize],
            Moment::Closing => &self.sent,
        }
    }

    /// What had already been sent for the same symbol.
    pub(super) fn escapes_before(&self, index: usize) -> &[Sent] {
        let time = self.sent[index].position.time;
        let first = self.sent.partition_point(|sent| sent.position.time < time);
        &self.sent[first..index]
    }

    pub(super) fn place_in_message(&self, sent: Sent) -> usize {
        sent.position.time as usize - self.history_length
    }
}

pub(super) fn cost_of(sent: Sent) -> f64 {
    (f64::from(sent.probability.total) / f64::from(sent.probability.weight)).log2()
}

pub(super) fn share_of(sent: Sent) -> Text {
    Text::share(sent.probability.weight, sent.probability.total)
}

pub(super) fn order_of(sent: Sent) -> isize {
    sent.order.map_or(-1, isize::from)
}
