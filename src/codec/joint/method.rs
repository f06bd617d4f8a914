//! The method of a joint distribution, and its rules for each chapter.

use super::table::Variable;
use super::words::method as say;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant {
            name: "dependent",
            title: say::dependent,
            keys: &[("x", "a b"), ("y", "0 1"), ("table", "3 1; 2 2")],
        },
        Variant {
            name: "independent",
            title: say::independent,
            keys: &[("x", "a b"), ("y", "0 1"), ("table", "0.1 0.4; 0.1 0.4")],
        },
    ],
};

pub(super) const CELLS: Rule = Rule("cells");
pub(super) const ROW_SUM: Rule = Rule("row sum");
pub(super) const COLUMN_SUM: Rule = Rule("column sum");
pub(super) const PRODUCT_TEST: Rule = Rule("product test");

pub(super) fn marginals(has_counts: bool) -> Rules {
    let mut rules = Rules::default();
    rules.add(CELLS, if has_counts { say::cells_of_counts() } else { say::cells() });
    rules.add(ROW_SUM, say::row_sum());
    rules.add(COLUMN_SUM, say::column_sum());
    rules.add(PRODUCT_TEST, say::product_test());
    rules
}

pub(super) const CONDITION: Rule = Rule("condition");
pub(super) const DIVISION: Rule = Rule("division");

pub(super) fn conditionals(given: Variable) -> Rules {
    let mut rules = Rules::default();
    rules.add(CONDITION, if given == Variable::X { say::keep_row() } else { say::keep_column() });
    rules.add_nested(1, DIVISION, say::divide(given.other().letter(), given.letter()));
    rules
}

pub(super) const ENTROPY: Rule = Rule("entropy");
pub(super) const MARGINAL_ENTROPY: Rule = Rule("marginal entropy");
pub(super) const JOINT_ENTROPY: Rule = Rule("joint entropy");

pub(super) fn entropies() -> Rules {
    let mut rules = Rules::default();
    rules.add(ENTROPY, say::entropy());
    rules.add(MARGINAL_ENTROPY, say::marginal_entropy());
    rules.add(JOINT_ENTROPY, say::joint_entropy());
    rules
}

pub(super) const MEAN: Rule = Rule("mean");
pub(super) const CHAIN: Rule = Rule("chain");

pub(super) fn conditional_entropy(given: Variable) -> Rules {
    let other = given.other();
    let mut rules = Rules::default();
    rules.add(CONDITION, say::take_conditional(given.letter(), other.letter()));
    rules.add_nested(1, ENTROPY, say::entropy_given_value(other.name(), given.name(), given.letter()));
    rules.add(MEAN, say::mean(other.name(), given.name(), given.letter()));
    rules.add(CHAIN, say::chain(other.name(), given.name()));
    rules
}

pub(super) const OVERLAP: Rule = Rule("overlap");
pub(super) const SAVING: Rule = Rule("saving");
pub(super) const GAIN: Rule = Rule("gain");

pub(super) fn mutual_information() -> Rules {
    let mut rules = Rules::default();
    rules.add(OVERLAP, say::overlap());
    rules.add(SAVING, say::saving());
    rules.add(GAIN, say::gain());
    rules
}
