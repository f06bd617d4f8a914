//! The method of LZW, and its rules in each direction.

use super::numbering::Numbering;
use super::words::method as say;
use crate::codec::shared::lempel_ziv;
use crate::codec::shared::tape::Direction;
use crate::lang::Text;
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
        Variant {
            name: "reserved",
            title: say::reserving,
            keys: &[
                ("alphabet", "ab"),
                ("reserved", "2"),
                ("index_width", "3"),
                ("encode", "ababb"),
                ("decode", "001000100"),
            ],
        },
    ],
};

pub(super) const START: Rule = Rule("start");
pub(super) const LONGEST: Rule = Rule("longest");
pub(super) const SEND: Rule = Rule("send");
pub(super) const ADD: Rule = Rule("add");

pub(super) fn encoding(numbering: Numbering) -> Rules {
    let mut rules = Rules::default();
    rules.add(START, start(numbering));
    rules.add(LONGEST, say::longest());
    rules.add_nested(1, SEND, say::send());
    rules.add_nested(1, ADD, say::add());
    rules
}

fn start(numbering: Numbering) -> Text {
    say::start(numbering.first_index)
        .then_if(numbering.reserved > 0, || say::reserve(numbering.reserved_indices().end))
        .then(numbering.fixed_width.map(|bits| say::fill_up((1u64 << bits) - 1)))
}

pub(super) const LARGEST: Rule = Rule("largest");
pub(super) const WRITE: Rule = Rule("write");

pub(super) fn packing(numbering: Numbering) -> Rules {
    let mut rules = Rules::default();
    if let Some(bits) = numbering.fixed_width {
        rules.add(WRITE, say::write_in_width(bits));
    } else {
        rules.add(LARGEST, if numbering.reserved > 0 { say::largest_with_reserved() } else { say::largest() });
        rules.add(WRITE, say::write());
    }
    lempel_ziv::add_ending_rule(&mut rules, Direction::Encoding);
    rules
}

pub(super) const READ: Rule = Rule("read");
pub(super) const KNOWN: Rule = Rule("known");
pub(super) const NOT_YET_KNOWN: Rule = Rule("not yet known");
pub(super) const COMPLETE: Rule = Rule("complete");

pub(super) fn decoding(numbering: Numbering, reads_bits: bool) -> Rules {
    let mut rules = Rules::default();
    rules.add(START, start(numbering));
    let read = match numbering.fixed_width {
        _ if !reads_bits => say::read_index(),
        Some(bits) => say::read_in_width(bits),
        None if numbering.reserved > 0 => say::read_bits_with_reserved(),
        None => say::read_bits(),
    };
    rules.add(READ, read);
    rules.add_nested(1, KNOWN, say::known());
    rules.add_nested(1, NOT_YET_KNOWN, say::not_yet_known());
    rules.add_nested(1, COMPLETE, say::complete());
    lempel_ziv::add_ending_rule(&mut rules, Direction::Decoding);
    rules
}
