//! A step for the sum of each row and of each column, then one to see whether X and Y are independent.

use std::sync::Arc;

use super::notation::{as_probability, as_written, equation, in_lowest_terms};
use super::table_view::{Highlight, SumsShown, TableView};
use crate::codec::joint::algorithm::{self, Independence, JointDistribution, LineSum};
use crate::codec::joint::method::{self, CELLS, COLUMN_SUM, PRODUCT_TEST, ROW_SUM};
use crate::codec::joint::results::{self, DEPENDENT, EMPTY_CELL, INDEPENDENT, JOINT};
use crate::codec::joint::table::{Place, Variable};
use crate::codec::joint::words as say;
use crate::lang::{Expr, Relation, Text, Working, named, text};
use crate::math::Natural;
use crate::trace::{Chapter, Pane, Rules, Step, Value};

/// How many cells are tested in writing, when all of them pass.
const CELLS_TESTED: usize = 2;

pub(in crate::codec::joint) struct Marginals {
    pub(in crate::codec::joint) joint: Arc<JointDistribution>,
    pub(in crate::codec::joint) sums: Vec<LineSum>,
    pub(in crate::codec::joint) independence: Independence,
}

impl Chapter for Marginals {
    fn title(&self) -> Text {
        say::marginals()
    }

    fn rules(&self) -> Rules {
        method::marginals(self.joint.table.has_counts())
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
        let table = TableView { joint: &self.joint, sums: SumsShown::First(at), highlight: self.highlight(at) };
        vec![table.pane()]
    }
}

impl Marginals {
    fn start_step(&self) -> Step {
        let table = &self.joint.table;
        let total =
            table.has_counts().then(|| Working::new("N", self.sum_of(table.cells().iter()), self.joint.total()));
        Step::new(say::start())
            .applies(&[CELLS])
            .works(total)
            .gives(&[&JOINT], 0)
            .point(EMPTY_CELL, table.cells().iter().any(Natural::is_zero))
    }

    /// A long sum is shortened, and its zeros must not stand in for the terms that count.
    fn sum_of<'a>(&self, cells: impl Iterator<Item = &'a Natural>) -> Expr {
        let cells: Vec<&Natural> = cells.filter(|cell| !cell.is_zero()).collect();
        Expr::sum(cells.len(), |index| as_written(&self.joint, cells[index]).into())
    }

    fn sum_step(&self, LineSum { line, sum }: &LineSum) -> Step {
        let joint = &self.joint;
        let event = equation(joint, *line);
        let step = match line.variable {
            Variable::X => Step::new(say::row_marginal(&event)).applies(&[ROW_SUM]),
            Variable::Y => Step::new(say::column_marginal(&event)).applies(&[COLUMN_SUM]),
        };
        let mut cells = self.sum_of(joint.table.cells_in(*line));
        if joint.table.has_counts() {
            cells = cells / joint.total();
        }
        let formula = named(text!("Σ_", line.variable.other().letter(), " p(x, y)"), cells);
        let probability = joint.probability(sum);
        let working = Working::new(text!("P(", &event, ")"), formula, in_lowest_terms(joint, probability.clone()));
        let is_one_cell = joint.table.cells_in(*line).any(|cell| cell == sum);
        step.works([working.via(as_probability(joint, sum)).with_secret_inputs(is_one_cell)])
            .routine(line.index > 0)
            .gives(&[results::marginal_of(line.variable)], line.index)
            .asks(say::ask_marginal(event), Value::Exact(probability, joint.table.notation))
    }

    fn independence_step(&self) -> Step {
        let step = match self.independence {
            Independence::Holds => {
                let columns = self.joint.table.line_count(Variable::Y).min(CELLS_TESTED);
                let tests = (0..columns).map(|y| self.product_test(Place { x: 0, y }, Relation::Equal));
                Step::new(say::all_products()).works(tests)
            }
            Independence::FailsAt(place) => {
                Step::new(say::not_a_product()).works([self.product_test(place, Relation::Unequal)])
            }
        };
        let are_independent = self.independence == Independence::Holds;
        step.applies(&[PRODUCT_TEST])
            .gives(&[&INDEPENDENT], 0)
            .point(DEPENDENT, !are_independent)
            .asks(say::ask_independent(), Value::Bool(are_independent))
    }

    fn product_test(&self, place: Place, relation: Relation) -> Working {
        let joint = &self.joint;
        let lines = [place.row(), place.column()];
        let [px, py] =
            lines.map(|line| named(text!("P(", equation(joint, line), ")"), as_probability(joint, joint.weight(line))));
        let product = in_lowest_terms(joint, algorithm::product_of_marginals(joint, place));
        let [x, y] = lines.map(|line| equation(joint, line));
        let cell = in_lowest_terms(joint, joint.probability(joint.table.cell(place)));
        Working::new(Text::Empty, px * py, product).is(relation, Working::given(text!("P(", x, ", ", y, ")"), cell))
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
