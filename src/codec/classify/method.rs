//! The method of classifying a code, and its rules for each chapter.

use super::words::method as say;
use crate::codec::shared::symbol_code::rate_letter;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant { name: "ambiguous", title: say::ambiguous, keys: &[("code", "a=0 b=01 c=10")] },
        Variant {
            name: "decipherable",
            title: say::decipherable,
            keys: &[("code", "a=0 b=01 c=11"), ("decode", "0110")],
        },
        Variant { name: "singular", title: say::singular, keys: &[("code", "a=0 b=10 c=10")] },
        Variant {
            name: "prefix",
            title: say::prefix,
            keys: &[
                ("code", "a=0 b=10 c=11"),
                ("source", "a=0.6 b=0.3 c=0.1"),
                ("symbol_rate", "1000"),
                ("encode", "bac"),
                ("decode", "110"),
            ],
        },
        Variant {
            name: "blocks",
            title: say::blocks,
            keys: &[
                ("code", "aa=0 ab=10 ba=110 bb=111"),
                ("source", "a=0.8 b=0.2"),
                ("block", "2"),
                ("encode", "aaba"),
                ("decode", "100"),
            ],
        },
    ],
};

pub(super) const DRAW: Rule = Rule("draw");
pub(super) const KRAFT: Rule = Rule("Kraft's test");
pub(super) const ALL_DIFFERENT: Rule = Rule("all different");
pub(super) const NO_PREFIX: Rule = Rule("no prefix");
pub(super) const SHORT_CUT: Rule = Rule("short cut");
pub(super) const FIRST_ROUND: Rule = Rule("first round");
pub(super) const NEXT_ROUND: Rule = Rule("next round");
pub(super) const CATCHES_UP: Rule = Rule("catches up");
pub(super) const NOTHING_NEW: Rule = Rule("nothing new");
pub(super) const TWO_READINGS: Rule = Rule("two readings");

/// They are the same for every code, or they would tell what kind it is.
pub(super) fn examining(radix: u8) -> Rules {
    let mut rules = Rules::default();
    rules.add(DRAW, say::draw());
    rules.add(KRAFT, say::kraft(radix));
    rules.add(ALL_DIFFERENT, say::all_different());
    rules.add(NO_PREFIX, say::no_prefix());
    rules.add(SHORT_CUT, say::short_cut());
    rules.add_nested(1, FIRST_ROUND, say::first_round());
    rules.add_nested(1, NEXT_ROUND, say::next_round());
    rules.add_nested(1, CATCHES_UP, say::catches_up());
    rules.add_nested(1, NOTHING_NEW, say::nothing_new());
    rules.add(TWO_READINGS, say::two_readings());
    rules
}

pub(super) const FLOW: Rule = Rule("flow");

pub(super) fn sending(block_size: usize) -> Rules {
    let mut rules = Rules::default();
    rules.add(FLOW, say::flow(rate_letter(block_size)));
    rules
}
