//! The inverse transform: a step for each symbol, from the text's last back to its first.

use std::sync::Arc;

use super::matrix::Matrix;
use crate::codec::bwt::algorithm::{LastToFirst, StepBack};
use crate::codec::bwt::method::{self, FIRST_COLUMN, MOVE, START, STOP, WRITE};
use crate::codec::bwt::words as say;
use crate::lang::{Text, Working, common, named, text};
use crate::math::Symbol;
use crate::problem::common::DECODED;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Tape, Value};

/// The last column is set out, then sorted.
const OPENING_STEPS: usize = 2;
/// The table gives the first row of the other symbols.
const MOST_SYMBOLS_WORKED: usize = 4;

pub(crate) enum Purpose {
    /// The text is a result.
    Decoding,
    /// The text was given, and is only shown to come back.
    Demonstration,
}

pub(crate) struct Undoing {
    matrix: Arc<Matrix>,
    mapping: LastToFirst,
    /// Those that occur, in order.
    symbols: Vec<Symbol>,
    /// One for each symbol of the text, which is not empty.
    steps_back: Vec<StepBack>,
    purpose: Purpose,
}

impl Undoing {
    pub(crate) fn new(matrix: Arc<Matrix>, mapping: LastToFirst, steps_back: Vec<StepBack>, purpose: Purpose) -> Self {
        let symbols = matrix.alphabet.symbols().filter(|&symbol| mapping.count(symbol) > 0).collect();
        Self { matrix, mapping, symbols, steps_back, purpose }
    }

    fn own_row(&self) -> usize {
        self.steps_back[0].row
    }

    /// Where the part of the text that is found starts, after `done` steps back.
    fn found_from(&self, done: usize) -> usize {
        self.matrix.text.len() - done
    }

    /// How often a row's last symbol comes above it in the last column.
    fn occurrences_above(&self, row: usize) -> usize {
        self.mapping.next_row(row) - self.mapping.first_row(self.matrix.rows[row].last)
    }

    /// The number of the first row that starts with a symbol.
    fn first_row(&self, symbol: Symbol) -> usize {
        self.matrix.number(self.mapping.first_row(symbol))
    }

    /// `C(a)`, for the function `C` and the symbol `a`.
    fn applied(&self, function: &'static str, symbol: Symbol) -> Text {
        text!(function, "(", self.matrix.alphabet.name(symbol), ")")
    }

    fn first_column_step(&self) -> Step {
        let least = self.symbols[0];
        let mut lines = vec![Working::given(self.applied("C", least), self.first_row(least))];
        for pair in self.symbols.windows(2).take(MOST_SYMBOLS_WORKED - 1) {
            let before = pair[0];
            let symbol = pair[1];
            let start = named(self.applied("C", before), self.first_row(before));
            let count = named(self.applied("n", before), self.mapping.count(before));
            lines.push(Working::new(self.applied("C", symbol), start + count, self.first_row(symbol)));
        }
        Step::new(say::first_column()).applies(&[FIRST_COLUMN]).works(lines)
    }

    /// A move belongs to the symbol that it leads to, as a slip in it shows there.
    fn symbol_step(&self, turn: usize) -> Step {
        let StepBack { row, symbol, .. } = self.steps_back[turn];
        let name = self.matrix.alphabet.name(symbol);
        let number = self.matrix.number(row);
        let step = match self.move_made(turn + 1) {
            None => Step::new(say::last_symbol(number, name.clone()))
                .applies(&[WRITE])
                .asks(say::ask_last_symbol(), Value::Name(name)),
            Some(left) => {
                let first_row = named(self.applied("C", left.symbol), self.first_row(left.symbol));
                let moved = Working::new("i", first_row + named("k", self.occurrences_above(left.row)), number);
                let written = self.matrix.alphabet.name(left.symbol);
                let question = say::ask_next_row(written.clone(), self.matrix.number(left.row));
                Step::new(say::steps_back(written, number, name))
                    .applies(&[WRITE, MOVE])
                    .works([moved])
                    .asks(question, Value::integer(number))
            }
        };
        let step = step.routine(turn > 1);
        match self.purpose {
            Purpose::Decoding => step.gives(&[&DECODED], self.found_from(turn + 1)),
            Purpose::Demonstration => step,
        }
    }

    fn closing_step(&self) -> Step {
        Step::new(say::text_found(self.matrix.rotation(0)))
            .then_if(self.matrix.sentinel.is_some(), say::without_sentinel)
            .applies(&[STOP])
    }

    fn last_column_pane(&self) -> Pane {
        let header = vec![say::row_column(), Text::formula("L")];
        let table = Table::around(header, self.matrix.rows.len(), self.own_row(), |row| {
            let texts = [self.matrix.number(row).into(), self.matrix.last(row).into()];
            Cell::row(texts, Emphasis::active_if(row == self.own_row()))
        });
        Pane::table(say::last_column(), table)
    }

    /// The move that led to the last of `done` symbols. The first needs none.
    fn move_made(&self, done: usize) -> Option<StepBack> {
        Some(self.steps_back[done.checked_sub(2)?])
    }

    /// A move leaves a row by its last symbol, and reaches the row that starts with it.
    fn columns_pane(&self, left_row: Option<usize>, reached_row: Option<usize>) -> Pane {
        let focus = reached_row.or(left_row).unwrap_or(0);
        let header = vec![say::row_column(), Text::formula("F"), Text::formula("L"), Text::formula("k")];
        let table = Table::around(header, self.matrix.rows.len(), focus, |row| {
            let first = Cell::new(self.matrix.first(row), Emphasis::active_if(reached_row == Some(row)));
            let last = Cell::new(self.matrix.last(row), Emphasis::active_if(left_row == Some(row)));
            vec![Cell::plain(self.matrix.number(row)), first, last, Cell::plain(self.occurrences_above(row))]
        });
        Pane::table(say::columns(), table)
    }

    fn symbols_pane(&self, left: Option<StepBack>) -> Pane {
        let active = left.and_then(|step| self.symbols.binary_search(&step.symbol).ok());
        let header = ["x", "n(x)", "C(x)"].map(Text::formula).to_vec();
        let table = Table::around(header, self.symbols.len(), active.unwrap_or(0), |index| {
            let symbol = self.symbols[index];
            let name = self.matrix.alphabet.name(symbol);
            let texts = [name.into(), self.mapping.count(symbol).into(), self.first_row(symbol).into()];
            Cell::row(texts, Emphasis::active_if(active == Some(index)))
        });
        Pane::table(say::symbols(), table)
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

    fn rules(&self) -> Rules {
        method::undoing(self.matrix.sentinel, self.matrix.first_index)
    }

    fn steps(&self) -> usize {
        OPENING_STEPS + self.steps_back.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        match at {
            0 => Step::new(say::undo_start(self.matrix.number(self.own_row()))).applies(&[START]),
            1 => self.first_column_step(),
            _ if at + 1 == self.steps() => self.closing_step(),
            _ => self.symbol_step(at - OPENING_STEPS),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        if at == 0 {
            return vec![self.last_column_pane(), self.text_pane(0)];
        }
        let done = (at + 1 - OPENING_STEPS).min(self.steps_back.len());
        let left = self.move_made(done);
        let reached_row = self.steps_back[done.saturating_sub(1)].row;
        let columns = self.columns_pane(left.map(|step| step.row), Some(reached_row));
        vec![columns, self.text_pane(done), self.symbols_pane(left)]
    }

    /// Before a move, the marks are on the symbol that it starts from.
    fn views_before(&self, at: usize) -> Vec<Pane> {
        if at == 0 {
            return Vec::new();
        }
        if at <= OPENING_STEPS || at + 1 == self.steps() {
            return self.views(at - 1);
        }
        let done = at - OPENING_STEPS;
        let left = self.steps_back[done - 1];
        vec![self.columns_pane(Some(left.row), None), self.text_pane(done), self.symbols_pane(Some(left))]
    }
}
