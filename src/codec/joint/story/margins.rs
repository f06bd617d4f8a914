//! A step for the sum of each row and of each column, then one to see whether X and Y are independent.

use std::sync::Arc;

use super::table_view::{Highlight, SumsShown, TableView, as_probability, as_written, equation};
use crate::codec::joint::algorithm::{Independence, JointLaw, LineSum};
use crate::codec::joint::results::{self, DEPENDENT, EMPTY_CELL, INDEPENDENT};
use crate::codec::joint::table::Place;
use crate::codec::joint::words as say;
use crate::lang::{Text, common};
use crate::math::{Natural, Notation};
use crate::trace::{Chapter, Pane, Step, Value};

pub(in crate::codec::joint) struct Margins {
    pub(in crate::codec::joint) law: Arc<JointLaw>,
    pub(in crate::codec::joint) sums: Vec<LineSum>,
    pub(in crate::codec::joint) independence: Independence,
}

impl Chapter for Margins {
    fn title(&self) -> Text {
        say::margins()
    }

    fn steps(&self) -> usize {
        self.sums.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            self.start_step()
        } else if at <= self.sums.len() {
            self.sum_step(&self.sums[at - 1])
        } else {
            self.independence_step()
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let table = TableView { law: &self.law, sums: SumsShown::First(at), highlight: self.highlight(at) };
        vec![table.pane()]
    }
}

impl Margins {
    fn start_step(&self) -> Step {
        let table = &self.law.table;
        Step::new(say::start())
            .then_if(table.notation == Notation::Counts, || say::counts(self.law.total()))
            .point(EMPTY_CELL, table.cells().iter().any(Natural::is_zero))
    }

    fn sum_step(&self, LineSum { line, sum }: &LineSum) -> Step {
        let law = &self.law;
        // A long sum is shortened, and its zeros must not stand in for the terms that count.
        let cells: Vec<&Natural> = law.table.cells_in(*line).filter(|cell| !cell.is_zero()).collect();
        let terms = common::sum(cells.len(), |index| as_written(law, cells[index]));
        let equation = equation(law, *line);
        Step::new(say::margin(&equation, terms, as_written(law, sum), as_probability(law, sum)))
            .routine(line.index > 0)
            .gives(&[results::margin_of(line.variable)], line.index)
            .asks(say::ask_margin(equation), Value::Exact(law.probability(sum), law.table.notation))
    }

    fn independence_step(&self) -> Step {
        let sentence = match self.independence {
            Independence::Holds => say::all_products(),
            Independence::FailsAt(place) => self.not_a_product(place),
        };
        let are_independent = self.independence == Independence::Holds;
        Step::new(sentence)
            .gives(&[&INDEPENDENT], 0)
            .point(DEPENDENT, !are_independent)
            .asks(say::ask_independent(), Value::Bool(are_independent))
    }

    fn not_a_product(&self, place: Place) -> Text {
        let law = &self.law;
        let cell = as_probability(law, law.table.cell(place));
        let px = as_probability(law, law.weight(place.row()));
        let py = as_probability(law, law.weight(place.column()));
        say::not_a_product(equation(law, place.row()), equation(law, place.column()), cell, px, py)
    }

    fn highlight(&self, at: usize) -> Highlight {
        if at == 0 {
            return Highlight::Nothing;
        }
        if at <= self.sums.len() {
            return Highlight::Line(self.sums[at - 1].line);
        }
        match self.independence {
            Independence::Holds => Highlight::Nothing,
            Independence::FailsAt(place) => Highlight::Cell(place),
        }
    }
}
