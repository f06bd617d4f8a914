//! The method of the Shannon-Fano-Elias code, and the rules of its construction.

use super::words::method as say;
use crate::codec::shared::symbol_code::ORDER;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant {
            name: "symbols",
            title: say::symbols,
            keys: &[("source", "A=0.2 B=0.5 C=0.3"), ("encode", "BAC"), ("decode", "11001")],
        },
        Variant {
            name: "blocks",
            title: say::blocks,
            keys: &[("source", "A=0.8 B=0.2"), ("block", "2"), ("encode", "AABA"), ("decode", "101101")],
        },
    ],
};

pub(super) const SHARE: Rule = Rule("share");
pub(super) const MIDPOINT: Rule = Rule("midpoint");
pub(super) const LENGTH: Rule = Rule("length");
pub(super) const FIRST_BITS: Rule = Rule("first bits");

/// A wrong codeword may come of any of these, and not only of the last.
pub(super) const MAKE_A_WORD: [Rule; 4] = [SHARE, MIDPOINT, LENGTH, FIRST_BITS];

pub(super) fn building() -> Rules {
    let mut rules = Rules::default();
    rules.add(ORDER, say::order());
    rules.add(SHARE, say::share());
    rules.add_nested(1, MIDPOINT, say::midpoint());
    rules.add_nested(1, LENGTH, say::length());
    rules.add_nested(1, FIRST_BITS, say::first_bits());
    rules
}
