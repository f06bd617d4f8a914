//! The text, with the context of the symbol at hand marked, over the bits that each symbol has settled so far.

use super::timeline::CountTimeline;
use super::transcript::{Moment, Transcript};
use crate::codec::ppm::rules::Order;
use crate::codec::shared::prediction::tape::TextTape;
use crate::trace::Pane;

pub(super) fn pane(timeline: &CountTimeline, transcript: &Transcript, moment: Moment) -> Pane {
    let so_far = transcript.sent_by(moment);
    let coded = match so_far.last() {
        Some(&last) => transcript.place_in_message(last) + usize::from(!last.is_escape),
        None => 0,
    };
    let bits_up_to = |place: usize| {
        let end = so_far.partition_point(|&sent| transcript.place_in_message(sent) <= place);
        so_far[..end].last().map_or(0, |sent| sent.bits as usize)
    };
    let tape = TextTape {
        stream: &transcript.stream,
        alphabet: &timeline.contexts.alphabet,
        text: &timeline.contexts.text,
        history_length: transcript.history_length,
        coded,
        at_hand: moment.item().map(|index| transcript.place_in_message(transcript.sent[index])),
        context_length: order_marked(timeline, transcript, moment).map(usize::from),
        has_ended: matches!(moment, Moment::Closing),
        bits_up_to: &bits_up_to,
        cost_at: None,
    };
    tape.pane()
}

/// That of the context that was last tried for the symbol at hand, and else of its longest.
fn order_marked(timeline: &CountTimeline, transcript: &Transcript, moment: Moment) -> Option<Order> {
    let index = moment.item()?;
    let sent = transcript.sent[index];
    let last_tried = match moment {
        Moment::Sending(_) | Moment::Excluding(_) => Some(sent),
        Moment::Awaiting(_) | Moment::Skipping(_) => transcript.escape_before(index),
        _ => None,
    };
    match last_tried {
        Some(tried) => Some(tried.order.unwrap_or(0)),
        None => Some(timeline.contexts.tree.longest_order(sent.position)),
    }
}
