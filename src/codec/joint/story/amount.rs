//! The six amounts of information of two variables. As bars along H(X,Y), those of X and Y overlap by I(X;Y).

use crate::codec::joint::algorithm::Entropies;
use crate::codec::joint::results::{self, HXY, MUTUAL_INFORMATION};
use crate::codec::joint::table::Variable::{self, X, Y};
use crate::codec::joint::words as say;
use crate::lang::{Expr, Text, Working, common, named};
use crate::trace::{Bar, Emphasis, Output, Pane, Step, Value};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Amount {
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
    /// As markup.
    fn name(self) -> &'static str {
        match self {
            Self::Of(X) => "H(X)",
            Self::Of(Y) => "H(Y)",
            Self::Joint => "H(X, Y)",
            Self::Given(X) => "H(Y | X)",
            Self::Given(Y) => "H(X | Y)",
            Self::Mutual => "I(X ; Y)",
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

    fn bits(self, entropies: &Entropies) -> f64 {
        match self {
            Self::Of(variable) => entropies.of(variable),
            Self::Joint => entropies.joint,
            Self::Given(variable) => entropies.given(variable),
            Self::Mutual => entropies.mutual_information,
        }
    }

    /// As a term of a formula.
    pub(super) fn term(self, entropies: &Entropies) -> Expr {
        named(self.name(), self.bits(entropies))
    }

    pub(super) fn working(self, entropies: &Entropies, formula: Expr) -> Working {
        let bits = self.bits(entropies);
        Working::new(self.name(), formula, bits).then(common::bit_unit(bits))
    }

    /// The step that first finds it, by `formula`.
    pub(super) fn step(self, entropies: &Entropies, sentence: Text, formula: Expr) -> Step {
        Step::new(sentence)
            .works([self.working(entropies, formula)])
            .gives(&[self.output()], 0)
            .asks(say::ask_amount(self.name()), Value::Real(self.bits(entropies)))
    }

    /// The bars of the amounts that are found before it, and its own once it `is_found`.
    pub(super) fn bars(self, entropies: &Entropies, is_found: bool) -> Pane {
        let earlier: Vec<Self> = IN_ORDER_OF_STEPS.into_iter().take_while(|&amount| amount != self).collect();
        let mut bars = Vec::new();
        for amount in IN_ORDER_OF_BARS {
            if earlier.contains(&amount) || (amount == self && is_found) {
                let start = amount.bar_start(entropies);
                let bits = amount.bits(entropies);
                let emphasis = Emphasis::active_if(amount == self);
                bars.push(Bar::new(Text::formula(amount.name()), start..start + bits, bits, emphasis));
            }
        }
        Pane::bars(say::overlap(), bars)
    }

    /// H(X,Y) is H(X|Y), then I(X;Y), then H(Y|X). The first two make H(X), and the last two H(Y).
    fn bar_start(self, entropies: &Entropies) -> f64 {
        match self {
            Self::Joint | Self::Of(X) | Self::Given(Y) => 0.0,
            Self::Of(Y) | Self::Mutual => entropies.x_given_y,
            Self::Given(X) => entropies.x,
        }
    }
}
