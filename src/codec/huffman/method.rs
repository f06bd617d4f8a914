//! The method of Huffman's code, and its rules for building the code and for bounding its rate.

use super::algorithm::{Merged, Zero};
use super::assign::Assign;
use super::choices::Choices;
use super::words::{limited, method as say};
use crate::codec::shared::symbol_code::entropy_letter;
use crate::lang::Text;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

const FOUR_SYMBOLS: (&str, &str) = ("source", "A=0.4 B=0.3 C=0.2 D=0.1");

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant { name: "binary", title: say::binary, keys: &[FOUR_SYMBOLS, ("encode", "BAD"), ("decode", "000101")] },
        Variant {
            name: "low",
            title: say::low,
            keys: &[("source", "A=2 B=2 C=1 D=1"), ("merged", "low"), ("encode", "CAB"), ("decode", "0111")],
        },
        Variant {
            name: "ternary",
            title: say::ternary,
            keys: &[FOUR_SYMBOLS, ("radix", "3"), ("encode", "BAD"), ("decode", "1020")],
        },
        Variant {
            name: "canonical",
            title: say::canonical,
            keys: &[FOUR_SYMBOLS, ("assign", "canonical"), ("encode", "BAD"), ("decode", "110010")],
        },
        Variant {
            name: "limited",
            title: limited::title,
            keys: &[("source", "A=8 B=4 C=2 D=1 E=1"), ("max_length", "3"), ("encode", "BAD"), ("decode", "1010")],
        },
        Variant {
            name: "blocks",
            title: say::blocks,
            keys: &[("source", "A=0.8 B=0.2"), ("block", "2"), ("encode", "AAAB"), ("decode", "1000")],
        },
    ],
};

pub(super) const LIST: Rule = Rule("list");
pub(super) const PAD: Rule = Rule("pad");
pub(super) const MERGE: Rule = Rule("merge");
pub(super) const LABEL: Rule = Rule("label");
pub(super) const PUT_BACK: Rule = Rule("put back");
pub(super) const READ: Rule = Rule("read");
pub(super) const DEPTHS: Rule = Rule("depths");
pub(super) const FIRST_WORD: Rule = Rule("first codeword");
pub(super) const NEXT_WORD: Rule = Rule("next codeword");

pub(super) fn building(choices: Choices) -> Rules {
    let mut rules = Rules::default();
    rules.add(LIST, say::list());
    if choices.radix == 2 {
        rules.add(MERGE, say::merge_two());
    } else {
        rules.add(PAD, say::pad());
        rules.add(MERGE, say::merge_several());
    }
    if choices.assign == Assign::Tree {
        rules.add_nested(1, LABEL, labelling(choices));
    }
    match choices.merged {
        Merged::High => rules.add_nested(1, PUT_BACK, say::put_above()),
        Merged::Low => rules.add_nested(1, PUT_BACK, say::put_below()),
    }
    match choices.assign {
        Assign::Tree => rules.add(READ, say::read()),
        Assign::Canonical => {
            rules.add(DEPTHS, say::depths());
            rules.add_nested(1, FIRST_WORD, say::first_word());
            rules.add_nested(1, NEXT_WORD, say::next_word(choices.radix));
        }
    }
    rules
}

fn labelling(choices: Choices) -> Text {
    match (choices.radix, choices.zero) {
        (2, Zero::Heavier) => say::upper_gets_zero(),
        (2, Zero::Lighter) => say::lower_gets_zero(),
        (_, Zero::Heavier) => say::digits_downward(),
        (_, Zero::Lighter) => say::digits_upward(),
    }
}

pub(super) const FIRST_LIST: Rule = Rule("first list");
pub(super) const PACKAGE: Rule = Rule("package");
pub(super) const MERGE_LISTS: Rule = Rule("merge the lists");
pub(super) const TAKE: Rule = Rule("take");
pub(super) const UNPACK: Rule = Rule("unpack");
pub(super) const LENGTH: Rule = Rule("length");

pub(super) fn packaging() -> Rules {
    let mut rules = Rules::default();
    rules.add(FIRST_LIST, limited::start_rule());
    rules.add(PACKAGE, limited::package_rule());
    rules.add_nested(1, MERGE_LISTS, limited::merge_rule());
    rules.add(TAKE, limited::take_rule());
    rules.add(UNPACK, limited::unpack_rule());
    rules.add(LENGTH, limited::length_rule());
    rules.add_nested(1, FIRST_WORD, say::first_word());
    rules.add_nested(1, NEXT_WORD, say::next_word(2u8));
    rules
}

/// A source of one symbol has nothing to merge.
pub(super) fn lone_symbol() -> Rules {
    let mut rules = Rules::default();
    rules.add(READ, say::lone_symbol());
    rules
}

pub(super) const SHANNON: Rule = Rule("Shannon's bound");
pub(super) const GALLAGER: Rule = Rule("Gallager's bound");

pub(super) fn bounding(radix: u8, block_size: usize) -> Rules {
    let has_blocks = block_size > 1;
    let entropy = entropy_letter(radix);
    let mut rules = Rules::default();
    rules.add(SHANNON, if has_blocks { say::shannon_on_blocks(entropy) } else { say::shannon(entropy) });
    if radix == 2 {
        rules.add(GALLAGER, if has_blocks { say::gallager_on_blocks() } else { say::gallager() });
    }
    rules
}
