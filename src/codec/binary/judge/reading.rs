//! The forms of an answer that gives a number's first bits.

use crate::codec::shared::fraction_bits::read_fraction_bits;
use crate::math::{Digits, Number};
use crate::trace::Value;

pub(super) fn bits(typed: &str, ours: &Value, number: &Number) -> Option<Value> {
    if let Some(expansion) = with_period(typed) {
        return Some(expansion);
    }
    let as_fraction = read_fraction_bits(typed);
    let given = as_fraction.clone().or_else(|| Digits::parse(typed, 2).ok().map(Value::Word))?;
    // Zeros at the end of a fraction change nothing, where it is the number itself.
    let is_exact =
        |value: &Value| !value.is_long() && value.as_digits().is_some_and(|bits| Digits::worth(bits, &[]) == *number);
    if !typed.is_empty() && is_exact(&given) && is_exact(ours) { Some(ours.clone()) } else { as_fraction }
}

/// `0.1(0011)`.
fn with_period(typed: &str) -> Option<Value> {
    let from_the_point = typed.strip_prefix('0').unwrap_or(typed);
    let after_the_point = from_the_point.strip_prefix(['.', ','])?;
    let (head, rest) = after_the_point.split_once(['(', '['])?;
    let period = rest.trim_end_matches([')', ']', '…', '*', '.', '₂']);
    Some(Value::Expansion(Digits::parse(head, 2).ok()?, Digits::parse(period, 2).ok()?))
}
