//! A step for the entropy of each marginal, and one for that of the whole table.

use std::sync::Arc;

use super::amount::Amount;
use super::notation::as_probability;
use super::table_view::{Filled, Highlight, TableView};
use crate::codec::joint::algorithm::{Entropies, JointDistribution};
use crate::codec::joint::method::{self, ENTROPY, JOINT_ENTROPY, MARGINAL_ENTROPY};
use crate::codec::joint::table::Variable;
use crate::codec::joint::words as say;
use crate::codec::shared::entropy_sum::entropy_sum;
use crate::lang::{Expr, Text};
use crate::math::Natural;
use crate::trace::{Chapter, Pane, Rules, Step};

const AMOUNTS: [Amount; 3] = [Amount::Of(Variable::X), Amount::Of(Variable::Y), Amount::Joint];

pub(in crate::codec::joint) struct Summing {
    pub(in crate::codec::joint) joint: Arc<JointDistribution>,
    pub(in crate::codec::joint) entropies: Entropies,
}

impl Chapter for Summing {
    fn title(&self) -> Text {
        say::entropies()
    }

    fn rules(&self) -> Rules {
        method::entropies()
    }

    fn steps(&self) -> usize {
        AMOUNTS.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            return Step::new(say::entropies_start()).applies(&[ENTROPY]);
        }
        match AMOUNTS[at - 1] {
            Amount::Of(variable) => self.marginal_step(variable),
            _ => self.joint_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let table = TableView { joint: &self.joint, filled: Filled::All, highlight: Highlight::Nothing };
        vec![table.pane(), AMOUNTS[at.saturating_sub(1)].bars(&self.entropies, at > 0)]
    }

    /// The table and the bars are those of other chapters.
    fn figures(&self) -> Vec<Pane> {
        Vec::new()
    }
}

impl Summing {
    fn marginal_step(&self, variable: Variable) -> Step {
        let sum = self.sum_over(&self.joint.marginal(variable).weights);
        let sentence = say::marginal_entropy(variable.name());
        Amount::Of(variable).step(&self.entropies, sentence, sum).applies(&[ENTROPY, MARGINAL_ENTROPY])
    }

    fn joint_step(&self) -> Step {
        let sum = self.sum_over(self.joint.table.cells());
        Amount::Joint.step(&self.entropies, say::joint_entropy(), sum).applies(&[ENTROPY, JOINT_ENTROPY])
    }

    fn sum_over(&self, weights: &[Natural]) -> Expr {
        entropy_sum(weights.iter().filter(|weight| !weight.is_zero()), |weight| as_probability(&self.joint, weight))
    }
}
