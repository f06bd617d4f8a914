//! The two sides of Ziv's inequality: the `sum` is at most the `bound`.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::codec::shared::phrases::Dictionary;
use crate::math::{Alphabet, Source, Symbol};

/// Σ c log₂ c over the lengths of the distinct phrases, c being how many have each.
pub(super) fn sum(dictionary: &Dictionary) -> f64 {
    let mut counts_by_length: BTreeMap<usize, f64> = BTreeMap::new();
    for id in 1..=dictionary.newest() {
        *counts_by_length.entry(dictionary.length(id)).or_default() += 1.0;
    }
    let mut sum = 0.0;
    for count in counts_by_length.into_values() {
        sum += count * count.log2();
    }
    sum
}

/// n H: the message's information under its own letter frequencies.
pub(super) fn bound(alphabet: &Arc<Alphabet>, message: &[Symbol]) -> f64 {
    let entropy = Source::of_counts(alphabet.clone(), message).entropy();
    entropy * message.len() as f64
}
