//! What has been sent for the symbol at hand, and what it cost; at the end, for every symbol.

use super::timeline::CountTimeline;
use super::transcript::{Moment, Transcript, cost_of, order_of, share_of};
use crate::codec::ppm::record::Sent;
use crate::codec::ppm::words as say;
use crate::lang::{Text, common};
use crate::trace::{Cell, Emphasis, Pane, Table};

pub(super) fn pane(timeline: &CountTimeline, transcript: &Transcript, moment: Moment) -> Pane {
    let header = vec![Text::formula("k"), common::context(), say::sent(), Text::formula("P"), say::cost()];
    let table = match moment {
        Moment::Opening => Table::new(header, Vec::new()),
        Moment::Skipping(next) => {
            let escapes = transcript.escapes_before(next as usize);
            Table::new(header, escapes.iter().map(|&escape| row(timeline, escape, Emphasis::Plain)).collect())
        }
        Moment::Sending(latest) | Moment::Excluding(latest) | Moment::Counting(latest) => {
            let mut rows = Vec::new();
            for &escape in transcript.escapes_before(latest as usize) {
                rows.push(row(timeline, escape, Emphasis::Plain));
            }
            let emphasis = Emphasis::active_if(matches!(moment, Moment::Sending(_)));
            rows.push(row(timeline, transcript.sent[latest as usize], emphasis));
            Table::new(header, rows)
        }
        Moment::Closing => {
            let all = &transcript.sent;
            Table::around(header, all.len(), all.len(), |index| row(timeline, all[index], Emphasis::Plain))
        }
    };
    Pane::table(say::sent_title(), table)
}

fn row(timeline: &CountTimeline, sent: Sent, emphasis: Emphasis) -> Vec<Cell> {
    let context = match timeline.sender_of(sent) {
        Some(sender) => timeline.contexts.name(sender).into(),
        None => Text::Empty,
    };
    let what = if sent.is_escape { common::escape() } else { timeline.symbol_name(sent) };
    Cell::row([order_of(sent).into(), context, what, share_of(sent), Text::Rounded(cost_of(sent), 2)], emphasis)
}
