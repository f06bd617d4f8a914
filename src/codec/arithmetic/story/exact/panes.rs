//! Which figures stand beside each step of an exact coder, and in which order.

use super::numbers::{self, Measures};
use super::stages::{Progress, Stage};
use super::window::{self, Window};
use super::{bars, tables};
use crate::codec::arithmetic::story::quarters;
use crate::codec::arithmetic::timeline::Timeline;
use crate::codec::arithmetic::words as say;
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::Text;
use crate::problem::common::BITS;
use crate::trace::{IntervalBar, Pane};

/// How many events have a bar on a screen, and in a handout.
const BARS: usize = 6;
const PRINTED_BARS: usize = 14;

pub(super) struct Panes<'a> {
    pub(super) timeline: &'a Timeline,
    pub(super) stream: &'a Stream,
    pub(super) window: Option<Window<'a>>,
}

impl Panes<'_> {
    pub(super) fn after(&self, stage: Stage) -> Vec<Pane> {
        let progress = stage.progress(self.timeline);
        let mut panes = vec![self.nested(bars::nested(self.timeline, progress, BARS), progress.events)];
        panes.extend(self.beside_the_bars(stage, progress));
        panes
    }

    /// The state from which a stage starts, where that is not just what the one before it left.
    pub(super) fn before(&self, stage: Stage, previous: Stage) -> Option<Vec<Pane>> {
        let timeline = self.timeline;
        let (events, first) = match stage {
            Stage::Narrowing(turn) if self.stream.direction() == Direction::Encoding => {
                (turn.event, self.awaiting(turn.event, timeline.name(turn.index).into()))
            }
            Stage::ReadingWindow(turn) | Stage::Finding(turn) => (turn.event, self.awaiting(turn.event, "?".into())),
            Stage::Scaling { event: events, .. } | Stage::Settling { events } => {
                (events, quarters::of_interval(&timeline.interval(events), timeline.notation))
            }
            _ => return None,
        };
        let mut panes = vec![first];
        panes.extend(self.beside_the_bars(previous, Progress::after(events)).into_iter().map(Pane::at_rest));
        // A symbol is found from the window as it is once it has been widened.
        if let (Stage::Finding(turn), Some(window)) = (stage, &self.window) {
            let symbol = timeline.message[turn.index];
            let width = timeline.read_state(events, |state| window.needed_width(events, state, symbol));
            panes[1] = window.tape(events, turn.index, width);
        }
        Some(panes)
    }

    pub(super) fn of_handout(&self) -> Vec<Pane> {
        let done = self.timeline.events.len();
        let mut figures = vec![self.working(done, true).at_rest()];
        if done <= PRINTED_BARS {
            let bars = bars::nested(self.timeline, Progress::after(done), PRINTED_BARS);
            figures.push(Pane::intervals(say::nested(), bars).at_rest());
        }
        figures
    }

    fn awaiting(&self, events: usize, caption: Text) -> Pane {
        self.nested(bars::awaiting(self.timeline, events, BARS, caption), events)
    }

    /// A decoder keeps in sight what it works from after some `events`: its tag or, if a window holds that, the width.
    fn nested(&self, bars: Vec<IntervalBar>, events: usize) -> Pane {
        if self.stream.direction() == Direction::Encoding {
            return Pane::intervals(say::nested(), bars);
        }
        let notation = self.timeline.notation;
        let title = self.timeline.read_state(events, |state| match &state.position {
            Some(position) if self.window.is_none() => {
                say::nested_with_tag(Text::Number(numbers::tag(&state.interval, position), notation))
            }
            _ => say::nested_with_width(Measures::of(&state.interval, notation).width),
        });
        Pane::intervals(title, bars)
    }

    fn beside_the_bars(&self, stage: Stage, progress: Progress) -> Vec<Pane> {
        let shares = tables::shares(self.timeline, progress, !matches!(stage, Stage::Opening));
        let tape = self.tape(stage, progress).holding(&[BITS.name]);
        let mut panes = if self.window.is_some() { vec![tape, shares] } else { vec![shares, tape] };
        // Without scalings or positions, the table would only repeat the bounds of the bars.
        let says_more = self.timeline.is_scaled() || self.stream.direction() == Direction::Decoding;
        if says_more && progress.events > 0 {
            panes.push(self.working(progress.events, stage.has_ended()));
        }
        panes
    }

    fn working(&self, done: usize, has_ended: bool) -> Pane {
        tables::working(self.timeline, self.stream, self.window.as_ref(), done, has_ended).holding(&[BITS.name])
    }

    fn tape(&self, stage: Stage, progress: Progress) -> Pane {
        let timeline = self.timeline;
        let symbols = progress.symbols(timeline);
        if let Some(window) = &self.window {
            let width = timeline.read_state(progress.events, |state| match progress.found {
                Some(symbol) => window.needed_width(progress.events, state, symbol),
                None => window::least_width(&state.shares),
            });
            return window.tape(progress.events, symbols, width);
        }
        self.stream.tape(
            timeline.message.len(),
            symbols,
            stage.has_ended(),
            |index| self.end_of_bits(index, progress.events),
            |index| timeline.name(index).into(),
        )
    }

    /// Where the bits that a symbol has settled end, after `done` events.
    fn end_of_bits(&self, index: usize, done: usize) -> usize {
        match self.timeline.narrowings.get(index + 1) {
            Some(&next_symbol) => self.timeline.written(next_symbol.min(done)),
            None => self.timeline.written(done),
        }
    }
}
