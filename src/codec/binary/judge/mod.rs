//! Judging bits by the number that they spell, and a number by its bits.

mod mistakes;
mod reading;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use super::algorithm::{Expansion, first_bits_in_bulk};
use super::results::FIRST_BITS;
use super::words::verdicts as say;
use crate::lang::{Text, text};
use crate::math::{Digits, Natural, Notation, Number};
use crate::trace::{Outcome, Ruling, Value};

/// The number that is to be written in binary.
pub(super) struct Target {
    pub(super) number: Number,
    pub(super) notation: Notation,
    /// How many of its bits are asked for.
    pub(super) count: usize,
}

pub(super) fn judge_bits(outcome: &mut Outcome, target: &Arc<Target>) {
    let for_reader = target.clone();
    outcome.read_by(move |typed, ours| reading::bits(typed, ours, &for_reader.number));
    let for_judge = target.clone();
    outcome.judged_by(move |given| for_judge.rule_on_expansion(given, say::whole_expansion(for_judge.count)));
    let for_meaning = target.clone();
    outcome.means(move |given| for_meaning.meaning_of_bits(given));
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

impl Target {
    fn bits(&self, count: usize) -> Digits {
        first_bits_in_bulk(&self.number, count)
    }

    fn written(&self, number: Number) -> Text {
        Text::Number(number, self.notation)
    }

    /// An expansion is right if it is worth the number, wherever its period starts.
    fn rule_on_expansion(&self, given: &Value, remark: Text) -> Option<Ruling> {
        let Value::Expansion(head, period) = given else { return None };
        if given.is_long() {
            return None;
        }
        let worth = worth_of(head, period);
        if worth == self.number {
            return Some(Ruling::accepting(remark));
        }
        let written: Vec<u8> = [&head[..], &period[..]].concat();
        let ours = self.bits(written.len());
        let fault = match (0..written.len()).find(|&place| written[place] != ours[place]) {
            Some(place) => say::wrong_doubling(place + 1),
            None if period.is_empty() => say::rest_is_left(),
            None => say::wrong_brackets(),
        };
        Some(Ruling::against(say::expansion_is_worth(self.written(worth)).then(fault), None))
    }

    fn meaning_of_bits(&self, given: &Value) -> Option<Text> {
        let bits = given.as_digits()?;
        if given.is_long() {
            return None;
        }
        if bits.iter().any(|&digit| digit > 1) {
            return Some(say::not_bits());
        }
        let worth = worth_of(bits, &[]);
        let last_place = Number::ratio(1u8, Natural::ONE << bits.len());
        Some(if worth > self.number {
            say::worth_too_much(self.written(worth))
        } else if &worth + &last_place <= self.number {
            say::worth_too_little(self.written(worth), bits.len())
        } else {
            say::wrong_count(bits.len())
        })
    }
}

/// The number `0.head period period …`. Alone, a period of n bits is worth its value over 2^n − 1.
fn worth_of(head: &[u8], period: &[u8]) -> Number {
    let mut shifted = Number::whole(Digits::value(head));
    if !period.is_empty() {
        let all_ones = (Natural::ONE << period.len()) - 1u8;
        shifted = shifted + &Number::ratio(Digits::value(period), all_ones);
    }
    shifted / &Number::whole(Natural::ONE << head.len())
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
    Some(if worth_of(&bits, &[]) == *number { say::is_written(in_binary) } else { say::goes_past(in_binary) })
}
