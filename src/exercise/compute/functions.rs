//! The functions that an expression may call.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use super::arithmetic::{self, Operator, floor, logarithm, negated, order, real, real_of, square_root};
use super::phrases;
use super::sequences::{self, are_equal, for_each_item, items, list, on_numbers, partners, picked};
use crate::lang::{Text, authoring as say};
use crate::problem::nearest;
use crate::trace::Value;

type Computed = Result<Value, Text>;

pub(crate) struct Function {
    name: &'static str,
    /// How many arguments it may take.
    arity: RangeInclusive<usize>,
    pub(super) apply: fn(&[Value]) -> Computed,
}

const fn function(name: &'static str, arity: RangeInclusive<usize>, apply: fn(&[Value]) -> Computed) -> Function {
    Function { name, arity, apply }
}

static FUNCTIONS: &[Function] = &[
    function("log2", 1..=1, |given| on_numbers(&given[0], &|x| logarithm(x, &Value::integer(2u8)))),
    function("log", 2..=2, |given| on_numbers(&given[0], &|x| logarithm(x, &given[1]))),
    function("ln", 1..=1, |given| on_numbers(&given[0], &|x| real(real_of(x)?.ln()))),
    function("exp", 1..=1, |given| on_numbers(&given[0], &|x| real(real_of(x)?.exp()))),
    function("sqrt", 1..=1, |given| on_numbers(&given[0], &square_root)),
    function("floor", 1..=1, |given| on_numbers(&given[0], &floor)),
    function("ceil", 1..=1, |given| on_numbers(&given[0], &|x| negated(&floor(&negated(x)?)?))),
    function("abs", 1..=1, |given| on_numbers(&given[0], &absolute)),
    function("binary", 1..=2, |given| on_numbers(&given[0], &|x| binary(x, given.get(1)))),
    function("min", 1..=usize::MAX, |given| extreme(given, Ordering::Less)),
    function("max", 1..=usize::MAX, |given| extreme(given, Ordering::Greater)),
    function("sum", 1..=1, |given| fold(&given[0], Operator::Plus, 0)),
    function("product", 1..=1, |given| fold(&given[0], Operator::Times, 1)),
    function("length", 1..=1, |given| length(&given[0])),
    function("lengths", 1..=1, |given| for_each_item(&given[0], &length)),
    function("names", 1..=1, |given| names(&given[0])),
    function("values", 1..=1, |given| Ok(list(items(&given[0])?))),
    function("last", 1..=1, |given| sequences::look_up(&given[0], &length(&given[0])?)),
    function("slice", 3..=3, |given| slice(&given[0], &given[1], &given[2])),
    function("sort", 1..=1, |given| sort(&given[0])),
    function("select", 2..=2, |given| select(&given[0], &given[1])),
    function("count", 2..=2, |given| Ok(Value::integer(places_of(&given[0], &given[1])?.len()))),
    function("position", 2..=2, |given| position(&given[0], &given[1])),
    function("probabilities", 1..=2, |given| match given.get(1) {
        Some(strings) => phrases::probabilities(&given[0], strings),
        None => phrases::normalised(&given[0]),
    }),
    function("prefixes", 1..=1, |given| phrases::prefixes(&given[0])),
    function("all", 1..=1, |given| Ok(Value::Bool(!truths(items(&given[0])?)?.contains(&false)))),
    function("any", 1..=1, |given| Ok(Value::Bool(truths(items(&given[0])?)?.contains(&true)))),
];

pub(crate) fn function_names() -> impl Iterator<Item = &'static str> + Clone {
    FUNCTIONS.iter().map(|function| function.name)
}

pub(super) fn named(name: &str, arguments: usize) -> Result<&'static Function, Text> {
    let Some(function) = FUNCTIONS.iter().find(|function| function.name == name) else {
        return Err(say::unknown_function(Text::excerpt(name)).then(nearest(name, function_names())));
    };
    if !function.arity.contains(&arguments) {
        return Err(say::wrong_arity(Text::code(name), *function.arity.start(), arguments));
    }
    Ok(function)
}

pub(super) fn truth(value: &Value) -> Result<bool, Text> {
    if let Value::Bool(truth) = value { Ok(*truth) } else { Err(say::not_a_condition(value.brief())) }
}

fn truths(values: Vec<Value>) -> Result<Vec<bool>, Text> {
    values.iter().map(truth).collect()
}

fn absolute(value: &Value) -> Computed {
    if real_of(value)? < 0.0 { negated(value) } else { Ok(value.clone()) }
}

fn whole(value: &Value) -> Result<usize, Text> {
    value.to_u64().and_then(|whole| usize::try_from(whole).ok()).ok_or_else(|| say::not_whole(value.brief()))
}

/// With zeros in front, up to `width` digits.
fn binary(value: &Value, width: Option<&Value>) -> Computed {
    const WIDEST: usize = 256;
    let width = width.map_or(Ok(1), whole)?;
    if width > WIDEST {
        return Err(say::too_much_work());
    }
    let digits = format!("{:0width$b}", whole(value)?);
    Ok(Value::word(&digits.bytes().map(|digit| digit - b'0').collect::<Vec<_>>()))
}

fn extreme(given: &[Value], wanted: Ordering) -> Computed {
    let candidates = if let [several] = given { items(several)? } else { given.to_vec() };
    let mut best = candidates.first().ok_or_else(say::undefined)?;
    for candidate in &candidates {
        if order(candidate, best)? == wanted {
            best = candidate;
        }
    }
    Ok(best.clone())
}

fn fold(numbers: &Value, operator: Operator, start: u8) -> Computed {
    let mut total = Value::integer(start);
    for number in items(numbers)? {
        total = arithmetic::apply(operator, &total, &number)?;
    }
    Ok(total)
}

fn length(value: &Value) -> Computed {
    sequences::length(value).map(Value::integer)
}

fn names(table: &Value) -> Computed {
    let Value::Map(map) = table else { return Err(say::not_a_table(table.brief())) };
    let map = map.clone();
    Ok(Value::list(map.len(), move |index| Value::Name(map.get(index).expect("it is within the table").0)))
}

/// From one position to another, both included. What lies past the end is left out.
fn slice(sequence: &Value, first: &Value, last: &Value) -> Computed {
    let end = whole(last)?.min(sequences::length(sequence)?).min(sequences::MOST_ITEMS);
    let start = whole(first)?.saturating_sub(1);
    picked(sequence, &(start..end).collect::<Vec<_>>())
}

fn sort(numbers: &Value) -> Computed {
    let sizes: Vec<f64> = items(numbers)?.iter().map(real_of).collect::<Result<_, _>>()?;
    let mut places: Vec<usize> = (0..sizes.len()).collect();
    places.sort_by(|&a, &b| sizes[a].total_cmp(&sizes[b]));
    picked(numbers, &places)
}

fn select(sequence: &Value, conditions: &Value) -> Computed {
    let is_kept = truths(partners(sequence, conditions)?)?;
    picked(sequence, &(0..is_kept.len()).filter(|&place| is_kept[place]).collect::<Vec<_>>())
}

fn places_of(sequence: &Value, wanted: &Value) -> Result<Vec<usize>, Text> {
    sequences::admit_sought(wanted)?;
    let all = items(sequence)?;
    Ok((0..all.len()).filter(|&place| are_equal(&all[place], wanted)).collect())
}

fn position(sequence: &Value, wanted: &Value) -> Computed {
    let first = places_of(sequence, wanted)?.first().copied();
    first.map(|place| Value::integer(place + 1)).ok_or_else(|| say::no_such_item(wanted.brief(), sequence.brief()))
}
