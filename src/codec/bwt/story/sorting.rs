//! The transform: a step for each row, then one for the text's own.

use std::ops::Range;
use std::sync::Arc;

use super::matrix::Matrix;
use crate::codec::bwt::method::{self, LAST_SYMBOLS, OWN_ROW, ROTATE, SENTINEL, SORT};
use crate::codec::bwt::results::{LAST_COLUMN, LONG_TIE, ROW};
use crate::codec::bwt::words as say;
use crate::lang::Text;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value};

pub(crate) struct Sorting {
    matrix: Arc<Matrix>,
    /// The rows that are the text itself.
    own_rows: Range<usize>,
}

impl Sorting {
    pub(crate) fn new(matrix: Arc<Matrix>, own_rows: Range<usize>) -> Self {
        Self { matrix, own_rows }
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
        Step::new(say::sorted(matrix.number(row), rotation, matrix.last(row)).then(self.reason(row)))
            .applies(&[SORT, LAST_SYMBOLS])
            .routine(true)
            .gives(&[&LAST_COLUMN], row)
            .asks(say::ask_last(), Value::Name(matrix.last(row)))
            .point(LONG_TIE, matrix.starts_like_row_above(row))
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
        Step::new(sentence).then_if(copies > 1, || say::equal_rows(copies)).applies(&[OWN_ROW]).gives(&[&ROW], 0)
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
        let header = vec![say::row_column(), say::rotation(), Text::formula("L")];
        let table = Table::around(header, done, active.unwrap_or(0), |row| {
            let texts = [matrix.number(row).into(), matrix.rotation(matrix.rows[row].start), matrix.last(row).into()];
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
        vec![self.sorted_pane(at), self.unsorted_pane(at)]
    }
}
