//! The two sides of Ziv's inequality: the `sum` is at most the `bound`.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::codec::shared::phrases::Dictionary;
use crate::math::{Alphabet, Source, Symbol, Term};

/// How many distinct phrases have one length.
#[derive(Clone, Copy)]
pub(super) struct Group {
    pub(super) length: usize,
    pub(super) phrases: usize,
}

/// For the lengths that occur, from the shortest.
pub(super) fn groups(dictionary: &Dictionary) -> Vec<Group> {
    groups_of((1..=dictionary.newest()).map(|id| dictionary.length(id)))
}

/// As `groups`, from the length of each phrase.
pub(super) fn groups_of(lengths: impl Iterator<Item = usize>) -> Vec<Group> {
    let mut counts_by_length: BTreeMap<usize, usize> = BTreeMap::new();
    for length in lengths {
        *counts_by_length.entry(length).or_default() += 1;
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

pub(super) fn sum_terms(groups: &[Group]) -> Vec<Term> {
    let counts = groups.iter().map(|group| group.phrases as f64);
    counts.map(|count| Term::product(count, count.log2())).collect()
}

/// n H: the message's information under its own letter frequencies.
pub(super) fn bound(alphabet: &Arc<Alphabet>, message: &[Symbol]) -> f64 {
    let entropy = Source::of_counts(alphabet.clone(), message).entropy();
    entropy * message.len() as f64
}

pub(super) fn bound_terms(alphabet: &Alphabet, message: &[Symbol]) -> Vec<Term> {
    let mut counts = vec![0.0; alphabet.len()];
    for &symbol in message {
        counts[symbol as usize] += 1.0;
    }
    counts.into_iter().map(|count| Term::information(count, count / message.len() as f64)).collect()
}
