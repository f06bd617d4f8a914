//! The entropy of the stationary distribution, that of each state, and the entropy rate.

use std::sync::Arc;

use super::pictures::{self, Marked};
use crate::codec::chain::algorithm::Stationary;
use crate::codec::chain::method::{self, OF_STATE, OF_STATIONARY, RATE};
use crate::codec::chain::results::{ENTROPY_RATE, STATE_ENTROPIES, STATIONARY_ENTROPY};
use crate::codec::chain::source::MarkovSource;
use crate::codec::chain::transitions::State;
use crate::codec::chain::words as say;
use crate::codec::shared::entropy_sum::entropy_sum;
use crate::lang::{Expr, Text, Working, common, named};
use crate::math::Number;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value};

pub(crate) struct Weighing {
    pub(crate) source: Arc<MarkovSource>,
    pub(crate) stationary: Arc<Stationary>,
    pub(crate) entropy: f64,
    pub(crate) state_entropies: Vec<f64>,
    pub(crate) rate: f64,
}

enum Stage {
    Opening,
    OfStationary,
    OfState(State),
    Rate,
}

impl Weighing {
    fn stage(&self, at: usize) -> Stage {
        match at {
            0 => Stage::Opening,
            1 => Stage::OfStationary,
            _ if at + 1 == self.steps() => Stage::Rate,
            _ => Stage::OfState(at - 2),
        }
    }

    fn entropy_line(&self, name: Text, distribution: &[Number], entropy: f64) -> Working {
        let possible = distribution.iter().filter(|probability| !probability.is_zero());
        let sum = entropy_sum(possible, |probability| self.source.number(probability));
        Working::new(name, sum, entropy).then(common::bit_unit(entropy))
    }

    fn of_stationary(&self) -> Step {
        Step::new(say::without_the_past())
            .applies(&[OF_STATIONARY])
            .works([self.entropy_line("H(π)".into(), &self.stationary.probabilities, self.entropy)])
            .gives(&[&STATIONARY_ENTROPY], 0)
            .asks(say::ask_entropy(), Value::Real(self.entropy))
    }

    fn of_state(&self, state: State) -> Step {
        let source = &self.source;
        let entropy = self.state_entropies[state];
        let is_certain = source.transitions.successors(state).count() == 1;
        let sentence =
            if is_certain { say::is_certain(source.name(state)) } else { say::leaves_a_doubt(source.name(state)) };
        Step::new(sentence)
            .applies(&[OF_STATE])
            .works([self.entropy_line(source.function_of("H", state), source.transitions.row(state), entropy)])
            .gives(&[&STATE_ENTROPIES], state)
            .asks(say::ask_state_entropy(source.name(state)), Value::Real(entropy))
    }

    fn rate_step(&self) -> Step {
        let Stationary { recurrent, probabilities, .. } = &*self.stationary;
        let terms = Expr::sum(recurrent.len(), |term| {
            let state = recurrent[term];
            Expr::from(self.source.number(&probabilities[state])) * self.state_entropies[state]
        });
        let first_row = self.source.transitions.row(recurrent[0]);
        let has_memory = recurrent.iter().any(|&state| self.source.transitions.row(state) != first_row);
        Step::new(if has_memory { say::memory_helps() } else { say::no_memory() })
            .applies(&[RATE])
            .works([Working::new("h", named("Σ π(i) H(i)", terms), self.rate).then(say::per_symbol(self.rate))])
            .gives(&[&ENTROPY_RATE], 0)
            .asks(say::ask_rate(), Value::Real(self.rate))
    }

    /// With the entropies of the `done` first states.
    fn table(&self, done: usize, active: Option<State>) -> Pane {
        let source = &self.source;
        let header = vec![say::state(), Text::formula("π"), Text::formula("H")];
        let row = |state: State| {
            let mut texts = vec![source.name(state).into(), source.number(&self.stationary.probabilities[state])];
            if state < done {
                texts.push(Text::Real(self.state_entropies[state]));
            }
            Cell::row(texts, Emphasis::active_if(active == Some(state)))
        };
        Pane::table(say::entropies(), Table::around(header, source.states().len(), active.unwrap_or(0), row))
    }

    fn panes_of_state(&self, state: State, done: usize) -> Vec<Pane> {
        vec![self.table(done, Some(state)), pictures::table(&self.source, Marked::From(state))]
    }
}

impl Chapter for Weighing {
    fn title(&self) -> Text {
        say::entropies()
    }

    fn rules(&self) -> Rules {
        method::weighing()
    }

    fn steps(&self) -> usize {
        self.source.states().len() + 3
    }

    fn step(&self, at: usize) -> Step {
        match self.stage(at) {
            Stage::Opening => Step::new(say::two_entropies()).applies(&[OF_STATIONARY, RATE]),
            Stage::OfStationary => self.of_stationary(),
            Stage::OfState(state) => self.of_state(state),
            Stage::Rate => self.rate_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        match self.stage(at) {
            Stage::Opening | Stage::OfStationary => {
                vec![self.table(0, None), pictures::table(&self.source, Marked::Nothing)]
            }
            Stage::OfState(state) => self.panes_of_state(state, state + 1),
            Stage::Rate => vec![self.table(self.source.states().len(), None)],
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        match self.stage(at) {
            Stage::Opening => Vec::new(),
            Stage::OfState(state) => self.panes_of_state(state, state),
            Stage::OfStationary | Stage::Rate => self.views(at),
        }
    }

    fn figure_of(&self, result: &str) -> Option<Pane> {
        if result == STATIONARY_ENTROPY.name { None } else { self.figures().pop() }
    }
}
