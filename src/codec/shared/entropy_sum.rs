//! The sum −Σ p log₂ p, written out as on a blackboard.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::lang::{Expr, Text, named};

/// `weights` leaves out those that are 0. Equal ones share a term, with their number in front: `4 × 1/6 × log₂ (1/6)`.
pub(crate) fn entropy_sum<Weight: Copy + Eq + Hash>(
    weights: impl Iterator<Item = Weight>,
    probability: impl Fn(Weight) -> Text,
) -> Expr {
    let groups = groups_of_equals(weights);
    let sum = Expr::negated_sum(groups.len(), |index| {
        let (weight, times) = groups[index];
        let p = Expr::from(probability(weight));
        let factor = if times == 1 { p.clone() } else { Expr::from(times) * &p };
        factor * p.log2()
    });
    named("−Σ p log₂ p", sum)
}

/// Each weight with how often it comes, in order of first appearance.
fn groups_of_equals<Weight: Copy + Eq + Hash>(weights: impl Iterator<Item = Weight>) -> Vec<(Weight, usize)> {
    let mut groups = Vec::new();
    let mut places = FxHashMap::default();
    for weight in weights {
        let place = *places.entry(weight).or_insert(groups.len());
        if place == groups.len() {
            groups.push((weight, 0));
        }
        groups[place].1 += 1;
    }
    groups
}
