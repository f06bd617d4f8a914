//! The results that follow from a student's own phrases.

use std::collections::{BTreeMap, BTreeSet};

use crate::codec::lz78::format::{Pair, WordFormat};
use crate::codec::lz78::ziv;
use crate::codec::shared::phrases::{EMPTY, Id};
use crate::math::{Alphabet, Symbol, Words};
use crate::trace::Value;

/// The words of a student's phrases, if each is an earlier one plus a symbol, or is last and unfinished.
pub(crate) fn words_of_phrases(given: &Value, alphabet: &Alphabet, format: WordFormat) -> Option<Words> {
    let phrases = phrases_of(given, alphabet)?;
    let mut ids: BTreeMap<&[Symbol], Id> = BTreeMap::new();
    ids.insert(&[], EMPTY);
    let mut words = Words::default();
    for (phrase, id) in phrases.iter().zip(1..) {
        let (&last, prefix) = phrase.split_last()?;
        let is_last_phrase = id as usize == phrases.len();
        let pair = match ids.get(phrase.as_slice()) {
            Some(&index) if is_last_phrase => Pair { index, symbol: None },
            _ => Pair { index: *ids.get(prefix)?, symbol: Some(last) },
        };
        format.write_unchecked(pair, &mut words).ok()?;
        // A phrase that the student has cut twice keeps its first number.
        ids.entry(phrase).or_insert(id);
    }
    Some(words)
}

/// Ziv's sum, with each logarithm rounded to so many `decimals`.
pub(super) fn sum_of_phrases(given: &Value, alphabet: &Alphabet, decimals: Option<i32>) -> Option<Value> {
    let distinct: BTreeSet<Vec<Symbol>> = phrases_of(given, alphabet)?.into_iter().collect();
    let groups = ziv::groups_of(distinct.iter().map(Vec::len));
    let Some(decimals) = decimals else { return Some(Value::Real(ziv::sum(&groups))) };
    let scale = 10f64.powi(decimals);
    let mut sum = 0.0;
    for group in groups {
        let count = group.phrases as f64;
        sum += count * (count.log2() * scale).round() / scale;
    }
    Some(Value::Real(sum))
}

fn phrases_of(given: &Value, alphabet: &Alphabet) -> Option<Vec<Vec<Symbol>>> {
    given.each(|phrase| alphabet.read(&phrase.as_name()?.text).ok())
}
