//! How the events and the numbers of a joint table are written.

use crate::codec::joint::algorithm::JointDistribution;
use crate::codec::joint::table::Line;
use crate::lang::{Expr, Text, named, text};
use crate::math::{Natural, Number};

/// Such as `X = rain`, as markup.
pub(super) fn equation(joint: &JointDistribution, line: Line) -> Text {
    text!(line.variable.name(), " = ", joint.table.label(line))
}

/// A weight as the table gives it: a count, or a probability.
pub(super) fn as_written(joint: &JointDistribution, weight: &Natural) -> Text {
    if joint.table.has_counts() { weight.into() } else { as_probability(joint, weight) }
}

pub(super) fn as_probability(joint: &JointDistribution, weight: &Natural) -> Text {
    as_share(joint, weight, joint.total())
}

/// Counts are left unreduced, so that they can be found in the table.
pub(super) fn as_share(joint: &JointDistribution, part: &Natural, whole: &Natural) -> Text {
    if joint.table.has_counts()
        && let Ok(part) = u64::try_from(part)
        && let Ok(whole) = u64::try_from(whole)
        && part > 0
    {
        return Text::share(part, whole);
    }
    in_lowest_terms(joint, Number::ratio(part.clone(), whole.clone()))
}

pub(super) fn in_lowest_terms(joint: &JointDistribution, probability: Number) -> Text {
    Text::Number(probability, joint.table.notation)
}

/// `p(x)` or `p(y)`.
pub(super) fn marginal_probability(joint: &JointDistribution, line: Line) -> Expr {
    named(text!("p(", line.variable.letter(), ")"), as_probability(joint, joint.weight(line)))
}
