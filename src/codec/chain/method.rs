//! The method for a Markov source, and the rules of its two chapters.

use super::words::method as say;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant { name: "two", title: say::two, keys: &[("states", "a b"), ("transitions", "0.9 0.1; 0.4 0.6")] },
        Variant {
            name: "three",
            title: say::three,
            keys: &[("states", "a b c"), ("transitions", "1/2 1/4 1/4; 1/2 0 1/2; 0 1/2 1/2")],
        },
        Variant {
            name: "transient",
            title: say::transient,
            keys: &[("states", "a b c"), ("transitions", "1/2 1/2 0; 0 3/4 1/4; 0 1/2 1/2")],
        },
    ],
};

pub(super) const READ: Rule = Rule("read");
pub(super) const SET_ASIDE: Rule = Rule("set aside");
pub(super) const BALANCE: Rule = Rule("balance");
pub(super) const ISOLATE: Rule = Rule("isolate");
pub(super) const REPLACE: Rule = Rule("replace");
pub(super) const WEIGH: Rule = Rule("weigh");
pub(super) const SCALE: Rule = Rule("scale");
pub(super) const CHECK: Rule = Rule("check");

pub(super) fn balancing() -> Rules {
    let mut rules = Rules::default();
    rules.add(READ, say::read());
    rules.add(SET_ASIDE, say::set_aside());
    rules.add(BALANCE, say::balance());
    rules.add(ISOLATE, say::isolate());
    rules.add_nested(1, REPLACE, say::replace());
    rules.add(WEIGH, say::weigh());
    rules.add(SCALE, say::scale());
    rules.add(CHECK, say::check());
    rules
}

pub(super) const OF_STATIONARY: Rule = Rule("entropy of the distribution");
pub(super) const OF_STATE: Rule = Rule("entropy of a state");
pub(super) const RATE: Rule = Rule("entropy rate");

pub(super) fn weighing() -> Rules {
    let mut rules = Rules::default();
    rules.add(OF_STATIONARY, say::of_stationary());
    rules.add(OF_STATE, say::of_state());
    rules.add(RATE, say::rate());
    rules
}
