//! Readings to have typed again: wrong ones that we may have misread, and right ones that say something false.

use super::numbers;
use crate::check::compare::compare;
use crate::check::forms::form_of;
use crate::lang::{Lang, Text, verdicts as say};
use crate::math::{Number, Quantity, Typed, listing};
use crate::trace::Value;

/// Why an answer that reads as `given` should be typed again rather than judged.
pub(super) fn about(expected: &Value, given: &Value, typed: &str) -> Option<Text> {
    if is_a_bare_percentage(expected, given) {
        return Some(say::percent_sign());
    }
    if expected.is_long() || given.is_long() {
        return None;
    }
    if is_named_out_of_order(expected, given, typed) {
        return Some(say::in_order());
    }
    let is_misread = has_stray_signs(expected, given)
        || has_our_numbers_otherwise_parted(expected, given, typed)
        || has_a_number_beside_it(expected, typed)
        || trails_off(given, typed);
    if is_misread { Some(say::cannot_read(Text::excerpt(typed.trim()), form_of(expected))) } else { None }
}

/// Why a number that reads as right cannot be accepted as it is written.
pub(in crate::check) fn about_a_right_number(typed: &str, is_in_nats: bool) -> Option<Text> {
    if numbers::contradicts_itself(typed) {
        return Some(say::contradicts_itself());
    }
    match numbers::unit_of(typed)?.as_str() {
        "bit" if is_in_nats => Some(say::wrong_unit()),
        "nat" if !is_in_nats => Some(say::wrong_unit()),
        "byte" | "octet" => Some(say::wrong_unit()),
        _ => None,
    }
}

/// `96.45` for 0.9645.
fn is_a_bare_percentage(expected: &Value, given: &Value) -> bool {
    let (Some(ours), Value::Typed(typed)) = (expected.real(), given) else { return false };
    let (Some(number), Some(mut precision)) = (typed.exact(), typed.precision) else { return false };
    precision.places += 2;
    let quantity = Quantity::Exact(number / &Number::whole(100u8));
    let share = Value::Typed(Typed { quantity, precision: Some(precision), spread: 0.0 });
    ours > 0.0 && ours <= 1.0 && compare(expected, &share).is_right()
}

fn printed(value: &Value) -> String {
    value.item_text().to_string(Lang::En)
}

fn is_named_out_of_order(expected: &Value, given: &Value, typed: &str) -> bool {
    let sorted = |list: &Value| {
        let mut items = list.each(|item| Some(printed(item)))?;
        items.sort_unstable();
        Some(items)
    };
    let has_names = typed.matches(['=', ':']).count() > 1;
    matches!(expected, Value::List(_)) && has_names && sorted(expected) == sorted(given)
}

/// Punctuation that none of our symbols has, inside phrases; or in a message that is right without it.
fn has_stray_signs(expected: &Value, given: &Value) -> bool {
    let names = |value: &Value| value.each(|item| Some(item.as_name()?.text.clone()));
    let (Some(ours), Some(theirs)) = (names(expected), names(given)) else { return false };
    let ours = ours.concat();
    let is_stray = |c: char| !c.is_alphanumeric() && !ours.contains(c);
    let theirs = theirs.concat();
    match expected {
        Value::List(_) => theirs.contains(is_stray),
        _ => theirs.contains(is_stray) && theirs.replace(is_stray, "") == ours,
    }
}

/// Our integers in order, with something between them that we took for an operation or a decimal mark.
fn has_our_numbers_otherwise_parted(expected: &Value, given: &Value, typed: &str) -> bool {
    let (Value::List(_), Some(ours)) = (expected, expected.each(Value::to_u64)) else { return false };
    let runs = typed.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty());
    let is_shorter = given.items().is_some_and(|items| items.len() < ours.len());
    is_shorter && runs.map(|run| run.parse::<u64>().ok()).eq(ours.into_iter().map(Some))
}

/// A whole message and a number, as in `(nnbaaa, 3)`: the answers to two questions.
fn has_a_number_beside_it(expected: &Value, typed: &str) -> bool {
    let (Value::Message(symbols) | Value::Spelt(symbols)) = expected else { return false };
    let letters: usize = symbols.iter().filter_map(|symbol| Some(symbol.as_name()?.text.chars().count())).sum();
    let (numbers, others): (Vec<&str>, Vec<&str>) =
        listing::split(typed, |c| c.is_whitespace() || ",;=()[]".contains(c))
            .into_iter()
            .partition(|word| word.len() < letters && word.bytes().all(|byte| byte.is_ascii_digit()));
    numbers.len() == 1 && others.iter().any(|word| word.chars().count() >= letters)
}

/// An expansion whose period is left to an ellipsis, which does not say where it starts.
fn trails_off(given: &Value, typed: &str) -> bool {
    let has_no_period = matches!(given, Value::Expansion(_, period) if period.is_empty());
    has_no_period && (typed.contains('…') || typed.contains(".."))
}
