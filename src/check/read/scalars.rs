//! Reading a yes or no, a number, digits or an interval.

use crate::check::compare::nearest;
use crate::math::{Digits, Typed};
use crate::trace::Value;

/// In the singular.
const UNITS: [&str; 16] = [
    "bit", "b", "sh", "shannon", "nat", "trit", "digit", "chiffre", "symbol", "symbole", "letter", "lettre", "state",
    "état", "bps", "hartley",
];

pub(super) fn boolean(typed: &str) -> Option<Value> {
    match typed.trim_end_matches(['.', '!']).to_lowercase().as_str() {
        "yes" | "y" | "true" | "oui" | "o" | "vrai" | "1" => Some(Value::Bool(true)),
        "no" | "n" | "false" | "non" | "f" | "faux" | "0" => Some(Value::Bool(false)),
        _ => None,
    }
}

/// The last member of `H = 7/4 ≈ 1.75 bits per symbol`, without its unit.
pub(super) fn number(typed: &str) -> Option<Value> {
    let last_member = typed.rsplit(['=', '≈', '~']).next()?;
    let bare = without_unit(last_member.trim().trim_end_matches('.'));
    let number = match Typed::parse(bare) {
        Ok(number) => number,
        Err(_) if has_spaced_thousands(bare) => Typed::parse(&bare.replace(' ', "")).ok()?,
        Err(_) => return None,
    };
    Some(Value::Typed(number))
}

fn without_unit(quantity: &str) -> &str {
    for (at, _) in quantity.char_indices() {
        let (before, rest) = quantity.split_at(at);
        if !before.ends_with(char::is_alphabetic) && starts_with_unit(rest) {
            return before;
        }
    }
    quantity
}

fn starts_with_unit(text: &str) -> bool {
    const LONGER_THAN_ANY: usize = 12;
    let letters = text.chars().take_while(|c| c.is_alphabetic()).take(LONGER_THAN_ANY);
    let word: String = letters.flat_map(char::to_lowercase).collect();
    let singular = word.strip_suffix('s').unwrap_or(&word);
    UNITS.contains(&word.as_str()) || UNITS.contains(&singular)
}

/// As French writes them.
fn has_spaced_thousands(number: &str) -> bool {
    let mut later_groups = number.split_whitespace().skip(1);
    later_groups.all(|group| group.bytes().take_while(u8::is_ascii_digit).count() == 3)
}

/// Code digits, which may be written as a binary fraction.
pub(super) fn digits(expected: &Value, typed: &str) -> Option<Value> {
    let ours = expected.as_digits()?;
    let typed = typed.trim_end_matches(['…', '₂']);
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
    let mut readings = Vec::new();
    for separator in [";", ", ", "..", " to ", " à ", ",", " "] {
        for (at, _) in bounds.match_indices(separator).take(MOST_CUTS) {
            if let Some(low) = number(&bounds[..at])
                && let Some(high) = number(&bounds[at + separator.len()..])
            {
                readings.push(Value::Tuple(vec![low, high]));
            }
        }
    }
    nearest(expected, readings)
}

/// French turns a bracket outwards for an open end.
fn without_brackets(interval: &str) -> &str {
    let Some(rest) = interval.strip_prefix(['[', '(', ']']) else { return interval };
    rest.strip_suffix([')', '[', ']']).unwrap_or(interval)
}
