//! The steps of one symbol, each with its working.

use std::ops::Range;

use super::counts::{difference, exact, ratio, state_name, total_name};
use super::pictures::MOST_COLUMNS;
use super::timeline::Scene;
use crate::codec::dmc::algorithm::Transition;
use crate::codec::dmc::machine::{State, UNIT};
use crate::codec::dmc::method::{CLONE, MOVE, PREDICTION, REST, SHARE, TEST};
use crate::codec::dmc::results::{CLONING, THIRD_STATE};
use crate::codec::dmc::thresholds::GivenThresholds;
use crate::codec::dmc::words as say;
use crate::codec::shared::prediction::landing::Landing;
use crate::codec::shared::prediction::story::{cost_line, cost_of, landing_line};
use crate::lang::{Expr, Relation, Text, Working, common, named, text};
use crate::math::{Alphabet, Notation, Number, Symbol};
use crate::trace::{Choice, Step, Value, window};

/// A cloning works out the counts of so many symbols, around the one at hand.
const MOST_COUNTS_WORKED: usize = 3;

pub(super) struct SymbolSteps<'a> {
    pub(super) alphabet: &'a Alphabet,
    pub(super) symbol: Symbol,
    pub(super) transition: Transition,
    /// After the step that is being told.
    pub(super) scene: &'a Scene,
}

impl SymbolSteps<'_> {
    pub(super) fn coding(&self) -> Step {
        let step = Step::new(say::codes(state_name(self.transition.from), self.name(self.symbol)))
            .applies(&[PREDICTION])
            .works(self.probability_and_cost());
        self.ask_probability(step)
    }

    pub(super) fn reading(&self, landing: Landing) -> Step {
        let state = state_name(self.transition.from);
        let mut step = Step::new(say::reads(&state, self.name(self.symbol)))
            .applies(&[PREDICTION])
            .works([landing_line(landing, exact)])
            .works(self.probability_and_cost());
        if self.shows_every_arrow() {
            let options = self.alphabet.symbols().map(|symbol| common::quoted(self.name(symbol))).collect();
            let choice = Choice { options, right: self.symbol as usize, advice: say::symbol_advice() };
            step = step.chooses(say::ask_symbol(state, exact(landing.point)), choice);
        }
        self.ask_probability(step)
    }

    fn ask_probability(&self, step: Step) -> Step {
        let Transition { from, weight, total, .. } = self.transition;
        let prompt = say::ask_probability(self.name(self.symbol), state_name(from));
        step.asks(prompt.then(self.total_out_of_sight(from, total)), fraction(weight, total))
    }

    fn shows_every_arrow(&self) -> bool {
        self.alphabet.len() <= MOST_COLUMNS
    }

    /// A question gives a state's total if the pictures lack some of its terms.
    fn total_out_of_sight(&self, state: State, total: u64) -> Option<Text> {
        if self.shows_every_arrow() { None } else { Some(say::total_is(state_name(state), exact(total))) }
    }

    fn probability_and_cost(&self) -> [Working; 2] {
        let Transition { from, weight, total, .. } = self.transition;
        let name = text!("P(", self.name(self.symbol), " | ", state_name(from), ")");
        let formula = self.arrow_count() / named(total_name(from), self.sum_of_counts(from));
        [Working::new(name, formula, ratio(weight, total)), cost_line(ratio(weight, total), cost_of(weight, total))]
    }

    pub(super) fn testing(&self, thresholds: &GivenThresholds) -> Step {
        let Transition { from, weight, target, target_total, .. } = self.transition;
        let is_arrow_busy = thresholds.in_units().is_arrow_busy(weight);
        let are_others_busy = thresholds.in_units().are_others_busy(weight, target_total);
        let verdict = if !is_arrow_busy {
            say::arrow_too_rare()
        } else if !are_others_busy {
            say::others_too_rare(state_name(target))
        } else if self.transition.is_cloning() {
            say::worth_cloning(state_name(target))
        } else {
            say::machine_full(self.scene.machine.states())
        };

        let relation = |is_reached| if is_reached { Relation::AtLeast } else { Relation::Below };
        let arrow = Working::given(self.count_name(from, self.symbol), exact(weight));
        let others = named(total_name(target), self.sum_of_counts(target)) - self.arrow_count();
        let others = Working::new(Text::Empty, others, difference(target_total, weight));
        let prompt = say::ask_cloning(self.name(self.symbol), state_name(from), state_name(target))
            .then(self.total_out_of_sight(target, target_total))
            .then(say::thresholds_are(thresholds.arrow(), thresholds.other_arrows()));
        let choice = Choice {
            options: vec![say::clone_it(state_name(target)), say::leave_it()],
            right: usize::from(!self.transition.is_cloning()),
            advice: say::cloning_advice(state_name(target)),
        };
        Step::new(say::leads_to(self.name(self.symbol), state_name(target)).then(verdict))
            .then_if(target_total < weight, say::below_by_rounding)
            .applies(&[TEST])
            .works([
                arrow.is(relation(is_arrow_busy), Working::given("θ₁", thresholds.arrow())),
                others.is(relation(are_others_busy), Working::given("θ₂", thresholds.other_arrows())),
            ])
            .chooses(prompt, choice)
    }

    pub(super) fn cloning(&self) -> Step {
        let Transition { from, to, weight, target, target_total, .. } = self.transition;
        // The original has not yet given up any of its counts.
        let part = self.arrow_count() / named(total_name(target), self.sum_of_counts(target));
        let prompt =
            say::ask_part(state_name(target), state_name(to)).then(self.total_out_of_sight(target, target_total));
        Step::new(say::clones(state_name(to), state_name(target), self.name(self.symbol), state_name(from)))
            .applies(&[CLONE, SHARE])
            .works([Working::new("r", part, ratio(weight, target_total))])
            .works(self.symbols_worked().map(|symbol| self.share_of(symbol)))
            .asks(prompt, fraction(weight, target_total))
            .point(CLONING, true)
            .point(THIRD_STATE, to > 1)
    }

    /// The rounding and the least count are written only where they change the share.
    fn share_of(&self, symbol: Symbol) -> Working {
        let Transition { to: clone, weight, target, target_total, .. } = self.transition;
        let name = self.count_name(clone, symbol);
        let share = self.count(clone, symbol);
        let before = self.scene.original[symbol as usize].count;
        let part = ratio(weight, target_total);
        let unrounded = Number::ratio(weight, target_total) * &Number::whole(before);
        if unrounded == Number::whole(share) {
            let formula = named("r", part) * named(self.count_name(target, symbol), exact(before));
            return Working::new(name, formula, exact(share));
        }
        let in_units = (Expr::from(UNIT) * part * exact(before)).floor();
        let in_units = if unrounded < Number::ONE { in_units.max(1u8) } else { in_units };
        Working::new(name, in_units / UNIT, exact(share)).via(Text::share(share, UNIT))
    }

    pub(super) fn keeping_the_rest(&self) -> Step {
        let Transition { to: clone, target, .. } = self.transition;
        let mut step = Step::new(say::keeps_the_rest(state_name(target), state_name(clone))).applies(&[REST]);
        for symbol in self.symbols_worked() {
            let before = self.scene.original[symbol as usize].count;
            let share = self.count(clone, symbol);
            let rest = Expr::from(exact(before)) - exact(share);
            let rest = if share == before { rest.max(Text::share(1u8, UNIT)) } else { rest };
            step = step.works([Working::new(self.count_name(target, symbol), rest, exact(self.count(target, symbol)))]);
        }
        step
    }

    pub(super) fn moving(&self) -> Step {
        let Transition { from, to, .. } = self.transition;
        let count = self.count(from, self.symbol);
        let symbol = self.name(self.symbol);
        let sentence = if to == from { say::stays(symbol, state_name(to)) } else { say::moves(symbol, state_name(to)) };
        let gain =
            Working::new(self.count_name(from, self.symbol), Expr::from(exact(count - UNIT)) + 1u8, exact(count));
        Step::new(sentence).applies(&[MOVE]).works([gain])
    }

    fn symbols_worked(&self) -> Range<Symbol> {
        let worked = window(self.alphabet.len(), self.symbol as usize, MOST_COUNTS_WORKED);
        worked.start as Symbol..worked.end as Symbol
    }

    /// The count that the symbol's arrow had when it was coded.
    fn arrow_count(&self) -> Expr {
        named(self.count_name(self.transition.from, self.symbol), exact(self.transition.weight))
    }

    fn sum_of_counts(&self, state: State) -> Expr {
        let arrows = self.scene.machine.arrows(state);
        if !self.shows_every_arrow() {
            return exact(self.scene.machine.total(state)).into();
        }
        Expr::sum(arrows.len(), |symbol| exact(arrows[symbol].count).into())
    }

    fn count(&self, state: State, symbol: Symbol) -> u64 {
        self.scene.machine.arrows(state)[symbol as usize].count
    }

    /// `n(s1, a)`, as markup.
    fn count_name(&self, state: State, symbol: Symbol) -> Text {
        text!("n(", state_name(state), ", ", self.name(symbol), ")")
    }

    fn name(&self, symbol: Symbol) -> Text {
        self.alphabet.name(symbol).into()
    }
}

fn fraction(part: u64, whole: u64) -> Value {
    Value::Exact(Number::ratio(part, whole), Notation::Fractions)
}
