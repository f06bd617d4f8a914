//! The results that follow from a student's own phrases or pairs.

use std::collections::{BTreeMap, BTreeSet};

use crate::codec::lz78::format::{Pair, WordFormat};
use crate::codec::lz78::results::pair_value;
use crate::codec::lz78::ziv;
use crate::codec::shared::lempel_ziv::tuples;
use crate::codec::shared::phrases::{EMPTY, Id};
use crate::math::{Alphabet, Symbol, Words};
use crate::trace::Value;

/// The pairs of a student's phrases, if each is an earlier one plus a symbol, or is last and unfinished.
pub(super) fn pairs_of_phrases(given: &Value, alphabet: &Alphabet) -> Option<Value> {
    let phrases = phrases_of(given, alphabet)?;
    let mut ids: BTreeMap<&[Symbol], Id> = BTreeMap::new();
    ids.insert(&[], EMPTY);
    let mut pairs = Vec::new();
    for (phrase, id) in phrases.iter().zip(1..) {
        let (&last, prefix) = phrase.split_last()?;
        let is_last_phrase = id as usize == phrases.len();
        let pair = match ids.get(phrase.as_slice()) {
            Some(&index) if is_last_phrase => Pair { index, symbol: None },
            _ => Pair { index: *ids.get(prefix)?, symbol: Some(last) },
        };
        pairs.push(pair_value(alphabet, pair));
        // A phrase that the student has cut twice keeps its first number.
        ids.entry(phrase).or_insert(id);
    }
    Some(Value::List(pairs.into_iter().collect()))
}

pub(crate) fn words_of_pairs(given: &Value, alphabet: &Alphabet, format: WordFormat) -> Option<Words> {
    let mut words = Words::default();
    for pair in given.each(|pair| pair_of(pair, alphabet))? {
        format.write_unchecked(pair, &mut words).ok()?;
    }
    Some(words)
}

/// `None` if an item of an answer has no index, or a symbol from outside the alphabet.
pub(crate) fn pair_of(item: &Value, alphabet: &Alphabet) -> Option<Pair> {
    let index = item.item(0)?.to_u64()?.try_into().ok()?;
    let Some(Value::Name(name)) = item.item(1) else { return Some(Pair { index, symbol: None }) };
    let symbol = alphabet.find_typed(&name.text);
    (symbol.is_some() || tuples::is_blank(&name.text)).then_some(Pair { index, symbol })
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
