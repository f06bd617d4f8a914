//! From the balance equations to the stationary distribution.

use std::sync::Arc;

use super::board::{Board, Stage};
use super::equations;
use super::pictures::{self, Marked};
use crate::codec::chain::algorithm::{Stationary, Substitution};
use crate::codec::chain::method::{self, BALANCE, CHECK, ISOLATE, READ, REPLACE, SCALE, SET_ASIDE, WEIGH};
use crate::codec::chain::results::{STATIONARY, SUBSTITUTION, TRANSIENT};
use crate::codec::chain::source::MarkovSource;
use crate::codec::chain::transitions::{State, Transitions};
use crate::codec::chain::words as say;
use crate::lang::{Expr, Joint, Text, Working, common, named};
use crate::math::Number;
use crate::trace::{Chapter, Choice, Pane, Rules, Step, Value};

/// A step works out so many coefficients at most. Its equations show them all.
const MOST_LINES: usize = 6;

pub(crate) struct Balancing {
    source: Arc<MarkovSource>,
    stationary: Arc<Stationary>,
    /// The coefficients of the equations before each substitution.
    coefficients: Vec<Transitions>,
    stages: Vec<Stage>,
}

impl Balancing {
    pub(crate) fn new(
        source: &Arc<MarkovSource>,
        stationary: &Arc<Stationary>,
        coefficients: Vec<Transitions>,
    ) -> Self {
        let recurrent = &stationary.recurrent;
        let mut stages = vec![Stage::Reading, Stage::SettingAside];
        stages.extend(recurrent[1..].iter().map(|&state| Stage::Balance(state)));
        for (turn, substitution) in stationary.substitutions.iter().enumerate() {
            stages.push(Stage::Substitution { turn, is_made: false });
            // The first state's equation is not among them, so the last substitution has nowhere to go.
            if substitution.others.len() > 1 {
                stages.push(Stage::Substitution { turn, is_made: true });
            }
        }
        stages.extend(recurrent.iter().map(|&state| Stage::Weight(state)));
        stages.push(Stage::Total);
        stages.extend(recurrent.iter().map(|&state| Stage::Probability(state)));
        stages.push(Stage::Checking);
        Self { source: source.clone(), stationary: stationary.clone(), coefficients, stages }
    }

    fn board(&self) -> Board<'_> {
        Board { source: &self.source, stationary: &self.stationary, coefficients: &self.coefficients }
    }

    fn number(&self, number: &Number) -> Expr {
        self.source.number(number).into()
    }

    fn value(&self, number: &Number) -> Value {
        Value::Exact(number.clone(), self.source.notation)
    }

    fn substitution_of(&self, state: State) -> Option<&Substitution> {
        self.stationary.substitutions.iter().find(|substitution| substitution.state == state)
    }
}

/// The steps.
impl Balancing {
    fn setting_aside(&self) -> Step {
        let recurrent = &self.stationary.recurrent;
        let transient: Vec<State> = self.source.states().filter(|state| !recurrent.contains(state)).collect();
        let names = Text::list(transient.iter().map(|&state| self.source.name(state)), Joint::And);
        let sentence = if transient.is_empty() { say::all_recur() } else { say::left_for_good(transient.len(), names) };
        let options = vec![common::yes(), common::no()];
        let choice = Choice { options, right: usize::from(transient.is_empty()), advice: say::follow_the_arrows() };
        let step = Step::new(sentence)
            .applies(&[SET_ASIDE])
            .point(TRANSIENT, !transient.is_empty())
            .chooses(say::ask_transient(), choice);
        transient.into_iter().fold(step, |step, state| step.gives(&[&STATIONARY], state))
    }

    fn balance(&self, state: State) -> Step {
        let equation = equations::balance(&self.source, &self.source.transitions, state, &self.stationary.recurrent);
        let step = Step::new(say::arrives(self.source.name(state), equation)).applies(&[BALANCE]);
        let recurrent = &self.stationary.recurrent;
        if recurrent.len() > MOST_LINES {
            return step;
        }
        let unknown = |state: State| Text::formula(self.source.function_of("π", state));
        let terms = Text::list(recurrent.iter().map(|&from| unknown(from)), Joint::And);
        let coefficients = recurrent.iter().map(|&from| self.value(self.source.transitions.get(from, state)));
        step.asks(say::ask_balance(unknown(state), terms), Value::List(coefficients.collect()))
    }

    fn isolating(&self, turn: usize) -> Step {
        let source = &self.source;
        let substitution @ Substitution { state, divisor, factors, .. } = &self.stationary.substitutions[turn];
        let coefficients = &self.coefficients[turn];
        let unknown = Text::formula(source.function_of("π", *state));
        let mut step = Step::new(say::isolates(&unknown, equations::solved(source, substitution))).applies(&[ISOLATE]);
        if *divisor == Number::ONE {
            return step;
        }
        step = step.works([Working::new(
            "g",
            Expr::from(1u8) - self.number(coefficients.get(*state, *state)),
            self.number(divisor),
        )]);
        for (other, factor) in factors.iter().take(MOST_LINES) {
            let term = Text::formula(source.function_of("π", *other));
            let quotient = self.number(coefficients.get(*other, *state)) / named("g", self.number(divisor));
            step = step
                .works([Working::new(Text::Empty, quotient, self.number(factor)).then(say::coefficient_of(&term))])
                .asks(say::ask_factor(&unknown, term), self.value(factor));
        }
        step
    }

    fn replacing(&self, turn: usize) -> Step {
        let source = &self.source;
        let Substitution { state, others, factors, .. } = &self.stationary.substitutions[turn];
        let before = &self.coefficients[turn];
        let after = &self.coefficients[turn + 1];
        let mut lines = Vec::new();
        for &to in others[1..].iter().filter(|&&to| !before.get(*state, to).is_zero()) {
            for (from, factor) in factors {
                let sum =
                    self.number(before.get(*from, to)) + self.number(before.get(*state, to)) * self.number(factor);
                let place = say::coefficient_in(Text::formula(source.function_of("π", *from)), source.name(to));
                lines.push(Working::new(Text::Empty, sum, self.number(after.get(*from, to))).then(place));
            }
        }
        lines.truncate(MOST_LINES);
        let unknown = Text::formula(source.function_of("π", *state));
        let is_needed = !lines.is_empty();
        let sentence = if is_needed { say::replaces(unknown) } else { say::is_nowhere_else(unknown) };
        Step::new(sentence).applies(&[REPLACE]).works(lines).point(SUBSTITUTION, is_needed)
    }

    fn weight(&self, state: State) -> Step {
        let source = &self.source;
        let weights = &self.stationary.weights;
        let Some(Substitution { factors, .. }) = self.substitution_of(state) else {
            return Step::new(say::first_weight(source.name(state))).applies(&[WEIGH]);
        };
        let terms = Expr::sum(factors.len(), |term| {
            let (other, factor) = &factors[term];
            self.number(factor) * named(source.function_of("w", *other), self.number(&weights[*other]))
        });
        Step::new(say::next_weight(source.name(state)))
            .applies(&[WEIGH])
            .works([Working::new(source.function_of("w", state), terms, self.number(&weights[state]))])
            .asks(say::ask_weight(source.name(state)), self.value(&weights[state]))
    }

    fn total(&self) -> Step {
        let Stationary { recurrent, weights, total, .. } = &*self.stationary;
        let sum = Expr::sum(recurrent.len(), |term| self.number(&weights[recurrent[term]]));
        Step::new(say::must_add_up()).applies(&[SCALE]).works([Working::new(
            "T",
            named("Σ w", sum),
            self.number(total),
        )])
    }

    fn probability(&self, state: State) -> Step {
        let source = &self.source;
        let Stationary { weights, total, probabilities, .. } = &*self.stationary;
        let quotient =
            named(source.function_of("w", state), self.number(&weights[state])) / named("T", self.number(total));
        Step::new(say::share_of_time(source.name(state)))
            .applies(&[SCALE])
            .works([Working::new(source.function_of("π", state), quotient, self.number(&probabilities[state]))])
            .gives(&[&STATIONARY], state)
            .asks(say::ask_probability(source.name(state)), self.value(&probabilities[state]))
    }

    fn checking(&self) -> Step {
        let source = &self.source;
        let Stationary { recurrent, probabilities, .. } = &*self.stationary;
        let first = recurrent[0];
        let arriving: Vec<State> =
            recurrent.iter().copied().filter(|&from| !source.transitions.get(from, first).is_zero()).collect();
        let sum = Expr::sum(arriving.len(), |term| {
            let from = arriving[term];
            self.number(source.transitions.get(from, first))
                * named(source.function_of("π", from), self.number(&probabilities[from]))
        });
        Step::new(say::checks(source.name(first))).applies(&[CHECK]).works([Working::new(
            source.function_of("π", first),
            sum,
            self.number(&probabilities[first]),
        )])
    }
}

impl Chapter for Balancing {
    fn title(&self) -> Text {
        say::stationary()
    }

    fn rules(&self) -> Rules {
        method::balancing()
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, at: usize) -> Step {
        match self.stages[at] {
            Stage::Reading => Step::new(say::reading(self.source.states().len())).applies(&[READ]),
            Stage::SettingAside => self.setting_aside(),
            Stage::Balance(state) => self.balance(state),
            Stage::Substitution { turn, is_made: false } => self.isolating(turn),
            Stage::Substitution { turn, is_made: true } => self.replacing(turn),
            Stage::Weight(state) => self.weight(state),
            Stage::Total => self.total(),
            Stage::Probability(state) => self.probability(state),
            Stage::Checking => self.checking(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        self.board().panes(self.stages[at])
    }

    fn figures(&self) -> Vec<Pane> {
        let mut panes = Vec::from_iter(pictures::graph(&self.source, Marked::Nothing));
        panes.push(self.board().distribution(Stage::Checking));
        panes
    }
}
