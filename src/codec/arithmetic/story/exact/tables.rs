//! The tables of exact coding: the intervals so far, and the symbols' shares.

use super::numbers;
use super::stages::Progress;
use super::window::Window;
use crate::codec::arithmetic::algorithm::Change;
use crate::codec::arithmetic::algorithm::rules::Scalings;
use crate::codec::arithmetic::algorithm::shares::{Share, Shares};
use crate::codec::arithmetic::timeline::Timeline;
use crate::codec::arithmetic::words as say;
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Bounds, Text, common, text};
use crate::math::{Interval, Symbol};
use crate::trace::{Cell, Emphasis, Pane, Table};

/// A row for each of `done` events, and for the closing bits once the code `has_ended`.
pub(super) fn working(
    timeline: &Timeline,
    stream: &Stream,
    window: Option<&Window>,
    done: usize,
    has_ended: bool,
) -> Pane {
    let mut header = vec![say::event(), say::interval_column()];
    match stream.direction() {
        Direction::Encoding if has_pending(timeline) => header.extend([common::output(), Text::formula("u")]),
        Direction::Encoding if timeline.is_scaled() => header.push(common::output()),
        Direction::Encoding => {}
        Direction::Decoding if window.is_some() => header.extend([Text::formula("q"), Text::formula("t")]),
        Direction::Decoding => header.push(Text::formula("t")),
    }
    let columns = header.len();
    let mut table = Table::around(header, done, done, |event| {
        let mut texts = working_row(timeline, stream, window, event);
        texts.resize(columns, Text::Empty);
        Cell::row(texts, Emphasis::progress(event, done))
    });
    if has_ended && timeline.is_scaled() && stream.direction() == Direction::Encoding {
        let closing_bits = Text::digits(&stream.digits()[timeline.written(done)..]);
        table.rows.push(Cell::row([say::end_row(), Text::Empty, closing_bits], Emphasis::Plain));
    }
    Pane::table(common::working(), table)
}

/// Only S3 leaves bits pending.
fn has_pending(timeline: &Timeline) -> bool {
    timeline.rules.scalings == Scalings::HalvesAndMiddle
}

fn working_row(timeline: &Timeline, stream: &Stream, window: Option<&Window>, event: usize) -> Vec<Text> {
    let change = timeline.events[event].change;
    let label = match change {
        Change::Narrowing(index) => timeline.name(index).into(),
        Change::Scaling(rescale) => text!("  ", rescale.name()),
    };
    let last_columns = match (stream.direction(), change) {
        (Direction::Encoding, Change::Scaling(_)) => {
            let mut texts = vec![Text::digits(written_by(timeline, stream, event))];
            if has_pending(timeline) {
                texts.push(timeline.pending(event + 1).into());
            }
            texts
        }
        (Direction::Decoding, Change::Narrowing(index)) => how_found(timeline, window, event, timeline.message[index]),
        _ => Vec::new(),
    };
    let interval = Text::Interval(timeline.interval(event + 1).into(), timeline.notation, Bounds::Both);
    [vec![label, interval], last_columns].concat()
}

/// The position that gave a symbol, after the width of the window if there is one.
fn how_found(timeline: &Timeline, window: Option<&Window>, event: usize, symbol: Symbol) -> Vec<Text> {
    timeline.read_state(event, |state| match window {
        Some(window) => {
            let width = window.needed_width(event, state, symbol);
            vec![width.into(), numbers::position_text(&window.read(event, state, width).position, timeline.notation)]
        }
        None => {
            let position = state.position.as_ref().expect("a decoder follows a number");
            vec![numbers::position_text(&numbers::fraction(&position.above, &position.over), timeline.notation)]
        }
    })
}

/// The bits that one event of an encoder wrote.
pub(super) fn written_by<'a>(timeline: &Timeline, stream: &'a Stream, event: usize) -> &'a [u8] {
    &stream.digits()[timeline.written(event)..timeline.written(event + 1)]
}

/// The shares after a step, around its symbol. Until they are added up, they have no column of sums.
pub(super) fn shares(timeline: &Timeline, progress: Progress, has_sums: bool) -> Pane {
    let table = timeline.read_state(progress.counted, |state| shares_table(&state.shares, progress.symbol, has_sums));
    Pane::table(say::shares(), table)
}

fn shares_table(shares: &Shares, active: Option<Symbol>, has_sums: bool) -> Table {
    let columns = if has_sums { 3 } else { 2 };
    let weight = Text::formula(if shares.is_adaptive() { "n" } else { "p" });
    let header = [Text::Empty, weight, Text::formula("F")][..columns].to_vec();
    Table::around(header, shares.alphabet().len(), active.unwrap_or(0) as usize, |row| {
        let symbol = row as Symbol;
        Cell::row(shares_row(shares, symbol).into_iter().take(columns), Emphasis::active_if(active == Some(symbol)))
    })
}

fn shares_row(shares: &Shares, symbol: Symbol) -> [Text; 3] {
    let weight = shares.share(symbol).weight;
    let weight = if shares.is_adaptive() { Text::from(&weight) } else { numbers::of_total(&weight, shares) };
    [shares.alphabet().name(symbol).into(), weight, numbers::ends(shares, symbol).end]
}

/// A symbol's share, as an interval within [0, 1).
pub(super) fn share(shares: &Shares, symbol: Symbol) -> Text {
    let Share { before, weight, total } = shares.share(symbol);
    Text::interval(&Interval { low: before, width: weight, over: total }, shares.notation(), Bounds::Both)
}
