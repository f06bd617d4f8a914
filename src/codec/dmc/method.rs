//! DMC's method, and its rules in each direction.

use super::machine::Unit;
use super::words::method as say;
use crate::codec::shared::prediction::story::{add_coder_rule, add_total_rule};
use crate::codec::shared::tape::Direction;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant {
            name: "usual",
            title: say::usual,
            keys: &[("alphabet", "ab"), ("encode", "abba"), ("decode", "011011"), ("count", "4")],
        },
        Variant {
            name: "rounding",
            title: say::rounding,
            keys: &[("alphabet", "ab"), ("thresholds", "2 1"), ("encode", "aab"), ("decode", "0100"), ("count", "3")],
        },
        Variant {
            name: "bits",
            title: say::on_bits,
            keys: &[("unit", "bit"), ("alphabet", "abcd"), ("encode", "bcbb"), ("decode", "0110"), ("count", "2")],
        },
    ],
};

pub(super) const LITERALS: Rule = Rule("literals");
pub(super) const START: Rule = Rule("start");
pub(super) const PREDICTION: Rule = Rule("prediction");
pub(super) const TEST: Rule = Rule("test");
pub(super) const CLONE: Rule = Rule("clone");
pub(super) const SHARE: Rule = Rule("share");
pub(super) const REST: Rule = Rule("rest");
pub(super) const MOVE: Rule = Rule("move");

pub(super) fn rules(direction: Direction, unit: Unit) -> Rules {
    let mut rules = Rules::default();
    if let Unit::Bit { .. } = unit {
        rules.add(LITERALS, say::literals());
        rules.add(START, say::start_as_tree());
    } else {
        rules.add(START, say::start());
    }
    add_coder_rule(&mut rules, direction);
    rules.add(PREDICTION, direction.pick(say::code(), say::read()));
    rules.add_nested(1, TEST, say::test());
    rules.add_nested(2, CLONE, say::clone());
    rules.add_nested(2, SHARE, say::share());
    rules.add_nested(2, REST, say::rest());
    rules.add_nested(1, MOVE, say::count_and_follow());
    add_total_rule(&mut rules, direction);
    rules
}
