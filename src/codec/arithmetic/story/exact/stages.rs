//! What each step of an exact coder does, and how far the coder has got by then.

use crate::codec::arithmetic::algorithm::Change;
use crate::codec::arithmetic::method::Tag;
use crate::codec::arithmetic::timeline::Timeline;
use crate::codec::shared::coder::Rescale;
use crate::math::Symbol;

/// A symbol's turn.
#[derive(Clone, Copy)]
pub(super) struct Turn {
    /// Its place in the message.
    pub(super) index: usize,
    /// The event at which it narrows the interval.
    pub(super) event: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Stage {
    Opening,
    Cumulating,
    SizingWindow,
    Starting,
    ReadingWindow(Turn),
    Finding(Turn),
    Narrowing(Turn),
    Counting(Turn),
    Scaling {
        event: usize,
        rescale: Rescale,
    },
    /// No scaling applies any more, after this many events.
    Settling {
        events: usize,
    },
    Midpoint,
    Length,
    Sending,
    Shortest,
    FinalOne,
    Measuring,
    Stopping,
}

/// `tag` is `None` for an encoder.
pub(super) fn list(timeline: &Timeline, tag: Option<Tag>) -> Vec<Stage> {
    let has_window = tag == Some(Tag::Window);
    let mut stages = vec![Stage::Opening, Stage::Cumulating];
    if has_window {
        stages.push(Stage::SizingWindow);
    }
    stages.push(Stage::Starting);
    for (event, happened) in timeline.events.iter().enumerate() {
        match happened.change {
            Change::Narrowing(index) => {
                let turn = Turn { index, event };
                if has_window {
                    stages.push(Stage::ReadingWindow(turn));
                }
                if tag.is_some() {
                    stages.push(Stage::Finding(turn));
                }
                stages.push(Stage::Narrowing(turn));
                if timeline.is_adaptive {
                    stages.push(Stage::Counting(turn));
                }
            }
            Change::Scaling(rescale) => stages.push(Stage::Scaling { event, rescale }),
        }
        if timeline.is_scaled() && !timeline.is_scaling(event + 1) {
            stages.push(Stage::Settling { events: event + 1 });
        }
    }
    match tag {
        Some(_) => stages.push(Stage::Stopping),
        None if timeline.is_scaled() => stages.push(Stage::FinalOne),
        None => stages.extend([Stage::Midpoint, Stage::Length, Stage::Sending]),
    }
    if tag.is_none() && !timeline.message.is_empty() {
        stages.push(Stage::Measuring);
    }
    if tag.is_none() && !timeline.is_scaled() {
        stages.push(Stage::Shortest);
    }
    stages
}

/// What the views show after a step.
#[derive(Clone, Copy)]
pub(super) struct Progress {
    /// How many events are done.
    pub(super) events: usize,
    /// How many have had their symbol counted. An event does both at once, where the steps do one thing each.
    pub(super) counted: usize,
    /// The symbol that the step is about.
    pub(super) symbol: Option<Symbol>,
    /// The same, if a decoder has found it and has not narrowed the interval yet.
    pub(super) found: Option<Symbol>,
}

impl Progress {
    pub(super) fn after(events: usize) -> Self {
        Self { events, counted: events, symbol: None, found: None }
    }

    /// How many symbols of the message are known.
    pub(super) fn symbols(self, timeline: &Timeline) -> usize {
        timeline.symbols_coded(self.events) + usize::from(self.found.is_some())
    }
}

impl Stage {
    pub(super) fn progress(self, timeline: &Timeline) -> Progress {
        let symbol_of = |turn: Turn| Some(timeline.message[turn.index]);
        match self {
            Self::Opening | Self::Cumulating | Self::SizingWindow | Self::Starting => Progress::after(0),
            Self::ReadingWindow(turn) => Progress::after(turn.event),
            Self::Finding(turn) => {
                Progress { symbol: symbol_of(turn), found: symbol_of(turn), ..Progress::after(turn.event) }
            }
            Self::Narrowing(turn) => {
                Progress { counted: turn.event, symbol: symbol_of(turn), ..Progress::after(turn.event + 1) }
            }
            Self::Counting(turn) => Progress { symbol: symbol_of(turn), ..Progress::after(turn.event + 1) },
            Self::Scaling { event, .. } => Progress::after(event + 1),
            Self::Settling { events } => Progress::after(events),
            Self::Midpoint
            | Self::Length
            | Self::Sending
            | Self::Measuring
            | Self::Shortest
            | Self::FinalOne
            | Self::Stopping => Progress::after(timeline.events.len()),
        }
    }

    pub(super) fn gives_last_interval(self, timeline: &Timeline) -> bool {
        match self {
            Self::Starting => timeline.events.is_empty(),
            Self::Narrowing(Turn { event, .. }) | Self::Scaling { event, .. } => event + 1 == timeline.events.len(),
            _ => false,
        }
    }

    /// Adaptive sums are asked for as the last symbol leaves them.
    pub(super) fn gives_sums(self, timeline: &Timeline) -> bool {
        match self {
            Self::Cumulating => !timeline.is_adaptive || timeline.message.is_empty(),
            Self::Counting(turn) => turn.index + 1 == timeline.message.len(),
            _ => false,
        }
    }

    /// Whether the whole code is known by then. The bits of the midpoint are a task, so no earlier step shows them.
    pub(super) fn has_ended(self) -> bool {
        matches!(self, Self::Sending | Self::Measuring | Self::Shortest | Self::FinalOne | Self::Stopping)
    }
}
