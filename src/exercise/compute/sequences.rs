//! Lists, tables, messages and digits, as expressions see them.

use super::arithmetic::order;
use crate::lang::{Text, authoring as say};
use crate::math::{Name, digit_string};
pub(super) use crate::problem::MOST_ITEMS;
use crate::trace::Value;

/// The number of items, entries or digits.
pub(crate) fn length(value: &Value) -> Result<usize, Text> {
    match (value, value.as_digits(), value.items()) {
        (Value::Name(name), ..) => Ok(name.text.chars().count()),
        (Value::Interval(..), ..) => Ok(2),
        (_, Some(digits), _) => Ok(digits.len()),
        (_, _, Some(items)) => Ok(items.len()),
        _ => Err(say::not_a_list(value.brief())),
    }
}

/// The items of a list, the values of a table, the digits of a word, the letters of a name or the bounds of an interval.
pub(crate) fn items(value: &Value) -> Result<Vec<Value>, Text> {
    if length(value)? > MOST_ITEMS {
        return Err(say::too_much_work());
    }
    Ok(match (value, value.as_digits(), value.items()) {
        (Value::Name(name), ..) => name.text.chars().map(|letter| Value::Name(Name::of(letter))).collect(),
        (Value::Interval(..), ..) => ["1", "2"].iter().filter_map(|bound| Some(value.child(bound)?.1)).collect(),
        (_, Some(digits), _) => digits.iter().map(|&digit| Value::integer(digit)).collect(),
        (.., items) => items.map(|items| items.iter().collect()).unwrap_or_default(),
    })
}

/// Whether an operation applies to each of its items.
pub(super) fn is_collection(value: &Value) -> bool {
    matches!(value, Value::List(_) | Value::Map(_) | Value::Tuple(_))
}

pub(super) fn list(items: Vec<Value>) -> Value {
    Value::List(items.into_iter().collect())
}

/// A value of the same kind, with only the items at these places.
pub(super) fn picked(whole: &Value, places: &[usize]) -> Result<Value, Text> {
    let all = items(whole)?;
    let kept = places.iter().map(|&place| all[place].clone());
    Ok(match (whole, whole.as_digits()) {
        (_, Some(digits)) => Value::word(&places.iter().map(|&place| digits[place]).collect::<Vec<_>>()),
        (Value::Map(map), _) => Value::Map(places.iter().filter_map(|&place| map.get(place)).collect()),
        (Value::Message(_) | Value::Spelt(_) | Value::Name(_), _) => Value::Message(kept.collect()),
        _ => list(kept.collect()),
    })
}

/// A table keeps its names.
fn in_shape_of(model: &Value, values: Vec<Value>) -> Value {
    match model {
        Value::Map(map) => Value::Map(map.iter().map(|(name, _)| name).zip(values).collect()),
        _ => list(values),
    }
}

type Unary<'a> = &'a dyn Fn(&Value) -> Result<Value, Text>;
type Binary<'a> = &'a dyn Fn(&Value, &Value) -> Result<Value, Text>;

/// Applies to a value, or to each of its items, without going into theirs.
pub(super) fn for_each_item(value: &Value, apply: Unary) -> Result<Value, Text> {
    let applied: Result<Vec<Value>, Text> = items(value)?.iter().map(apply).collect();
    Ok(in_shape_of(value, applied?))
}

/// Applies to a number, or to each number in a list or a table.
pub(super) fn on_numbers(value: &Value, apply: Unary) -> Result<Value, Text> {
    if is_collection(value) { for_each_item(value, apply) } else { apply(value) }
}

/// Two lists go item by item, two tables name by name, and a single value goes with every item.
pub(super) fn pairwise(left: &Value, right: &Value, apply: Binary) -> Result<Value, Text> {
    match (is_collection(left), is_collection(right)) {
        (false, false) => apply(left, right),
        (true, false) => for_each_item(left, &|item| apply(item, right)),
        (false, true) => for_each_item(right, &|item| apply(left, item)),
        (true, true) => {
            let partners = partners(left, right)?;
            let applied: Result<Vec<Value>, Text> =
                items(left)?.iter().zip(&partners).map(|(a, b)| apply(a, b)).collect();
            Ok(in_shape_of(if matches!(left, Value::Map(_)) { left } else { right }, applied?))
        }
    }
}

/// The items of `right`, in the order of those of `left`.
pub(super) fn partners(left: &Value, right: &Value) -> Result<Vec<Value>, Text> {
    let in_order = items(right)?;
    if length(left)? != in_order.len() {
        return Err(say::lengths_differ(length(left)?, in_order.len()));
    }
    let (Value::Map(own), Value::Map(other)) = (left, right) else { return Ok(in_order) };
    let by_name: std::collections::HashMap<String, Value> =
        other.iter().map(|(name, value)| (name.text, value)).collect();
    let partner = |(name, _): (Name, Value)| {
        by_name.get(&name.text).cloned().ok_or_else(|| say::no_such_item(name, right.brief()))
    };
    own.iter().map(partner).collect()
}

/// The characters of a name, a message or a word.
pub(super) fn spelling(value: &Value) -> Option<String> {
    match value {
        Value::Name(name) => Some(name.text.clone()),
        Value::Message(symbols) | Value::Spelt(symbols) if symbols.len() <= MOST_ITEMS => {
            symbols.iter().map(|symbol| spelling(&symbol)).collect()
        }
        _ => value.as_digits().filter(|digits| digits.len() <= MOST_ITEMS).map(digit_string),
    }
}

/// Whether a list is of the kind of thing that a string is made of: names as long as its first.
pub(super) fn are_symbols_of(list: &Value, string: &Value) -> bool {
    let width = |symbol: &Value| symbol.as_name().map(|name| name.text.chars().count());
    let first = items(string).ok().and_then(|symbols| width(symbols.first()?));
    first.is_some() && items(list).is_ok_and(|items| items.iter().all(|item| width(item) == first))
}

/// Refuses a value that is too long to be set against each item of a list.
pub(super) fn admit_sought(sought: &Value) -> Result<(), Text> {
    if sought.is_long() { Err(say::too_much_work()) } else { Ok(()) }
}

/// Values of different kinds are just not equal. Spaces may part digits, or symbols with long names.
pub(super) fn are_equal(left: &Value, right: &Value) -> bool {
    if let (Value::Bool(left), Value::Bool(right)) = (left, right) {
        return left == right;
    }
    if let (Value::Name(name), number) | (number, Value::Name(name)) = (left, right)
        && let Some(integer) = number.to_u64()
    {
        return name.text == integer.to_string();
    }
    if left.real().is_some() || right.real().is_some() {
        return order(left, right).is_ok_and(|order| order.is_eq());
    }
    if let (Some(a), Some(b)) = (spelling(left), spelling(right)) {
        return a == b || a.replace(' ', "") == b || a == b.replace(' ', "");
    }
    match (items(left), partners(left, right)) {
        (Ok(own), Ok(partners)) => own.iter().zip(&partners).all(|(a, b)| are_equal(a, b)),
        _ => false,
    }
}

/// An item by its position from 1, or an entry by its name. A list or a message of these gives each in turn.
pub(super) fn look_up(whole: &Value, wanted: &Value) -> Result<Value, Text> {
    let all = items(whole)?;
    let mut places = std::collections::HashMap::new();
    if let Value::Map(map) = whole {
        places.extend(map.iter().enumerate().map(|(place, (name, _))| (name.text, place)));
    }
    let one = |wanted: &Value| {
        let place = match spelling(wanted) {
            Some(name) => places.get(&name).copied(),
            None => wanted.to_u64().and_then(|position| usize::try_from(position).ok()?.checked_sub(1)),
        };
        place.and_then(|place| all.get(place)).cloned().ok_or_else(|| say::no_such_item(wanted.brief(), whole.brief()))
    };
    if matches!(wanted, Value::List(_) | Value::Message(_)) { for_each_item(wanted, &one) } else { one(wanted) }
}
