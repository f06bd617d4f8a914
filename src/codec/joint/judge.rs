//! The known mistake of a swapped condition, and what a student's own earlier answers lead to.

use super::algorithm::{self, Entropies, JointDistribution};
use super::table::{Line, Variable};
use super::words as say;
use crate::math::Number;
use crate::problem::Mistake;
use crate::trace::Value;

pub(super) static SWAPPED: Mistake = Mistake { name: "swapped-condition", message: say::swapped };

/// How the two sides of the bar are read, in P(y | x) and in H(Y|X).
#[derive(Clone, Copy)]
pub(super) enum Conditioning {
    AsAsked,
    Swapped,
}

impl Conditioning {
    /// `condition` must occur.
    pub(super) fn probability(self, joint: &JointDistribution, outcome: Line, condition: Line) -> Number {
        match self {
            Self::AsAsked => algorithm::conditional(joint, outcome, condition).expect("the condition occurs"),
            // The outcome may never occur, and a student then copies its cell, which is 0.
            Self::Swapped => algorithm::conditional(joint, condition, outcome).unwrap_or(Number::ZERO),
        }
    }

    pub(super) fn entropy_given(self, entropies: &Entropies, variable: Variable) -> f64 {
        match self {
            Self::AsAsked => entropies.given(variable),
            Self::Swapped => entropies.given(variable.other()),
        }
    }
}

/// −Σ p log₂ p, over their marginal.
pub(super) fn entropy_of_marginal(answers: &[Value]) -> Option<Value> {
    let probabilities = answers[0].each(Value::real)?;
    let terms = probabilities.into_iter().filter(|&p| p > 0.0).map(|p| -p * p.log2());
    Some(Value::Real(terms.sum()))
}

/// Their first amount less their second.
pub(super) fn difference(answers: &[Value]) -> Option<Value> {
    Some(Value::Real(answers[0].real()? - answers[1].real()?))
}

/// H(X) + H(Y) − H(X,Y), from their three in that order.
pub(super) fn overlap(answers: &[Value]) -> Option<Value> {
    Some(Value::Real(answers[0].real()? + answers[1].real()? - answers[2].real()?))
}
