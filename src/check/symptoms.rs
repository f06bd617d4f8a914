//! Telling a known mistake from the answer alone. A mistake is named only if it gives that answer.

use super::compare::compare;
use crate::exercise::Ask;
use crate::lang::verdicts as say;
use crate::math::{Notation, Number};
use crate::trace::{Mistake, Outcome, Symptom, Value};

static SIGN: Mistake = Mistake { name: "wrong-sign", message: say::wrong_sign };
static UPSIDE_DOWN: Mistake = Mistake { name: "upside-down", message: say::upside_down };
static REVERSED: Mistake = Mistake { name: "reversed", message: say::reversed };
static ONE_TOO_MANY: Mistake = Mistake { name: "each-one-too-high", message: say::each_one_too_high };

/// Fewer items than this are reversed, or all one too high, by chance.
const FEWEST_ITEMS: usize = 3;

/// The codec's own mistakes come before those that any result invites.
pub(super) fn recognise(outcome: &Outcome, ask: &Ask, expected: &Value, given: &Value) -> Option<&'static Mistake> {
    let gives_it = |value: Option<Value>| value.is_some_and(|value| compare(&value, given).is_right());
    for (mistake, symptom) in &outcome.symptoms {
        let is_seen = match symptom {
            Symptom::Gives(whole) => gives_it(whole().and_then(|whole| whole.at_path(&ask.path))),
            Symptom::Shows(test) => ask.path.is_empty() && test(given),
        };
        if is_seen {
            return Some(mistake);
        }
    }
    if expected.is_long() {
        return None;
    }
    let slips = [
        (&SIGN, expected.real().map(|real| Value::Real(-real))),
        (&UPSIDE_DOWN, reciprocal(expected)),
        (&REVERSED, reversed(expected)),
        (&ONE_TOO_MANY, each_plus_one(expected)),
    ];
    slips.into_iter().find(|(_, value)| gives_it(value.clone())).map(|(mistake, _)| mistake)
}

fn reciprocal(value: &Value) -> Option<Value> {
    let real = value.real()?;
    if real.is_normal() { Some(Value::Real(1.0 / real)) } else { None }
}

fn reversed(value: &Value) -> Option<Value> {
    if let Some(digits) = value.as_digits() {
        let backwards = digits.iter().rev().copied().collect();
        return if digits.len() > FEWEST_ITEMS { Some(Value::Word(backwards)) } else { None };
    }
    match value {
        Value::List(items) | Value::Message(items) | Value::Spelt(items) if items.len() >= FEWEST_ITEMS => {
            Some(Value::List(items.iter().rev().collect()))
        }
        _ => None,
    }
}

fn each_plus_one(value: &Value) -> Option<Value> {
    let integers = value.each(Value::to_u64).filter(|integers| integers.len() >= FEWEST_ITEMS)?;
    let raised =
        integers.into_iter().map(|integer| Value::Exact(Number::whole(integer) + &Number::ONE, Notation::Counts));
    if matches!(value, Value::List(_)) { Some(Value::List(raised.collect())) } else { None }
}
