//! The method of LZW, and its rules in each direction.

use super::words::method as say;
use crate::codec::shared::lempel_ziv;
use crate::codec::shared::tape::Direction;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant {
            name: "indices",
            title: say::from_indices,
            keys: &[("alphabet", "ab"), ("encode", "ababb"), ("decode_indices", "1 0 2 4")],
        },
        Variant { name: "bits", title: say::from_bits, keys: &[("alphabet", "ab"), ("decode", "01001")] },
    ],
};

pub(super) const START: Rule = Rule("start");
pub(super) const LONGEST: Rule = Rule("longest");
pub(super) const SEND: Rule = Rule("send");
pub(super) const ADD: Rule = Rule("add");

pub(super) fn encoding(first_index: u64) -> Rules {
    let mut rules = Rules::default();
    rules.add(START, say::start(first_index));
    rules.add(LONGEST, say::longest());
    rules.add_nested(1, SEND, say::send());
    rules.add_nested(1, ADD, say::add());
    rules
}

pub(super) const LARGEST: Rule = Rule("largest");
pub(super) const WRITE: Rule = Rule("write");

pub(super) fn packing() -> Rules {
    let mut rules = Rules::default();
    rules.add(LARGEST, say::largest());
    rules.add(WRITE, say::write());
    lempel_ziv::add_ending_rule(&mut rules, Direction::Encoding);
    rules
}

pub(super) const READ: Rule = Rule("read");
pub(super) const KNOWN: Rule = Rule("known");
pub(super) const NOT_YET_KNOWN: Rule = Rule("not yet known");
pub(super) const COMPLETE: Rule = Rule("complete");

pub(super) fn decoding(first_index: u64, reads_bits: bool) -> Rules {
    let mut rules = Rules::default();
    rules.add(START, say::start(first_index));
    rules.add(READ, if reads_bits { say::read_bits() } else { say::read_index() });
    rules.add_nested(1, KNOWN, say::known());
    rules.add_nested(1, NOT_YET_KNOWN, say::not_yet_known());
    rules.add_nested(1, COMPLETE, say::complete());
    lempel_ziv::add_ending_rule(&mut rules, Direction::Decoding);
    rules
}
