//! A step for each entropy. They are drawn as bars along H(X,Y), where those of X and Y overlap by I(X;Y).

use std::sync::Arc;

use super::table_view::{Highlight, SumsShown, TableView};
use crate::codec::joint::algorithm::{Entropies, JointLaw};
use crate::codec::joint::results::{self, HXY, MUTUAL_INFORMATION};
use crate::codec::joint::table::Variable::{self, X, Y};
use crate::codec::joint::words as say;
use crate::lang::Text;
use crate::trace::{Bar, Chapter, Emphasis, Output, Pane, Step, Value};

pub(in crate::codec::joint) struct Overlap {
    pub(in crate::codec::joint) law: Arc<JointLaw>,
    pub(in crate::codec::joint) entropies: Entropies,
}

#[derive(Clone, Copy, PartialEq)]
enum Amount {
    Of(Variable),
    Joint,
    /// The entropy of the other variable, given this one.
    Given(Variable),
    Mutual,
}

const IN_ORDER_OF_STEPS: [Amount; 6] =
    [Amount::Of(X), Amount::Of(Y), Amount::Joint, Amount::Given(X), Amount::Given(Y), Amount::Mutual];

/// The whole, its two halves that overlap, then its three parts from left to right.
const IN_ORDER_OF_BARS: [Amount; 6] =
    [Amount::Joint, Amount::Of(X), Amount::Of(Y), Amount::Given(Y), Amount::Mutual, Amount::Given(X)];

impl Amount {
    fn name(self) -> &'static str {
        match self {
            Self::Of(X) => "H(X)",
            Self::Of(Y) => "H(Y)",
            Self::Joint => "H(X,Y)",
            Self::Given(X) => "H(Y|X)",
            Self::Given(Y) => "H(X|Y)",
            Self::Mutual => "I(X;Y)",
        }
    }

    fn output(self) -> &'static Output {
        match self {
            Self::Of(variable) => results::entropy_of(variable),
            Self::Joint => &HXY,
            Self::Given(variable) => results::entropy_given(variable),
            Self::Mutual => &MUTUAL_INFORMATION,
        }
    }
}

impl Chapter for Overlap {
    fn title(&self) -> Text {
        say::entropies()
    }

    fn steps(&self) -> usize {
        IN_ORDER_OF_STEPS.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            Step::new(say::entropies_start()).routine(true)
        } else {
            self.amount_step(IN_ORDER_OF_STEPS[at - 1])
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let joint_table = TableView { law: &self.law, sums: SumsShown::All, highlight: Highlight::Nothing };
        vec![self.bars(&IN_ORDER_OF_STEPS[..at]), joint_table.pane()]
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.bars(&IN_ORDER_OF_STEPS).at_rest()]
    }
}

impl Overlap {
    fn bits(&self, amount: Amount) -> f64 {
        match amount {
            Amount::Of(variable) => self.entropies.of(variable),
            Amount::Joint => self.entropies.joint,
            Amount::Given(variable) => self.entropies.given(variable),
            Amount::Mutual => self.entropies.mutual_information,
        }
    }

    fn amount_step(&self, amount: Amount) -> Step {
        let bits = self.bits(amount);
        let sentence = match amount {
            Amount::Of(variable) => say::margin_entropy(variable.name(), bits),
            Amount::Joint => say::joint_entropy(bits),
            Amount::Given(variable) => say::chain_rule(variable.other().name(), variable.name(), amount.name(), bits),
            Amount::Mutual => say::shared(self.entropies.x + self.entropies.y, self.entropies.joint, bits),
        };
        Step::new(sentence).gives(&[amount.output()], 0).asks(say::ask_amount(amount.name()), Value::Real(bits))
    }

    /// The bars of the amounts found so far, of which the last is new.
    fn bars(&self, found: &[Amount]) -> Pane {
        let mut bars = Vec::new();
        for amount in IN_ORDER_OF_BARS {
            if found.contains(&amount) {
                let start = self.bar_start(amount);
                let bits = self.bits(amount);
                let emphasis = Emphasis::active_if(found.last() == Some(&amount));
                bars.push(Bar::new(amount.name(), start..start + bits, bits, emphasis));
            }
        }
        Pane::bars(say::overlap(), bars)
    }

    /// H(X,Y) is H(X|Y), then I(X;Y), then H(Y|X). The first two make H(X), and the last two H(Y).
    fn bar_start(&self, amount: Amount) -> f64 {
        match amount {
            Amount::Joint | Amount::Of(X) | Amount::Given(Y) => 0.0,
            Amount::Of(Y) | Amount::Mutual => self.entropies.x_given_y,
            Amount::Given(X) => self.entropies.x,
        }
    }
}
