//! The steps of integer coding: the registers in binary, one scaling at a time.

mod rows;
mod tables;

use std::sync::Arc;

use self::rows::{Row, RowKind, Rows};
use self::tables::binary;
use super::scaling;
use crate::codec::arithmetic::algorithm::integer::{Bounds, Coded};
use crate::codec::arithmetic::algorithm::tally::Tally;
use crate::codec::arithmetic::results::{CUMULATIVE, INTERVAL, INTERVALS, REGISTER_BITS, low_and_high};
use crate::codec::arithmetic::words as say;
use crate::codec::shared::coder::{Counts, Registers, Rescale};
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Text, common, text};
use crate::math::{Alphabet, Name};
use crate::problem::Message;
use crate::problem::common::{BITS, DECODED, RATE};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Replay, Step, Table, Value};

/// In a longer message, a narrowing is routine: a handout's table says enough.
const MOST_SYMBOLS_TOLD: usize = 8;

pub(crate) struct Shifting {
    alphabet: Arc<Alphabet>,
    message: Message,
    rows: Rows,
    tallies: Replay<Tally>,
    stream: Stream,
}

impl Chapter for Shifting {
    fn title(&self) -> Text {
        self.stream.direction().title()
    }

    fn steps(&self) -> usize {
        self.rows.count() + 2
    }

    fn step(&self, at: usize) -> Step {
        if at > self.rows.count() {
            return self.closing();
        }
        let row = self.rows.get(at);
        match row.kind {
            RowKind::Start => self.opening(row),
            RowKind::Narrowing(index) => self.narrowing_step(index, self.rows.get(at - 1)),
            RowKind::Scaling(rescale) => self.scaling_step(at, rescale),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.registers_table(at), self.counts_table(at), self.tape(at)]
    }
}

impl Shifting {
    /// `tally` is the one before the first symbol.
    pub(crate) fn new(
        alphabet: &Arc<Alphabet>,
        tally: &Tally,
        precision: u32,
        message: &Message,
        events: Vec<Coded>,
        stream: Stream,
    ) -> Self {
        let tallies = Replay::new(tally.clone(), message.len(), alphabet.len() * Counts::BYTES_PER_SYMBOL);
        let rows = Rows::new(events, precision);
        Self { alphabet: alphabet.clone(), message: message.clone(), rows, tallies, stream }
    }

    /// Of the symbol at an index of the message.
    fn name(&self, index: usize) -> Name {
        self.alphabet.name(self.message[index])
    }

    /// Hands `read` the tally after some symbols.
    fn read_tally<T>(&self, symbols: usize, read: impl FnOnce(&Tally) -> T) -> T {
        self.tallies.at(symbols, |tally, index| self.count(tally, index), read)
    }

    fn count(&self, tally: &mut Tally, index: usize) {
        tally.count(self.message[index]);
    }

    fn opening(&self, row: Row) -> Step {
        let mut sentence = self.read_tally(0, |tally| starting_point(row.registers, tally));
        if self.stream.direction() == Direction::Decoding {
            sentence = sentence.then(say::tag_starts(row.tag(self.stream.digits())));
        }
        Step::new(sentence).gives(&[&REGISTER_BITS, &CUMULATIVE], 0)
    }

    fn narrowing_step(&self, index: usize, before: Row) -> Step {
        let Coded { slice, halved, .. } = self.rows.events[index];
        let step = match self.stream.direction() {
            Direction::Encoding => self.encoding_step(index, before.registers),
            Direction::Decoding => self.decoding_step(index, before),
        };
        step.then_if(halved, || say::halved(slice.total + 1))
            .routine(self.message.len() > MOST_SYMBOLS_TOLD && !halved)
            .gives(&[&INTERVALS], index)
    }

    fn encoding_step(&self, index: usize, before: Registers) -> Step {
        let Coded { slice, scaling, .. } = self.rows.events[index];
        let after = Bounds::of(scaling.narrowed);
        let low_formula = bound_formula(before, slice.before, slice.total);
        let high_formula = bound_formula(before, slice.end(), slice.total);
        let bounds = say::bounds(low_formula, after.low, high_formula, after.high);
        Step::new(say::takes(self.name(index)).then(bounds))
            .gives(&[&BITS], index)
            .asks(say::ask_bounds(self.name(index)), low_and_high(after))
    }

    fn decoding_step(&self, index: usize, before: Row) -> Step {
        let Coded { slice, scaling, .. } = self.rows.events[index];
        let after = scaling.narrowed;
        let tag = before.tag(self.stream.digits());
        let registers = before.registers;
        let formula =
            text!("⌊((", tag, " − ", registers.low, " + 1) × ", slice.total, " − 1) / ", registers.range(), "⌋");
        let point = registers.point(tag, slice.total);
        Step::new(say::tag_points(formula, point, self.name(index), after.low, after.high))
            .gives(&[&DECODED], index)
            .asks(common::ask_symbol(), Value::Name(self.name(index)))
    }

    fn scaling_step(&self, at: usize, rescale: Rescale) -> Step {
        let row = self.rows.get(at);
        let code = self.stream.digits();
        let rule = match rescale {
            Rescale::S1 => say::same_bit(Text::digits(&[0]), rescale.name()),
            Rescale::S2 => say::same_bit(Text::digits(&[1]), rescale.name()),
            Rescale::S3 => say::straddles(),
        };
        let effect = match self.stream.direction() {
            Direction::Encoding => scaling::output(rescale, self.rows.written_by(at, code), row.pending),
            Direction::Decoding => {
                let tag = row.tag(code);
                say::tag_follows(binary(tag, row.registers.precision), tag)
            }
        };
        scaling::step(rescale, rule.then(effect)).asks(say::ask_shifted(), low_and_high(Bounds::of(row.registers)))
    }

    fn closing(&self) -> Step {
        let symbols = self.message.len();
        if self.stream.direction() == Direction::Decoding {
            return Step::new(say::stops(symbols)).gives(&[&INTERVAL], 0);
        }
        let last = self.rows.get(self.rows.count());
        let code = self.stream.digits();
        let mut sentence = say::ends_with_low(binary(last.registers.low, last.registers.precision));
        if last.pending > 0 {
            sentence = sentence.then(say::pending_inside(last.pending, &code[last.written()..]));
        }
        Step::new(sentence.then(common::all_bits(code.len(), symbols))).gives(&[&INTERVAL, &RATE], 0)
    }

    fn registers_table(&self, at: usize) -> Pane {
        let done = at.min(self.rows.count());
        let header = tables::registers_header(self.stream.direction());
        let table = Table::around(header, done + 1, done, |number| {
            let texts = tables::registers_row(&self.rows, &self.stream, number, self.label(number));
            Cell::row(texts, Emphasis::active_if(number == done))
        });
        Pane::table(say::registers(), table)
    }

    fn label(&self, number: usize) -> Text {
        match self.rows.get(number).kind {
            RowKind::Start => common::start(),
            RowKind::Narrowing(index) => self.name(index).into(),
            RowKind::Scaling(rescale) => text!("  ", rescale.name()),
        }
    }

    fn counts_table(&self, at: usize) -> Pane {
        let done = at.min(self.rows.count());
        let row = self.rows.get(done);
        let active = match row.kind {
            RowKind::Narrowing(index) if at == done => Some(self.message[index]),
            _ => None,
        };
        let table = self.read_tally(row.symbols, |tally| tables::counts(&self.alphabet, &tally.counts, active));
        Pane::table(say::counts(), table)
    }

    fn tape(&self, at: usize) -> Pane {
        let done = at.min(self.rows.count());
        let has_ended = at > done;
        self.stream.tape(
            self.message.len(),
            self.rows.get(done).symbols,
            has_ended,
            |index| self.end_of_bits(index, done),
            |index| self.name(index).into(),
        )
    }

    /// Where the bits that a symbol has written or used up end, after `done` rows.
    fn end_of_bits(&self, index: usize, done: usize) -> usize {
        let row = self.rows.get(self.rows.last_of(index).min(done));
        match self.stream.direction() {
            Direction::Encoding => row.written(),
            Direction::Decoding => row.shifts,
        }
    }
}

fn starting_point(registers: Registers, tally: &Tally) -> Text {
    let sentence = say::registers_start(registers.precision, registers.high, tally.counts.total());
    match tally.ceiling {
        Some(ceiling) => sentence.then(say::counts_halve(ceiling)),
        None => sentence,
    }
}

/// low + ⌊range × sum / total⌋, with its numbers.
fn bound_formula(before: Registers, sum: u64, total: u64) -> Text {
    text!(before.low, " + ⌊", before.range(), " × ", Text::share(sum, total), "⌋")
}
