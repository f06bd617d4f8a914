//! The method of entropy and divergence, and its rules for each chapter.

use super::algorithm::Base;
use super::words::method as say;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant { name: "bits", title: say::in_bits, keys: &[("source", "A=0.5 B=0.3 C=0.2")] },
        Variant { name: "nats", title: say::in_nats, keys: &[("source", "A=0.75 B=0.25"), ("base", "e")] },
        Variant { name: "base", title: say::in_base, keys: &[("source", "A=3 B=3 C=2 D=1"), ("base", "3")] },
        Variant {
            name: "message",
            title: say::of_message,
            keys: &[("source", "A=0.5 B=0.3 C=0.2"), ("encode", "ABAC")],
        },
        Variant {
            name: "divergence",
            title: say::divergence,
            keys: &[("source", "A=0.5 B=0.5"), ("against", "A=0.8 B=0.2")],
        },
    ],
};

pub(super) const PROBABILITY: Rule = Rule("probability");
pub(super) const INFORMATION_OF_SYMBOL: Rule = Rule("information");
pub(super) const CHANGE_OF_BASE: Rule = Rule("change of base");
pub(super) const MEAN: Rule = Rule("mean");
pub(super) const GREATEST: Rule = Rule("greatest");
pub(super) const FIXED_CODE: Rule = Rule("fixed code");

pub(super) fn summing(base: Base, has_counts: bool) -> Rules {
    let mut rules = Rules::default();
    rules.add(PROBABILITY, if has_counts { say::probability_of_count() } else { say::probability() });
    rules.add(INFORMATION_OF_SYMBOL, say::information(base.log_name(), base.units()));
    if let Some(unusual) = base.unusual() {
        rules.add(CHANGE_OF_BASE, say::change_of_base(unusual));
    }
    rules.add(MEAN, say::entropy(base.log_name()));
    rules.add(GREATEST, say::greatest(base.log_name()));
    let digits = base.of_digits();
    rules.add(FIXED_CODE, say::fixed_length(digits.log_name(), digits.units()));
    rules
}

pub(super) const COUNT: Rule = Rule("count");
pub(super) const ADD_UP: Rule = Rule("add up");

pub(super) fn adding(base: Base) -> Rules {
    let mut rules = Rules::default();
    rules.add(COUNT, say::count_in_message());
    rules.add(ADD_UP, say::add_up(base.log_name()));
    rules
}

pub(super) const MODEL: Rule = Rule("model");
pub(super) const COST: Rule = Rule("cost");
pub(super) const MEAN_COST: Rule = Rule("mean cost");
pub(super) const EXCESS: Rule = Rule("excess");

pub(super) fn comparing(base: Base) -> Rules {
    let mut rules = Rules::default();
    rules.add(MODEL, say::model());
    rules.add(COST, say::cost_of_symbol(base.log_name()));
    rules.add(MEAN_COST, say::cross_entropy(base.log_name()));
    rules.add(EXCESS, say::excess(base.log_name()));
    rules
}
