//! The steps of exact and scaled coding: one for each narrowing, and one for each scaling.

mod bars;
mod tables;
mod window;

use std::sync::Arc;

use self::window::Window;
use super::scaling;
use crate::codec::arithmetic::algorithm::{Change, tag};
use crate::codec::arithmetic::results::{INTERVAL, INTERVALS, SHORTEST, TAG};
use crate::codec::arithmetic::timeline::Timeline;
use crate::codec::arithmetic::words as say;
use crate::codec::shared::coder::Rescale;
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Bounds, Text, common, text};
use crate::math::{Digits, Interval, Natural, Notation, Number, approximate};
use crate::problem::common::{BITS, DECODED, RATE};
use crate::trace::{Chapter, Pane, Step, Value};

/// How many events have a bar on a screen, and in a handout.
const BARS: usize = 6;
const PRINTED_BARS: usize = 14;

pub(crate) struct Nesting {
    timeline: Arc<Timeline>,
    stream: Stream,
    /// The number being decoded, where it was not given as bits.
    value: Option<(Number, Notation)>,
}

/// A step that comes after the events.
#[derive(Clone, Copy)]
enum Ending {
    Midpoint,
    MidpointBits,
    Shortest,
    FinalOne,
    CountReached,
}

impl Chapter for Nesting {
    fn title(&self) -> Text {
        self.stream.direction().title()
    }

    fn steps(&self) -> usize {
        1 + self.timeline.events.len() + self.endings().len()
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            return self.opening();
        }
        if let Some(ending) = self.ending_at(at) {
            return self.ending_step(ending);
        }
        let event = at - 1;
        match (self.timeline.events[event].change, self.stream.direction()) {
            (Change::Narrowing(index), Direction::Encoding) => self.encoding_step(event, index),
            (Change::Narrowing(index), Direction::Decoding) => self.decoding_step(event, index),
            (Change::Scaling(rescale), _) => self.scaling_step(event, rescale),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let done = at.min(self.timeline.events.len());
        vec![
            bars::nested(&self.timeline, done, BARS),
            tables::working(&self.timeline, &self.stream, done),
            tables::shares(&self.timeline, at),
            self.tape(at),
        ]
    }

    fn figures(&self) -> Vec<Pane> {
        let done = self.timeline.events.len();
        let mut figures = vec![tables::working(&self.timeline, &self.stream, done).at_rest()];
        if done <= PRINTED_BARS {
            figures.push(bars::nested(&self.timeline, done, PRINTED_BARS).at_rest());
        }
        figures
    }
}

impl Nesting {
    pub(in crate::codec::arithmetic) fn new(
        timeline: Arc<Timeline>,
        stream: Stream,
        value: Option<(Number, Notation)>,
    ) -> Self {
        Self { timeline, stream, value }
    }

    /// Only a decoder that scales, and that was given bits, reads them through a window.
    fn window(&self) -> Option<Window<'_>> {
        match &self.stream {
            Stream::Read(digits) if self.timeline.is_scaled() && self.value.is_none() => {
                Some(Window { timeline: &self.timeline, digits })
            }
            _ => None,
        }
    }

    fn bounds(&self, interval: &Interval) -> Text {
        Text::interval(interval, self.timeline.notation, Bounds::Both)
    }

    fn answer(&self, interval: Interval) -> Value {
        Value::Interval(Arc::new(interval), self.timeline.notation)
    }

    fn opening(&self) -> Step {
        let sentence = match self.stream.direction() {
            Direction::Encoding => say::start(),
            Direction::Decoding => say::decoding_starts(self.number_to_decode()),
        };
        let is_adaptive = self.timeline.read_state(0, |state| state.shares.is_adaptive());
        Step::new(sentence).then_if(is_adaptive, say::counts_rise).then_if(self.timeline.is_scaled(), say::scaling_rule)
    }

    fn number_to_decode(&self) -> Text {
        match &self.value {
            Some((number, notation)) => Text::Number(number.clone(), *notation),
            None => text!(Text::with_point("0."), self.stream.digits()),
        }
    }

    /// The event at which the symbol at `index` of the message narrows the interval.
    fn encoding_step(&self, event: usize, index: usize) -> Step {
        let before = self.timeline.state(event);
        let after = self.timeline.interval(event + 1);
        let name = self.timeline.name(index);
        let share = tables::share(&before.shares, self.timeline.message[index]);
        let sentence = say::narrows(name.clone(), share, self.bounds(&before.interval), self.bounds(&after));
        let mut step = Step::new(sentence).routine(index > 0).gives(&[&INTERVALS], index);
        if self.timeline.is_scaled() {
            step = step.gives(&[&BITS], index);
        }
        step.asks(say::ask_interval(name), self.answer(after))
    }

    /// The event at which the symbol at `index` of the message is found.
    fn decoding_step(&self, event: usize, index: usize) -> Step {
        let before = self.timeline.state(event);
        let after = self.timeline.interval(event + 1);
        let name = self.timeline.name(index);
        let sentence = if let Some(window) = self.window() {
            let widths = window.widths(event, &before.shares, &after);
            let bits = window.bits(event, widths.needed);
            let value = approximate(&Digits::value(&bits), &(Natural::ONE << widths.needed));
            say::window_reads(&bits, value, name.clone(), self.bounds(&after))
                .then_if(widths.needed > widths.least, || say::widened(widths.least, widths.needed))
        } else {
            let position = before.position.expect("a decoder follows a number");
            let share = tables::share(&before.shares, self.timeline.message[index]);
            say::falls(position.approximate(), name.clone(), share, self.bounds(&after))
        };
        Step::new(sentence)
            .routine(index > 0)
            .gives(&[&DECODED, &INTERVALS], index)
            .asks(common::ask_symbol(), Value::Name(name))
    }

    fn scaling_step(&self, event: usize, rescale: Rescale) -> Step {
        let before = self.bounds(&self.timeline.interval(event));
        let after = self.timeline.interval(event + 1);
        let rule = match rescale {
            Rescale::S1 => say::lower_half(before, self.bounds(&after)),
            Rescale::S2 => say::upper_half(before, self.bounds(&after)),
            Rescale::S3 => say::middle_half(before, self.bounds(&after)),
        };
        let sentence = rule.then(self.effect_on_bits(event, rescale));
        scaling::step(rescale, sentence).asks(say::ask_scaled(), self.answer(after))
    }

    fn effect_on_bits(&self, event: usize, rescale: Rescale) -> Text {
        match self.stream.direction() {
            Direction::Encoding => {
                let written = tables::written_by(&self.timeline, &self.stream, event);
                scaling::output(rescale, written, self.timeline.pending(event + 1))
            }
            Direction::Decoding if self.window().is_none() => Text::Empty,
            Direction::Decoding if rescale == Rescale::S3 => say::slides_and_flips(),
            Direction::Decoding => say::slides(),
        }
    }

    fn endings(&self) -> &'static [Ending] {
        match self.stream.direction() {
            Direction::Encoding if self.timeline.is_scaled() => &[Ending::FinalOne],
            Direction::Encoding => &[Ending::Midpoint, Ending::MidpointBits, Ending::Shortest],
            Direction::Decoding => &[Ending::CountReached],
        }
    }

    /// `None` for the opening, and for the steps of the events.
    fn ending_at(&self, at: usize) -> Option<Ending> {
        let place = at.checked_sub(1 + self.timeline.events.len())?;
        Some(self.endings()[place])
    }

    fn ending_step(&self, ending: Ending) -> Step {
        let last = &self.timeline.last;
        match ending {
            Ending::Midpoint => self.midpoint_step(),
            Ending::MidpointBits => {
                let bits = self.stream.digits();
                Step::new(say::tag_bits(last.information(), tag::length(last), bits))
                    .gives(&[&BITS, &RATE], 0)
                    .asks(say::ask_bits(), Value::word(bits))
            }
            Ending::Shortest => Step::new(say::shortest_is(&tag::shortest(last))).gives(&[&SHORTEST], 0),
            Ending::FinalOne => self.final_one_step(),
            Ending::CountReached => Step::new(say::stops(self.timeline.message.len())).gives(&[&INTERVAL], 0),
        }
    }

    fn midpoint_step(&self) -> Step {
        let last = &self.timeline.last;
        let notation = self.timeline.notation;
        // As the start of the upper half, the midpoint gets enough digits to be seen inside.
        let upper_half = Interval { low: &last.low + last.high(), width: last.width.clone(), over: &last.over * 2u8 };
        let midpoint = Text::interval(&upper_half, notation, Bounds::Low);
        Step::new(say::midpoint(self.bounds(last), midpoint))
            .gives(&[&INTERVAL, &TAG], 0)
            .asks(say::ask_tag(), Value::Exact(tag::midpoint(last), notation))
    }

    fn final_one_step(&self) -> Step {
        let symbols = self.timeline.message.len();
        let digits = self.stream.digits();
        let pending = self.timeline.pending(self.timeline.events.len());
        let mut sentence = say::ends_with_one(self.bounds(&self.timeline.last));
        if pending > 0 {
            sentence = sentence.then(say::then_pending(pending, &digits[digits.len() - pending..]));
        }
        Step::new(sentence.then(common::all_bits(digits.len(), symbols)))
            .gives(&[&INTERVAL, &RATE], 0)
            .gives(&[&BITS], symbols)
    }

    fn tape(&self, at: usize) -> Pane {
        let timeline = &self.timeline;
        let done = at.min(timeline.events.len());
        if let Some(window) = self.window() {
            return window.tape(done);
        }
        // The bits of the midpoint are the next step's task, so its own step must not show them.
        let has_ended = !matches!(self.ending_at(at), None | Some(Ending::Midpoint));
        self.stream.tape(
            timeline.message.len(),
            timeline.symbols_coded(done),
            has_ended,
            |index| self.end_of_bits(index, done),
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
