//! The method of move-to-front, and its rules in each direction.

use super::words as say;
use crate::codec::shared::tape::Direction;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[Variant {
        name: "usual",
        title: say::title,
        keys: &[("alphabet", "abn"), ("encode", "nnba"), ("decode", "2 0 2")],
    }],
};

pub(super) const START: Rule = Rule("start");
pub(super) const LOOK_UP: Rule = Rule("look up");
pub(super) const MOVE: Rule = Rule("move");

pub(super) fn rules(direction: Direction, first_index: u32) -> Rules {
    let mut rules = Rules::default();
    rules.add(START, say::start_rule(first_index));
    rules.add(LOOK_UP, direction.pick(say::send_rule(), say::read_rule()));
    rules.add_nested(1, MOVE, say::move_rule());
    rules
}
