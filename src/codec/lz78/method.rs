//! The method of LZ78, and its rules for each chapter.

use super::format::IndexWidth;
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
            name: "growing",
            title: say::growing,
            keys: &[("alphabet", "ab"), ("index_width", "growing"), ("encode", "aabbab"), ("decode", "011000010")],
        },
        Variant {
            name: "minimal",
            title: say::minimal,
            keys: &[("alphabet", "ab"), ("index_width", "minimal"), ("encode", "aababb"), ("decode", "110100")],
        },
        Variant {
            name: "fixed",
            title: say::fixed,
            keys: &[("alphabet", "ab"), ("index_width", "2"), ("encode", "aababb"), ("decode", "001010100")],
        },
        Variant { name: "pairs", title: say::from_pairs, keys: &[("decode_pairs", "(0,a) (1,b) (2,b) (1)")] },
    ],
};

pub(super) const START: Rule = Rule("start");
pub(super) const WIDTH: Rule = Rule("width");
pub(super) const CODEWORD: Rule = Rule("codeword");
pub(super) const NEW_PHRASE: Rule = Rule("new phrase");
pub(super) const LAST_PHRASE: Rule = Rule("last phrase");

pub(super) fn coding(index_width: IndexWidth, direction: Direction) -> Rules {
    let mut rules = Rules::default();
    rules.add(START, say::start());
    if direction == Direction::Encoding {
        rules.add(NEW_PHRASE, say::cut());
    }
    lempel_ziv::add_symbol_rule(&mut rules);
    let width = match index_width {
        IndexWidth::Growing => say::growing_width(),
        IndexWidth::Minimal => say::minimal_width(),
        IndexWidth::Fixed(bits) => say::fixed_width(bits),
    };
    rules.add(WIDTH, width);
    match direction {
        Direction::Encoding => {
            rules.add(CODEWORD, say::send());
            rules.add(LAST_PHRASE, say::send_last());
        }
        Direction::Decoding => {
            rules.add(CODEWORD, say::read());
            rules.add_nested(1, LAST_PHRASE, say::read_last());
            rules.add_nested(1, NEW_PHRASE, say::rebuild());
        }
    }
    lempel_ziv::add_ending_rule(&mut rules, direction);
    rules
}

/// For pairs that are not written in bits.
pub(super) fn expanding() -> Rules {
    let mut rules = Rules::default();
    rules.add(START, say::start());
    rules.add(NEW_PHRASE, say::expand());
    rules.add(LAST_PHRASE, say::expand_last());
    lempel_ziv::add_ending_rule(&mut rules, Direction::Decoding);
    rules
}

pub(super) const LENGTHS: Rule = Rule("lengths");
pub(super) const SUM: Rule = Rule("sum");
pub(super) const BOUND: Rule = Rule("bound");
pub(super) const INEQUALITY: Rule = Rule("inequality");

pub(super) fn bounding() -> Rules {
    let mut rules = Rules::default();
    rules.add(LENGTHS, say::lengths());
    rules.add(SUM, say::sum());
    rules.add(BOUND, say::bound());
    rules.add(INEQUALITY, say::inequality());
    rules
}
