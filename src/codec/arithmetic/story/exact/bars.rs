//! The picture of nested intervals: each bar is the chosen part of the one above it, enlarged.

use super::stages::Progress;
use crate::codec::arithmetic::algorithm::Change;
use crate::codec::arithmetic::algorithm::position::Position;
use crate::codec::arithmetic::algorithm::shares::Shares;
use crate::codec::arithmetic::timeline::{State, Timeline};
use crate::codec::shared::coder::Rescale;
use crate::lang::{Bounds, Text};
use crate::math::{Interval, Symbol, approximate};
use crate::trace::{Cell, Emphasis, IntervalBar, Part};

/// A bar for each of the last `count` events, then one for the interval that they leave.
pub(super) fn nested(timeline: &Timeline, progress: Progress, count: usize) -> Vec<IntervalBar> {
    let done = progress.events;
    let mut bars = Vec::new();
    for event in done.saturating_sub(count)..done {
        let emphasis = Emphasis::active_if(event + 1 == done && progress.found.is_none());
        let bar = timeline.read_state(event, |before| match timeline.events[event].change {
            Change::Narrowing(index) => narrowing_bar(before, timeline.message[index], emphasis),
            Change::Scaling(rescale) => scaling_bar(before, rescale, emphasis),
        });
        bars.push(bar);
    }
    bars.push(last_bar(timeline, progress));
    bars
}

/// The same before a symbol, with the interval that it will divide singled out under `caption`.
pub(super) fn awaiting(timeline: &Timeline, events: usize, count: usize, caption: Text) -> Vec<IntervalBar> {
    let mut bars = nested(timeline, Progress::after(events), count);
    for bar in &mut bars {
        bar.caption.emphasis = Emphasis::Plain;
    }
    bars.last_mut().expect("the latest interval has a bar").caption = Cell::new(caption, Emphasis::Active);
    bars
}

/// Until the next symbol is found it has no pointer, which would give that symbol away.
fn last_bar(timeline: &Timeline, progress: Progress) -> IntervalBar {
    if let Some(symbol) = progress.found {
        return timeline.read_state(progress.events, |state| narrowing_bar(state, symbol, Emphasis::Active));
    }
    let interval = timeline.interval(progress.events);
    timeline.read_state(progress.counted, |state| shared_out(&interval, &state.shares, None))
}

fn narrowing_bar(before: &State, symbol: Symbol, emphasis: Emphasis) -> IntervalBar {
    IntervalBar {
        caption: Cell::new(before.shares.alphabet().name(symbol), emphasis),
        pointer: before.position.as_ref().map(Position::approximate),
        ..shared_out(&before.interval, &before.shares, Some(symbol as usize))
    }
}

/// An interval, cut into the symbols' shares.
fn shared_out(interval: &Interval, shares: &Shares, chosen: Option<usize>) -> IntervalBar {
    let alphabet = shares.alphabet();
    let bar = IntervalBar::of(
        alphabet.len(),
        chosen,
        |part| alphabet.name(part as Symbol).into(),
        |part| start_of(shares, part),
    );
    IntervalBar {
        low: Text::interval(interval, shares.notation(), Bounds::Low),
        high: Text::interval(interval, shares.notation(), Bounds::High),
        ..bar
    }
}

/// Where a symbol's share starts. Past the last symbol, where the last share ends.
fn start_of(shares: &Shares, part: usize) -> f64 {
    if part == shares.alphabet().len() {
        return 1.0;
    }
    let share = shares.share(part as Symbol);
    approximate(&share.before, &share.total)
}

/// A scaling is drawn on [0, 1), where the half that it doubles can be seen.
fn scaling_bar(before: &State, rescale: Rescale, emphasis: Emphasis) -> IntervalBar {
    let low = approximate(&before.interval.low, &before.interval.over);
    let high = approximate(&before.interval.high(), &before.interval.over);
    IntervalBar {
        caption: Cell::new(rescale.name(), emphasis),
        low: 0u8.into(),
        high: 1u8.into(),
        parts: vec![Part { label: Text::Empty, span: low..high }],
        chosen: Some(0),
        is_zoom: false,
        pointer: before.position.as_ref().map(|position| low + position.approximate() * (high - low)),
        marks: Vec::new(),
    }
}
