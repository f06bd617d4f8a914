//! Two variables together: marginals, conditional distributions, and the entropies between them (Shannon, 1948).
//!
//! All of them come from one table, whose cell (x, y) is in proportion to P(X = x, Y = y).

use super::table::{JointTable, Line, Place, Variable};
use crate::codec::shared::log::Log;
use crate::math::{Natural, Number, Source, entropy_of_weights, watch};

/// The distribution of one variable alone: P(x) = Σ P(x, y), over every y.
fn marginal(table: &JointTable, variable: Variable, log: &mut Log<LineSum>) -> Source {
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
pub(super) fn conditional(joint: &JointDistribution, outcome: Line, condition: Line) -> Option<Number> {
    let together = joint.table.cell(condition.crossing(outcome));
    let alone = joint.weight(condition);
    if alone.is_zero() {
        return None;
    }
    Some(Number::ratio(together.clone(), alone.clone()))
}

/// X and Y are independent if P(x, y) = P(x) × P(y) in every cell.
pub(super) fn independence(joint: &JointDistribution) -> Independence {
    for row in joint.table.lines(Variable::X) {
        watch::checkpoint();
        for column in joint.table.lines(Variable::Y) {
            let place = row.crossing(column);
            // Both sides are multiplied by the square of the total, which leaves integers.
            if joint.table.cell(place) * joint.total() != joint.weight(row) * joint.weight(column) {
                return Independence::FailsAt(place);
            }
        }
    }
    Independence::Holds
}

/// P(x) × P(y): what a cell would be if X and Y were independent.
pub(super) fn product_of_marginals(joint: &JointDistribution, place: Place) -> Number {
    joint.probability(joint.weight(place.row())) * &joint.probability(joint.weight(place.column()))
}

/// H(Y | X = x) for each x that occurs, if X is `given`. Their mean is H(Y|X), which the chain rule finds sooner.
pub(super) fn line_entropies(joint: &JointDistribution, given: Variable) -> Vec<LineEntropy> {
    let mut entropies = Vec::new();
    for condition in joint.conditions(given) {
        watch::checkpoint();
        let cells: Vec<Natural> = joint.table.cells_in(condition).cloned().collect();
        entropies.push(LineEntropy { condition, entropy: entropy_of_weights(&cells, joint.weight(condition)) });
    }
    entropies
}

/// Three sums −Σ p log₂ p, and what follows from them.
pub(super) fn entropies(joint: &JointDistribution, independence: Independence) -> Entropies {
    let x = joint.marginal(Variable::X).entropy();
    let y = joint.marginal(Variable::Y).entropy();
    let joint = entropy_of_weights(joint.table.cells(), joint.total());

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

/// The entropy of one variable, once the other is known to have one value. In bits.
#[derive(Clone, Copy)]
pub(super) struct LineEntropy {
    pub(super) condition: Line,
    pub(super) entropy: f64,
}

/// A table with its two marginals.
pub(super) struct JointDistribution {
    pub(super) table: JointTable,
    x: Source,
    y: Source,
}

impl JointDistribution {
    pub(super) fn new(table: JointTable, log: &mut Log<LineSum>) -> Self {
        let x = marginal(&table, Variable::X, log);
        let y = marginal(&table, Variable::Y, log);
        Self { table, x, y }
    }

    pub(super) fn marginal(&self, variable: Variable) -> &Source {
        match variable {
            Variable::X => &self.x,
            Variable::Y => &self.y,
        }
    }

    /// The sum of a line's cells.
    pub(super) fn weight(&self, line: Line) -> &Natural {
        &self.marginal(line.variable).weights[line.index]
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
    /// The first cell that is not the product of its marginals.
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
