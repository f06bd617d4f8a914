//! Reading a yes or no, digits or an interval.

use super::numbers;
use crate::check::compare::nearest;
use crate::math::Digits;
use crate::trace::Value;

pub(super) fn boolean(typed: &str) -> Option<Value> {
    match typed.trim_end_matches(['.', '!']).to_lowercase().as_str() {
        "yes" | "y" | "true" | "oui" | "o" | "vrai" | "1" => Some(Value::Bool(true)),
        "no" | "n" | "false" | "non" | "f" | "faux" | "0" => Some(Value::Bool(false)),
        _ => None,
    }
}

/// Code digits, which may be written as a binary fraction.
pub(super) fn digits(expected: &Value, typed: &str) -> Option<Value> {
    let ours = expected.as_digits()?;
    let typed = typed.trim_end_matches(['…', '.', '₂']);
    let mut readings = Vec::from_iter(word(ours, typed));
    if let Some(rest) = after_prefix(typed, &["0.", "0,", "0b"])
        && !rest.contains(['.', ','])
    {
        readings.extend(word(ours, rest));
    }
    nearest(expected, readings)
}

fn word(ours: &[u8], typed: &str) -> Option<Value> {
    let plain: String = typed.chars().filter(|c| !",;|-/()[]\"'".contains(*c)).collect();
    // Letters are digits where our own word has some, or where a short word in a large radix could have them.
    let has_letters = ours.iter().any(|&digit| digit > 9);
    let could_have_letters = ours.iter().any(|&digit| digit > 1) && plain.len() <= ours.len() + 1;
    let radix = if has_letters || could_have_letters { Digits::MAX_RADIX } else { 10 };
    let digits = Digits::parse(&plain, radix).ok()?;
    if digits.is_empty() && !ours.is_empty() {
        return None;
    }
    Some(Value::Word(digits))
}

/// `0.1(0011)`.
pub(super) fn expansion(typed: &str) -> Option<Value> {
    let fraction = after_prefix(typed, &["0.", "0,", ".", ","])?;
    let (head, period) = fraction.split_once(['(', '[']).unwrap_or((fraction, ""));
    let period = period.trim_end_matches([')', ']', '…', '*', '.']);
    Some(Value::Expansion(Digits::parse(head, 2).ok()?, Digits::parse(period, 2).ok()?))
}

fn after_prefix<'a>(text: &'a str, prefixes: &[&str]) -> Option<&'a str> {
    prefixes.iter().find_map(|prefix| text.strip_prefix(prefix))
}

pub(super) fn interval(expected: &Value, typed: &str) -> Option<Value> {
    const MOST_CUTS: usize = 4;
    let last_member = typed.rsplit('=').next()?;
    let bounds = without_brackets(last_member.trim().trim_start_matches(['≈', '~', ' '])).trim();
    // A comma may part the bounds or be a decimal mark, so each is tried.
    let mut cuts = Vec::from_iter(around_a_variable(typed));
    for text in [bounds, typed] {
        for separator in [";", ", ", "..", " to ", " à ", " - ", "–", "→", "->", ",", " ", "-"] {
            let places = text.match_indices(separator).take(MOST_CUTS);
            cuts.extend(places.map(|(at, _)| (&text[..at], &text[at + separator.len()..])));
        }
    }
    let mut readings = Vec::new();
    for (low, high) in cuts {
        if let Some(low) = numbers::alone(low)
            && let Some(high) = numbers::alone(high)
        {
            readings.push(Value::Tuple(vec![low, high]));
        }
    }
    nearest(expected, readings)
}

/// The two ends of `0.62 ≤ x < 0.635`.
fn around_a_variable(typed: &str) -> Option<(&str, &str)> {
    let (low, rest) = typed.split_once(['≤', '<'])?;
    let (_, high) = rest.rsplit_once(['≤', '<'])?;
    Some((low, high.trim_start_matches('=')))
}

/// French turns a bracket outwards for an open end.
fn without_brackets(interval: &str) -> &str {
    let Some(rest) = interval.strip_prefix(['[', '(', ']']) else { return interval };
    rest.strip_suffix([')', '[', ']']).unwrap_or(interval)
}
