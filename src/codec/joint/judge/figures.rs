//! Tables as a student has them, in floats: ours to work mistakes from, and theirs to work later results from.

use std::sync::Arc;

use crate::codec::joint::algorithm::JointDistribution;
use crate::codec::joint::table::{Line, Variable};
use crate::math::{Natural, approximate};
use crate::problem::Job;
use crate::trace::{Outcome, Output, Value};

pub(super) type Rows = Vec<Vec<f64>>;

pub(super) fn outcome_of<'a>(job: &'a mut Job, output: &Output) -> &'a mut Outcome {
    job.outcome(output).expect("every result was put")
}

#[derive(Clone)]
pub(super) struct Figures(pub(super) Arc<JointDistribution>);

impl Figures {
    pub(super) fn count(&self, variable: Variable) -> usize {
        self.0.table.line_count(variable)
    }

    pub(super) fn all_lines(&self, variable: Variable) -> Vec<Line> {
        self.0.table.lines(variable).collect()
    }

    pub(super) fn conditions(&self, variable: Variable) -> Vec<Line> {
        self.0.conditions(variable)
    }

    fn probability(&self, weight: &Natural) -> f64 {
        approximate(weight, self.0.total())
    }

    /// p(x), or p(y).
    pub(super) fn share(&self, line: Line) -> f64 {
        self.probability(self.0.weight(line))
    }

    pub(super) fn marginal(&self, variable: Variable) -> Vec<f64> {
        self.0.table.lines(variable).map(|line| self.share(line)).collect()
    }

    /// The p(x, y) where two lines cross.
    pub(super) fn together(&self, line: Line, across: Line) -> f64 {
        self.probability(self.0.table.cell(line.crossing(across)))
    }

    /// The p(x, y) of a row or a column.
    pub(super) fn cells(&self, line: Line) -> Vec<f64> {
        self.0.table.cells_in(line).map(|cell| self.probability(cell)).collect()
    }

    /// `condition` must occur.
    pub(super) fn conditional(&self, condition: Line) -> Vec<f64> {
        self.0.table.cells_in(condition).map(|cell| approximate(cell, self.0.weight(condition))).collect()
    }

    /// A number for each of the lines, under its label.
    pub(super) fn by_line(&self, lines: &[Line], number: impl Fn(Line) -> f64) -> Value {
        Value::Map(lines.iter().map(|&line| (self.0.table.label(line), Value::Real(number(line)))).collect())
    }

    /// For each of the lines, a number for each line that crosses it.
    pub(super) fn by_cell(&self, lines: &[Line], number: impl Fn(Line, Line) -> f64) -> Value {
        let mut rows = Vec::new();
        for &line in lines {
            let row = self.by_line(&self.all_lines(line.variable.other()), |across| number(line, across));
            rows.push((self.0.table.label(line), row));
        }
        Value::Map(rows.into_iter().collect())
    }

    /// An answer that has a number for each of `lines`, with a 0 for each other value of the variable.
    pub(super) fn their_numbers(&self, answer: &Value, lines: &[Line]) -> Option<Vec<f64>> {
        let given = answer.each(Value::real).filter(|given| given.len() == lines.len())?;
        let mut numbers = vec![0.0; self.count(lines.first()?.variable)];
        for (line, number) in lines.iter().zip(given) {
            numbers[line.index] = number;
        }
        Some(numbers)
    }

    pub(super) fn their_marginal(&self, answer: &Value, variable: Variable) -> Option<Vec<f64>> {
        self.their_numbers(answer, &self.all_lines(variable))
    }

    /// An answer that has a full row for each of `lines`, with an empty one for each other value of the variable.
    pub(super) fn their_rows(&self, answer: &Value, lines: &[Line]) -> Option<Rows> {
        let variable = lines.first()?.variable;
        let given =
            answer.each(|row| self.their_marginal(row, variable.other())).filter(|rows| rows.len() == lines.len())?;
        let mut rows = vec![vec![0.0; self.count(variable.other())]; self.count(variable)];
        for (line, row) in lines.iter().zip(given) {
            rows[line.index] = row;
        }
        Some(rows)
    }

    pub(super) fn their_joint(&self, answer: &Value) -> Option<Rows> {
        self.their_rows(answer, &self.all_lines(Variable::X))
    }
}

/// The cell of a joint table where two lines cross.
pub(super) fn cell(table: &Rows, line: Line, across: Line) -> f64 {
    let place = line.crossing(across);
    table[place.x][place.y]
}
