//! A step for each value of one variable, with the distribution that it leaves to the other.

use std::sync::Arc;

use super::notation::{as_probability, equation, in_lowest_terms, marginal_probability};
use super::table_view::{Filled, Highlight, MOST_COLUMNS, TableView};
use crate::codec::joint::algorithm::{self, JointDistribution};
use crate::codec::joint::conditioning::Conditioning;
use crate::codec::joint::method::{self, CONDITION, DIVISION};
use crate::codec::joint::results;
use crate::codec::joint::table::{Line, Variable};
use crate::codec::joint::words as say;
use crate::lang::{Joint, Text, Working, named, text};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table};

/// The most divisions that one step writes out.
const MOST_DIVISIONS: usize = 4;

pub(in crate::codec::joint) struct Conditionals {
    joint: Arc<JointDistribution>,
    /// The variable after the bar.
    given: Variable,
    conditions: Vec<Line>,
}

impl Chapter for Conditionals {
    fn title(&self) -> Text {
        (results::distributions_given(self.given).label)()
    }

    fn rules(&self) -> Rules {
        method::conditionals(self.given)
    }

    fn steps(&self) -> usize {
        self.conditions.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            Step::new(say::given_start(self.given.name(), self.given.other().name())).applies(&[CONDITION])
        } else {
            self.condition_step(at - 1)
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let highlight = if at == 0 { Highlight::Nothing } else { Highlight::Line(self.conditions[at - 1]) };
        let joint_table = TableView { joint: &self.joint, filled: Filled::All, highlight };
        vec![joint_table.pane(), self.table(at)]
    }

    /// The marks are on the cells that are about to be divided.
    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(turn) = at.checked_sub(1) else { return Vec::new() };
        let highlight = Highlight::Line(self.conditions[turn]);
        let joint_table = TableView { joint: &self.joint, filled: Filled::All, highlight };
        vec![joint_table.pane(), self.table(turn).at_rest()]
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.table(self.conditions.len()).at_rest()]
    }
}

impl Conditionals {
    pub(in crate::codec::joint) fn new(joint: &Arc<JointDistribution>, given: Variable) -> Self {
        Self { joint: joint.clone(), given, conditions: joint.conditions(given) }
    }

    fn outcomes(&self) -> impl Iterator<Item = Line> {
        self.joint.table.lines(self.given.other())
    }

    fn probability(&self, outcome: Line, condition: Line) -> Text {
        let probability = algorithm::conditional(&self.joint, outcome, condition).expect("every condition occurs");
        in_lowest_terms(&self.joint, probability)
    }

    fn condition_step(&self, turn: usize) -> Step {
        let joint = &self.joint;
        let condition = self.conditions[turn];
        let equation = equation(joint, condition);
        let probabilities = self.outcomes().map(|outcome| self.probability(outcome, condition));
        let answer = results::conditional_value(joint, condition, Conditioning::AsAsked);
        Step::new(say::given(&equation, self.given.other().name(), Text::list(probabilities, Joint::Numbers)))
            .applies(&[CONDITION, DIVISION])
            .works(self.divisions(condition))
            .routine(true)
            .gives(&[results::distributions_given(self.given)], turn)
            .asks(say::ask_given(self.given.other().name(), equation), answer)
    }

    /// Cells that are 0, or equal to an earlier one, need no line of their own.
    fn divisions(&self, condition: Line) -> Vec<Working> {
        let joint = &self.joint;
        let mut divided = Vec::new();
        let mut lines = Vec::new();
        for outcome in self.outcomes() {
            let cell = joint.table.cell(condition.crossing(outcome));
            if cell.is_zero() || divided.contains(&cell) {
                continue;
            }
            divided.push(cell);
            let name = text!("P(", equation(joint, outcome), " | ", equation(joint, condition), ")");
            let quotient = named("p(x, y)", as_probability(joint, cell)) / marginal_probability(joint, condition);
            lines.push(Working::new(name, quotient, self.probability(outcome, condition)));
            if lines.len() == MOST_DIVISIONS {
                break;
            }
        }
        lines
    }

    fn table(&self, at: usize) -> Pane {
        let mut header = vec![self.given.corner().into()];
        for outcome in self.outcomes().take(MOST_COLUMNS) {
            header.push(self.joint.table.label(outcome).into());
        }
        let table = Table::around(header, self.conditions.len(), at, |turn| self.row(turn, at));
        Pane::table(self.title(), table)
    }

    fn row(&self, turn: usize, at: usize) -> Vec<Cell> {
        let condition = self.conditions[turn];
        let mut texts = vec![self.joint.table.label(condition).into()];
        if turn < at {
            for outcome in self.outcomes().take(MOST_COLUMNS) {
                texts.push(self.probability(outcome, condition));
            }
        }
        Cell::row(texts, Emphasis::progress(turn, at))
    }
}
