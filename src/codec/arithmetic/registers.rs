//! The trace of integer arithmetic coding: the registers in binary, one scaling at a time.

use super::integer::{Coded, Setup, raise_within};
use super::{CUMULATIVE, INTERVAL, INTERVALS, REGISTER_BITS, Rescale, S3, SCALING, words as say};
use crate::codec::shared::coder::{Counts, Registers, bits_at};
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Text, common, text};
use crate::math::{Digits, Symbol};
use crate::problem::Message;
use crate::problem::common::{BITS, DECODED, RATE};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Replay, Step, Table, Value};

pub(super) struct Working {
    setup: Setup,
    counts: Replay<Counts>,
    message: Message,
    events: Vec<Coded>,
    stream: Stream,
    /// Where each symbol's rows start: one for its narrowing, and one for each scaling.
    starts: Vec<usize>,
    /// The S3 scalings pending before each symbol.
    pending: Vec<usize>,
}

/// The coder after one row.
#[derive(Clone, Copy)]
struct Row {
    symbol: usize,
    rescale: Option<Rescale>,
    registers: Registers,
    pending: usize,
    /// Scalings so far.
    shifts: usize,
}

impl Working {
    pub(super) fn new(setup: Setup, message: Message, events: Vec<Coded>, stream: Stream) -> Self {
        let starts = crate::codec::shared::pieces::starts(
            events.iter().map(|coded| (1 + coded.scaling.settled + coded.scaling.middles) as usize),
        );
        let mut waiting = 0;
        let pending = events.iter().map(|Coded { scaling, .. }| {
            let after = if scaling.settled > 0 { 0 } else { waiting } + scaling.middles as usize;
            std::mem::replace(&mut waiting, after)
        });
        let counts = Replay::new(setup.counts.clone(), message.len(), setup.alphabet.len() * Counts::BYTES_PER_SYMBOL);
        Self { pending: pending.collect(), setup, counts, message, events, stream, starts }
    }

    fn rows(&self) -> usize {
        self.starts[self.events.len()]
    }

    /// After `done` rows.
    fn row(&self, done: usize) -> Row {
        let Some((symbol, scalings)) =
            done.checked_sub(1).map(|last| crate::codec::shared::pieces::locate(&self.starts, last))
        else {
            return Row {
                symbol: 0,
                rescale: None,
                registers: Registers::new(self.setup.precision),
                pending: 0,
                shifts: 0,
            };
        };
        let scaling = self.events[symbol].scaling;
        let settled = scaling.settled.min(scalings as u32);
        let middles = scalings as u32 - settled;
        let mut registers = scaling.narrowed;
        let mut rescale = None;
        for _ in 0..scalings {
            rescale = registers.due_rescale();
            registers.rescale(rescale.expect("the coder made this many scalings"));
        }
        let pending = if settled > 0 { 0 } else { self.pending[symbol] } + middles as usize;
        Row { symbol, rescale, registers, pending, shifts: done - 1 - symbol }
    }

    fn binary(&self, register: u64) -> Text {
        Text::digits(&Digits::of_bits(register, self.setup.precision as usize))
    }

    /// A pending S3 has complemented the tag's first bit.
    fn tag(&self, row: Row) -> u64 {
        bits_at(self.stream.digits(), row.shifts, self.setup.precision)
            ^ u64::from(row.pending > 0) << (self.setup.precision - 1)
    }

    /// The bits that the last of `done` rows wrote.
    fn written(&self, done: usize) -> &[u8] {
        let [start, end] = [done - 1, done].map(|done| self.row(done)).map(|row| row.shifts - row.pending);
        &self.stream.digits()[start..end]
    }

    fn name(&self, index: usize) -> Text {
        self.setup.alphabet.name(self.message[index]).into()
    }

    fn narrowing(&self, before: Row, row: Row) -> Step {
        let (Coded { slice, halved, .. }, name) = (self.events[row.symbol], self.name(row.symbol));
        let (Registers { low, high, .. }, range) = (before.registers, before.registers.high - before.registers.low + 1);
        let bound = |weight: u64| text!(low, " + ⌊", range, " × ", Text::share(weight, slice.total), "⌋");
        let bounds =
            say::bounds(bound(slice.before), row.registers.low, bound(slice.before + slice.weight), row.registers.high);
        let step = match self.stream.direction() {
            Direction::Encoding => Step::new(say::takes(&name).then(bounds)).gives(&[&BITS], row.symbol).asks(
                say::ask_bounds(name),
                Value::Tuple(vec![Value::integer(row.registers.low), Value::integer(row.registers.high)]),
            ),
            Direction::Decoding => {
                let point = before.registers.point(self.tag(before), slice.total);
                let formula = text!(
                    "⌊((",
                    self.tag(before),
                    " − ",
                    low,
                    " + 1) × ",
                    slice.total,
                    " − 1) / ",
                    high - low + 1,
                    "⌋"
                );
                Step::new(say::tag_points(formula, point, name, row.registers.low, row.registers.high))
                    .gives(&[&DECODED], row.symbol)
                    .asks(common::ask_symbol(), Value::Name(self.setup.alphabet.name(self.message[row.symbol])))
            }
        };
        step.then_if(halved, || say::halved(slice.total + 1))
            .routine(self.events.len() > 8 && !halved)
            .gives(&[&INTERVALS], row.symbol)
    }

    fn scaling(&self, at: usize, row: Row, rescale: Rescale) -> Step {
        let rule = if rescale == Rescale::S3 {
            say::straddles()
        } else {
            say::same_bit(Text::digits(&[rescale as u8]), rescale.name())
        };
        let effect = match (self.stream.direction(), rescale) {
            (Direction::Decoding, _) => say::tag_follows(self.binary(self.tag(row)), self.tag(row)),
            (_, Rescale::S3) => say::waits(row.pending),
            _ => {
                let bits = self.written(at);
                say::writes(&bits[..1]).then_if(bits.len() > 1, || say::then_pending(bits.len() - 1, &bits[1..]))
            }
        };
        Step::new(rule.then(effect))
            .routine(true)
            .asks(
                say::ask_shifted(),
                Value::Tuple(vec![Value::integer(row.registers.low), Value::integer(row.registers.high)]),
            )
            .point(SCALING, true)
            .point(S3, rescale == Rescale::S3)
    }

    fn table(&self, done: usize) -> Pane {
        let decoding = self.stream.direction() == Direction::Decoding;
        let last = if decoding { [say::tag_column(), Text::Empty] } else { [say::pending(), common::output()] };
        let header =
            [say::event(), say::low(), Text::Empty, say::high(), Text::Empty].into_iter().chain(last).collect();
        let line = |at: usize| {
            let row = self.row(at);
            let Registers { low, high, .. } = row.registers;
            let event = row.rescale.map_or_else(
                || if at == 0 { common::start() } else { self.name(row.symbol) },
                |rescale| text!("  ", rescale.name()),
            );
            let last = match decoding {
                true => [self.tag(row).into(), self.binary(self.tag(row))],
                false => [row.pending.into(), (at > 0).then(|| Text::digits(self.written(at))).into()],
            };
            Cell::row(
                [event, low.into(), self.binary(low), high.into(), self.binary(high)].into_iter().chain(last),
                Emphasis::active_if(at == done),
            )
        };
        Pane::table(say::registers(), Table::around(header, done + 1, done, line))
    }
}

impl Chapter for Working {
    fn title(&self) -> Text {
        self.stream.direction().title()
    }

    fn steps(&self) -> usize {
        self.rows() + 2
    }

    fn step(&self, at: usize) -> Step {
        let (setup, row, symbols) = (&self.setup, self.row(at.min(self.rows())), self.message.len());
        let decoding = self.stream.direction() == Direction::Decoding;
        match row.rescale {
            _ if at == 0 => Step::new(say::registers_start(setup.precision, row.registers.high, setup.counts.total()))
                .then_if(setup.ceiling.is_some(), || say::counts_halve(setup.ceiling.unwrap_or(0)))
                .then_if(decoding, || say::tag_starts(self.tag(row)))
                .gives(&[&REGISTER_BITS, &CUMULATIVE], 0),
            _ if at > self.rows() && decoding => Step::new(say::stops(symbols)).gives(&[&INTERVAL], 0),
            _ if at > self.rows() => {
                let digits = self.stream.digits();
                Step::new(say::ends_with_low(self.binary(row.registers.low)))
                    .then_if(row.pending > 0, || say::pending_inside(row.pending, &digits[row.shifts - row.pending..]))
                    .then_if(true, || common::all_bits(digits.len(), symbols))
                    .gives(&[&INTERVAL, &RATE], 0)
            }
            None => self.narrowing(self.row(at - 1), row),
            Some(rescale) => self.scaling(at, row, rescale),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let done = at.min(self.rows());
        let (row, ceiling) = (self.row(done), self.setup.ceiling);
        let symbols = row.symbol + usize::from(done > 0);
        let symbol = Some(row.symbol)
            .filter(|_| at == done && done > 0 && row.rescale.is_none())
            .map(|index| self.message[index]);
        let raise = |counts: &mut Counts, index: usize| {
            _ = ceiling.map(|ceiling| raise_within(counts, self.message[index], ceiling))
        };
        let counts = self.counts.at(symbols, raise, |counts| {
            let line = |index: usize| {
                let slice = counts.slice(index as Symbol);
                let texts = [
                    self.setup.alphabet.name(index as Symbol).into(),
                    slice.weight.into(),
                    (slice.before + slice.weight).into(),
                ];
                Cell::row(texts, Emphasis::active_if(symbol == Some(index as Symbol)))
            };
            Table::around(
                vec![Text::Empty, "n".into(), "Σ".into()],
                self.setup.alphabet.len(),
                symbol.unwrap_or(0) as usize,
                line,
            )
        });
        let end = |index: usize| {
            let row = self.row(self.starts[index + 1].min(done));
            self.stream.direction().pick(row.shifts - row.pending, row.shifts)
        };
        let tape = self.stream.tape(self.message.len(), symbols, at > done, end, |index| self.name(index));
        vec![self.table(done), Pane::table(say::counts(), counts), tape]
    }
}
