//! The steps of sorting the rotations, and of undoing that.

use std::ops::Range;
use std::sync::Arc;

use super::algorithm::{Row, StepBack};
use super::results::{LAST_COLUMN, LONG_TIE, ROW};
use super::words as say;
use crate::lang::{Text, common, text};
use crate::math::{Alphabet, Name, Symbol};
use crate::problem::Message;
use crate::problem::common::DECODED;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Tape, Value};

/// How much of a rotation is shown.
const SHOWN: usize = 24;

/// The sorted rotations, which both chapters show.
pub(super) struct Matrix {
    pub(super) alphabet: Arc<Alphabet>,
    /// With its sentinel, if there is one.
    pub(super) text: Message,
    pub(super) rows: Vec<Row>,
}

impl Matrix {
    fn first(&self, row: usize) -> Name {
        self.alphabet.name(self.text[self.rows[row].start])
    }

    fn last(&self, row: usize) -> Name {
        self.alphabet.name(self.rows[row].last)
    }

    /// The rotation that begins at `start` in the text, cut short if it is long.
    fn rotation(&self, start: usize) -> Text {
        let shown = self.alphabet.spell(&self.first_symbols(start, SHOWN));
        let ellipsis = if self.text.len() > SHOWN { "…" } else { "" };
        text!(shown, ellipsis)
    }

    /// Whether a row has the same first two symbols as the one above it.
    fn starts_like_row_above(&self, row: usize) -> bool {
        if row == 0 {
            return false;
        }
        self.first_symbols(self.rows[row].start, 2) == self.first_symbols(self.rows[row - 1].start, 2)
    }

    /// Of the rotation that begins at `start`.
    fn first_symbols(&self, start: usize, most: usize) -> Vec<Symbol> {
        let (before, after) = self.text.split_at(start);
        after.iter().chain(before).copied().take(most).collect()
    }
}

/// A step for each row, then one for the text's own.
pub(super) struct Sorting {
    matrix: Arc<Matrix>,
    /// The rows that are the text itself.
    own_rows: Range<usize>,
}

impl Sorting {
    pub(super) fn new(matrix: Arc<Matrix>, own_rows: Range<usize>) -> Self {
        Self { matrix, own_rows }
    }

    fn row_step(&self, row: usize) -> Step {
        let matrix = &self.matrix;
        let rotation = matrix.rotation(matrix.rows[row].start);
        Step::new(say::sorted(row, rotation, matrix.last(row)))
            .routine(true)
            .gives(&[&LAST_COLUMN], row)
            .asks(say::ask_last(), Value::Name(matrix.last(row)))
            .point(LONG_TIE, matrix.starts_like_row_above(row))
    }

    fn closing_step(&self) -> Step {
        let copies = self.own_rows.len();
        Step::new(say::own_row(self.own_rows.start)).then_if(copies > 1, || say::equal_rows(copies)).gives(&[&ROW], 0)
    }

    /// The row that a step speaks of.
    fn active_row(&self, at: usize) -> Option<usize> {
        let rows = self.matrix.rows.len();
        if at == 0 || rows == 0 {
            None
        } else if at <= rows {
            Some(at - 1)
        } else {
            Some(self.own_rows.start)
        }
    }

    fn sorted_pane(&self, at: usize) -> Pane {
        let matrix = &self.matrix;
        let done = at.min(matrix.rows.len());
        let active = self.active_row(at);
        let header = vec![say::row_column(), say::rotation(), say::last()];
        let table = Table::around(header, done, active.unwrap_or(0), |row| {
            let texts = [row.into(), matrix.rotation(matrix.rows[row].start), matrix.last(row).into()];
            Cell::row(texts, Emphasis::active_if(active == Some(row)))
        });
        Pane::table(say::sorted_title(), table)
    }

    fn unsorted_pane(&self, at: usize) -> Pane {
        let matrix = &self.matrix;
        let active = self.active_row(at).map(|row| matrix.rows[row].start);
        let table = Table::around(Vec::new(), matrix.rows.len(), active.unwrap_or(0), |start| {
            vec![Cell::new(matrix.rotation(start), Emphasis::active_if(active == Some(start)))]
        });
        Pane::table(say::rotations(), table)
    }
}

impl Chapter for Sorting {
    fn title(&self) -> Text {
        say::sorting()
    }

    fn steps(&self) -> usize {
        self.matrix.rows.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        let rows = self.matrix.rows.len();
        if at == 0 {
            Step::new(say::start(rows))
        } else if at <= rows {
            self.row_step(at - 1)
        } else {
            self.closing_step()
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.sorted_pane(at), self.unsorted_pane(at)]
    }
}

pub(super) enum Purpose {
    /// The text is a result.
    Decoding,
    /// The text was given, and is only shown to come back.
    Demonstration,
}

/// A step for each symbol, from the text's last back to its first.
pub(super) struct Undoing {
    matrix: Arc<Matrix>,
    /// One for each symbol of the text, which is not empty.
    steps_back: Vec<StepBack>,
    purpose: Purpose,
}

impl Undoing {
    pub(super) fn new(matrix: Arc<Matrix>, steps_back: Vec<StepBack>, purpose: Purpose) -> Self {
        Self { matrix, steps_back, purpose }
    }

    fn own_row(&self) -> usize {
        self.steps_back[0].row
    }

    /// Where the part of the text that is found starts, after `done` steps back.
    fn found_from(&self, done: usize) -> usize {
        self.matrix.text.len() - done
    }

    fn symbol_step(&self, turn: usize) -> Step {
        let StepBack { row, symbol, next_row } = self.steps_back[turn];
        let name = self.matrix.alphabet.name(symbol);
        let step = Step::new(say::steps_back(row, name.clone(), next_row))
            .routine(turn > 0)
            .asks(say::ask_before(), Value::Name(name));
        match self.purpose {
            Purpose::Decoding => step.gives(&[&DECODED], self.found_from(turn + 1)),
            Purpose::Demonstration => step,
        }
    }

    fn columns_pane(&self, done: usize) -> Pane {
        let latest = self.steps_back[..done].last();
        let left_row = latest.map(|step| step.row);
        let reached_row = match latest {
            Some(step) => step.next_row,
            None => self.own_row(),
        };
        let header = vec![say::row_column(), say::first(), say::last()];
        let table = Table::around(header, self.matrix.rows.len(), reached_row, |row| {
            let first = Cell::new(self.matrix.first(row), Emphasis::active_if(row == reached_row));
            let last = Cell::new(self.matrix.last(row), Emphasis::active_if(left_row == Some(row)));
            vec![Cell::plain(row), first, last]
        });
        Pane::table(say::columns(), table)
    }

    fn text_pane(&self, done: usize) -> Pane {
        let length = self.matrix.text.len();
        let found_from = self.found_from(done);
        let tape = Tape::around(vec![Text::Empty], length, found_from, |place| vec![self.cell(place, found_from)]);
        Pane::tape(common::message(), tape)
    }

    fn cell(&self, place: usize, found_from: usize) -> Cell {
        if place < found_from {
            return Cell::new("?", Emphasis::Faint);
        }
        let name = self.matrix.alphabet.name(self.matrix.text[place]);
        Cell::new(name, Emphasis::active_if(place == found_from))
    }
}

impl Chapter for Undoing {
    fn title(&self) -> Text {
        say::undoing()
    }

    fn steps(&self) -> usize {
        self.steps_back.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 { Step::new(say::undo_start(self.own_row())) } else { self.symbol_step(at - 1) }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.columns_pane(at), self.text_pane(at)]
    }
}
