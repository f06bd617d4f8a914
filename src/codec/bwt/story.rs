//! The steps of sorting the rotations, and of undoing that.

use std::sync::Arc;

use super::{LAST_COLUMN, LONG_TIE, Matrix, ROW, last_to_first, words as say};
use crate::lang::{Text, common, text};
use crate::math::Symbol;
use crate::problem::common::DECODED;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Tape, Value};

/// How much of a rotation is shown.
const SHOWN: usize = 24;

impl Matrix {
    fn symbols_from(&self, start: usize) -> impl Iterator<Item = Symbol> {
        self.text[start..].iter().chain(&self.text[..start]).copied().take(SHOWN)
    }

    fn rotation(&self, start: usize) -> Text {
        text!(
            self.alphabet.spell(&self.symbols_from(start).collect::<Vec<_>>()),
            if self.text.len() > SHOWN { "…" } else { "" }
        )
    }

    fn last(&self, row: usize) -> Text {
        self.alphabet.name(self.column[row]).into()
    }
}

/// A step for each row, then one for the text's own.
pub(super) struct Sorting(pub(super) Arc<Matrix>);

impl Chapter for Sorting {
    fn title(&self) -> Text {
        say::sorting()
    }

    fn steps(&self) -> usize {
        self.0.text.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        let matrix = &self.0;
        match at.checked_sub(1) {
            None => Step::new(say::start(matrix.text.len())),
            Some(row) if row < matrix.text.len() => {
                let start = matrix.order[row] as usize;
                let shared = |before: usize| {
                    matrix
                        .symbols_from(matrix.order[before] as usize)
                        .zip(matrix.symbols_from(start))
                        .take_while(|(a, b)| a == b)
                        .count()
                };
                Step::new(say::sorted(row, matrix.rotation(start), matrix.last(row)))
                    .routine(true)
                    .gives(&[&LAST_COLUMN], row)
                    .asks(say::ask_last(), Value::Name(matrix.alphabet.name(matrix.column[row])))
                    .point(LONG_TIE, row > 0 && shared(row - 1) >= 2)
            }
            Some(_) => Step::new(say::own_row(matrix.row))
                .then_if(matrix.copies > 1, || say::equal_rows(matrix.copies))
                .gives(&[&ROW], 0),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (matrix, len) = (&self.0, self.0.text.len());
        let (done, row) = (at.min(len), if at > len { Some(matrix.row) } else { at.checked_sub(1) });
        let start = row.and_then(|row| matrix.order.get(row)).map(|&start| start as usize);
        let unsorted = Table::around(Vec::new(), len, start.unwrap_or(0), |index| {
            vec![Cell::new(matrix.rotation(index), Emphasis::active_if(start == Some(index)))]
        });
        let sorted =
            Table::around(vec![say::row_column(), say::rotation(), say::last()], done, row.unwrap_or(0), |index| {
                Cell::row(
                    [index.into(), matrix.rotation(matrix.order[index] as usize), matrix.last(index)],
                    Emphasis::active_if(row == Some(index)),
                )
            });
        vec![Pane::table(say::sorted_title(), sorted), Pane::table(say::rotations(), unsorted)]
    }
}

/// A step for each symbol, from the text's last back to its first.
pub(super) struct Undoing {
    matrix: Arc<Matrix>,
    /// The rows, in the order in which they are visited.
    visits: Vec<u32>,
    /// Whether the text is a result here, and not only shown to come back.
    is_asked: bool,
}

impl Undoing {
    pub(super) fn new(row: usize, matrix: Arc<Matrix>, is_asked: bool) -> Self {
        let links = last_to_first(&matrix.column, matrix.alphabet.len());
        let visits =
            std::iter::successors(Some(row as u32), |&row| Some(links[row as usize])).take(links.len() + 1).collect();
        Self { matrix, visits, is_asked }
    }
}

impl Chapter for Undoing {
    fn title(&self) -> Text {
        say::undoing()
    }

    fn steps(&self) -> usize {
        self.visits.len()
    }

    fn step(&self, at: usize) -> Step {
        let Some(turn) = at.checked_sub(1) else { return Step::new(say::undo_start(self.visits[0])) };
        let (matrix, row) = (&self.matrix, self.visits[turn] as usize);
        let step = Step::new(say::steps_back(row, matrix.last(row), self.visits[at])).routine(turn > 0);
        let step = step.gives(&[&DECODED][..usize::from(self.is_asked)], matrix.text.len() - at);
        step.asks(say::ask_before(), Value::Name(matrix.alphabet.name(matrix.column[row])))
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (matrix, len) = (&self.matrix, self.matrix.text.len());
        let (left, reached) = (at.checked_sub(1).map(|turn| self.visits[turn] as usize), self.visits[at] as usize);
        let table = Table::around(vec![say::row_column(), say::first(), say::last()], len, reached, |row| {
            let first = matrix.alphabet.name(matrix.text[matrix.order[row] as usize]);
            vec![
                Cell::plain(row),
                Cell::new(first, Emphasis::active_if(row == reached)),
                Cell::new(matrix.last(row), Emphasis::active_if(left == Some(row))),
            ]
        });
        let column = |place: usize| match place + at >= len {
            true => vec![Cell::new(matrix.alphabet.name(matrix.text[place]), Emphasis::active_if(place + at == len))],
            false => vec![Cell::new("?", Emphasis::Faint)],
        };
        vec![
            Pane::table(say::columns(), table),
            Pane::tape(common::message(), Tape::around(vec![Text::Empty], len, len - at, column)),
        ]
    }
}
