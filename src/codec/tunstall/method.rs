//! The method of Tunstall's code, and its rules for each chapter.

use super::words::method as say;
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
            name: "grown",
            title: say::grown,
            keys: &[
                ("source", "a=0.8 b=0.2"),
                ("length", "2"),
                ("encode", "abaaaaa"),
                ("decode", "011100"),
                ("count", "5"),
            ],
        },
        Variant {
            name: "given",
            title: say::given,
            keys: &[("alphabet", "ab"), ("dictionary", "a ba bb"), ("encode", "baabb"), ("decode", "1000")],
        },
        Variant {
            name: "any",
            title: say::any_words,
            keys: &[("source", "a=0.8 b=0.2"), ("length", "2"), ("numbering", "any"), ("encode", "abaaab")],
        },
        Variant {
            name: "inadmissible",
            title: say::inadmissible,
            keys: &[("alphabet", "ab"), ("dictionary", "a ab bb"), ("length", "1")],
        },
    ],
};

pub(super) const ROOM: Rule = Rule("room");
pub(super) const FIRST_LEAVES: Rule = Rule("first leaves");
pub(super) const WHILE_ROOM: Rule = Rule("while room");
pub(super) const LIKELIEST: Rule = Rule("likeliest");
pub(super) const SPLIT: Rule = Rule("split");
pub(super) const NUMBER: Rule = Rule("number");

pub(super) fn growing(allows_any_words: bool) -> Rules {
    let mut rules = Rules::default();
    rules.add(ROOM, say::room());
    rules.add(FIRST_LEAVES, say::root());
    rules.add(WHILE_ROOM, say::while_room());
    rules.add_nested(1, LIKELIEST, say::likeliest());
    rules.add_nested(1, SPLIT, say::split());
    rules.add(NUMBER, numbering(allows_any_words));
    rules
}

fn numbering(allows_any_words: bool) -> Text {
    if allows_any_words { say::number_any() } else { say::number() }
}

pub(super) const DRAW: Rule = Rule("draw");
pub(super) const LEAST_LENGTH: Rule = Rule("least length");
pub(super) const VALID_IF: Rule = Rule("valid");
pub(super) const INSTANTANEOUS_IF: Rule = Rule("instantaneous");
pub(super) const ADMISSIBLE_IF: Rule = Rule("admissible");

pub(super) fn examining(length_is_given: bool, allows_any_words: bool) -> Rules {
    let mut rules = Rules::default();
    rules.add(DRAW, say::draw());
    if !length_is_given {
        rules.add(LEAST_LENGTH, say::least_length());
    }
    rules.add(VALID_IF, say::valid());
    rules.add(INSTANTANEOUS_IF, say::instantaneous());
    rules.add(ADMISSIBLE_IF, say::admissible());
    rules.add(NUMBER, numbering(allows_any_words));
    rules
}

pub(super) const SOURCE_ENTROPY: Rule = Rule("entropy");
pub(super) const MEAN: Rule = Rule("mean");
pub(super) const FACTOR: Rule = Rule("factor");
pub(super) const BOUND: Rule = Rule("bound");

pub(super) fn measuring(radix: u8) -> Rules {
    let mut rules = Rules::default();
    rules.add(SOURCE_ENTROPY, say::entropy());
    rules.add(MEAN, say::mean());
    rules.add(FACTOR, say::rate());
    rules.add(BOUND, if radix == 2 { say::binary_bound() } else { say::bound() });
    rules
}

pub(super) const WALK: Rule = Rule("walk");
pub(super) const PAD: Rule = Rule("pad");
pub(super) const SEND: Rule = Rule("send");
pub(super) const GROUP: Rule = Rule("group");
pub(super) const LOOK_UP: Rule = Rule("look up");
pub(super) const TRIM: Rule = Rule("trim");

pub(super) fn coding(direction: Direction, allows_any_words: bool) -> Rules {
    let mut rules = Rules::default();
    match direction {
        Direction::Encoding => {
            rules.add(WALK, say::walk());
            rules.add_nested(1, PAD, say::pad());
            rules.add_nested(1, SEND, if allows_any_words { say::send_any() } else { say::send() });
        }
        Direction::Decoding => {
            rules.add(GROUP, say::group());
            rules.add_nested(1, LOOK_UP, say::look_up());
            rules.add(TRIM, say::trim());
        }
    }
    rules
}
