//! The known mistake of a swapped condition, as a variant of how the bar is read.

use super::algorithm::{self, Entropies, JointDistribution};
use super::table::{Line, Variable};
use super::words as say;
use crate::math::Number;
use crate::problem::Mistake;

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
