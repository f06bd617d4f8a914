//! Saying where an answer goes wrong, without giving the right one away.

use super::compare::{Difference, compare};
use super::verdict::{Judgement, Verdict};
use crate::lang::{Text, verdicts as say};
use crate::math::Closeness;
use crate::trace::Value;

pub(super) fn difference(expected: &Value, given: &Value, difference: Difference) -> Judgement {
    let at = difference.at;
    match difference.closeness {
        Closeness::Right => Judgement::new(Verdict::Right, say::is_right()),
        Closeness::Imprecise => Judgement::new(Verdict::Imprecise, too_coarse(expected, at)),
        Closeness::Wrong => Judgement { verdict: Verdict::Wrong, at, message: wrong(expected, given, at) },
    }
}

fn too_coarse(expected: &Value, at: Option<usize>) -> Text {
    let has_intervals =
        matches!(expected, Value::Interval(..)) || matches!(expected.item(0), Some(Value::Interval(..)));
    let advice = if has_intervals { say::coarse_interval() } else { say::coarse() };
    match at {
        Some(at) => say::see_item(at + 1).then(advice),
        None => advice,
    }
}

/// `at` is the first wrong item, where the values have items.
fn wrong(expected: &Value, given: &Value, at: Option<usize>) -> Text {
    let Some(at) = at else { return wrong_whole(expected, given) };
    match (expected.as_digits(), given.as_digits()) {
        (Some(ours), Some(theirs)) => wrong_digits(ours, theirs, word_at_fault(expected, at)),
        _ => wrong_item(expected, given, at),
    }
}

fn wrong_whole(expected: &Value, given: &Value) -> Text {
    if let (Some(ours), Some(theirs)) = (expected.real(), given.real()) {
        return if theirs > ours { say::too_high() } else { say::too_low() };
    }
    if let Value::Interval(..) = expected {
        return wrong_interval(expected, given);
    }
    if differs_in_case(expected, given) { say::letter_case() } else { say::not_that() }
}

fn wrong_digits(ours: &[u8], theirs: &[u8], word_at_fault: Text) -> Text {
    let same = ours.iter().zip(theirs).take_while(|(our, their)| our == their).count();
    if same == theirs.len() {
        say::digits_stop_early().then(word_at_fault)
    } else if same == ours.len() {
        say::digits_go_on()
    } else {
        say::wrong_digit(same + 1).then(word_at_fault)
    }
}

/// Nothing, for digits that are one word.
fn word_at_fault(expected: &Value, at: usize) -> Text {
    let Value::Stream(words) = expected else { return Text::Empty };
    let may_be_the_ending = words.has_ending && at + 1 == words.len();
    say::belongs_to(at + 1).then_if(may_be_the_ending, say::or_ending)
}

fn wrong_item(expected: &Value, given: &Value, at: usize) -> Text {
    let their_name = given.name_at(at);
    let Some(ours) = expected.item(at) else {
        return match their_name {
            Some(name) => say::extra_entry(name),
            None => say::items_go_on(at + 1),
        };
    };
    let Some(theirs) = given.item(at) else { return say::items_stop_early(at) };
    if let Value::Tuple(_) = expected {
        return say::wrong_field(at + 1);
    }
    let place = match their_name {
        Some(name) if expected.name_at(at).as_ref() != Some(&name) => return say::entry_missing_before(name),
        Some(name) => say::wrong_entry(name),
        None => say::wrong_item(at + 1),
    };
    let has_detail = matches!(ours, Value::Interval(..) | Value::Map(_) | Value::Exact(..) | Value::Real(_));
    if has_detail || differs_in_case(&ours, &theirs) {
        return place.then(wrong(&ours, &theirs, compare(&ours, &theirs).at));
    }
    place
}

fn differs_in_case(expected: &Value, given: &Value) -> bool {
    let (Value::Name(ours), Value::Name(theirs)) = (expected, given) else { return false };
    ours.text.to_lowercase() == theirs.text.to_lowercase()
}

fn wrong_interval(expected: &Value, given: &Value) -> Text {
    let low_is_wrong = bound_is_wrong(expected, given, "1");
    let high_is_wrong = bound_is_wrong(expected, given, "2");
    match (low_is_wrong, high_is_wrong) {
        (true, false) => say::wrong_low(),
        (false, true) => say::wrong_high(),
        _ => say::wrong_bounds(),
    }
}

fn bound_is_wrong(expected: &Value, given: &Value, position: &str) -> bool {
    match (expected.child(position), given.child(position)) {
        (Some((_, ours)), Some((_, theirs))) => compare(&ours, &theirs).closeness == Closeness::Wrong,
        _ => true,
    }
}
