//! The integer coder's events, spread out as they are by hand: a row for each narrowing, and one for each scaling.

use crate::codec::arithmetic::algorithm::integer::Coded;
use crate::codec::shared::coder::{Registers, Rescale, bits_at};
use crate::codec::shared::pieces;

pub(super) struct Rows {
    pub(super) events: Vec<Coded>,
    precision: u32,
    /// How many rows come before each symbol's, then how many there are. The start is not counted.
    starts: Vec<usize>,
    /// The S3 scalings that are pending before each symbol.
    pending: Vec<usize>,
}

/// The coder after one row.
#[derive(Clone, Copy)]
pub(super) struct Row {
    pub(super) kind: RowKind,
    pub(super) registers: Registers,
    /// How many symbols have narrowed the interval.
    pub(super) symbols: usize,
    /// How many scalings there have been. Each has shifted one bit out of a decoder's tag.
    pub(super) shifts: usize,
    /// How many of those are S3 scalings whose bits still wait.
    pub(super) pending: usize,
}

#[derive(Clone, Copy)]
pub(super) enum RowKind {
    Start,
    /// By the symbol at this index of the message.
    Narrowing(usize),
    Scaling(Rescale),
}

impl Rows {
    pub(super) fn new(events: Vec<Coded>, precision: u32) -> Self {
        let starts = pieces::starts(events.iter().map(rows_of));
        let mut pending = Vec::with_capacity(events.len());
        let mut waiting = 0;
        for Coded { scaling, .. } in &events {
            pending.push(waiting);
            if scaling.settled > 0 {
                waiting = 0;
            }
            waiting += scaling.middles as usize;
        }
        Self { events, precision, starts, pending }
    }

    /// Without the start.
    pub(super) fn count(&self) -> usize {
        self.starts[self.events.len()]
    }

    /// The number of the row in which a symbol narrows the interval.
    pub(super) fn first_of(&self, index: usize) -> usize {
        self.starts[index] + 1
    }

    /// The number of the last row that a symbol has.
    pub(super) fn last_of(&self, index: usize) -> usize {
        self.starts[index + 1]
    }

    /// Row 0 is the start.
    pub(super) fn get(&self, number: usize) -> Row {
        if number == 0 {
            let registers = Registers::new(self.precision);
            return Row { kind: RowKind::Start, registers, symbols: 0, shifts: 0, pending: 0 };
        }
        let (index, scalings) = pieces::locate(&self.starts, number - 1);
        let mut row = Row {
            kind: RowKind::Narrowing(index),
            registers: self.events[index].scaling.narrowed,
            symbols: index + 1,
            // Of the earlier symbols' rows, all but one each are scalings.
            shifts: self.starts[index] - index,
            pending: self.pending[index],
        };
        for _ in 0..scalings {
            row.rescale();
        }
        row
    }

    /// The bits of an encoder's code that one row wrote.
    pub(super) fn written_by<'a>(&self, number: usize, code: &'a [u8]) -> &'a [u8] {
        &code[self.get(number - 1).written()..self.get(number).written()]
    }
}

fn rows_of(coded: &Coded) -> usize {
    (1 + coded.scaling.settled + coded.scaling.middles) as usize
}

impl Row {
    /// Moves on to the next row, which must be a scaling.
    fn rescale(&mut self) {
        let rescale = self.registers.due_rescale().expect("the coder made this scaling");
        self.registers.rescale(rescale);
        self.kind = RowKind::Scaling(rescale);
        self.shifts += 1;
        match rescale {
            Rescale::S1 | Rescale::S2 => self.pending = 0,
            Rescale::S3 => self.pending += 1,
        }
    }

    /// How many bits an encoder has written.
    pub(super) fn written(self) -> usize {
        self.shifts - self.pending
    }

    /// The tag of a decoder of `code`. A pending S3 has complemented its first bit.
    pub(super) fn tag(self, code: &[u8]) -> u64 {
        let bits = bits_at(code, self.shifts, self.registers.precision);
        if self.pending > 0 { self.registers.complement_first_bit(bits) } else { bits }
    }
}
