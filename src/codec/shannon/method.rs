//! The method of Shannon's code, and the rules of its construction.

use super::algorithm::Assignment;
use super::words::method as say;
use crate::codec::shared::symbol_code::{ADD_ONE, ALL_ZEROS, ORDER, add_mcmillan_rules};
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

const FOUR_SYMBOLS: (&str, &str) = ("source", "A=0.4 B=0.3 C=0.2 D=0.1");

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant { name: "kraft", title: say::kraft, keys: &[FOUR_SYMBOLS, ("encode", "BAD"), ("decode", "10000")] },
        Variant {
            name: "cumulative",
            title: say::cumulative,
            keys: &[FOUR_SYMBOLS, ("assign", "cumulative"), ("encode", "BAD"), ("decode", "10100")],
        },
        Variant {
            name: "ternary",
            title: say::ternary,
            keys: &[FOUR_SYMBOLS, ("radix", "3"), ("encode", "BAD"), ("decode", "110")],
        },
        Variant {
            name: "blocks",
            title: say::blocks,
            keys: &[("source", "A=0.8 B=0.2"), ("block", "2"), ("encode", "AABA"), ("decode", "1000")],
        },
    ],
};

pub(super) const LENGTH: Rule = Rule("length");
pub(super) const RUNNING_SUM: Rule = Rule("running sum");
pub(super) const FIRST_DIGITS: Rule = Rule("first digits");

/// A wrong codeword may come of any of these, and not only of the last. A chapter has those of its own assignment.
pub(super) const MAKE_A_WORD: [Rule; 5] = [LENGTH, ALL_ZEROS, ADD_ONE, RUNNING_SUM, FIRST_DIGITS];

pub(super) fn building(radix: u8, assignment: Assignment) -> Rules {
    let mut rules = Rules::default();
    rules.add(ORDER, say::order());
    rules.add(LENGTH, say::length(radix));
    match assignment {
        Assignment::McMillan => add_mcmillan_rules(&mut rules, radix),
        Assignment::Cumulative => {
            rules.add_nested(1, RUNNING_SUM, say::running_sum());
            rules.add_nested(1, FIRST_DIGITS, say::first_digits(radix));
        }
    }
    rules
}
