//! The symbols of the message, each with the bits that it has settled so far.

use super::timeline::CountTimeline;
use super::transcript::{Moment, Transcript};
use crate::codec::ppm::record::Sent;
use crate::codec::shared::prediction::story::coder_pane;
use crate::codec::shared::tape::Direction;
use crate::lang::Text;
use crate::trace::Pane;

pub(super) fn pane(timeline: &CountTimeline, transcript: &Transcript, moment: Moment) -> Pane {
    let symbols_begun = match moment {
        Moment::Opening => 0,
        Moment::Skipping(index) | Moment::Sending(index) | Moment::Excluding(index) | Moment::Counting(index) => {
            transcript.place_in_message(transcript.sent[index as usize]) + 1
        }
        Moment::Closing => transcript.message_length,
    };
    let tape = transcript.stream.tape(
        transcript.message_length,
        symbols_begun,
        matches!(moment, Moment::Closing),
        |place| latest_up_to(transcript, moment, place).map_or(0, |sent| sent.bits as usize),
        |place| symbol_at(timeline, transcript, moment, place),
    );
    coder_pane(transcript.stream.direction(), tape)
}

/// The last thing sent so far for a symbol, or for those before it.
fn latest_up_to(transcript: &Transcript, moment: Moment, place: usize) -> Option<Sent> {
    let so_far = transcript.sent_by(moment);
    let end = so_far.partition_point(|&sent| transcript.place_in_message(sent) <= place);
    so_far[..end].last().copied()
}

fn symbol_at(timeline: &CountTimeline, transcript: &Transcript, moment: Moment, place: usize) -> Text {
    let latest = latest_up_to(transcript, moment, place);
    let is_sent = latest.is_some_and(|sent| !sent.is_escape && transcript.place_in_message(sent) == place);
    // A decoder that has read only escapes does not know the symbol yet.
    if transcript.stream.direction() == Direction::Decoding && !is_sent {
        return "?".into();
    }
    let contexts = &timeline.contexts;
    contexts.alphabet.name(contexts.text[transcript.history_length + place]).into()
}
