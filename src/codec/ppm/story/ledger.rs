//! All that has been sent so far, and what it cost.

use super::timeline::CountTimeline;
use super::transcript::{Moment, Transcript, cost_of, share_of};
use crate::codec::ppm::record::Sent;
use crate::codec::ppm::results::{COSTS, PROBABILITIES, SENDERS, SENT};
use crate::codec::ppm::words as say;
use crate::lang::{Text, common};
use crate::trace::{Cell, Emphasis, Pane, Table, Tint};

/// Its last row is always the active one, which keeps the end of a long ledger in sight.
pub(super) fn pane(timeline: &CountTimeline, transcript: &Transcript, moment: Moment) -> Pane {
    let so_far = transcript.sent_by(moment);
    let row_below = match moment {
        Moment::Awaiting(_) | Moment::Skipping(_) => Some(vec![Cell::new("?", Emphasis::Active)]),
        Moment::Closing => Some(total_row(transcript.cost)),
        _ => None,
    };
    let header = vec![common::context(), say::sent(), Text::formula("P"), say::cost()];
    let mut table = Table::around(header, so_far.len(), so_far.len(), |index| {
        let is_last = row_below.is_none() && index + 1 == so_far.len();
        row(timeline, so_far[index], Emphasis::active_if(is_last))
    });
    table.rows.extend(row_below);
    Pane::table(say::sent_title(), table).holding(&[SENT.name, SENDERS.name, PROBABILITIES.name, COSTS.name])
}

fn row(timeline: &CountTimeline, sent: Sent, emphasis: Emphasis) -> Vec<Cell> {
    let context = match timeline.sender_of(sent) {
        Some(sender) => Cell::new(timeline.contexts.name(sender), emphasis).tinted(Tint::Context),
        None => Cell::new(say::lowest_order(), emphasis),
    };
    let what = if sent.is_escape {
        Cell::new(common::escape(), emphasis).tinted(Tint::Escape)
    } else {
        Cell::new(timeline.symbol_name(sent), emphasis).tinted(Tint::Symbol)
    };
    vec![context, what, Cell::new(share_of(sent), emphasis), Cell::new(Text::Rounded(cost_of(sent), 2), emphasis)]
}

fn total_row(cost: f64) -> Vec<Cell> {
    Cell::row([common::total(), Text::Empty, Text::Empty, Text::Rounded(cost, 2)], Emphasis::Active)
}
