//! The tables of exact coding: the intervals so far, and the symbols' shares.

use crate::codec::arithmetic::algorithm::Change;
use crate::codec::arithmetic::algorithm::shares::{Share, Shares};
use crate::codec::arithmetic::timeline::Timeline;
use crate::codec::arithmetic::words as say;
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Bounds, Text, common, text};
use crate::math::{Interval, Symbol};
use crate::trace::{Cell, Emphasis, Pane, Table};

/// A row for each of `done` events.
pub(super) fn working(timeline: &Timeline, stream: &Stream, done: usize) -> Pane {
    let mut header = vec![say::event(), say::interval_column()];
    if writes_as_it_goes(timeline, stream) {
        header.push(common::output());
    }
    let table = Table::around(header, done, done, |event| {
        Cell::row(working_row(timeline, stream, event), Emphasis::progress(event, done))
    });
    Pane::table(common::working(), table)
}

fn working_row(timeline: &Timeline, stream: &Stream, event: usize) -> Vec<Text> {
    let label = match timeline.events[event].change {
        Change::Narrowing(index) => timeline.name(index).into(),
        Change::Scaling(rescale) => text!("  ", rescale.name()),
    };
    let interval = Text::Interval(timeline.interval(event + 1).into(), timeline.notation, Bounds::Both);
    let mut texts = vec![label, interval];
    if writes_as_it_goes(timeline, stream) {
        texts.push(Text::digits(written_by(timeline, stream, event)));
    }
    texts
}

fn writes_as_it_goes(timeline: &Timeline, stream: &Stream) -> bool {
    timeline.is_scaled() && stream.direction() == Direction::Encoding
}

/// The bits that one event of an encoder wrote.
pub(super) fn written_by<'a>(timeline: &Timeline, stream: &'a Stream, event: usize) -> &'a [u8] {
    &stream.digits()[timeline.written(event)..timeline.written(event + 1)]
}

/// The shares after step `at`, around the latest symbol.
pub(super) fn shares(timeline: &Timeline, at: usize) -> Pane {
    let done = at.min(timeline.events.len());
    let latest = timeline.symbol_just_coded(done);
    let focus = latest.unwrap_or(0);
    // The steps after the events single nothing out.
    let active = if at == done { latest } else { None };
    let table = timeline.read_state(done, |state| shares_table(&state.shares, focus, active));
    Pane::table(say::shares(), table)
}

fn shares_table(shares: &Shares, focus: Symbol, active: Option<Symbol>) -> Table {
    let header = if shares.is_adaptive() {
        vec![Text::Empty, common::count(), say::share()]
    } else {
        vec![Text::Empty, say::share()]
    };
    Table::around(header, shares.alphabet().len(), focus as usize, |row| {
        let symbol = row as Symbol;
        Cell::row(shares_row(shares, symbol), Emphasis::active_if(active == Some(symbol)))
    })
}

fn shares_row(shares: &Shares, symbol: Symbol) -> Vec<Text> {
    let mut texts = vec![shares.alphabet().name(symbol).into()];
    if shares.is_adaptive() {
        texts.push(Text::from(&shares.share(symbol).weight));
    }
    texts.push(share(shares, symbol));
    texts
}

/// A symbol's share, as an interval within [0, 1).
pub(super) fn share(shares: &Shares, symbol: Symbol) -> Text {
    let Share { before, weight, total } = shares.share(symbol);
    Text::interval(&Interval { low: before, width: weight, over: total }, shares.notation(), Bounds::Both)
}
