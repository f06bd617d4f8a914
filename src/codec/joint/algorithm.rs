//! Two variables together: margins, conditional laws, and the entropies between them (Shannon, 1948).
//!
//! All of them come from one table, whose cell (x, y) is in proportion to P(X = x, Y = y).

use super::table::{JointTable, Line, Place, Variable};
use crate::codec::shared::log::Log;
use crate::math::{Natural, Number, Source, entropy_of_weights, watch};

/// The law of one variable alone: P(x) = Σ P(x, y), over every y.
fn margin(table: &JointTable, variable: Variable, log: &mut Log<LineSum>) -> Source {
    let mut sums = Vec::new();
    for line in table.lines(variable) {
        watch::checkpoint();
        let sum: Natural = table.cells_in(line).sum();
        log.see(|| LineSum { line, sum: sum.clone() });
        sums.push(sum);
    }
    Source::new(table.labels(variable).clone(), sums, table.notation)
}

/// P(y | x) = P(x, y) / P(x), for the x of `condition` and the y of `outcome`. `None` if that x never occurs.
pub(super) fn conditional(law: &JointLaw, outcome: Line, condition: Line) -> Option<Number> {
    let together = law.table.cell(condition.crossing(outcome));
    let alone = law.weight(condition);
    if alone.is_zero() {
        return None;
    }
    Some(Number::ratio(together.clone(), alone.clone()))
}

/// X and Y are independent if P(x, y) = P(x) × P(y) in every cell.
pub(super) fn independence(law: &JointLaw) -> Independence {
    for row in law.table.lines(Variable::X) {
        watch::checkpoint();
        for column in law.table.lines(Variable::Y) {
            let place = row.crossing(column);
            // Both sides are multiplied by the square of the total, which leaves integers.
            if law.table.cell(place) * law.total() != law.weight(row) * law.weight(column) {
                return Independence::FailsAt(place);
            }
        }
    }
    Independence::Holds
}

/// Three sums −Σ p log₂ p, and what follows from them.
pub(super) fn entropies(law: &JointLaw, independence: Independence) -> Entropies {
    let x = law.margin(Variable::X).entropy();
    let y = law.margin(Variable::Y).entropy();
    let joint = entropy_of_weights(law.table.cells(), law.total());

    // The chain rule: H(X,Y) = H(X) + H(Y|X) = H(Y) + H(X|Y).
    let y_given_x = difference(joint, x);
    let x_given_y = difference(joint, y);

    // I(X;Y) = H(Y) − H(Y|X). Where that is exactly 0, floats might not quite cancel.
    let mutual_information = match independence {
        Independence::Holds => 0.0,
        Independence::FailsAt(_) => difference(y, y_given_x),
    };
    Entropies { x, y, joint, y_given_x, x_given_y, mutual_information }
}

/// Only rounding can make a part exceed the whole.
fn difference(whole: f64, part: f64) -> f64 {
    (whole - part).max(0.0)
}

/// The cells of a row or a column were added up.
pub(super) struct LineSum {
    pub(super) line: Line,
    pub(super) sum: Natural,
}

/// A table with its two margins.
pub(super) struct JointLaw {
    pub(super) table: JointTable,
    x: Source,
    y: Source,
}

impl JointLaw {
    pub(super) fn new(table: JointTable, log: &mut Log<LineSum>) -> Self {
        let x = margin(&table, Variable::X, log);
        let y = margin(&table, Variable::Y, log);
        Self { table, x, y }
    }

    pub(super) fn margin(&self, variable: Variable) -> &Source {
        match variable {
            Variable::X => &self.x,
            Variable::Y => &self.y,
        }
    }

    /// The sum of a line's cells.
    pub(super) fn weight(&self, line: Line) -> &Natural {
        &self.margin(line.variable).weights[line.index]
    }

    /// The sum of all the cells.
    pub(super) fn total(&self) -> &Natural {
        &self.x.total
    }

    pub(super) fn probability(&self, weight: &Natural) -> Number {
        Number::ratio(weight.clone(), self.total().clone())
    }

    /// The values of a variable that occur. No other can be a condition.
    pub(super) fn conditions(&self, variable: Variable) -> Vec<Line> {
        self.table.lines(variable).filter(|&line| !self.weight(line).is_zero()).collect()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Independence {
    Holds,
    /// The first cell that is not the product of its margins.
    FailsAt(Place),
}

/// In bits.
#[derive(Clone, Copy)]
pub(super) struct Entropies {
    pub(super) x: f64,
    pub(super) y: f64,
    pub(super) joint: f64,
    pub(super) y_given_x: f64,
    pub(super) x_given_y: f64,
    pub(super) mutual_information: f64,
}

impl Entropies {
    pub(super) fn of(&self, variable: Variable) -> f64 {
        match variable {
            Variable::X => self.x,
            Variable::Y => self.y,
        }
    }

    /// What the other variable still holds, once this one is known.
    pub(super) fn given(&self, variable: Variable) -> f64 {
        match variable {
            Variable::X => self.y_given_x,
            Variable::Y => self.x_given_y,
        }
    }
}
