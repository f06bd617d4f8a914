//! The method of Fano's code, and the rules of its construction.

use super::list::Side;
use super::words::method as say;
use crate::codec::shared::symbol_code::ORDER;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

const WITH_A_TIE: (&str, &str) = ("source", "A=4 B=2 C=2 D=1 E=1");

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant { name: "earlier", title: say::earlier, keys: &[WITH_A_TIE, ("encode", "BAD"), ("decode", "1100")] },
        Variant {
            name: "later",
            title: say::later,
            keys: &[WITH_A_TIE, ("cut", "later"), ("encode", "BAD"), ("decode", "1000")],
        },
        Variant {
            name: "blocks",
            title: say::blocks,
            keys: &[("source", "A=0.8 B=0.2"), ("block", "2"), ("encode", "AABA"), ("decode", "100")],
        },
    ],
};

pub(super) const EVEN_CUT: Rule = Rule("even cut");
pub(super) const TIED_CUTS: Rule = Rule("tied cuts");
pub(super) const LABEL: Rule = Rule("label");

pub(super) fn building(side: Side) -> Rules {
    let mut rules = Rules::default();
    rules.add(ORDER, say::order());
    rules.add(EVEN_CUT, say::even_cut());
    match side {
        Side::Earlier => rules.add_nested(1, TIED_CUTS, say::take_earlier()),
        Side::Later => rules.add_nested(1, TIED_CUTS, say::take_later()),
    }
    rules.add_nested(1, LABEL, say::label());
    rules
}
