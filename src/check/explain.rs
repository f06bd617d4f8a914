//! Saying where an answer goes wrong, without giving the right one away.

use super::compare::{Difference, compare};
use super::verdict::{Judgement, Verdict};
use crate::lang::{Text, verdicts as say};
use crate::math::Closeness;
use crate::trace::{Outcome, Value};

/// What the items of a result are called, if its codec says.
#[derive(Clone, Copy)]
pub(super) struct Names<'a>(Option<&'a (dyn Fn(usize) -> Text + Send + Sync)>);

impl<'a> Names<'a> {
    pub(super) const NONE: Self = Self(None);

    /// The items of one entry are not those of the whole.
    pub(super) fn of(outcome: &'a Outcome, is_whole: bool) -> Self {
        if is_whole { Self(outcome.item_name.as_deref()) } else { Self::NONE }
    }

    fn name(self, expected: &Value, at: usize) -> Text {
        match (self.0, expected.name_at(at)) {
            (Some(name), _) => name(at),
            (None, Some(name)) => say::entry_for(name),
            (None, None) => say::nth_item(at + 1),
        }
    }
}

pub(super) fn difference(expected: &Value, given: &Value, difference: Difference, names: Names) -> Judgement {
    let at = difference.at;
    match difference.closeness {
        Closeness::Right => Judgement::new(Verdict::Right, say::is_right()),
        Closeness::Imprecise => Judgement { at, ..Judgement::new(Verdict::Imprecise, too_coarse(expected, at, names)) },
        Closeness::Wrong => Judgement { at, ..Judgement::new(Verdict::Wrong, wrong(expected, given, at, names)) },
    }
}

fn too_coarse(expected: &Value, at: Option<usize>, names: Names) -> Text {
    let has_intervals =
        matches!(expected, Value::Interval(..)) || matches!(expected.item(0), Some(Value::Interval(..)));
    let advice = if has_intervals { say::coarse_interval() } else { say::coarse() };
    match at {
        Some(at) => say::see_item(names.name(expected, at)).then(advice),
        None => advice,
    }
}

/// `at` is the first wrong item, where the values have items.
fn wrong(expected: &Value, given: &Value, at: Option<usize>, names: Names) -> Text {
    let Some(at) = at else { return wrong_whole(expected, given) };
    match (expected.as_digits(), given.as_digits()) {
        (Some(ours), Some(theirs)) => wrong_digits(ours, theirs, word_at_fault(expected, at, names)),
        _ => wrong_item(expected, given, at, names),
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
fn word_at_fault(expected: &Value, at: usize, names: Names) -> Text {
    let Value::Stream(words) = expected else { return Text::Empty };
    if at >= words.len() {
        return Text::Empty;
    }
    let may_be_the_ending = words.has_ending && at + 1 == words.len();
    say::belongs_to(names.name(expected, at)).then_if(may_be_the_ending, say::or_ending)
}

fn wrong_item(expected: &Value, given: &Value, at: usize, names: Names) -> Text {
    let their_name = given.name_at(at);
    let Some(ours) = expected.item(at) else {
        return match their_name {
            Some(name) => say::extra_entry(name),
            None => say::items_go_on(at),
        };
    };
    let Some(theirs) = given.item(at) else { return say::items_stop_early(names.name(expected, at)) };
    if matches!(expected, Value::Tuple(_)) && names.0.is_none() {
        return say::wrong_field(at + 1);
    }
    let place = match their_name {
        Some(name) if expected.name_at(at).as_ref() != Some(&name) => return say::entry_missing_before(name),
        _ => say::first_slip(names.name(expected, at)),
    };
    if let (Value::Map(_), Some(inner)) = (&ours, compare(&ours, &theirs).at)
        && let Some(name) = ours.name_at(inner).filter(|name| theirs.name_at(inner).as_ref() == Some(name))
    {
        return place.then(say::see_item(say::entry_for(name)));
    }
    let has_detail = matches!(ours, Value::Interval(..) | Value::Map(_) | Value::Exact(..) | Value::Real(_));
    if has_detail || differs_in_case(&ours, &theirs) {
        return place.then(wrong(&ours, &theirs, compare(&ours, &theirs).at, Names::NONE));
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
        (Some((_, ours)), Some((_, theirs))) => !compare(&ours, &theirs).is_right(),
        _ => true,
    }
}
