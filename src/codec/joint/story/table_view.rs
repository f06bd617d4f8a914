//! The joint table as every chapter shows it.

use std::ops::Range;

use super::notation::as_written;
use crate::codec::joint::algorithm::JointDistribution;
use crate::codec::joint::table::{Line, Place, Variable};
use crate::codec::joint::words as say;
use crate::lang::{Text, common};
use crate::trace::{Cell, Emphasis, Pane, Table, window};

pub(super) const MOST_COLUMNS: usize = 14;

pub(super) struct TableView<'a> {
    pub(super) joint: &'a JointDistribution,
    pub(super) filled: Filled,
    pub(super) highlight: Highlight,
}

/// How much of the table is filled in.
#[derive(Clone, Copy)]
pub(super) enum Filled {
    /// This many rows, and no sum.
    Rows(usize),
    /// Every cell, and this many sums: the rows' before the columns'.
    Sums(usize),
    All,
}

/// The cells that a step looks at.
#[derive(Clone, Copy)]
pub(super) enum Highlight {
    Nothing,
    Line(Line),
    Cell(Place),
}

impl Highlight {
    fn covers(self, place: Place) -> bool {
        match self {
            Self::Nothing => false,
            Self::Line(line) => line == place.row() || line == place.column(),
            Self::Cell(highlighted) => highlighted == place,
        }
    }

    /// The cell to keep in sight when the table is too large to show whole.
    fn focus(self) -> Place {
        match self {
            Self::Nothing => Place::FIRST,
            Self::Line(line) => line.crossing(line.variable.other().line(0)),
            Self::Cell(place) => place,
        }
    }
}

impl TableView<'_> {
    pub(super) fn pane(&self) -> Pane {
        let rows = self.joint.table.line_count(Variable::X);
        let mut table = Table::around(self.header(), rows, self.highlight.focus().x, |x| self.row(x));
        table.rows.push(self.totals());
        Pane::table(say::joint_table(), table)
    }

    fn columns_shown(&self) -> Range<usize> {
        window(self.joint.table.line_count(Variable::Y), self.highlight.focus().y, MOST_COLUMNS)
    }

    fn header(&self) -> Vec<Text> {
        let mut header = vec![Variable::X.corner().into()];
        for y in self.columns_shown() {
            header.push(self.joint.table.label(Variable::Y.line(y)).into());
        }
        header.push(common::total());
        header
    }

    fn row(&self, x: usize) -> Vec<Cell> {
        let line = Variable::X.line(x);
        let mut row = vec![Cell::plain(self.joint.table.label(line))];
        for y in self.columns_shown() {
            let place = Place { x, y };
            let weight = match self.filled {
                Filled::Rows(done) if x >= done => "·".into(),
                _ => as_written(self.joint, self.joint.table.cell(place)),
            };
            row.push(Cell::new(weight, Emphasis::active_if(self.highlight.covers(place))));
        }
        row.push(self.marginal_cell(line));
        row
    }

    fn totals(&self) -> Vec<Cell> {
        let mut row = vec![Cell::plain(common::total())];
        for y in self.columns_shown() {
            row.push(self.marginal_cell(Variable::Y.line(y)));
        }
        if !matches!(self.filled, Filled::Rows(_)) {
            row.push(Cell::plain(as_written(self.joint, self.joint.total())));
        }
        row
    }

    fn marginal_cell(&self, line: Line) -> Cell {
        let sum = as_written(self.joint, self.joint.weight(line));
        let done = match self.filled {
            Filled::Rows(_) => 0,
            Filled::Sums(done) => done,
            Filled::All => return Cell::plain(sum),
        };
        let turn = match line.variable {
            Variable::X => line.index,
            Variable::Y => self.joint.table.line_count(Variable::X) + line.index,
        };
        let is_marked = matches!(self.highlight, Highlight::Line(marked) if marked == line);
        if turn < done { Cell::new(sum, Emphasis::active_if(is_marked)) } else { Cell::plain(Text::Empty) }
    }
}
