//! A student's own code, as their answers give it or imply it.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::codec::tunstall::dictionary::{Dictionary, Rank};
use crate::codec::tunstall::phrase_code::{Numbering, PhraseCode};
use crate::codec::tunstall::words as say;
use crate::lang::{Text, input};
use crate::math::{Alphabet, Digits, Name, Source, Symbol, Words, listing};
use crate::trace::Value;

/// A larger code is no hand work. It is judged, but nothing is guessed of it or worked from a faulty one.
pub(super) const MOST_PHRASES: usize = 4096;

pub(crate) struct Own {
    pub(crate) code: PhraseCode,
    /// Whether only phrases are known, and not their words, so that the code is just one of those that cut the message alike.
    pub(crate) is_open: bool,
}

impl Own {
    /// What a ruling adopts of an open code. A settled one is adopted as it stands.
    pub(super) fn open(code: Value) -> Value {
        Value::Tuple(vec![code])
    }

    pub(crate) fn read(ours: &PhraseCode, source: Option<&Source>, adopted: &Value) -> Option<Self> {
        let (code, is_open) = match adopted {
            Value::Tuple(inner) => (inner.first()?, true),
            settled => (settled, false),
        };
        Some(Self { code: read_code(ours, source, code).ok()?, is_open })
    }
}

/// The code that an answer gives, whatever its phrases and words are worth. The error says why there is none.
pub(super) fn read_code(ours: &PhraseCode, source: Option<&Source>, answer: &Value) -> Result<PhraseCode, Text> {
    let entries = read_entries(ours, answer)?;
    let words = Words::gather(entries.values()).map_err(input::past_limit)?;
    let dictionary = Dictionary::of_phrases(entries.into_keys().collect(), source).map_err(input::past_limit)?;
    Ok(PhraseCode { dictionary: Arc::new(dictionary), numbering: Numbering::Listed(Arc::new(words)), ..ours.clone() })
}

/// Whether an answer gives no word to any of its phrases.
pub(super) fn has_phrases_alone(answer: &Value) -> bool {
    let Some(words) = answer.items() else { return false };
    words.iter().all(|word| word.as_digits().is_some_and(<[u8]>::is_empty))
}

/// Each phrase of an answer with its word, in lexicographic order. Phrases alone are numbered as they come.
fn read_entries(ours: &PhraseCode, answer: &Value) -> Result<BTreeMap<Vec<Symbol>, Digits>, Text> {
    let Value::Map(written) = answer else { return Err(say::no_phrases()) };
    let mut entries = BTreeMap::new();
    let is_numbered_by_us = has_phrases_alone(answer) && written.len() == ours.dictionary.len();
    for (index, (name, word)) in written.iter().enumerate() {
        let phrase = match ours.alphabet.read(&name.text) {
            Ok(phrase) => phrase,
            Err(stranger) => return Err(say::stranger(name, Name::of(stranger))),
        };
        if phrase.is_empty() {
            return Err(say::empty_phrase());
        }
        if entries.contains_key(&phrase) {
            return Err(say::phrase_twice(name));
        }
        if is_numbered_by_us {
            entries.insert(phrase, ours.word(index as Rank));
            continue;
        }
        // What is not digits counts as the empty word, which is then found to be too short.
        entries.insert(phrase, word.as_digits().unwrap_or_default().into());
    }
    if entries.is_empty() { Err(say::no_phrases()) } else { Ok(entries) }
}

/// A list of phrases. One that holds a stranger is read as empty, which no phrase is.
pub(super) fn read_phrases(alphabet: &Alphabet, answer: &Value) -> Option<Vec<Vec<Symbol>>> {
    answer.each(|phrase| Some(alphabet.read(&phrase.as_name()?.text).unwrap_or_default()))
}

/// Whole words, however many: another dictionary may cut the message into more phrases than ours, or fewer.
pub(super) fn read_even_words(code: &PhraseCode, typed: &str) -> Option<Value> {
    let mut words = Vec::new();
    for run in listing::words(listing::unbracket(typed)) {
        let digits = Digits::parse(run, code.radix).ok()?;
        if digits.len() % code.word_length != 0 {
            return None;
        }
        words.extend(digits.chunks(code.word_length).map(Value::word));
    }
    if words.is_empty() { None } else { Some(Value::List(words.into_iter().collect())) }
}
