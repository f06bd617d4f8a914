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
use crate::codec::arithmetic::algorithm::integer::Coded;
use crate::codec::arithmetic::algorithm::tally::Tally;
use crate::codec::arithmetic::results::{CUMULATIVE, INTERVAL};
use crate::codec::arithmetic::{method, words as say};
use crate::codec::shared::coder::Counts;
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Text, common, text};
use crate::math::Alphabet;
use crate::problem::Message;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table};

pub(crate) struct Shifting {
    record: Record,
    size: Size,
    stages: Stages,
}

impl Chapter for Shifting {
    fn title(&self) -> Text {
        self.record.stream.direction().title()
    }

    fn rules(&self) -> Rules {
        method::on_integers(self.record.stream.direction(), self.record.is_adaptive)
    }

    fn steps(&self) -> usize {
        self.stages.count()
    }

    fn step(&self, at: usize) -> Step {
        let record = &self.record;
        let stage = self.stage(at);
        let mut step = match stage {
            Stage::Cumulating => telling::cumulating(record),
            Stage::Sizing => telling::sizing(record, self.size),
            Stage::Starting => telling::starting(record),
            Stage::Finding(index) => telling::finding(record, index),
            Stage::Narrowing(index) => telling::narrowing(record, index),
            Stage::Counting(index) => telling::counting(record, index),
            Stage::Halving(index) => telling::halving(record, index, self.size),
            Stage::Scaling { .. } => telling::scaling(record, self.last_row(stage)),
            Stage::Ending => telling::ending(record),
        };
        if self.gives_last_interval(stage) {
            step = step.gives(&[&INTERVAL], 0);
        }
        if self.gives_sums(stage) {
            step = step.gives(&[&CUMULATIVE], 0);
        }
        step
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let stage = self.stage(at);
        match stage {
            // The registers have no size yet.
            Stage::Cumulating => vec![self.counts_table(stage), self.tape(stage)],
            _ => vec![self.registers_table(stage), self.counts_table(stage), self.tape(stage)],
        }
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
    ) -> Self {
        let record = Record::new(alphabet, tally, message, Rows::new(events, size.bits), stream);
        let is_decoding = record.stream.direction() == Direction::Decoding;
        let stages = Stages::new(&record.rows.events, is_decoding, record.is_adaptive);
        Self { record, size, stages }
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
            Stage::Cumulating | Stage::Sizing | Stage::Starting => 0,
            Stage::Finding(index) => rows.first_of(index) - 1,
            Stage::Narrowing(index) | Stage::Counting(index) | Stage::Halving(index) => rows.first_of(index),
            Stage::Scaling { index, nth } => rows.first_of(index) + nth,
            Stage::Ending => rows.count(),
        }
    }

    fn registers_table(&self, stage: Stage) -> Pane {
        let Record { rows, stream, .. } = &self.record;
        let done = self.last_row(stage);
        let table = Table::around(tables::registers_header(stream.direction()), done + 1, done, |number| {
            let texts = tables::registers_row(rows, stream, number, self.label(number));
            Cell::row(texts, Emphasis::active_if(number == done))
        });
        Pane::table(say::registers(), table)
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
            move |counts: &Counts| tables::counts(&record.alphabet, counts, symbol)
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
        record.stream.tape(
            record.message.len(),
            symbols,
            matches!(stage, Stage::Ending),
            |index| self.end_of_bits(index, done),
            |index| record.name(index).into(),
        )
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
