//! Reading bits that stand for a binary fraction.

use super::words as say;
use crate::math::Digits;
use crate::trace::{Ruling, Value};

/// The bits after the point of `0.10011`, where the 0 before the point is no bit.
///
/// `None` if the text is not written as a fraction: with more marks, as in `0,1,1`, they only set bits apart.
pub(crate) fn read_fraction_bits(typed: &str) -> Option<Value> {
    let last_member = typed.rsplit(['=', '≈']).next()?.trim();
    let without_base = last_member.strip_suffix("_2").unwrap_or(last_member);
    let bare = without_base.trim_start_matches('(').trim_end_matches(['…', '.', '₂', ')', ' ']);
    let from_the_point = bare.strip_prefix('0').unwrap_or(bare);
    let after_the_point = from_the_point.strip_prefix(['.', ','])?;
    if !after_the_point.starts_with(['0', '1']) || after_the_point.contains(['.', ',']) {
        return None;
    }
    Some(Value::Word(Digits::parse(after_the_point, 2).ok()?))
}

/// Digits other than 0 and 1 are the number that the bits stand for, which may well be the right one.
pub(crate) fn against_decimal_digits(given: &Value) -> Option<Ruling> {
    let is_binary = given.as_digits()?.iter().all(|&digit| digit <= 1);
    if is_binary { None } else { Some(Ruling::unreadable(say::bits_not_number())) }
}
