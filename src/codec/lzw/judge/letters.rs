//! Indices among which a symbol stands for its own: `TOBEORNOT<256><258>`, or `a b 2 4`.

use super::cutting::Cutting;
use crate::trace::Value;

pub(super) fn as_indices(ours: &Cutting, typed: &str, expected: &Value) -> Option<Value> {
    let has_a_number = typed.contains(|c: char| c.is_ascii_digit());
    if !has_a_number || !matches!(expected, Value::List(_)) {
        return None;
    }
    // A space or a comma may be a symbol, or only set indices apart.
    let readings = [run_together(ours, typed), set_apart(ours, typed)];
    let nearest = readings.into_iter().flatten().max_by_key(|indices| agreement(ours, indices))?;
    // Letters that do not even start like the message are something else, such as a label.
    if agreement(ours, &nearest) == 0 {
        return None;
    }
    Some(Value::List(nearest.into_iter().map(Value::integer).collect()))
}

/// How many indices are ours before the first that is not.
fn agreement(ours: &Cutting, indices: &[u64]) -> usize {
    let turns = 0..indices.len().min(ours.sent.len());
    turns.take_while(|&turn| indices[turn] == ours.index(turn)).count()
}

/// Indices are in angle brackets, and any other character is a symbol.
fn run_together(ours: &Cutting, typed: &str) -> Option<Vec<u64>> {
    let mut indices = Vec::new();
    let mut has_an_index = false;
    let mut rest = typed;
    while let Some(first) = rest.chars().next() {
        rest = &rest[first.len_utf8()..];
        if matches!(first, '<' | '⟨')
            && let Some((index, after)) = leading_number(rest)
            && let Some(after) = after.strip_prefix(['>', '⟩'])
        {
            indices.push(index);
            has_an_index = true;
            rest = after;
        } else {
            indices.push(index_of(ours, &first.to_string())?);
        }
    }
    if has_an_index { Some(indices) } else { None }
}

/// Any number is an index, and punctuation is no symbol unless it is in quotes.
fn set_apart(ours: &Cutting, typed: &str) -> Option<Vec<u64>> {
    let mut indices = Vec::new();
    let mut has_a_letter = false;
    let mut rest = typed;
    while let Some(first) = rest.chars().next() {
        if let Some((index, after)) = leading_number(rest) {
            indices.push(index);
            rest = after;
            continue;
        }
        rest = &rest[first.len_utf8()..];
        if let Some((symbol, after)) = closed_quote(first, rest) {
            indices.push(index_of(ours, symbol)?);
            has_a_letter = true;
            rest = after;
        } else if !first.is_whitespace() && !",;|()[]{}<>⟨⟩".contains(first) {
            indices.push(index_of(ours, &first.to_string())?);
            has_a_letter |= first.is_alphabetic();
        }
    }
    // Plain numbers are for the usual readers.
    if has_a_letter || typed.starts_with(['<', '⟨']) { Some(indices) } else { None }
}

/// The one character between the quote `first` and the same again, and what follows.
fn closed_quote(first: char, rest: &str) -> Option<(&str, &str)> {
    if first != '\'' && first != '"' {
        return None;
    }
    let (symbol, after) = rest.split_at(rest.chars().next()?.len_utf8());
    Some((symbol, after.strip_prefix(first)?))
}

fn leading_number(text: &str) -> Option<(u64, &str)> {
    const MOST_DIGITS: usize = 20;
    let digits = text.bytes().take(MOST_DIGITS).take_while(u8::is_ascii_digit).count();
    let (number, after) = text.split_at(digits);
    Some((number.parse().ok()?, after))
}

fn index_of(ours: &Cutting, symbol: &str) -> Option<u64> {
    Some(ours.index_of_symbol(ours.alphabet.find_typed(symbol)?))
}
