//! The transform: a step for each row, then one for the text's own.

use std::ops::Range;
use std::sync::Arc;

use super::matrix::Matrix;
use crate::codec::bwt::method::{self, LAST_SYMBOLS, OWN_ROW, ROTATE, SENTINEL, SORT};
use crate::codec::bwt::results::{LAST_COLUMN, LONG_TIE, ROW};
use crate::codec::bwt::words as say;
use crate::codec::shared::awaiting;
use crate::lang::Text;
use crate::math::Symbol;
use crate::trace::{Cell, Chapter, Choice, Emphasis, Pane, Rules, Step, Table, Value};

/// Of a longer text, the rotations are too many to choose from.
const MOST_ROTATIONS: usize = 12;

pub(crate) struct Sorting {
    matrix: Arc<Matrix>,
    /// The rows that are the text itself.
    own_rows: Range<usize>,
    /// The row of the rotation that begins at each place of the text.
    row_of: Vec<usize>,
}

impl Sorting {
    pub(crate) fn new(matrix: Arc<Matrix>, own_rows: Range<usize>) -> Self {
        let mut row_of = vec![0; matrix.rows.len()];
        for (row, sorted) in matrix.rows.iter().enumerate() {
            row_of[sorted.start] = row;
        }
        Self { matrix, own_rows, row_of }
    }

    fn opening_step(&self) -> Step {
        let rotations = say::start(self.matrix.rows.len());
        match self.matrix.sentinel {
            Some(_) => Step::new(say::marks_the_end().then(rotations)).applies(&[SENTINEL, ROTATE]),
            None => Step::new(rotations).applies(&[ROTATE]),
        }
    }

    fn row_step(&self, row: usize) -> Step {
        let matrix = &self.matrix;
        let rotation = matrix.rotation(matrix.rows[row].start);
        let step = Step::new(say::sorted(matrix.number(row), rotation, matrix.last(row)).then(self.reason(row)))
            .applies(&[SORT, LAST_SYMBOLS])
            .routine(true)
            .gives(&[&LAST_COLUMN], row)
            .point(LONG_TIE, matrix.starts_like_row_above(row));
        if matrix.rows.len() > MOST_ROTATIONS {
            return step.asks(say::ask_last(), Value::Name(matrix.last(row)));
        }
        step.chooses(say::ask_least(matrix.number(row)), self.choice_of_rotation(row))
    }

    /// Among those that are left, in the order of the text. Equal ones are offered once.
    fn choice_of_rotation(&self, row: usize) -> Choice {
        let mut left: Vec<Vec<Symbol>> = Vec::new();
        for &later_row in self.row_of.iter().filter(|&&other| other >= row) {
            let rotation = self.matrix.shown_symbols(later_row);
            if !left.contains(&rotation) {
                left.push(rotation);
            }
        }
        let least = self.matrix.shown_symbols(row);
        Choice {
            options: left.iter().map(|rotation| self.matrix.alphabet.spell(rotation).into()).collect(),
            right: left.iter().position(|rotation| *rotation == least).expect("it is left"),
            advice: say::least_advice(),
        }
    }

    /// Why a row comes after the one above, if they start alike and differ in the part that is shown.
    fn reason(&self, row: usize) -> Option<Text> {
        let alphabet = &self.matrix.alphabet;
        let above = self.matrix.shown_symbols(row.checked_sub(1)?);
        let own = self.matrix.shown_symbols(row);
        let shared = (0..own.len()).find(|&place| own[place] != above[place])?;
        if shared == 0 {
            return None;
        }
        Some(say::follows(alphabet.spell(&own[..shared]), alphabet.name(own[shared]), alphabet.name(above[shared])))
    }

    fn closing_step(&self) -> Step {
        let row = self.matrix.number(self.own_rows.start);
        let copies = self.own_rows.len();
        let sentence = if self.matrix.sentinel.is_some() { say::marked_row(row) } else { say::own_row(row) };
        let step = Step::new(sentence).then_if(copies > 1, || say::equal_rows(copies));
        let step = step.applies(&[OWN_ROW]).gives(&[&ROW], 0);
        // The empty text has no row to find.
        if copies == 0 { step } else { step.asks(say::ask_own_row(self.matrix.rotation(0)), Value::integer(row)) }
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

    /// The `done` first rows, and if it `is_asking`, the number of the next.
    fn sorted_pane(&self, done: usize, active: Option<usize>, is_asking: bool) -> Pane {
        let matrix = &self.matrix;
        let header = vec![say::row_column(), say::rotation(), Text::formula("L")];
        let table = Table::around(header, done + usize::from(is_asking), active.unwrap_or(done), |row| {
            if row == done {
                return vec![Cell::plain(matrix.number(row)), awaiting::unknown()];
            }
            let texts = [matrix.number(row).into(), matrix.rotation(matrix.rows[row].start), matrix.last(row).into()];
            Cell::row(texts, Emphasis::active_if(active == Some(row)))
        });
        Pane::table(say::sorted_title(), table)
    }

    /// A rotation among the `done` first rows fades, and is ticked off.
    fn unsorted_pane(&self, done: usize, active: Option<usize>) -> Pane {
        let matrix = &self.matrix;
        let focus = active.map_or(0, |row| matrix.rows[row].start);
        let table = Table::around(Vec::new(), matrix.rows.len(), focus, |start| {
            let row = self.row_of[start];
            if row >= done {
                return vec![Cell::plain(matrix.rotation(start))];
            }
            let emphasis = if active == Some(row) { Emphasis::Active } else { Emphasis::Faint };
            Cell::row([matrix.rotation(start), "✓".into()], emphasis)
        });
        Pane::table(say::rotations(), table)
    }
}

impl Chapter for Sorting {
    fn title(&self) -> Text {
        say::sorting()
    }

    fn rules(&self) -> Rules {
        method::sorting(self.matrix.sentinel, self.matrix.first_index)
    }

    fn steps(&self) -> usize {
        self.matrix.rows.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        let rows = self.matrix.rows.len();
        if at == 0 {
            self.opening_step()
        } else if at <= rows {
            self.row_step(at - 1)
        } else {
            self.closing_step()
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let done = at.min(self.matrix.rows.len());
        let active = self.active_row(at);
        vec![self.unsorted_pane(done, active), self.sorted_pane(done, active, false)]
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(done) = at.checked_sub(1) else { return Vec::new() };
        let is_row_step = done < self.matrix.rows.len();
        vec![self.unsorted_pane(done, None), self.sorted_pane(done, None, is_row_step)]
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.unsorted_pane(0, None), self.sorted_pane(self.matrix.rows.len(), None, false)]
    }

    fn figure_of(&self, _result: &str) -> Option<Pane> {
        self.figures().pop()
    }
}
