//! A table with a row for each value of X and a column for each value of Y.
//!
//! Rows and columns are both *lines*, so that what is written for one variable serves for the other.

use std::sync::Arc;

use crate::math::{Alphabet, Name, Natural, Notation, Symbol};

pub(super) struct JointTable {
    x_labels: Arc<Alphabet>,
    y_labels: Arc<Alphabet>,
    /// Row by row: integers in the proportions of the probabilities, and not all 0.
    cells: Vec<Natural>,
    pub(super) notation: Notation,
}

impl JointTable {
    pub(super) fn new(x_labels: Alphabet, y_labels: Alphabet, cells: Vec<Natural>, notation: Notation) -> Self {
        Self { x_labels: Arc::new(x_labels), y_labels: Arc::new(y_labels), cells, notation }
    }

    pub(super) fn has_counts(&self) -> bool {
        self.notation == Notation::Counts
    }

    pub(super) fn labels(&self, variable: Variable) -> &Arc<Alphabet> {
        match variable {
            Variable::X => &self.x_labels,
            Variable::Y => &self.y_labels,
        }
    }

    pub(super) fn label(&self, line: Line) -> Name {
        self.labels(line.variable).name(line.index as Symbol)
    }

    pub(super) fn line_count(&self, variable: Variable) -> usize {
        self.labels(variable).len()
    }

    pub(super) fn lines(&self, variable: Variable) -> impl Iterator<Item = Line> {
        (0..self.line_count(variable)).map(move |index| variable.line(index))
    }

    pub(super) fn cells(&self) -> &[Natural] {
        &self.cells
    }

    pub(super) fn cell(&self, place: Place) -> &Natural {
        &self.cells[place.x * self.y_labels.len() + place.y]
    }

    pub(super) fn cells_in(&self, line: Line) -> impl Iterator<Item = &Natural> {
        self.lines(line.variable.other()).map(move |across| self.cell(line.crossing(across)))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Variable {
    X,
    Y,
}

impl Variable {
    pub(super) const BOTH: [Self; 2] = [Self::X, Self::Y];

    pub(super) fn other(self) -> Self {
        match self {
            Self::X => Self::Y,
            Self::Y => Self::X,
        }
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::X => "X",
            Self::Y => "Y",
        }
    }

    /// What stands for any of its values.
    pub(super) fn letter(self) -> &'static str {
        match self {
            Self::X => "x",
            Self::Y => "y",
        }
    }

    /// Over the labels of a table that has a row for each of its values.
    pub(super) fn corner(self) -> &'static str {
        match self {
            Self::X => "X \\ Y",
            Self::Y => "Y \\ X",
        }
    }

    pub(super) fn line(self, index: usize) -> Line {
        Line { variable: self, index }
    }
}

/// One value of a variable, and the cells where it has that value: a row for X, a column for Y.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Line {
    pub(super) variable: Variable,
    pub(super) index: usize,
}

impl Line {
    /// Where it meets a line of the other variable.
    pub(super) fn crossing(self, across: Line) -> Place {
        match self.variable {
            Variable::X => Place { x: self.index, y: across.index },
            Variable::Y => Place { x: across.index, y: self.index },
        }
    }
}

/// Where a cell is.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Place {
    pub(super) x: usize,
    pub(super) y: usize,
}

impl Place {
    pub(super) const FIRST: Self = Self { x: 0, y: 0 };

    pub(super) fn row(self) -> Line {
        Variable::X.line(self.x)
    }

    pub(super) fn column(self) -> Line {
        Variable::Y.line(self.y)
    }
}
