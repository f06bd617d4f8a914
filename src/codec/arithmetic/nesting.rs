//! The trace of exact and scaled arithmetic coding: nested intervals, and the decoder's window.

use std::sync::Arc;

use super::exact::{Event, Moment, Run, State};
use super::{INTERVAL, INTERVALS, Rescale, S3, SCALING, SHORTEST, Shares, TAG, words as say};
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Bounds, Text, common, text};
use crate::math::{Digits, Interval, Natural, Notation, Number, Symbol, approximate, ceil_log, first_where};
use crate::problem::common::{BITS, DECODED, RATE};
use crate::trace::{Cell, Chapter, Emphasis, IntervalBar, Pane, Part, Step, Table, Tape, Value};

/// Bars on a screen, and in a handout.
const LEVELS: usize = 6;
const PRINTED_LEVELS: usize = 14;

pub(super) struct Nesting {
    pub(super) run: Arc<Run>,
    pub(super) stream: Stream,
    /// The number being decoded, where it was not given as bits.
    pub(super) value: Option<(Number, Notation)>,
}

fn bounds(state: &State, which: Bounds) -> Text {
    Text::interval(&state.interval, state.shares.notation(), which)
}

/// A symbol's share of [0, 1).
fn share(shares: &Shares, symbol: Symbol) -> Text {
    let [low, width, over] = shares.slice(symbol);
    Text::interval(&Interval { low, width, over }, shares.notation(), Bounds::Both)
}

impl Nesting {
    fn name(&self, index: usize) -> Text {
        self.run.state(0, |state| state.shares.alphabet().name(self.run.message[index]).into())
    }

    /// The states before and after an event.
    fn around(&self, index: usize) -> [State; 2] {
        [index, index + 1].map(|events| self.run.state(events, State::clone))
    }

    fn has_window(&self) -> bool {
        self.run.middle.is_some() && self.stream.direction() == Direction::Decoding && self.value.is_none()
    }

    /// The bits that the scalings before an event have used up.
    fn used(&self, index: usize) -> usize {
        index.checked_sub(1).map_or(0, |before| self.run.moments[before].written + self.run.moments[before].pending)
    }

    /// The next `width` bits before an event, scaled: a pending S3 has complemented the first.
    fn window(&self, index: usize, width: usize) -> Digits {
        let flipped = index > 0 && self.run.moments[index - 1].pending > 0;
        let bit = |place: usize| {
            self.stream.digits().get(self.used(index) + place).copied().unwrap_or(0) ^ u8::from(place == 0 && flipped)
        };
        (0..width).map(bit).collect()
    }

    /// The sheet's width of window, and the width at which all that the window can still become lies in `part`.
    fn widths(&self, index: usize, before: &State, part: &Interval) -> [usize; 2] {
        let weights =
            before.shares.alphabet().symbols().take(4096).map(|symbol| before.shares.slice(symbol)[1].clone());
        let least = ceil_log(2, &(before.shares.total() * 2u8 + 1u8), &weights.min().unwrap_or(Natural::ONE));
        let is_certain = |width: usize| {
            let start = Digits::value(&self.window(index, width)) * &part.over;
            start >= &part.low << width && start + &part.over <= part.high() << width
        };
        let enough = std::iter::successors(Some(least), |width| width.checked_mul(2))
            .take(20)
            .find(|&width| is_certain(width))
            .unwrap_or(least);
        [least, first_where(least..enough, is_certain)]
    }

    fn narrowing(&self, at: usize, index: usize) -> Step {
        let ([before, after], symbol) = (self.around(at), self.run.message[index]);
        let (name, share, interval) =
            (before.shares.alphabet().name(symbol), share(&before.shares, symbol), bounds(&after, Bounds::Both));
        let Some(position) = &before.position else {
            let step = Step::new(say::narrows(name.clone(), share, bounds(&before, Bounds::Both), interval))
                .gives(&[&INTERVALS], index);
            let step = step.gives(&[&BITS][..usize::from(self.run.middle.is_some())], index);
            return step
                .routine(index > 0)
                .asks(say::ask_interval(name), Value::Interval(Arc::new(after.interval), before.shares.notation()));
        };
        let sentence = if self.has_window() {
            let [least, width] = self.widths(at, &before, &after.interval);
            let window = self.window(at, width);
            let start = approximate(&Digits::value(&window), &(Natural::ONE << width));
            say::window_reads(&window, start, name.clone(), interval)
                .then_if(width > least, || say::widened(least, width))
        } else {
            say::falls(approximate(&position.above, &position.over), name.clone(), share, interval)
        };
        Step::new(sentence)
            .routine(index > 0)
            .gives(&[&DECODED, &INTERVALS], index)
            .asks(common::ask_symbol(), Value::Name(name))
    }

    fn scaling(&self, at: usize, rescale: Rescale) -> Step {
        let ([before, after], Moment { pending, written, .. }) = (self.around(at), self.run.moments[at]);
        let rule = [say::lower_half, say::upper_half, say::middle_half][rescale as usize](
            bounds(&before, Bounds::Both),
            bounds(&after, Bounds::Both),
        );
        let effect = match (self.stream.direction(), rescale) {
            (Direction::Decoding, _) if !self.has_window() => Text::Empty,
            (Direction::Decoding, Rescale::S3) => say::slides_and_flips(),
            (Direction::Decoding, _) => say::slides(),
            (_, Rescale::S3) => say::waits(pending),
            _ => {
                let bits = &self.stream.digits()[self.run.moments[at - 1].written..written];
                say::writes(&bits[..1]).then_if(bits.len() > 1, || say::then_pending(bits.len() - 1, &bits[1..]))
            }
        };
        Step::new(rule.then(effect))
            .routine(true)
            .asks(say::ask_scaled(), Value::Interval(Arc::new(after.interval), before.shares.notation()))
            .point(SCALING, true)
            .point(S3, rescale == Rescale::S3)
    }

    fn ending(&self, after: usize) -> Step {
        let (run, digits, symbols) = (&self.run, self.stream.digits(), self.run.message.len());
        let notation = run.state(0, |state| state.shares.notation());
        let last = Text::interval(&run.last, notation, Bounds::Both);
        match (self.stream.direction(), run.middle, after) {
            (Direction::Decoding, ..) => Step::new(say::stops(symbols)).gives(&[&INTERVAL], 0),
            (_, Some(_), _) => {
                let pending = run.moments.last().map_or(0, |moment| moment.pending);
                let sentence = say::ends_with_one(last)
                    .then_if(pending > 0, || say::then_pending(pending, &digits[digits.len() - pending..]));
                Step::new(sentence.then(common::all_bits(digits.len(), symbols)))
                    .gives(&[&INTERVAL, &RATE], 0)
                    .gives(&[&BITS], symbols)
            }
            (.., 0) => {
                // As the start of the upper half, the midpoint gets enough digits to be seen inside.
                let Interval { low, width, over } = &run.last;
                let upper = Interval { low: low * 2u8 + width, width: width.clone(), over: over * 2u8 };
                Step::new(say::midpoint(last, Text::Interval(Arc::new(upper), notation, Bounds::Low)))
                    .gives(&[&INTERVAL, &TAG], 0)
                    .asks(say::ask_tag(), Value::Exact(run.tag(), notation))
            }
            (.., 1) => Step::new(say::tag_bits(run.last.information(), run.tag_length(), digits))
                .gives(&[&BITS, &RATE], 0)
                .asks(say::ask_bits(), Value::word(digits)),
            _ => Step::new(say::shortest_is(&run.shortest())).gives(&[&SHORTEST], 0),
        }
    }

    /// A bar for each of the last `count` of `done` events, then one for the interval that they leave.
    fn bars(&self, done: usize, count: usize) -> Pane {
        let level = |index: usize| {
            let event = self.run.moments[..done].get(index).map(|moment| moment.event);
            self.run.state(index, |state| {
                let (shares, interval) = (&state.shares, &state.interval);
                let start = |part: usize| {
                    if part == shares.alphabet().len() {
                        1.0
                    } else {
                        approximate(&shares.slice(part as Symbol)[0], &shares.total())
                    }
                };
                let chosen =
                    if let Some(Event::Symbol(index)) = event { Some(self.run.message[index] as usize) } else { None };
                let level = IntervalBar::of(
                    shares.alphabet().len(),
                    chosen,
                    |part| shares.alphabet().name(part as Symbol).into(),
                    start,
                );
                let emphasis = Emphasis::active_if(index + 1 == done);
                let caption =
                    Cell::new(chosen.map(|symbol| Text::from(shares.alphabet().name(symbol as Symbol))), emphasis);
                let pointer = state
                    .position
                    .as_ref()
                    .filter(|_| index < done)
                    .map(|position| approximate(&position.above, &position.over));
                let Some(Event::Scaling(rescale)) = event else {
                    return IntervalBar {
                        caption,
                        pointer,
                        low: bounds(state, Bounds::Low),
                        high: bounds(state, Bounds::High),
                        ..level
                    };
                };
                // A scaling is drawn on [0, 1), where the half that it doubles can be seen.
                let span = approximate(&interval.low, &interval.over)..approximate(&interval.high(), &interval.over);
                let pointer = pointer.map(|pointer| span.start + pointer * (span.end - span.start));
                IntervalBar {
                    caption: Cell::new(rescale.name(), emphasis),
                    parts: vec![Part { label: Text::Empty, span }],
                    chosen: Some(0),
                    is_zoom: false,
                    pointer,
                    ..level
                }
            })
        };
        Pane::intervals(say::nested(), (done.saturating_sub(count)..=done).map(level).collect())
    }

    fn table(&self, done: usize) -> Pane {
        let writes = self.run.middle.is_some() && self.stream.direction() == Direction::Encoding;
        let header = [say::event(), say::interval_column()].into_iter().chain(writes.then(common::output)).collect();
        let row = |index: usize| {
            let moment = self.run.moments[index];
            let event = match moment.event {
                Event::Symbol(index) => self.name(index),
                Event::Scaling(rescale) => text!("  ", rescale.name()),
            };
            let bits = writes.then(|| {
                Text::digits(&self.stream.digits()[self.run.moments[index.max(1) - 1].written..moment.written])
            });
            Cell::row(
                [event, self.run.state(index + 1, |state| bounds(state, Bounds::Both))].into_iter().chain(bits),
                Emphasis::progress(index, done),
            )
        };
        Pane::table(common::working(), Table::around(header, done, done, row))
    }

    fn tape(&self, done: usize, ended: bool) -> Pane {
        let (run, symbols) = (&self.run, self.run.narrowings.partition_point(|&moment| moment < done));
        if self.has_window() {
            let width = match done.checked_sub(1).filter(|&last| matches!(run.moments[last].event, Event::Symbol(_))) {
                Some(last) => {
                    let [before, after] = self.around(last);
                    self.widths(last, &before, &after.interval)[1]
                }
                None => 0,
            };
            let (digits, used) = (self.stream.digits(), self.used(done));
            let part = |start: usize, end: usize| Text::digits(&digits[start.min(digits.len())..end.min(digits.len())]);
            let decoded =
                run.state(0, |state| state.shares.alphabet().spell(&run.message[symbols.saturating_sub(30)..symbols]));
            let columns = vec![
                vec![
                    Cell::new(part(0, used), Emphasis::Faint),
                    Cell::plain((symbols > 0).then(|| Text::from(decoded))),
                ],
                vec![Cell::new(part(used, used + width), Emphasis::Active)],
                vec![Cell::plain(part(used + width, usize::MAX))],
            ];
            return Pane::tape(say::window(), Tape { captions: vec![common::input(), common::output()], columns });
        }
        let end =
            |index: usize| run.moments[run.narrowings.get(index + 1).map_or(done, |&next| next.min(done)) - 1].written;
        self.stream.tape(run.message.len(), symbols, ended, end, |index| self.name(index))
    }
}

impl Chapter for Nesting {
    fn title(&self) -> Text {
        self.stream.direction().title()
    }

    fn steps(&self) -> usize {
        let has_tag = self.run.middle.is_none() && self.stream.direction() == Direction::Encoding;
        self.run.moments.len() + if has_tag { 4 } else { 2 }
    }

    fn step(&self, at: usize) -> Step {
        let Some(index) = at.checked_sub(1) else {
            let number = self.value.clone().map_or_else(
                || text!(Text::with_point("0."), self.stream.digits()),
                |(value, notation)| Text::Number(value, notation),
            );
            return Step::new(self.stream.direction().pick(say::start(), say::decoding_starts(number)))
                .then_if(self.run.state(0, |state| matches!(state.shares, Shares::Adaptive(..))), say::counts_rise)
                .then_if(self.run.middle.is_some(), say::scaling_rule);
        };
        match self.run.moments.get(index).map(|moment| moment.event) {
            Some(Event::Symbol(symbol)) => self.narrowing(index, symbol),
            Some(Event::Scaling(rescale)) => self.scaling(index, rescale),
            None => self.ending(index - self.run.moments.len()),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let done = at.min(self.run.moments.len());
        let symbol = done.checked_sub(1).and_then(|last| {
            if let Event::Symbol(index) = self.run.moments[last].event { Some(self.run.message[index]) } else { None }
        });
        let shares = self.run.state(done, |state| {
            let (shares, alphabet) = (&state.shares, state.shares.alphabet());
            let is_adaptive = matches!(shares, Shares::Adaptive(..));
            let row = |index: usize| {
                let (index, emphasis) =
                    (index as Symbol, Emphasis::active_if(at == done && symbol == Some(index as Symbol)));
                let count = is_adaptive.then(|| Text::from(&shares.slice(index)[1]));
                Cell::row(
                    [alphabet.name(index).into()].into_iter().chain(count).chain([share(shares, index)]),
                    emphasis,
                )
            };
            let header =
                [Text::Empty].into_iter().chain(is_adaptive.then(common::count)).chain([say::share()]).collect();
            Table::around(header, alphabet.len(), symbol.unwrap_or(0) as usize, row)
        });
        let ended = at > done + usize::from(self.steps() == done + 4);
        vec![self.bars(done, LEVELS), self.table(done), Pane::table(say::shares(), shares), self.tape(done, ended)]
    }

    fn figures(&self) -> Vec<Pane> {
        let done = self.run.moments.len();
        let bars = (done <= PRINTED_LEVELS).then(|| self.bars(done, PRINTED_LEVELS));
        [self.table(done)].into_iter().chain(bars).map(Pane::at_rest).collect()
    }
}
