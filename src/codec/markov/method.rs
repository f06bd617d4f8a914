//! The method of a Markov model, and its rules for each chapter.

use super::words::{full_table, method as say};
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant { name: "order", title: say::by_order, keys: &[("text", "aabaabab"), ("order", "1")] },
        Variant {
            name: "machine",
            title: say::by_state,
            keys: &[("text", "aaabbc"), ("machine", "1: a=1 b=2; 2: b=2 c=1"), ("generate", "3")],
        },
        Variant { name: "generate", title: say::drawn, keys: &[("text", "banana"), ("order", "1"), ("generate", "4")] },
        Variant { name: "table", title: full_table::title, keys: &[("alphabet_size", "26"), ("order", "2")] },
    ],
};

pub(super) const START: Rule = Rule("start");
pub(super) const MOVE: Rule = Rule("move");
pub(super) const COUNT: Rule = Rule("count");
pub(super) const ROW_ENTROPY: Rule = Rule("entropy of a context");
pub(super) const NO_DOUBT: Rule = Rule("no doubt");
pub(super) const MEAN: Rule = Rule("mean");

pub(super) fn counting_by_order(order: usize) -> Rules {
    let mut rules = Rules::default();
    if order == 0 {
        rules.add(START, say::no_context());
        rules.add(COUNT, say::count_symbols());
        rules.add(ROW_ENTROPY, say::entropy_of_symbols());
    } else {
        rules.add(START, say::context());
        rules.add(COUNT, say::count_in_context());
        rules.add(ROW_ENTROPY, say::entropy_of_context());
        rules.add(NO_DOUBT, say::certain_context());
        rules.add(MEAN, say::mean_of_contexts());
    }
    rules
}

pub(super) fn counting_by_state() -> Rules {
    let mut rules = Rules::default();
    rules.add(START, say::first_state());
    rules.add_nested(1, MOVE, say::count_then_move());
    rules.add(COUNT, say::count_in_state());
    rules.add(ROW_ENTROPY, say::entropy_of_state());
    rules.add(MEAN, say::mean_of_states());
    rules
}

pub(super) const DRAW: Rule = Rule("draw");
pub(super) const NEXT_CONTEXT: Rule = Rule("next context");

pub(super) fn drawing_by_order() -> Rules {
    let mut rules = Rules::default();
    rules.add(START, say::draw_from_nothing());
    rules.add_nested(1, NEXT_CONTEXT, say::longest_context());
    rules.add_nested(1, DRAW, say::draw_in_context());
    rules
}

pub(super) fn drawing_by_state() -> Rules {
    let mut rules = Rules::default();
    rules.add(START, say::draw_from_first_state());
    rules.add_nested(1, DRAW, say::draw_in_state());
    rules.add_nested(1, NEXT_CONTEXT, say::follow_arrow());
    rules
}

pub(super) const FULL_TABLE: Rule = Rule("full table");

pub(super) fn sizing_tables() -> Rules {
    let mut rules = Rules::default();
    rules.add(START, full_table::rows_rule());
    rules.add(FULL_TABLE, full_table::entries_rule());
    rules
}
