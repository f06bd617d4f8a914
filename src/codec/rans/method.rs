//! The method of rANS, and its rules in each direction.

use super::words::method as say;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant {
            name: "growing",
            title: say::growing,
            keys: &[
                ("source", "a=5 b=2 c=1"),
                ("state", "8"),
                ("encode", "bac"),
                ("decode", "111010111"),
                ("count", "3"),
            ],
        },
        Variant {
            name: "renormalized",
            title: say::renormalized,
            keys: &[
                ("source", "a=5 b=2 c=1"),
                ("renormalize", "true"),
                ("encode", "baa"),
                ("decode", "1100100"),
                ("count", "3"),
            ],
        },
        Variant {
            name: "state",
            title: say::from_state,
            keys: &[("source", "a=5 b=2 c=1"), ("decode_state", "471"), ("count", "3")],
        },
    ],
};

pub(super) const SLOTS: Rule = Rule("slots");
pub(super) const START: Rule = Rule("start");
pub(super) const EACH_SYMBOL: Rule = Rule("each symbol");
pub(super) const SHED: Rule = Rule("shed");
pub(super) const PUSH: Rule = Rule("push");
pub(super) const WRITE: Rule = Rule("write");
pub(super) const APPEND: Rule = Rule("append");
pub(super) const MEASURE: Rule = Rule("measure");

pub(super) fn encoding(renormalizes: bool) -> Rules {
    let mut rules = Rules::default();
    rules.add(SLOTS, say::slots());
    if renormalizes {
        rules.add(START, say::start_in_range());
        rules.add(EACH_SYMBOL, say::each_symbol());
        rules.add_nested(1, SHED, say::shed());
        rules.add_nested(1, PUSH, say::push());
        rules.add(WRITE, say::write_in_width());
        rules.add(APPEND, say::append());
    } else {
        rules.add(START, say::start());
        rules.add(EACH_SYMBOL, say::each_symbol());
        rules.add_nested(1, PUSH, say::push());
        rules.add(WRITE, say::write());
    }
    rules.add(MEASURE, say::rate());
    rules
}

pub(super) const READ: Rule = Rule("read");
pub(super) const FIND: Rule = Rule("find");
pub(super) const POP: Rule = Rule("pop");
pub(super) const REFILL: Rule = Rule("refill");
pub(super) const REVERSE: Rule = Rule("reverse");

pub(super) fn decoding(renormalizes: bool, is_state_given: bool) -> Rules {
    let mut rules = Rules::default();
    rules.add(SLOTS, say::slots());
    let read = if renormalizes { say::read_in_width() } else { say::read() };
    rules.add(READ, if is_state_given { say::take_state() } else { read });
    rules.add(EACH_SYMBOL, say::each_turn());
    rules.add_nested(1, FIND, say::find());
    if renormalizes {
        rules.add_nested(1, POP, say::pop_and_go_on());
        rules.add_nested(1, REFILL, say::refill());
    } else {
        rules.add_nested(1, POP, say::pop());
    }
    rules.add(REVERSE, say::reverse());
    rules
}
