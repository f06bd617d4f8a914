//! The method of repeated doubling, and its rules for each chapter.

use super::words::method as say;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant { name: "finite", title: say::finite, keys: &[("value", "0.625"), ("decode", "011")] },
        Variant { name: "periodic", title: say::periodic, keys: &[("value", "0.3"), ("decode", "01001")] },
    ],
};

pub(super) const START: Rule = Rule("start");
pub(super) const LOWER_HALF: Rule = Rule("lower half");
pub(super) const UPPER_HALF: Rule = Rule("upper half");
pub(super) const END: Rule = Rule("end");
pub(super) const PERIOD: Rule = Rule("period");

pub(super) fn expanding() -> Rules {
    let mut rules = Rules::default();
    rules.add(START, say::start());
    rules.add_nested(1, LOWER_HALF, say::lower_half());
    rules.add_nested(1, UPPER_HALF, say::upper_half());
    rules.add(END, say::end());
    rules.add(PERIOD, say::period());
    rules
}

pub(super) const EMPTY_SUM: Rule = Rule("empty sum");
pub(super) const ADDITION: Rule = Rule("addition");

pub(super) fn summing() -> Rules {
    let mut rules = Rules::default();
    rules.add(EMPTY_SUM, say::empty_sum());
    rules.add_nested(1, ADDITION, say::addition());
    rules
}
