//! The method of Kraft's inequality and McMillan's construction, and their rules.

use super::words::method as say;
use crate::codec::shared::symbol_code::{ORDER, add_mcmillan_rules};
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant { name: "feasible", title: say::feasible, keys: &[("lengths", "3 1 3 4")] },
        Variant { name: "infeasible", title: say::infeasible, keys: &[("lengths", "1 2 2 3")] },
        Variant { name: "ternary", title: say::ternary, keys: &[("lengths", "1 2 1 2 3"), ("radix", "3")] },
    ],
};

pub(super) const SHARE: Rule = Rule("share");
pub(super) const ADD_UP: Rule = Rule("add up");
pub(super) const COMPARE: Rule = Rule("compare");
pub(super) const FULL_TREE: Rule = Rule("full tree");

pub(super) fn filling(radix: u8) -> Rules {
    let mut rules = Rules::default();
    rules.add(SHARE, say::share(radix));
    rules.add(ADD_UP, say::add_up(radix));
    rules.add(COMPARE, say::compare());
    rules.add(ORDER, say::order());
    add_mcmillan_rules(&mut rules, radix);
    rules.add(FULL_TREE, say::full_tree());
    rules
}
