//! The rules and the working that tie a model's probabilities to the bits of its coder.

use super::landing::Landing;
use super::words as say;
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Expr, Relation, Text, Working, common};
use crate::problem::common::{BITS, COST, SIZE};
use crate::trace::{Rule, Rules, Step};

pub(crate) const CODER: Rule = Rule("coder");
pub(crate) const TOTAL: Rule = Rule("total");

pub(crate) fn add_coder_rule(rules: &mut Rules, direction: Direction) {
    rules.add(CODER, direction.pick(say::encoder_rule(), say::decoder_rule()));
}

pub(crate) fn add_total_rule(rules: &mut Rules, direction: Direction) {
    rules.add(TOTAL, direction.pick(say::encoder_total_rule(), say::decoder_total_rule()));
}

/// In bits.
pub(crate) fn cost_of(weight: u64, total: u64) -> f64 {
    (total as f64 / weight as f64).log2()
}

pub(crate) fn cost_line(probability: Text, cost: f64) -> Working {
    Working::new(say::cost(), -Expr::from(probability).log2(), cost).then(common::bit_unit(cost))
}

/// `2 ≤ t = 3 < 5`. `shown` writes a number that is in the model's units.
pub(crate) fn landing_line(landing: Landing, shown: impl Fn(u64) -> Text) -> Working {
    Working::constant(shown(landing.start))
        .is(Relation::AtMost, Working::given("t", shown(landing.point)))
        .is(Relation::Below, Working::constant(shown(landing.end)))
}

/// Why the bits that an encoder has just written do not match a cost: said at the start, and when they far exceed it.
pub(crate) fn on_late_bits(is_first: bool, cost: f64, new_bits: u32) -> Option<Text> {
    if is_first {
        return Some(say::writes_late());
    }
    let catches_up = f64::from(new_bits) > cost + 1.0;
    catches_up.then(|| say::catches_up(new_bits))
}

/// The last step for a message of so many `symbols`, in which the `costs` add up to `total`.
pub(crate) fn closing(stream: &Stream, symbols: usize, costs: Expr, total: f64) -> Step {
    let sum = Working::new(say::total_cost(), costs, total).then(common::bit_unit(total));
    let step = Step::new(stream.closing(symbols)).applies(&[TOTAL]).works([sum]).gives(&[&COST], 0);
    match stream {
        Stream::Written(words) => step.gives(&[&BITS], words.len().saturating_sub(1)).gives(&[&SIZE], 0),
        Stream::Read(_) => step,
    }
}
