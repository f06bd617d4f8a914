//! Saying where an answer goes wrong, and what form is expected, without giving the answer away.

use super::compare::{Difference, compare};
use super::{Judgement, Verdict};
use crate::lang::{Text, verdicts as say};
use crate::math::Closeness;
use crate::trace::Value;

/// How to type a value like this one.
pub(crate) fn form_of(expected: &Value) -> Text {
    match (expected, expected.items().and_then(|items| items.get(0))) {
        (Value::Bool(_), _) => say::bool_form(),
        (Value::Exact(..) | Value::Real(_) | Value::Typed(_), _) => say::number_form(),
        (Value::Word(_) | Value::Stream(_), _) => say::digits_form(),
        (Value::Expansion(..), _) => say::expansion_form(),
        (Value::Interval(..), _) => say::interval_form(),
        (Value::Name(_), _) => say::name_form(),
        (Value::Message(_) | Value::Spelt(_), _) => say::symbols_form(),
        (Value::Tuple(fields), _) => say::tuple_form(example(fields)),
        (Value::List(_), Some(Value::Tuple(fields))) => say::tuples_form(example(&fields)),
        (Value::List(_), Some(Value::Word(_))) => say::words_form(),
        (Value::List(_), Some(Value::Interval(..))) => say::intervals_form(),
        (Value::List(_), Some(Value::Name(_))) => say::phrases_form(),
        (Value::List(_), _) => say::numbers_form(),
        (Value::Map(_), Some(Value::Map(_))) => say::rows_form(),
        (Value::Map(_), Some(Value::Word(_))) => say::code_form(),
        (Value::Map(_), _) => say::table_form(),
    }
}

fn example(fields: &[Value]) -> Text {
    let field =
        |(field, number): (&Value, u8)| if field.as_name().is_some() { "z".to_owned() } else { number.to_string() };
    Text::code(format!("({})", fields.iter().zip(8..).map(field).collect::<Vec<_>>().join(", ")))
}

pub(super) fn difference(expected: &Value, given: &Value, difference: Difference) -> Judgement {
    match difference.closeness {
        Closeness::Right => Judgement::new(Verdict::Right, say::is_right()),
        Closeness::Imprecise => {
            let item = expected.items().and_then(|items| items.get(0)).unwrap_or(expected.clone());
            let advice = if matches!(item, Value::Interval(..)) { say::coarse_interval() } else { say::coarse() };
            Judgement::new(Verdict::Imprecise, Text::from(difference.at.map(|at| say::see_item(at + 1))).then(advice))
        }
        Closeness::Wrong => {
            Judgement { verdict: Verdict::Wrong, at: difference.at, message: wrong(expected, given, difference.at) }
        }
    }
}

fn wrong(expected: &Value, given: &Value, at: Option<usize>) -> Text {
    if let (Some(ours), Some(theirs), Some(at)) = (expected.as_digits(), given.as_digits(), at) {
        let same = ours.iter().zip(theirs).take_while(|(a, b)| a == b).count();
        let place = if let Value::Stream(words) = expected {
            say::belongs_to(at + 1).then_if(at + 1 == words.len() && words.has_ending, say::or_ending)
        } else {
            Text::Empty
        };
        return match (same == theirs.len(), same == ours.len()) {
            (true, _) => say::digits_stop_early().then(place),
            (_, true) => say::digits_go_on(),
            _ => say::wrong_digit(same + 1).then(place),
        };
    }
    let Some(((ours, theirs), at)) = expected.items().zip(given.items()).zip(at) else {
        return match (expected.real(), given.real(), expected) {
            (Some(ours), Some(theirs), _) if theirs > ours => say::too_high(),
            (Some(_), Some(_), _) => say::too_low(),
            (.., Value::Interval(..)) => wrong_bound(expected, given),
            _ if differs_in_case(expected, given) => say::letter_case(),
            _ => say::not_that(),
        };
    };
    match (ours.get(at), theirs.get(at), given.name_at(at)) {
        (Some(_), Some(_), _) if matches!(expected, Value::Tuple(_)) => say::wrong_field(at + 1),
        (Some(_), None, _) => say::items_stop_early(at),
        (None, _, Some(name)) => say::extra_entry(name),
        (None, ..) => say::items_go_on(at + 1),
        (.., Some(theirs)) if Some(&theirs) != expected.name_at(at).as_ref() => say::entry_missing_before(theirs),
        (Some(ours), Some(theirs), name) => {
            let has_detail = matches!(ours, Value::Interval(..) | Value::Map(_) | Value::Exact(..) | Value::Real(_))
                || differs_in_case(&ours, &theirs);
            name.map_or_else(|| say::wrong_item(at + 1), say::wrong_entry)
                .then_if(has_detail, || wrong(&ours, &theirs, compare(&ours, &theirs).at))
        }
    }
}

fn differs_in_case(expected: &Value, given: &Value) -> bool {
    expected
        .as_name()
        .zip(given.as_name())
        .is_some_and(|(ours, theirs)| ours.text.to_lowercase() == theirs.text.to_lowercase())
}

fn wrong_bound(expected: &Value, given: &Value) -> Text {
    let is_wrong = |bound: &str| match (expected.child(bound), given.child(bound)) {
        (Some((_, ours)), Some((_, theirs))) => compare(&ours, &theirs).closeness == Closeness::Wrong,
        _ => true,
    };
    match (is_wrong("1"), is_wrong("2")) {
        (true, false) => say::wrong_low(),
        (false, true) => say::wrong_high(),
        _ => say::wrong_bounds(),
    }
}
