//! A square table of probabilities, from each state to each state.

use crate::math::Number;

/// Numbered from 0.
pub(super) type State = usize;

/// Read down a column, it holds the coefficients of that state's balance equation.
#[derive(Clone)]
pub(crate) struct Transitions {
    rows: Vec<Vec<Number>>,
}

impl Transitions {
    /// Each row has a probability for each state, and adds up to 1.
    pub(super) fn new(rows: Vec<Vec<Number>>) -> Self {
        Self { rows }
    }

    pub(super) fn states(&self) -> usize {
        self.rows.len()
    }

    pub(super) fn row(&self, from: State) -> &[Number] {
        &self.rows[from]
    }

    pub(super) fn get(&self, from: State, to: State) -> &Number {
        &self.rows[from][to]
    }

    pub(super) fn set(&mut self, from: State, to: State, probability: Number) {
        self.rows[from][to] = probability;
    }

    /// The states that can come right after one.
    pub(super) fn successors(&self, from: State) -> impl Iterator<Item = State> {
        (0..self.states()).filter(move |&to| !self.get(from, to).is_zero())
    }

    /// The probability of being in `to`, one step after the states had the probabilities `now`.
    pub(super) fn after_a_step(&self, now: &[f64], to: State) -> f64 {
        now.iter().zip(&self.rows).map(|(probability, row)| probability * row[to].to_f64()).sum()
    }
}
