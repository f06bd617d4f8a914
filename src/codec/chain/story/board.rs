//! The equations and the weights, as they stand at each stage of the solving.

use super::equations;
use super::pictures::{self, Marked};
use crate::codec::chain::algorithm::Stationary;
use crate::codec::chain::source::MarkovSource;
use crate::codec::chain::transitions::{State, Transitions};
use crate::codec::chain::words as say;
use crate::lang::{Text, common};
use crate::trace::{Cell, Emphasis, Pane, Table};

/// In the order in which they come. A turn counts the substitutions from 0.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Stage {
    Reading,
    SettingAside,
    Balance(State),
    Substitution { turn: usize, is_made: bool },
    Weight(State),
    Total,
    Probability(State),
    Checking,
}

pub(super) struct Board<'a> {
    pub(super) source: &'a MarkovSource,
    pub(super) stationary: &'a Stationary,
    /// Those of the equations before each substitution.
    pub(super) coefficients: &'a [Transitions],
}

impl Board<'_> {
    /// After a stage, with those that it changed marked.
    fn equations(&self, stage: Stage) -> Pane {
        let Stationary { recurrent, substitutions, .. } = self.stationary;
        let (turn, solved) = match stage {
            Stage::Reading | Stage::SettingAside | Stage::Balance(_) => (0, 0),
            Stage::Substitution { turn, is_made } => (turn + usize::from(is_made), turn + 1),
            _ => (substitutions.len(), substitutions.len()),
        };
        let unknown = &recurrent[..recurrent.len() - turn];
        let mut rows = Vec::new();
        for &state in recurrent[1..].iter().filter(|&&state| stage >= Stage::Balance(state)) {
            let substitution = substitutions[..solved].iter().find(|substitution| substitution.state == state);
            let equation = match substitution {
                Some(substitution) => equations::solved(self.source, substitution),
                None => equations::balance(self.source, &self.coefficients[turn], state, unknown),
            };
            let is_changed = match stage {
                Stage::Balance(written) | Stage::Weight(written) => state == written,
                Stage::Substitution { is_made: true, .. } => substitution.is_none(),
                Stage::Substitution { turn, .. } => state == substitutions[turn].state,
                _ => false,
            };
            rows.push(vec![Cell::new(equation, Emphasis::active_if(is_changed))]);
        }
        Pane::table(say::equations(), Table::new(Vec::new(), rows))
    }

    pub(super) fn distribution(&self, stage: Stage) -> Pane {
        let source = self.source;
        let Stationary { recurrent, weights, probabilities, .. } = self.stationary;
        let mut rows = Vec::new();
        for state in source.states() {
            let is_set_aside = !recurrent.contains(&state);
            let mut row = vec![Cell::plain(source.name(state))];
            for (found_at, number) in
                [(Stage::Weight(state), &weights[state]), (Stage::Probability(state), &probabilities[state])]
            {
                if is_set_aside || stage >= found_at {
                    row.push(Cell::new(source.number(number), Emphasis::active_if(stage == found_at)));
                }
            }
            rows.push(row);
        }
        if stage >= Stage::Total {
            let total = Cell::new(source.number(&self.stationary.total), Emphasis::active_if(stage == Stage::Total));
            rows.push(vec![Cell::plain(common::total()), total]);
        }
        Pane::table(say::stationary(), Table::new(vec![say::state(), Text::formula("w"), Text::formula("π")], rows))
    }

    pub(super) fn panes(&self, stage: Stage) -> Vec<Pane> {
        let source = self.source;
        let has_equations = self.stationary.recurrent.len() > 1;
        let equations = || has_equations.then(|| self.equations(stage));
        let panes = match stage {
            Stage::Reading | Stage::SettingAside => {
                [pictures::graph(source, Marked::Nothing), Some(pictures::table(source, Marked::Nothing)), None]
            }
            Stage::Balance(state) => [
                equations(),
                Some(pictures::table(source, Marked::Into(state))),
                pictures::graph(source, Marked::Into(state)),
            ],
            Stage::Substitution { .. } => [equations(), None, None],
            Stage::Weight(_) | Stage::Total | Stage::Probability(_) => {
                [Some(self.distribution(stage)), equations(), None]
            }
            Stage::Checking => {
                let table = pictures::table(source, Marked::Into(self.stationary.recurrent[0]));
                [Some(self.distribution(stage)), Some(table), None]
            }
        };
        panes.into_iter().flatten().collect()
    }
}
