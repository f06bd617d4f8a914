//! The method of adaptive Huffman coding, and its rules for each way of keeping the tree.

use super::algorithm::literals::Literals;
use super::algorithm::siblings::{self, Mending};
use super::words::method as say;
use crate::codec::huffman::algorithm::Zero;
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
            name: "rebuild",
            title: say::rebuild,
            keys: &[("method", "rebuild"), ("literals", "A=00 B=01 C=10"), ("encode", "ABB"), ("decode", "0011000")],
        },
        Variant {
            name: "fgk",
            title: say::fgk,
            keys: &[("method", "fgk"), ("alphabet", "abc"), ("encode", "abbc"), ("decode", "101000")],
        },
        Variant {
            name: "vitter",
            title: say::vitter,
            keys: &[("method", "vitter"), ("alphabet", "abc"), ("encode", "abbc"), ("decode", "101000")],
        },
        Variant {
            name: "phased",
            title: say::phased,
            keys: &[
                ("method", "fgk"),
                ("keep_escape", "true"),
                ("literal_code", "phased"),
                ("alphabet", "abc"),
                ("encode", "abc"),
                ("decode", "1000"),
            ],
        },
    ],
};

pub(super) const START: Rule = Rule("start");
pub(super) const PATH: Rule = Rule("path");
pub(super) const LITERAL: Rule = Rule("literal");
pub(super) const END: Rule = Rule("end");

fn add_coding(rules: &mut Rules, literals: &Literals, direction: Direction) {
    rules.add(PATH, direction.pick(say::send_path(), say::read_path()));
    let literal = match literals {
        Literals::Indices(_) => direction.pick(say::send_index(), say::read_index()),
        Literals::Phased(_) => direction.pick(say::send_phased(), say::read_phased()),
        Literals::Given(_) => direction.pick(say::send_literal(), say::read_literal()),
    };
    rules.add_nested(1, LITERAL, literal);
}

/// The bits of the lighter sibling and of the heavier.
fn bits(zero: Zero) -> [Text; 2] {
    let digits = match zero {
        Zero::Lighter => [0, 1],
        Zero::Heavier => [1, 0],
    };
    digits.map(|digit| Text::digits(&[digit]))
}

fn add_end(rules: &mut Rules, direction: Direction) {
    rules.add(END, direction.pick(say::end_sending(), say::end_reading()));
}

pub(super) const COUNT: Rule = Rule("count");
pub(super) const MERGE: Rule = Rule("merge");
pub(super) const TIE: Rule = Rule("tie");

pub(super) fn rebuilding(zero: Zero, literals: &Literals, direction: Direction) -> Rules {
    let mut rules = Rules::default();
    rules.add(START, say::start_list());
    add_coding(&mut rules, literals, direction);
    rules.add_nested(1, COUNT, say::count());
    let [lighter, heavier] = bits(zero);
    rules.add_nested(1, MERGE, say::merge(lighter, heavier));
    rules.add_nested(2, TIE, say::tie());
    add_end(&mut rules, direction);
    rules
}

pub(super) const SIBLING_PROPERTY: Rule = Rule("sibling property");
pub(super) const LEAVES_FIRST: Rule = Rule("leaves first");
pub(super) const PLACES: Rule = Rule("places");
pub(super) const SPLIT: Rule = Rule("split");
pub(super) const LAST_SYMBOL: Rule = Rule("last symbol");
pub(super) const CLIMB: Rule = Rule("climb");
pub(super) const SWAP: Rule = Rule("swap");
pub(super) const LEAF_SWAP: Rule = Rule("leaf swap");
pub(super) const WAIT: Rule = Rule("wait");
pub(super) const LEAF_SLIDE: Rule = Rule("leaf slide");
pub(super) const INNER_SLIDE: Rule = Rule("inner slide");
pub(super) const INCREMENT: Rule = Rule("increment");

pub(super) fn mending(mending: Mending, literals: &Literals, direction: Direction) -> Rules {
    let Mending { method, zero, keeps_escape } = mending;
    let mut rules = Rules::default();
    rules.add(START, if keeps_escape { say::start_lasting_escape() } else { say::start_tree() });
    rules.add(SIBLING_PROPERTY, say::sibling_property());
    if method == siblings::Method::Vitter {
        rules.add(LEAVES_FIRST, say::leaves_first());
    }
    rules.add(PLACES, say::places());
    add_coding(&mut rules, literals, direction);
    let [lighter, heavier] = bits(zero);
    rules.add_nested(1, SPLIT, say::split(lighter, heavier));
    if !keeps_escape {
        rules.add_nested(1, LAST_SYMBOL, say::last_symbol());
    }
    match method {
        siblings::Method::Fgk => add_fgk(&mut rules),
        siblings::Method::Vitter => add_vitter(&mut rules),
    }
    add_end(&mut rules, direction);
    rules
}

fn add_fgk(rules: &mut Rules) {
    rules.add_nested(1, CLIMB, say::fgk_climb());
    rules.add_nested(2, SWAP, say::swap());
    rules.add_nested(2, INCREMENT, say::fgk_increment());
}

fn add_vitter(rules: &mut Rules) {
    rules.add_nested(1, LEAF_SWAP, say::leaf_swap());
    rules.add_nested(1, WAIT, say::wait());
    rules.add_nested(1, CLIMB, say::vitter_climb());
    rules.add_nested(2, LEAF_SLIDE, say::leaf_slide());
    rules.add_nested(2, INNER_SLIDE, say::inner_slide());
    rules.add_nested(2, INCREMENT, say::vitter_increment());
}
