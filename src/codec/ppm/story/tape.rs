//! The symbols of the message, each with the bits that it has settled so far.

use super::timeline::CountTimeline;
use super::transcript::{Moment, Transcript};
use crate::codec::ppm::record::Sent;
use crate::codec::shared::tape::Direction;
use crate::lang::Text;
use crate::trace::Pane;

pub(super) fn pane(timeline: &CountTimeline, transcript: &Transcript, moment: Moment) -> Pane {
    let symbols_begun = match transcript.sent_by(moment).last() {
        Some(&latest) => transcript.place_in_message(latest) + 1,
        None => 0,
    };
    transcript.stream.tape(
        transcript.message_length,
        symbols_begun,
        matches!(moment, Moment::Closing),
        |place| latest_for(transcript, moment, place).bits as usize,
        |place| symbol_at(timeline, transcript, moment, place),
    )
}

/// The last thing sent so far for a symbol that has been begun.
fn latest_for(transcript: &Transcript, moment: Moment, place: usize) -> Sent {
    let so_far = transcript.sent_by(moment);
    let end = so_far.partition_point(|&sent| transcript.place_in_message(sent) <= place);
    so_far[end - 1]
}

fn symbol_at(timeline: &CountTimeline, transcript: &Transcript, moment: Moment, place: usize) -> Text {
    // A decoder that has read only escapes does not know the symbol yet.
    if transcript.stream.direction() == Direction::Decoding && latest_for(transcript, moment, place).is_escape {
        return "?".into();
    }
    let contexts = &timeline.contexts;
    contexts.alphabet.name(contexts.text[transcript.history_length + place]).into()
}
