//! Indices of the wrong width, and the words that follow from a student's own phrases.

use std::collections::BTreeMap;

use super::format::{Pair, WordFormat};
use super::words as say;
use crate::codec::shared::phrases::{EMPTY, Id};
use crate::math::{Alphabet, Limit, Symbol, Words};
use crate::problem::{Job, Mistake};
use crate::trace::Value;

pub(super) static TOO_WIDE: Mistake = Mistake { name: "index-too-wide", message: say::too_wide };
pub(super) static TOO_NARROW: Mistake = Mistake { name: "index-too-narrow", message: say::too_narrow };

/// The right words, spoilt by the mistake that the job is to make, if there is one.
pub(super) fn with_mistake(job: &Job, words: Words, format: WordFormat) -> Result<Words, Limit> {
    if job.makes_mistake(&TOO_WIDE) {
        widened(&words)
    } else if job.makes_mistake(&TOO_NARROW) {
        narrowed(&words, format)
    } else {
        Ok(words)
    }
}

/// Each index gains a leading zero.
fn widened(words: &Words) -> Result<Words, Limit> {
    let mut widened = Words::default();
    for word in words.iter() {
        widened.digits.push(0);
        widened.push(word)?;
    }
    Ok(widened)
}

/// Each index loses its first bit, if it has one.
fn narrowed(words: &Words, format: WordFormat) -> Result<Words, Limit> {
    let mut narrowed = Words::default();
    for (word, number) in words.iter().zip(1..) {
        let lost_bits = format.index_bits(number).min(1);
        narrowed.push(&word[lost_bits..])?;
    }
    Ok(narrowed)
}

/// The words of a student's phrases, if each is an earlier one plus a symbol, or is last and unfinished.
pub(super) fn words_of_phrases(given: &Value, alphabet: &Alphabet, format: WordFormat) -> Option<Words> {
    let phrases = given.each(|phrase| alphabet.read(&phrase.as_name()?.text).ok())?;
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
