//! The chapter of integer coding: the registers in binary, one scaling at a time. `telling` has its steps.

mod record;
mod rows;
mod stages;
mod tables;
mod telling;
mod working;

use std::sync::Arc;

use self::record::Record;
use self::rows::{RowKind, Rows};
use self::stages::{Stage, Stages};
pub(crate) use self::working::Size;
use super::{quarters, steps};
use crate::codec::arithmetic::algorithm::integer::Coded;
use crate::codec::arithmetic::algorithm::rules::Scalings;
use crate::codec::arithmetic::algorithm::tally::Tally;
use crate::codec::arithmetic::results::{CUMULATIVE, INTERVAL, REGISTER_BITS};
use crate::codec::arithmetic::{method, words as say};
use crate::codec::shared::coder::Counts;
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Text, common, text};
use crate::math::{Alphabet, Name};
use crate::problem::Message;
use crate::problem::common::BITS;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table};

pub(crate) struct Shifting {
    record: Record,
    size: Size,
    /// The end symbol, where a decoder stops at one.
    stop: Option<Name>,
    stages: Stages,
}

impl Chapter for Shifting {
    fn title(&self) -> Text {
        self.record.stream.direction().title()
    }

    fn rules(&self) -> Rules {
        method::on_integers(self.record.stream.direction(), self.record.is_adaptive, self.stop.is_some())
    }

    fn steps(&self) -> usize {
        self.stages.count()
    }

    fn step(&self, at: usize) -> Step {
        let record = &self.record;
        let stage = self.stage(at);
        let mut step = match stage {
            Stage::Opening => steps::opening(record.is_adaptive),
            Stage::Cumulating => telling::cumulating(record),
            Stage::Sizing => telling::sizing(record, self.size),
            Stage::Starting => telling::starting(record),
            Stage::Finding(index) => telling::finding(record, index),
            Stage::Narrowing(index) => telling::narrowing(record, index),
            Stage::Counting(index) => telling::counting(record, index),
            Stage::Halving(index) => telling::halving(record, index, self.size),
            Stage::Scaling { .. } => telling::scaling(record, self.last_row(stage)),
            Stage::Settling(_) => steps::settling(Scalings::HalvesAndMiddle),
            Stage::Ending => telling::ending(record, self.stop.as_ref()),
            Stage::Measuring => steps::measuring(record.stream.digits().len(), record.message.len()),
        };
        if self.gives_last_interval(stage) {
            step = step.gives(&[&INTERVAL], 0);
        }
        if self.gives_sums(stage) {
            step = steps::giving_sums(step, &record.alphabet);
        }
        // An encoder's bits are in a word for each symbol, which is complete once no scaling applies.
        if let Stage::Narrowing(index) | Stage::Scaling { index, .. } | Stage::Settling(index) = stage
            && record.stream.direction() == Direction::Encoding
        {
            step = step.gives(&[&BITS], index);
        }
        step
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let stage = self.stage(at);
        let counts = self.counts_table(stage);
        let tape = self.tape(stage);
        match stage {
            Stage::Opening | Stage::Cumulating => vec![counts, tape],
            // The registers have a size, and nothing in them yet.
            Stage::Sizing => vec![self.registers_table(0), counts, tape],
            _ => vec![self.registers_table(self.last_row(stage) + 1), counts, self.quarters(stage), tape],
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(previous) = at.checked_sub(1) else { return Vec::new() };
        let stage = self.stage(at);
        let before = self.stage(previous);
        let registers = || self.registers_table(self.last_row(before) + 1);
        match stage {
            Stage::Scaling { .. } | Stage::Settling(_) => vec![self.quarters(before), registers(), self.tape(before)],
            Stage::Narrowing(_) if self.record.stream.direction() == Direction::Encoding => {
                vec![registers(), self.counts_table(stage), self.tape(before).at_rest()]
            }
            _ => self.views(previous),
        }
    }

    fn figures(&self) -> Vec<Pane> {
        let registers = self.registers_table(self.record.rows.count() + 1);
        [registers, self.counts_table(Stage::Ending), self.tape(Stage::Ending)].map(Pane::at_rest).into()
    }

    fn figure_of(&self, result: &str) -> Option<Pane> {
        let is_preliminary = [CUMULATIVE.name, REGISTER_BITS.name].contains(&result);
        if is_preliminary { None } else { self.figures().into_iter().next() }
    }
}

impl Shifting {
    /// `tally` is the one before the first symbol.
    pub(crate) fn new(
        alphabet: &Arc<Alphabet>,
        tally: &Tally,
        size: Size,
        message: &Message,
        events: Vec<Coded>,
        stream: Stream,
        stop: Option<Name>,
    ) -> Self {
        let record = Record::new(alphabet, tally, message, Rows::new(events, size.bits), stream);
        let is_decoding = record.stream.direction() == Direction::Decoding;
        let stages = Stages::new(&record.rows.events, is_decoding, record.is_adaptive);
        Self { record, size, stop, stages }
    }

    fn stage(&self, at: usize) -> Stage {
        self.stages.get(at, &self.record.rows.events)
    }

    fn gives_last_interval(&self, stage: Stage) -> bool {
        let sets_registers = matches!(stage, Stage::Starting | Stage::Narrowing(_) | Stage::Scaling { .. });
        sets_registers && self.last_row(stage) == self.record.rows.count()
    }

    /// Adaptive sums are asked for as the last symbol leaves them.
    fn gives_sums(&self, stage: Stage) -> bool {
        let record = &self.record;
        let is_last = |index: usize| index + 1 == record.message.len();
        match stage {
            Stage::Cumulating => !record.is_adaptive || record.message.is_empty(),
            Stage::Counting(index) => is_last(index) && !record.rows.events[index].halved,
            Stage::Halving(index) => is_last(index),
            _ => false,
        }
    }

    /// The number of the row that the registers are in after a step.
    fn last_row(&self, stage: Stage) -> usize {
        let rows = &self.record.rows;
        match stage {
            Stage::Opening | Stage::Cumulating | Stage::Sizing | Stage::Starting => 0,
            Stage::Finding(index) => rows.first_of(index) - 1,
            Stage::Narrowing(index) | Stage::Counting(index) | Stage::Halving(index) => rows.first_of(index),
            Stage::Scaling { index, nth } => rows.first_of(index) + nth,
            Stage::Settling(index) => rows.last_of(index),
            Stage::Ending | Stage::Measuring => rows.count(),
        }
    }

    /// Its first `count` rows.
    fn registers_table(&self, count: usize) -> Pane {
        let Record { rows, stream, .. } = &self.record;
        let table = Table::around(tables::registers_header(stream.direction()), count, count, |number| {
            let texts = tables::registers_row(rows, stream, number, self.label(number));
            Cell::row(texts, Emphasis::active_if(number + 1 == count))
        });
        Pane::table(say::registers(self.size.bits, 1u64 << self.size.bits), table).holding(&[BITS.name])
    }

    fn quarters(&self, stage: Stage) -> Pane {
        quarters::of_registers(self.record.rows.get(self.last_row(stage)).registers)
    }

    fn label(&self, number: usize) -> Text {
        match self.record.rows.get(number).kind {
            RowKind::Start => common::start(),
            RowKind::Narrowing(index) => self.record.name(index).into(),
            RowKind::Scaling(rescale) => text!("  ", rescale.name()),
        }
    }

    fn counts_table(&self, stage: Stage) -> Pane {
        let record = &self.record;
        let around = |active: Option<usize>| {
            let symbol = active.map(|index| record.message[index]);
            move |counts: &Counts| tables::counts(&record.alphabet, counts, symbol, !matches!(stage, Stage::Opening))
        };
        let table = match stage {
            Stage::Finding(index) | Stage::Narrowing(index) => record.read_counts(index, around(Some(index))),
            Stage::Counting(index) => around(Some(index))(&record.raised_counts(index)),
            _ => record.read_counts(record.rows.get(self.last_row(stage)).symbols, around(None)),
        };
        Pane::table(say::counts(), table)
    }

    fn tape(&self, stage: Stage) -> Pane {
        let record = &self.record;
        let done = self.last_row(stage);
        let symbols = match stage {
            Stage::Finding(index) => index + 1,
            _ => record.rows.get(done).symbols,
        };
        let tape = record.stream.tape(
            record.message.len(),
            symbols,
            matches!(stage, Stage::Ending | Stage::Measuring),
            |index| self.end_of_bits(index, done),
            |index| record.name(index).into(),
        );
        tape.holding(&[BITS.name])
    }

    /// Where the bits that a symbol has written or used up end, after `done` rows.
    fn end_of_bits(&self, index: usize, done: usize) -> usize {
        let Record { rows, stream, .. } = &self.record;
        let row = rows.get(rows.last_of(index).min(done));
        match stream.direction() {
            Direction::Encoding => row.written(),
            Direction::Decoding => row.shifts,
        }
    }
}
