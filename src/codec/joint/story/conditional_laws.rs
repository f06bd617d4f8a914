//! A step for each value of one variable, with the law that it leaves to the other.

use std::sync::Arc;

use super::table_view::{Highlight, MOST_COLUMNS, SumsShown, TableView, as_written, equation};
use crate::codec::joint::algorithm::{self, JointLaw};
use crate::codec::joint::judge::Conditioning;
use crate::codec::joint::results;
use crate::codec::joint::table::{Line, Variable};
use crate::codec::joint::words as say;
use crate::lang::{Joint, Text, text};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table};

pub(in crate::codec::joint) struct ConditionalLaws {
    law: Arc<JointLaw>,
    /// The variable after the bar.
    given: Variable,
    conditions: Vec<Line>,
}

impl Chapter for ConditionalLaws {
    fn title(&self) -> Text {
        (results::laws_given(self.given).label)()
    }

    fn steps(&self) -> usize {
        self.conditions.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            Step::new(say::given_start(self.given.name(), self.given.other().name()))
        } else {
            self.condition_step(at - 1)
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let highlight = if at == 0 { Highlight::Nothing } else { Highlight::Line(self.conditions[at - 1]) };
        let joint_table = TableView { law: &self.law, sums: SumsShown::All, highlight };
        vec![self.table(at), joint_table.pane()]
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.table(self.conditions.len()).at_rest()]
    }
}

impl ConditionalLaws {
    pub(in crate::codec::joint) fn new(law: &Arc<JointLaw>, given: Variable) -> Self {
        Self { law: law.clone(), given, conditions: law.conditions(given) }
    }

    fn outcomes(&self) -> impl Iterator<Item = Line> {
        self.law.table.lines(self.given.other())
    }

    fn probability(&self, outcome: Line, condition: Line) -> Text {
        let probability = algorithm::conditional(&self.law, outcome, condition).expect("every condition occurs");
        Text::Number(probability, self.law.table.notation)
    }

    fn condition_step(&self, turn: usize) -> Step {
        let law = &self.law;
        let condition = self.conditions[turn];
        let equation = equation(law, condition);
        let divisor = as_written(law, law.weight(condition));
        let probabilities = self.outcomes().map(|outcome| self.probability(outcome, condition));
        let answer = results::conditional_law_value(law, condition, Conditioning::AsAsked);
        Step::new(say::given(&equation, divisor, Text::list(probabilities, Joint::Numbers)))
            .routine(true)
            .gives(&[results::laws_given(self.given)], turn)
            .asks(say::ask_given(self.given.other().name(), equation), answer)
    }

    fn table(&self, at: usize) -> Pane {
        let mut header = vec![text!(self.given.name(), " \\ ", self.given.other().name())];
        for outcome in self.outcomes().take(MOST_COLUMNS) {
            header.push(self.law.table.label(outcome).into());
        }
        let table = Table::around(header, self.conditions.len(), at, |turn| self.row(turn, at));
        Pane::table(self.title(), table)
    }

    fn row(&self, turn: usize, at: usize) -> Vec<Cell> {
        let condition = self.conditions[turn];
        let mut texts = vec![self.law.table.label(condition).into()];
        if turn < at {
            for outcome in self.outcomes().take(MOST_COLUMNS) {
                texts.push(self.probability(outcome, condition));
            }
        }
        Cell::row(texts, Emphasis::progress(turn, at))
    }
}
