//! The stationary distribution of a Markov chain, and its entropy rate.
//!
//! The balance equations π(j) = Σ π(i) p(i, j) are solved by substitution, as on paper: the last unknown is written in
//! terms of the others, until one is left. That one gets the weight 1, which gives each of the others its weight.

use super::classes::closed_classes;
use super::transitions::{State, Transitions};
use crate::codec::shared::log::Log;
use crate::math::{Limit, Number, watch};

pub(super) fn stationary(chain: &Transitions, log: &mut Log<Transitions>) -> Result<Stationary, Unsolved> {
    // In the long run the chain is in a class that it cannot leave, and the other states have the probability 0.
    let recurrent = match closed_classes(chain).as_slice() {
        [only] => only.clone(),
        several => return Err(Unsolved::SeveralClasses(several.to_vec())),
    };
    let mut equations = chain.clone();
    let mut substitutions = Vec::new();
    let mut work = 0;
    for left in (1..recurrent.len()).rev() {
        log.see(|| equations.clone());
        let substitution = solve_for(recurrent[left], &recurrent[..left], &equations);
        substitute(&substitution, &mut equations, &mut work)?;
        substitutions.push(substitution);
    }

    let mut weights = vec![Number::whole(0u8); chain.states()];
    weights[recurrent[0]] = Number::ONE;
    for Substitution { state, factors, .. } in substitutions.iter().rev() {
        weights[*state] = factors.iter().map(|(other, factor)| factor * &weights[*other]).sum();
    }
    let total: Number = weights.iter().cloned().sum();
    let probabilities = weights.iter().map(|weight| weight / &total).collect();
    Ok(Stationary { recurrent, substitutions, weights, total, probabilities })
}

/// A state's own term goes to the left of its equation, which is then divided by what stands there.
fn solve_for(state: State, others: &[State], equations: &Transitions) -> Substitution {
    // It is not 0, since the state leads to the others.
    let divisor = Number::ONE - equations.get(state, state);
    let arriving = others.iter().filter(|&&other| !equations.get(other, state).is_zero());
    let factors = arriving.map(|&other| (other, equations.get(other, state) / &divisor)).collect();
    Substitution { state, others: others.to_vec(), divisor, factors }
}

/// Puts a state's expression in its place, in the equations of the others.
fn substitute(substitution: &Substitution, equations: &mut Transitions, work: &mut usize) -> Result<(), Limit> {
    for (from, factor) in &substitution.factors {
        for &to in &substitution.others {
            watch::checkpoint();
            let coefficient = factor * equations.get(substitution.state, to) + equations.get(*from, to);
            // Reducing a fraction takes a time that goes as the square of its length.
            let length = Limit::NumberBits.admit(coefficient.size())? / 16;
            *work = Limit::Work.admit(*work + length * length)?;
            equations.set(*from, to, coefficient);
        }
    }
    Ok(())
}

/// In bits: what the next state leaves in doubt, once this one is known.
pub(super) fn state_entropy(chain: &Transitions, state: State) -> f64 {
    entropy(chain.row(state))
}

/// The mean of the states' entropies, each weighted by the share of the time that the chain spends there.
pub(super) fn entropy_rate(stationary: &[Number], state_entropies: &[f64]) -> f64 {
    stationary.iter().zip(state_entropies).map(|(probability, entropy)| probability.to_f64() * entropy).sum()
}

pub(super) fn entropy(distribution: &[Number]) -> f64 {
    let possible = distribution.iter().filter(|probability| !probability.is_zero());
    possible.map(|probability| probability.to_f64() * probability.information()).sum()
}

pub(crate) struct Stationary {
    /// The states that the chain keeps coming back to.
    pub(super) recurrent: Vec<State>,
    /// In the order in which they were made, from the last of those states to the second.
    pub(super) substitutions: Vec<Substitution>,
    /// For each state, in the proportions of the probabilities.
    pub(super) weights: Vec<Number>,
    pub(super) total: Number,
    pub(super) probabilities: Vec<Number>,
}

/// π(state) = Σ factor × π(other).
pub(super) struct Substitution {
    pub(super) state: State,
    /// The states that are still unknown.
    pub(super) others: Vec<State>,
    /// 1 less the state's coefficient in its own equation.
    pub(super) divisor: Number,
    /// Without those that are 0.
    pub(super) factors: Vec<(State, Number)>,
}

pub(super) enum Unsolved {
    /// Each has a stationary distribution of its own.
    SeveralClasses(Vec<Vec<State>>),
    PastLimit(Limit),
}

impl From<Limit> for Unsolved {
    fn from(limit: Limit) -> Self {
        Self::PastLimit(limit)
    }
}
