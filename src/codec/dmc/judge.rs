//! What an answer about DMC is told, when it comes of another rounding of the counts or of a known mistake.

use std::sync::Arc;

use super::algorithm::{PRECISION, Thresholds};
use super::bitwise;
use super::machine::Unit;
use super::method::{CLONE, MOVE, TEST};
use super::on_paper::{Paper, Rounding, Slip};
use super::words::verdicts as say;
use crate::codec::shared::coder::{Channel, Encoder, Slice};
use crate::codec::shared::prediction::judge::{explain_cost, terms};
use crate::lang::Text;
use crate::math::{Closeness, Notation, Number, Quantity, Symbol, drift_of_sum};
use crate::problem::common::UPDATED_FIRST;
use crate::problem::{Message, Mistake};
use crate::trace::{Outcome, Ruling, Value};

static SECOND_IGNORED: Mistake = Mistake { name: "second-threshold-ignored", message: say::second_ignored };
static FIRST_IGNORED: Mistake = Mistake { name: "first-threshold-ignored", message: say::first_ignored };
static TO_EXCEED: Mistake = Mistake { name: "strict-thresholds", message: say::to_exceed };
static COUNTED_EARLY: Mistake = Mistake { name: "counted-before-the-test", message: say::counted_before_testing };
static LAST_TEST: Mistake = Mistake { name: "last-test-left-out", message: say::last_test_left_out };
static COPIED: Mistake = Mistake { name: "counts-copied", message: say::counts_copied };
static NEVER_CLONED: Mistake = Mistake { name: "never-cloned", message: say::never_cloned };
static RATE_FROM_COST: Mistake = Mistake { name: "rate-from-cost", message: say::rate_from_cost };

/// Several may give the same number of states, so the likeliest are first.
static SLIPS: [(&Mistake, Slip); 9] = [
    (&LAST_TEST, Slip::LastTestLeftOut),
    (&SECOND_IGNORED, Slip::SecondThresholdIgnored),
    (&TO_EXCEED, Slip::ThresholdsToExceed),
    (&COUNTED_EARLY, Slip::CountedBeforeTesting),
    (&UPDATED_FIRST, Slip::CountedBeforeCoding),
    (&UPDATED_FIRST, Slip::PricedAsCounted),
    (&FIRST_IGNORED, Slip::FirstThresholdIgnored),
    (&COPIED, Slip::CountsCopied),
    (&NEVER_CLONED, Slip::NeverCloned),
];

const OTHER_ROUNDINGS: [Rounding; 4] =
    [Rounding::TrueFractions, Rounding::Decimals(2), Rounding::Decimals(3), Rounding::Decimals(4)];

/// Moves of the machine times arrows of a state. No one works more than this by hand.
const MOST_WORK: usize = 20_000;
/// The coder needs whole counts. With `MOST_WORK`, a total in these units stays within a quarter of its range.
const FINE_UNITS: f64 = (1u64 << 28) as f64;

/// A message and the rules for it, to be worked again when an answer is not ours. Cheap to clone.
#[derive(Clone)]
pub(super) struct Homework {
    pub(super) message: Message,
    pub(super) unit: Unit,
    pub(super) thresholds: Thresholds,
}

impl Homework {
    fn work(&self, rounding: Rounding, slip: Option<Slip>) -> Option<Paper> {
        let moves = self.message.len() * self.unit.moves_of_a_symbol();
        if (moves + self.unit.first_states() - 1).saturating_mul(self.unit.arrows_of_a_state()) > MOST_WORK {
            return None;
        }
        let mut paper = Paper::new(self.unit, self.thresholds, rounding, slip);
        paper.code(&self.moves());
        Some(paper)
    }

    /// The symbol of each arrow that is followed.
    fn moves(&self) -> Vec<Symbol> {
        match self.unit {
            Unit::Symbol { .. } => self.message.to_vec(),
            Unit::Bit { width } => bitwise::spell(&self.message, width),
        }
    }

    fn bits(&self, paper: &Paper) -> Option<Value> {
        let whole = |count: f64| (count * FINE_UNITS).round() as u64;
        let moves = self.moves();
        let mut encoder = Encoder::new(PRECISION, &moves);
        for (share, &symbol) in paper.shares.iter().zip(&moves) {
            let before = whole(share.before);
            let weight = whole(share.count).max(1);
            encoder.take(Slice { before, weight, total: whole(share.total).max(before + weight) });
            encoder.found(symbol).ok()?;
        }
        Some(Value::Stream(Arc::new(encoder.finish())))
    }

    pub(super) fn explain_states(&self, states: &mut Outcome) {
        self.explain(states, |_, paper| Some(Value::integer(paper.states())));
        let symbols = self.message.len();
        let unit = self.unit;
        states.means(move |given| clonings_meant(given, symbols, unit)).taught_by(&[TEST, CLONE, MOVE]);
    }

    pub(super) fn explain_cost(&self, cost: &mut Outcome) {
        self.explain(cost, |_, paper| Some(Value::Real(paper.cost())));
        let homework = self.clone();
        explain_cost(cost, self.message.len(), move || Some(homework.work(Rounding::InUnits, None)?.probabilities()));
    }

    pub(super) fn explain_bits(&self, bits: &mut Outcome) {
        self.explain(bits, Self::bits);
    }

    pub(super) fn explain_rate(&self, rate: &mut Outcome, cost: f64) {
        let symbols = self.message.len();
        rate.mistaken_as(&RATE_FROM_COST, move || Some(Value::Real(cost / symbols as f64)));
        self.excuse_other_roundings(rate, |homework, paper| {
            let bits = homework.bits(paper)?.as_digits()?.len();
            Some(Value::Exact(Number::ratio(bits, homework.message.len()), Notation::Fractions))
        });
    }

    fn explain(&self, outcome: &mut Outcome, result: ResultOf) {
        self.excuse_other_roundings(outcome, result);
        for &(mistake, slip) in &SLIPS {
            for rounding in [Rounding::InUnits, Rounding::TrueFractions] {
                let homework = self.clone();
                outcome.mistaken_as(mistake, move || homework.changed_by(slip, rounding, result));
            }
        }
    }

    /// `None` where the slip makes no difference to this result, and so explains nothing.
    fn changed_by(&self, slip: Slip, rounding: Rounding, result: ResultOf) -> Option<Value> {
        let without = result(self, &self.work(rounding, None)?)?;
        let with = result(self, &self.work(rounding, Some(slip))?)?;
        if with.text().reads_as(&without.text()) { None } else { Some(with) }
    }

    /// The 256ths are our own choice, so to keep other fractions is to be imprecise, and no more.
    fn excuse_other_roundings(&self, outcome: &mut Outcome, result: ResultOf) {
        let Some(ours) = outcome.value.clone() else { return };
        let homework = self.clone();
        outcome.judged_by(move |given| {
            if is_near(&ours, &homework.work(Rounding::InUnits, None)?, given) {
                return None;
            }
            for rounding in OTHER_ROUNDINGS {
                let paper = homework.work(rounding, None)?;
                if is_near(&result(&homework, &paper)?, &paper, given) {
                    return Some(Ruling::imprecise(say::other_rounding(), None));
                }
            }
            None
        });
    }
}

/// One of the results, as a paper has it.
type ResultOf = fn(&Homework, &Paper) -> Option<Value>;

/// Whether an answer is a paper's value. A cost may also have been added up from rounded terms.
fn is_near(value: &Value, paper: &Paper, given: &Value) -> bool {
    match (value, given) {
        (Value::Exact(number, _), Value::Typed(typed)) => {
            typed.closeness(&Quantity::Exact(number.clone())) != Closeness::Wrong
        }
        (&Value::Real(cost), Value::Typed(typed)) => {
            let drift = drift_of_sum(&terms(&paper.probabilities()));
            let has_drifted = typed.precision.is_some() && (typed.quantity.to_f64() - cost).abs() <= drift + 0.005;
            has_drifted || typed.closeness(&Quantity::Real(cost)) != Closeness::Wrong
        }
        _ => value.as_digits().is_some() && value.as_digits() == given.as_digits(),
    }
}

fn clonings_meant(states: &Value, symbols: usize, unit: Unit) -> Option<Text> {
    let states = states.to_u64()?;
    if let Unit::Bit { .. } = unit {
        let tree = unit.first_states() as u64;
        return Some(
            states
                .checked_sub(tree)
                .map_or_else(|| say::fewer_than_the_tree(tree), |clonings| say::clonings_after_tree(tree, clonings)),
        );
    }
    let Some(clonings) = states.checked_sub(1) else { return Some(say::one_state_at_least()) };
    Some(say::would_be_clonings(clonings).then_if(clonings > symbols as u64, say::one_cloning_at_most))
}
