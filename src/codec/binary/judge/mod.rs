//! Judging bits by the number that they spell, and a number by its bits.

mod mistakes;
mod reading;
mod target;
#[cfg(test)]
mod tests;

use std::sync::Arc;

pub(super) use self::target::Target;
use super::algorithm::{Expansion, first_bits_in_bulk};
use super::method::{LOWER_HALF, UPPER_HALF};
use super::results::FIRST_BITS;
use super::words::verdicts as say;
use crate::codec::shared::fraction_bits::against_decimal_digits;
use crate::lang::{Text, text};
use crate::math::{Digits, Number};
use crate::trace::{Outcome, Value};

pub(super) fn judge_bits(outcome: &mut Outcome, target: &Arc<Target>) {
    let for_reader = target.clone();
    outcome.read_by(move |typed, ours| reading::bits(typed, ours, &for_reader.number));
    let for_judge = target.clone();
    outcome.judged_by(move |given| {
        let remark = say::whole_expansion(for_judge.count);
        against_decimal_digits(given).or_else(|| for_judge.rule_on_expansion(given, remark))
    });
    let for_meaning = target.clone();
    outcome.means(move |given| for_meaning.meaning_of_bits(given));
    // The working of a doubling shows which half the rest was in.
    outcome.taught_by(&[LOWER_HALF, UPPER_HALF]);
    mistakes::of_bits(outcome, target);
}

pub(super) fn judge_expansion(outcome: &mut Outcome, target: &Arc<Target>, ours: &Expansion) {
    let head = ours.head.len();
    let end = ours.len();
    let for_judge = target.clone();
    outcome.judged_by(move |given| for_judge.rule_on_expansion(given, Text::Empty));
    outcome.follows(&[&FIRST_BITS], move |theirs| {
        let bits = theirs[0].as_digits()?;
        Some(Value::Expansion(bits.get(..head)?.into(), bits.get(head..end)?.into()))
    });
    mistakes::of_expansion(outcome, target, head, end);
}

pub(super) fn judge_value(outcome: &mut Outcome, bits: &Arc<Digits>) {
    let count = bits.len();
    outcome.means(move |given| meaning_of_value(given, count));
    mistakes::of_value(outcome, bits);
}

/// Writes a student's number back in binary, on the `count` bits that it was to be read from.
fn meaning_of_value(given: &Value, count: usize) -> Option<Text> {
    const MOST_BITS_SHOWN: usize = 64;
    let number = given.number()?;
    if number.is_negative() || *number >= Number::ONE {
        return Some(say::not_a_fraction());
    }
    if count == 0 || count > MOST_BITS_SHOWN {
        return None;
    }
    let bits = first_bits_in_bulk(number, count);
    let in_binary = text!(Text::with_point("0."), &bits[..]);
    Some(if Digits::worth(&bits, &[]) == *number { say::is_written(in_binary) } else { say::goes_past(in_binary) })
}
