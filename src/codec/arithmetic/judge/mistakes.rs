//! The known mistakes that change the intervals, and so every result after them.

use std::sync::Arc;

use super::hand::{Habit, Hand};
use super::work::{Work, Worked};
use crate::codec::arithmetic::algorithm::rules::{Counting, Scalings};
use crate::codec::arithmetic::words::verdicts as say;
use crate::codec::shared::coder::PendingBits;
use crate::math::Symbol;
use crate::problem::Job;
use crate::problem::common::UPDATED_FIRST;
use crate::trace::{Mistake, Outcome};

pub(crate) static PENDING_DROPPED: Mistake = Mistake { name: "pending-dropped", message: say::pending_dropped };
static PENDING_ALIKE: Mistake = Mistake { name: "pending-not-opposite", message: say::pending_alike };
static FALLING_ORDER: Mistake = Mistake { name: "shares-by-falling-probability", message: say::falling_order };
static REVERSE_ORDER: Mistake = Mistake { name: "shares-from-the-top", message: say::reverse_order };
static HIGH_FROM_NEW_LOW: Mistake = Mistake { name: "high-from-new-low", message: say::high_from_new_low };
static LOW_NOT_ADDED: Mistake = Mistake { name: "low-not-added", message: say::low_not_added };
static NEVER_COUNTED: Mistake = Mistake { name: "counts-not-raised", message: say::never_counted };
static NEVER_SCALED: Mistake = Mistake { name: "not-scaled", message: say::never_scaled };
static SCALED_ONCE: Mistake = Mistake { name: "one-scaling-per-symbol", message: say::scaled_once };
static NO_MIDDLE: Mistake = Mistake { name: "middle-scaling-forgotten", message: say::no_middle };
static HIGH_NOT_LOWERED: Mistake = Mistake { name: "high-without-minus-one", message: say::high_not_lowered };
static WIDTH_NOT_RAISED: Mistake = Mistake { name: "width-without-plus-one", message: say::width_not_raised };
static ROUNDED_TO_NEAREST: Mistake = Mistake { name: "rounded-to-nearest", message: say::rounded_to_nearest };
static HIGH_TAKES_ZERO: Mistake = Mistake { name: "high-takes-in-zero", message: say::high_takes_zero };

/// Enough for any order of four symbols that are equally likely.
const TIE_BREAKS: usize = 24;

pub(crate) fn pending_bits(job: &Job) -> PendingBits {
    if job.makes_mistake(&PENDING_DROPPED) { PendingBits::Dropped } else { PendingBits::Written }
}

pub(crate) fn counting(job: &Job) -> Counting {
    if job.makes_mistake(&UPDATED_FIRST) { Counting::BeforeCoding } else { Counting::AfterCoding }
}

/// How a mistake is made.
#[derive(Clone, Copy)]
enum Way {
    Habit(Habit),
    /// With the nth way to break ties.
    FallingOrder(usize),
    ReverseOrder,
    NoMiddle,
}

/// Names an answer that `result` comes to under one of them.
pub(super) fn name_mistakes(outcome: &mut Outcome, work: &Arc<Work>, result: Worked) {
    if !work.is_by_hand() {
        return;
    }
    for (mistake, way) in invited_by(&work.hand) {
        let work = work.clone();
        outcome.mistaken_as(mistake, move || result(&work, &mistaken(&work.hand, way)?));
    }
}

fn invited_by(hand: &Hand) -> Vec<(&'static Mistake, Way)> {
    let mut ways = Vec::new();
    if hand.is_on_integers() {
        ways.extend([
            (&HIGH_NOT_LOWERED, Way::Habit(Habit::HighNotLowered)),
            (&WIDTH_NOT_RAISED, Way::Habit(Habit::WidthNotRaised)),
            (&ROUNDED_TO_NEAREST, Way::Habit(Habit::RoundsToNearest)),
            (&HIGH_TAKES_ZERO, Way::Habit(Habit::HighTakesZero)),
            (&NO_MIDDLE, Way::NoMiddle),
        ]);
    }
    if hand.is_scaled() {
        ways.extend([
            (&SCALED_ONCE, Way::Habit(Habit::ScalesOnce)),
            (&NEVER_SCALED, Way::Habit(Habit::NeverScales)),
            (&PENDING_ALIKE, Way::Habit(Habit::PendingAlike)),
        ]);
    }
    if hand.model.is_adaptive() {
        ways.push((&NEVER_COUNTED, Way::Habit(Habit::NeverCounts)));
    } else {
        ways.extend((0..TIE_BREAKS).map(|nth| (&FALLING_ORDER, Way::FallingOrder(nth))));
        ways.push((&REVERSE_ORDER, Way::ReverseOrder));
    }
    ways.push((&HIGH_FROM_NEW_LOW, Way::Habit(Habit::HighFromNewLow)));
    ways.push((&LOW_NOT_ADDED, Way::Habit(Habit::LowNotAdded)));
    ways
}

fn mistaken(hand: &Hand, way: Way) -> Option<Hand> {
    let order = match way {
        Way::Habit(habit) => return Some(hand.with(habit)),
        Way::NoMiddle => return Some(Hand { scalings: Scalings::Halves, ..hand.clone() }),
        Way::FallingOrder(nth) => falling_order(hand, nth)?,
        Way::ReverseOrder => (0..hand.alphabet.len() as Symbol).rev().collect(),
    };
    Some(Hand { model: hand.model.in_order(&order), ..hand.clone() })
}

/// `nth` is read digit by digit, each digit choosing among the likeliest symbols left. `None` past the last order.
fn falling_order(hand: &Hand, mut nth: usize) -> Option<Vec<Symbol>> {
    let mut left: Vec<_> = hand.alphabet.symbols().map(|symbol| (hand.model.share(symbol).width(), symbol)).collect();
    left.sort_by(|first, second| second.0.cmp(&first.0));
    let mut order = Vec::new();
    while let Some((greatest, _)) = left.first() {
        let tied = left.partition_point(|(probability, _)| probability == greatest);
        order.push(left.remove(nth % tied).1);
        nth /= tied;
    }
    (nth == 0).then_some(order)
}
