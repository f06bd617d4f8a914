//! The cumulative probabilities or counts, whose first 0 may go without saying.

use std::sync::Arc;

use super::span::rounded;
use super::work::Work;
use crate::codec::arithmetic::method::{COUNT, CUMULATE, HALVE};
use crate::codec::arithmetic::words::verdicts as say;
use crate::lang::{Text, verdicts};
use crate::math::{Closeness, Number, Quantity, Symbol};
use crate::trace::{List, Mistake, Outcome, Ruling, Value};

static NOT_ADDED: Mistake = Mistake { name: "not-cumulated", message: say::not_added };
static COUNTS: Mistake = Mistake { name: "counts-for-probabilities", message: say::counts_for_probabilities };
static PROBABILITIES: Mistake = Mistake { name: "probabilities-for-counts", message: say::probabilities_for_counts };

pub(super) fn judge(outcome: &mut Outcome, work: &Arc<Work>) {
    outcome.items_named(work.on_index(name));
    if work.hand.model.is_adaptive() {
        outcome.taught_by(&[CUMULATE, COUNT, HALVE]);
    }
    let Some(ours) = outcome.value.as_ref().and_then(Value::items) else { return };
    let sums = Arc::new(Sums { work: work.clone(), ours });

    let own = sums.clone();
    outcome.judged_by(move |given| own.rule(given));
    let own = sums.clone();
    outcome.means(move |given| own.meaning(given));
    let own = sums.clone();
    outcome.mistaken_if(&NOT_ADDED, move |given| own.matches(given, |index| own.sum(index) - &own.sum(index - 1)));
    let other_unit = if work.hand.is_on_integers() { &PROBABILITIES } else { &COUNTS };
    outcome.mistaken_if(other_unit, move |given| sums.is_in_other_unit(given));
}

fn name(work: &Work, index: usize) -> Text {
    match index.checked_sub(1) {
        Some(symbol) if symbol < work.hand.alphabet.len() => say::sum_up_to(work.name(symbol as Symbol)),
        _ => say::first_sum(),
    }
}

struct Sums {
    work: Arc<Work>,
    /// From 0.
    ours: List,
}

impl Sums {
    fn sum(&self, index: usize) -> Number {
        let sum = self.ours.get(index).expect("there is a sum for each symbol");
        sum.number().expect("our sums are exact").clone()
    }

    /// The student's sum for each symbol. `None` unless there is one for each.
    fn theirs(&self, given: &Value) -> Option<Vec<Value>> {
        let mut sums: Vec<Value> = given.items()?.iter().collect();
        if sums.first()?.real() == Some(0.0) {
            sums.remove(0);
        }
        (sums.len() + 1 == self.ours.len()).then_some(sums)
    }

    /// `sum` is given the index that it would have in our list.
    fn matches(&self, given: &Value, sum: impl Fn(usize) -> Number) -> bool {
        let Some(theirs) = self.theirs(given) else { return false };
        theirs.iter().zip(1..).all(|(their, index)| closeness(their, sum(index)) == Closeness::Right)
    }

    fn is_in_other_unit(&self, given: &Value) -> bool {
        let total = self.sum(self.ours.len() - 1);
        let their_total = self.theirs(given).and_then(|theirs| theirs.last()?.number().cloned());
        let Some(their_total) = their_total else { return false };
        let is_other_unit = if self.work.hand.is_on_integers() {
            their_total == Number::ONE
        } else {
            their_total.is_integer() && their_total > Number::ONE
        };
        is_other_unit && self.matches(given, |index| self.sum(index) / &total * &their_total)
    }

    fn rule(&self, given: &Value) -> Option<Ruling> {
        let theirs = self.theirs(given)?;
        let lacks_zero = theirs.len() == given.items()?.len();
        let mut first_rounded = None;
        for (their, index) in theirs.iter().zip(1..) {
            match closeness(their, self.sum(index)) {
                Closeness::Right => {}
                Closeness::Wrong if !self.has_drifted(their, index) => {
                    let slip = verdicts::first_slip(name(&self.work, index));
                    return (lacks_zero || first_rounded.is_some()).then(|| Ruling::against(slip, Some(index)));
                }
                _ => first_rounded = first_rounded.or(Some(index)),
            }
        }
        Some(match first_rounded {
            Some(index) => {
                Ruling::imprecise(verdicts::see_item(name(&self.work, index)).then(say::sums_drifted()), Some(index))
            }
            None => Ruling::accepting(say::zero_understood()),
        })
    }

    /// Whether a sum is what rounded probabilities add up to.
    fn has_drifted(&self, their: &Value, index: usize) -> bool {
        let Value::Typed(typed) = their else { return false };
        let Some(kept) = typed.precision.filter(|kept| kept.places >= 2) else { return false };
        let terms = (1..=index).map(|index| rounded(&(self.sum(index) - &self.sum(index - 1)), kept.places));
        self.work.is_by_hand() && typed.exact() == Some(&terms.sum())
    }

    /// What their first wrong sum would make of its symbol.
    fn meaning(&self, given: &Value) -> Option<Text> {
        let theirs = self.theirs(given)?;
        let is_wrong = |&symbol: &usize| closeness(&theirs[symbol], self.sum(symbol + 1)) == Closeness::Wrong;
        let symbol = (0..theirs.len()).find(is_wrong)?;
        let before = if symbol == 0 { &Number::ZERO } else { theirs[symbol - 1].number()? };
        let step = theirs[symbol].number()? - before;
        let name = self.work.name(symbol as Symbol);
        if step <= Number::ZERO {
            return Some(say::no_share(name));
        }
        // By chance, it may be the very sum that is to be found.
        if step == self.sum(symbol + 1) {
            return None;
        }
        let hand = &self.work.hand;
        let step = Text::Number(step, hand.notation);
        Some(if hand.is_on_integers() {
            say::count_would_be(name, step)
        } else {
            say::probability_would_be(name, step)
        })
    }
}

fn closeness(given: &Value, truth: Number) -> Closeness {
    match given {
        Value::Typed(typed) => typed.closeness(&Quantity::Exact(truth)),
        _ if given.number() == Some(&truth) => Closeness::Right,
        _ => Closeness::Wrong,
    }
}
