//! The chapter of exact and scaled coding. `stages` lists its steps, and `narrowing`, `finding` and `ending` tell them.

mod bars;
mod ending;
mod finding;
mod narrowing;
mod numbers;
mod panes;
mod stages;
mod tables;
mod window;

use std::sync::Arc;

use self::panes::Panes;
use self::stages::{Stage, Turn};
use self::window::Window;
use super::steps::{self, MOST_SYMBOLS_TOLD};
use crate::codec::arithmetic::method::{self, START, Tag};
use crate::codec::arithmetic::results::{CUMULATIVE, INTERVAL};
use crate::codec::arithmetic::timeline::Timeline;
use crate::codec::arithmetic::words::steps as say;
use crate::codec::shared::coder::Rescale;
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Expr, Text, Working};
use crate::math::{Name, Notation, Number};
use crate::problem::common::{BITS, DECODED};
use crate::trace::{Chapter, Pane, Rules, Step};

pub(crate) struct Nesting {
    timeline: Arc<Timeline>,
    stream: Stream,
    /// The number being decoded, where it was not given as bits.
    value: Option<(Number, Notation)>,
    /// `None` for an encoder.
    tag: Option<Tag>,
    /// The end symbol, where a decoder stops at one.
    stop: Option<Name>,
    stages: Vec<Stage>,
}

impl Chapter for Nesting {
    fn title(&self) -> Text {
        self.stream.direction().title()
    }

    fn rules(&self) -> Rules {
        let scalings = self.timeline.rules.scalings;
        match self.tag {
            None => method::exact_encoding(scalings, self.timeline.is_adaptive),
            Some(tag) => method::exact_decoding(scalings, self.timeline.is_adaptive, tag, self.stop.is_some()),
        }
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, at: usize) -> Step {
        let stage = self.stages[at];
        let mut step = self.tell(stage);
        if stage.gives_last_interval(&self.timeline) {
            step = step.gives(&[&INTERVAL], 0);
        }
        if stage.gives_sums(&self.timeline) {
            step = steps::giving_sums(step, &self.timeline.alphabet);
        }
        if let Some(index) = self.word_written_at(stage) {
            step = step.gives(&[&BITS], index);
        }
        step
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        self.panes().after(self.stages[at])
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(previous) = at.checked_sub(1) else { return Vec::new() };
        self.panes().before(self.stages[at], self.stages[previous]).unwrap_or_else(|| self.views(previous))
    }

    fn figures(&self) -> Vec<Pane> {
        self.panes().of_handout()
    }

    fn figure_of(&self, result: &str) -> Option<Pane> {
        if result == CUMULATIVE.name { None } else { self.figures().into_iter().next() }
    }
}

impl Nesting {
    pub(in crate::codec::arithmetic) fn new(
        timeline: Arc<Timeline>,
        stream: Stream,
        value: Option<(Number, Notation)>,
        stop: Option<Name>,
    ) -> Self {
        let tag = match stream.direction() {
            Direction::Encoding => None,
            Direction::Decoding if value.is_some() => Some(Tag::Value),
            Direction::Decoding if timeline.is_scaled() => Some(Tag::Window),
            Direction::Decoding => Some(Tag::Bits),
        };
        let stages = stages::list(&timeline, tag);
        Self { timeline, stream, value, tag, stop, stages }
    }

    fn tell(&self, stage: Stage) -> Step {
        let timeline = &self.timeline;
        match stage {
            Stage::Opening => steps::opening(timeline.is_adaptive),
            Stage::Cumulating => narrowing::cumulating(timeline),
            Stage::SizingWindow => finding::sizing_window(timeline),
            Stage::Starting => self.starting(),
            Stage::ReadingWindow(turn) => {
                let window = self.window().expect("only a window is read");
                finding::reading_window(&window, turn).routine(self.is_long())
            }
            Stage::Finding(turn) => self.finding(turn),
            Stage::Narrowing(turn) => self.narrowing(turn),
            Stage::Counting(turn) => narrowing::counting(timeline, turn),
            Stage::Scaling { event, rescale } => self.scaling(event, rescale),
            Stage::Settling { .. } => steps::settling(timeline.rules.scalings),
            Stage::Midpoint => ending::midpoint(timeline),
            Stage::Length => ending::length(timeline),
            Stage::Sending => ending::sending(timeline, self.stream.digits()),
            Stage::Shortest => ending::shortest(timeline),
            Stage::FinalOne => ending::final_one(timeline, self.stream.digits()),
            Stage::Measuring => steps::measuring(self.stream.digits().len(), timeline.message.len()),
            Stage::Stopping => steps::stopping(timeline.message.len(), self.stop.as_ref()),
        }
    }

    /// A scaled encoder's bits are in a word for each symbol, which is complete once no scaling applies.
    fn word_written_at(&self, stage: Stage) -> Option<usize> {
        if self.tag.is_some() || !self.timeline.is_scaled() {
            return None;
        }
        match stage {
            Stage::Narrowing(turn) => Some(turn.index),
            Stage::Scaling { event: events, .. } | Stage::Settling { events } => {
                Some(self.timeline.symbols_coded(events) - 1)
            }
            _ => None,
        }
    }

    fn panes(&self) -> Panes<'_> {
        Panes { timeline: &self.timeline, stream: &self.stream, window: self.window() }
    }

    fn window(&self) -> Option<Window<'_>> {
        (self.tag == Some(Tag::Window)).then(|| Window { timeline: &self.timeline, digits: self.stream.digits() })
    }

    fn is_long(&self) -> bool {
        self.timeline.message.len() > MOST_SYMBOLS_TOLD
    }

    fn starting(&self) -> Step {
        let step = match (self.tag, &self.value) {
            (None, _) => Step::new(say::start()),
            (Some(Tag::Window), _) => Step::new(say::window_starts()),
            (Some(_), Some((number, notation))) => {
                Step::new(say::decoding_starts()).works([Working::given("r", Text::Number(number.clone(), *notation))])
            }
            (Some(_), None) => Step::new(say::decoding_starts()).works([self.tag_of_bits()]),
        };
        step.applies(&[START])
    }

    fn tag_of_bits(&self) -> Working {
        let value = self.timeline.read_state(0, |state| {
            let position = state.position.as_ref().expect("a decoder follows a number");
            numbers::tag(&state.interval, position)
        });
        let bits = if self.stream.digits().is_empty() { &[0] } else { self.stream.digits() };
        Working::new("r", Expr::after_point(bits, 2), Text::Number(value, self.timeline.notation))
    }

    fn finding(&self, turn: Turn) -> Step {
        let step = match self.window() {
            Some(window) => finding::through_window(&window, turn),
            None => finding::from_whole_tag(&self.timeline, turn),
        };
        step.routine(self.is_long()).gives(&[&DECODED], turn.index)
    }

    fn narrowing(&self, turn: Turn) -> Step {
        let is_routine = self.is_long() || self.tag.is_some();
        narrowing::narrowing(&self.timeline, turn).routine(is_routine)
    }

    fn scaling(&self, event: usize, rescale: Rescale) -> Step {
        let step = narrowing::scaling(&self.timeline, event, rescale, self.tag == Some(Tag::Value));
        match self.tag {
            None => {
                let written = tables::written_by(&self.timeline, &self.stream, event);
                steps::with_output(step, rescale, written, self.timeline.pending(event + 1))
            }
            Some(Tag::Window) => {
                let slides = if rescale == Rescale::S3 { say::slides_and_flips() } else { say::slides() };
                Step { sentence: step.sentence.then(slides), ..step }
            }
            Some(Tag::Value | Tag::Bits) => step,
        }
    }
}
