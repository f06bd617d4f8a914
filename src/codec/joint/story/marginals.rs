//! A step for each row of the table, one for each of its sums, and one to test independence.

use std::sync::Arc;

use super::notation::{as_probability, as_written, equation, in_lowest_terms};
use super::table_view::{Filled, Highlight, MOST_COLUMNS, TableView};
use crate::codec::joint::algorithm::{self, Independence, JointDistribution, LineSum};
use crate::codec::joint::method::{self, CELLS, COLUMN_SUM, PRODUCT_TEST, ROW_SUM};
use crate::codec::joint::results::{self, DEPENDENT, EMPTY_CELL, INDEPENDENT, JOINT};
use crate::codec::joint::table::{Place, Variable};
use crate::codec::joint::words as say;
use crate::lang::{Expr, Joint, Relation, Text, Working, common, named, text};
use crate::math::Natural;
use crate::trace::{Chapter, Choice, Pane, Rules, Step, Value};

/// How many cells are tested in writing, when all of them pass.
const CELLS_TESTED: usize = 2;

pub(in crate::codec::joint) struct Marginals {
    pub(in crate::codec::joint) joint: Arc<JointDistribution>,
    pub(in crate::codec::joint) sums: Vec<LineSum>,
    pub(in crate::codec::joint) independence: Independence,
}

/// What a step is about.
enum Stage {
    Start,
    /// A row of the table is written down. An exercise may hide the table, and ask for it.
    Row(usize),
    Total,
    Sum(usize),
    Independence,
}

impl Chapter for Marginals {
    fn title(&self) -> Text {
        say::marginals()
    }

    fn rules(&self) -> Rules {
        method::marginals(self.joint.table.has_counts())
    }

    fn steps(&self) -> usize {
        self.rows() + self.sums.len() + 3
    }

    fn step(&self, at: usize) -> Step {
        match self.stage(at) {
            Stage::Start => Step::new(say::start()).applies(&[CELLS]),
            Stage::Row(x) => self.row_step(x),
            Stage::Total => self.total_step(),
            Stage::Sum(turn) => self.sum_step(&self.sums[turn]),
            Stage::Independence => self.independence_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        match self.stage(at) {
            Stage::Start => self.table(Filled::Rows(0), Highlight::Nothing),
            Stage::Row(x) => self.table(Filled::Rows(x + 1), Highlight::Line(Variable::X.line(x))),
            Stage::Total => self.table(Filled::Sums(0), Highlight::Nothing),
            Stage::Sum(turn) => self.table(Filled::Sums(turn + 1), Highlight::Line(self.sums[turn].line)),
            Stage::Independence => match self.independence {
                Independence::Holds => self.table(Filled::All, Highlight::Nothing),
                Independence::FailsAt(place) => self.table(Filled::All, Highlight::Cell(place)),
            },
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        match self.stage(at) {
            Stage::Start => Vec::new(),
            Stage::Row(x) => self.table(Filled::Rows(x), Highlight::Line(Variable::X.line(x))),
            Stage::Total => self.table(Filled::Rows(self.rows()), Highlight::Nothing),
            Stage::Sum(turn) => self.table(Filled::Sums(turn), Highlight::Line(self.sums[turn].line)),
            Stage::Independence => self.table(Filled::All, Highlight::Nothing),
        }
    }
}

impl Marginals {
    fn rows(&self) -> usize {
        self.joint.table.line_count(Variable::X)
    }

    fn stage(&self, at: usize) -> Stage {
        let total_at = self.rows() + 1;
        if at == 0 {
            Stage::Start
        } else if at < total_at {
            Stage::Row(at - 1)
        } else if at == total_at {
            Stage::Total
        } else if at <= total_at + self.sums.len() {
            Stage::Sum(at - total_at - 1)
        } else {
            Stage::Independence
        }
    }

    fn table(&self, filled: Filled, highlight: Highlight) -> Vec<Pane> {
        vec![TableView { joint: &self.joint, filled, highlight }.pane()]
    }

    fn row_step(&self, x: usize) -> Step {
        let joint = &self.joint;
        let row = Variable::X.line(x);
        let mut probabilities: Vec<Text> =
            joint.table.cells_in(row).take(MOST_COLUMNS).map(|cell| as_probability(joint, cell)).collect();
        if joint.table.line_count(Variable::Y) > MOST_COLUMNS {
            probabilities.push("…".into());
        }
        Step::new(say::row_filled(equation(joint, row), Text::List(probabilities, Joint::Numbers)))
            .applies(&[CELLS])
            .routine(true)
            .gives(&[&JOINT], x)
            .point(EMPTY_CELL, joint.table.cells_in(row).any(Natural::is_zero))
    }

    fn total_step(&self) -> Step {
        let table = &self.joint.table;
        let total =
            table.has_counts().then(|| Working::new("N", self.sum_of(table.cells().iter()), self.joint.total()));
        Step::new(say::gather()).applies(&[CELLS]).works(total)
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
        let options = vec![common::yes(), common::no()];
        let choice = Choice { options, right: usize::from(!are_independent), advice: say::independence_advice() };
        step.applies(&[PRODUCT_TEST])
            .gives(&[&INDEPENDENT], 0)
            .point(DEPENDENT, !are_independent)
            .chooses(say::ask_independent(), choice)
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
}
