//! Equations between the probabilities of the states, as they are written on a blackboard.

use crate::codec::chain::algorithm::Substitution;
use crate::codec::chain::source::MarkovSource;
use crate::codec::chain::transitions::{State, Transitions};
use crate::lang::{Text, text};
use crate::math::Number;

/// `π(b) = 1/4 × π(a) + 1/2 × π(b)`, with a term for each of the `unknown` states that leads to this one.
pub(super) fn balance(source: &MarkovSource, coefficients: &Transitions, state: State, unknown: &[State]) -> Text {
    let terms = unknown.iter().map(|&from| (from, coefficients.get(from, state)));
    equation(source, state, terms.filter(|(_, coefficient)| !coefficient.is_zero()))
}

pub(super) fn solved(source: &MarkovSource, substitution: &Substitution) -> Text {
    equation(source, substitution.state, substitution.factors.iter().map(|(other, factor)| (*other, factor)))
}

fn equation<'a>(source: &MarkovSource, state: State, terms: impl Iterator<Item = (State, &'a Number)>) -> Text {
    let term = |(other, coefficient): (State, &Number)| {
        let unknown = source.function_of("π", other);
        if *coefficient == Number::ONE { unknown } else { text!(source.number(coefficient), " × ", unknown) }
    };
    Text::formula(text!(source.function_of("π", state), " = ", Text::join(terms.map(term), " + ")))
}
