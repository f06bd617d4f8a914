//! A step for each H(Y | X = x), one for their mean H(Y | X), and one to check it. Or the same with X and Y swapped.

use std::sync::Arc;

use super::amount::Amount;
use super::notation::{as_probability, as_share, equation};
use crate::codec::joint::algorithm::{Entropies, JointDistribution, LineEntropy};
use crate::codec::joint::method::{self, CHAIN, CONDITION, ENTROPY, MEAN};
use crate::codec::joint::results;
use crate::codec::joint::table::{Line, Variable};
use crate::codec::joint::words as say;
use crate::codec::shared::awaiting;
use crate::codec::shared::entropy_sum::entropy_sum;
use crate::lang::{Expr, Joint, Text, Working, common, named, text};
use crate::math::Natural;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value};

/// Of a longer distribution, the table shows only the first probabilities.
const MOST_PROBABILITIES: usize = 8;
const ENTROPY_COLUMN: usize = 3;

pub(in crate::codec::joint) struct ConditionalEntropy {
    pub(in crate::codec::joint) joint: Arc<JointDistribution>,
    /// The variable after the bar.
    pub(in crate::codec::joint) given: Variable,
    /// One for each of its values that occurs.
    pub(in crate::codec::joint) terms: Vec<LineEntropy>,
    pub(in crate::codec::joint) entropies: Entropies,
}

impl Chapter for ConditionalEntropy {
    fn title(&self) -> Text {
        (results::entropy_given(self.given).label)()
    }

    fn rules(&self) -> Rules {
        method::conditional_entropy(self.given)
    }

    fn steps(&self) -> usize {
        self.terms.len() + 3
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            Step::new(say::remaining_start(self.given.name(), self.given.other().name())).applies(&[CONDITION])
        } else if at <= self.terms.len() {
            self.value_step(self.terms[at - 1]).gives(&[results::entropies_given_each(self.given)], at - 1)
        } else if at == self.terms.len() + 1 {
            self.mean_step()
        } else {
            self.chain_step()
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.table(at), Amount::Given(self.given).bars(&self.entropies, at > self.terms.len())]
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(turn) = at.checked_sub(1) else { return Vec::new() };
        self.views(turn).into_iter().map(|pane| awaiting::next_cell(pane, ENTROPY_COLUMN)).collect()
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.table(self.steps() - 1).at_rest()]
    }
}

impl ConditionalEntropy {
    /// `H(Y | X = x)`, as markup.
    fn entropy_given(&self, event: Text) -> Text {
        text!("H(", self.given.other().name(), " | ", event, ")")
    }

    fn any_entropy(&self) -> Text {
        self.entropy_given(text!(self.given.name(), " = ", self.given.letter()))
    }

    fn any_weight(&self) -> Text {
        text!("p(", self.given.letter(), ")")
    }

    fn possible_cells(&self, condition: Line) -> impl Iterator<Item = &Natural> {
        self.joint.table.cells_in(condition).filter(|cell| !cell.is_zero())
    }

    fn value_step(&self, LineEntropy { condition, entropy }: LineEntropy) -> Step {
        let joint = &self.joint;
        let event = equation(joint, condition);
        let sentence = match self.possible_cells(condition).count() {
            1 => say::certain(&event, self.given.other().name()),
            values => say::uncertain(&event, self.given.other().name(), values),
        };
        let name = self.entropy_given(event);
        let sum = entropy_sum(self.possible_cells(condition), |cell| as_share(joint, cell, joint.weight(condition)));
        Step::new(sentence)
            .applies(&[CONDITION, ENTROPY])
            .works([Working::new(&name, sum, entropy).then(common::bit_unit(entropy))])
            .routine(true)
            .asks(say::ask_amount(name), Value::Real(entropy))
    }

    fn mean_step(&self) -> Step {
        let sum = Expr::sum(self.terms.len(), |index| {
            let LineEntropy { condition, entropy } = self.terms[index];
            Expr::from(as_probability(&self.joint, self.joint.weight(condition))) * entropy
        });
        let formula = named(text!("Σ ", self.any_weight(), " × ", self.any_entropy()), sum);
        Amount::Given(self.given).step(&self.entropies, say::mean(self.given.name()), formula).applies(&[MEAN])
    }

    fn chain_step(&self) -> Step {
        let rest = Amount::Joint.term(&self.entropies) - Amount::Of(self.given).term(&self.entropies);
        Step::new(say::chain_rule(self.given.name(), self.given.other().name()))
            .applies(&[CHAIN])
            .works([Amount::Given(self.given).working(&self.entropies, rest)])
    }

    fn table(&self, at: usize) -> Pane {
        let distribution = say::other_than_zero(self.given.other().letter(), self.given.letter());
        let [value, weight, entropy] =
            [self.given.letter().into(), self.any_weight(), self.any_entropy()].map(Text::formula);
        let header = vec![value, weight, distribution, entropy];
        let mut table = Table::around(header, self.terms.len(), at, |turn| self.row(turn, at));
        if at > self.terms.len() {
            let mean = [say::weighted_mean(), Text::Empty, Text::Empty, self.entropies.given(self.given).into()];
            table.rows.push(Cell::row(mean, Emphasis::Active));
        }
        Pane::table(say::entropy_by_value(self.given.other().name(), self.given.name()), table)
    }

    fn row(&self, turn: usize, at: usize) -> Vec<Cell> {
        let joint = &self.joint;
        let LineEntropy { condition, entropy } = self.terms[turn];
        let weight = joint.weight(condition);
        let mut cells = self.possible_cells(condition);
        let mut shares: Vec<Text> =
            cells.by_ref().take(MOST_PROBABILITIES).map(|cell| as_share(joint, cell, weight)).collect();
        if cells.next().is_some() {
            shares.push("…".into());
        }
        let label = joint.table.label(condition);
        let mut texts = vec![label.into(), as_probability(joint, weight), Text::List(shares, Joint::Numbers)];
        if turn < at {
            texts.push(entropy.into());
        }
        Cell::row(texts, Emphasis::progress(turn, at))
    }
}
