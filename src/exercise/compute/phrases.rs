//! Strings of a memoryless source's symbols.

use std::collections::BTreeSet;

use super::arithmetic::{Operator, apply};
use super::sequences::{MOST_ITEMS, items, list, look_up, pairwise, spelling};
use crate::lang::{Text, authoring as say};
use crate::math::Name;
use crate::trace::Value;

/// A source's weights, each over their total.
pub(super) fn normalised(source: &Value) -> Result<Value, Text> {
    let mut total = Value::integer(0u8);
    for weight in items(source)? {
        total = apply(Operator::Plus, &total, &weight)?;
    }
    pairwise(source, &total, &|weight, total| apply(Operator::Over, weight, total))
}

fn spellings(phrases: &Value) -> Result<Vec<String>, Text> {
    let spelt = |phrase: &Value| spelling(phrase).ok_or_else(|| say::not_a_list(phrase.brief()));
    let spellings: Vec<String> = items(phrases)?.iter().map(spelt).collect::<Result<_, _>>()?;
    // Each phrase has as many prefixes as letters.
    if spellings.iter().map(|phrase| phrase.len().saturating_pow(2)).sum::<usize>() > MOST_ITEMS {
        return Err(say::too_much_work());
    }
    Ok(spellings)
}

/// A table of the phrases, each with the product of its letters' probabilities.
pub(super) fn probabilities(source: &Value, phrases: &Value) -> Result<Value, Text> {
    let source = normalised(source)?;
    let spellings = spellings(phrases)?;
    let letters = spellings.concat().chars().map(|letter| Value::Name(Name::of(letter))).collect();
    let mut factors = items(&look_up(&source, &list(letters))?)?.into_iter();
    let mut table = Vec::new();
    for phrase in spellings {
        let mut probability = Value::integer(1u8);
        for factor in factors.by_ref().take(phrase.chars().count()) {
            probability = apply(Operator::Times, &probability, &factor)?;
        }
        table.push((Name::of(phrase), probability));
    }
    Ok(Value::Map(table.into_iter().collect()))
}

/// The proper prefixes, from the empty one, by length: the inner nodes of the phrases' tree.
pub(super) fn prefixes(phrases: &Value) -> Result<Value, Text> {
    let mut prefixes = BTreeSet::new();
    for phrase in spellings(phrases)? {
        for (letters, (end, _)) in phrase.char_indices().enumerate() {
            prefixes.insert((letters, phrase[..end].to_owned()));
        }
    }
    Ok(list(prefixes.into_iter().map(|(_, prefix)| Value::Name(Name::of(prefix))).collect()))
}
