//! The indices that follow from a student's own phrases, and the words that follow from their own indices.

use std::collections::BTreeMap;

use super::cutting::Cutting;
use crate::codec::lzw::numbering::Numbering;
use crate::codec::shared::lempel_ziv::judging;
use crate::math::{Symbol, Words};
use crate::trace::Value;

/// A phrase that is cut too short makes an entry that the dictionary has already. The rules never meet this case.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Repeats {
    TakeAnIndex,
    AreLeftOut,
}

/// `None` if some phrase is not in the dictionary that those before it make.
pub(super) fn indices_of_phrases(ours: &Cutting, given: &Value, repeats: Repeats) -> Option<Value> {
    let phrases = given.each(|phrase| judging::symbols_of(phrase, &ours.alphabet).ok())?;
    let mut entries: BTreeMap<Vec<Symbol>, u64> = BTreeMap::new();
    for symbol in ours.alphabet.symbols() {
        entries.insert(vec![symbol], ours.index_of_symbol(symbol));
    }
    let mut free_index = ours.numbering.last_index(0) + 1;
    let mut indices = Vec::new();
    for (turn, phrase) in phrases.iter().enumerate() {
        indices.push(Value::integer(*entries.get(phrase)?));
        let Some(next_phrase) = phrases.get(turn + 1) else { break };
        let entry = [phrase, next_phrase.get(..1)?].concat();
        if repeats == Repeats::TakeAnIndex || !entries.contains_key(&entry) {
            entries.entry(entry).or_insert(free_index);
            free_index += 1;
        }
    }
    Some(Value::List(indices.into_iter().collect()))
}

/// An index that is too large for its turn takes the bits that it needs.
pub(crate) fn words_of_indices(given: &Value, numbering: Numbering) -> Option<Words> {
    let mut words = Words::default();
    for (turn, index) in given.each(Value::to_u64)?.into_iter().enumerate() {
        words.digits.push_bits(index, numbering.width(turn).max(judging::bare_width(index)));
        words.end_word().ok()?;
    }
    Some(words)
}
