//! The two sides of Ziv's inequality: the `sum` is at most the `bound`.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::codec::shared::phrases::Dictionary;
use crate::math::{Alphabet, Source, Symbol};

/// How many distinct phrases have one length.
#[derive(Clone, Copy)]
pub(super) struct Group {
    pub(super) length: usize,
    pub(super) phrases: usize,
}

/// For the lengths that occur, from the shortest.
pub(super) fn groups(dictionary: &Dictionary) -> Vec<Group> {
    let mut counts_by_length: BTreeMap<usize, usize> = BTreeMap::new();
    for id in 1..=dictionary.newest() {
        *counts_by_length.entry(dictionary.length(id)).or_default() += 1;
    }
    counts_by_length.into_iter().map(|(length, phrases)| Group { length, phrases }).collect()
}

/// Σ c log₂ c, c being the size of each group.
pub(super) fn sum(groups: &[Group]) -> f64 {
    let mut sum = 0.0;
    for group in groups {
        let count = group.phrases as f64;
        sum += count * count.log2();
    }
    sum
}

/// n H: the message's information under its own letter frequencies.
pub(super) fn bound(alphabet: &Arc<Alphabet>, message: &[Symbol]) -> f64 {
    let entropy = Source::of_counts(alphabet.clone(), message).entropy();
    entropy * message.len() as f64
}
