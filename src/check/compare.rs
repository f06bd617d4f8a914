//! How an answer that has been read differs from a value.

use crate::math::{Closeness, Digits, Interval, Natural, Quantity};
use crate::trace::{List, Value};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Difference {
    pub(super) closeness: Closeness,
    /// The first item that is not right.
    pub(super) at: Option<usize>,
    /// How many items lie from the first to the last that differ.
    pub(super) distance: usize,
}

impl Difference {
    fn whole(closeness: Closeness) -> Self {
        Self { closeness, at: None, distance: usize::from(closeness != Closeness::Right) }
    }

    /// With the last wrong item in place of the first, for sequences of one length.
    pub(super) fn seen_from_the_end(self, expected: &Value, given: &Value) -> Self {
        let length = |value: &Value| value.items().map(|items| items.len());
        if length(expected) != length(given) {
            return self;
        }
        Self { at: self.at.map(|first| first + self.distance - 1), ..self }
    }

    pub(super) fn is_right(self) -> bool {
        self.closeness == Closeness::Right
    }
}

pub(super) fn compare(expected: &Value, given: &Value) -> Difference {
    let closeness = match (expected, given) {
        (Value::Bool(ours), Value::Bool(theirs)) => right_if(ours == theirs),
        (Value::Name(ours), Value::Name(theirs)) => right_if(ours == theirs),
        (Value::Exact(number, _), Value::Typed(typed)) => typed.closeness(&Quantity::Exact(number.clone())),
        (Value::Real(real), Value::Typed(typed)) => typed.closeness(&Quantity::Real(*real)),
        // A derivation may pass a student's own number on, and a codec's reader may give an exact one.
        (Value::Typed(ours), Value::Typed(typed)) => typed.closeness(&ours.quantity),
        (Value::Exact(ours, _), Value::Exact(theirs, _)) => right_if(ours == theirs),
        (Value::Expansion(our_head, our_period), Value::Expansion(head, period)) => {
            right_if(Digits::worth(our_head, our_period) == Digits::worth(head, period))
        }
        (Value::Interval(interval, _), Value::Tuple(bounds)) => of_interval(interval, bounds),
        // A derivation gives an interval where any number or binary fraction inside it will do.
        (Value::Interval(interval, _), Value::Typed(_) | Value::Word(_)) => right_if(lies_in(interval, given)),
        (Value::Word(ours), _) => return of_digits(ours, given),
        (Value::Stream(words), _) => {
            let by_digit = of_digits(&words.digits, given);
            return Difference { at: by_digit.at.map(|digit| words.word_at(digit)), ..by_digit };
        }
        (Value::List(items), _) if matches!(items.get(0), Some(Value::Interval(..))) => {
            return of_nested_intervals(items, expected, given);
        }
        _ => return of_items(expected, given),
    };
    Difference::whole(closeness)
}

/// The reading that comes nearest to the value expected; the first of equals.
pub(super) fn nearest(expected: &Value, readings: impl IntoIterator<Item = Value>) -> Option<Value> {
    readings.into_iter().min_by_key(|reading| {
        let difference = compare(expected, reading);
        (difference.closeness, difference.distance)
    })
}

fn right_if(is_equal: bool) -> Closeness {
    if is_equal { Closeness::Right } else { Closeness::Wrong }
}

fn of_digits(ours: &[u8], given: &Value) -> Difference {
    // What is not digits has none of ours.
    let theirs = given.as_digits().unwrap_or_default();
    of_sequences(ours.len(), theirs.len(), |our_place, their_place| right_if(ours[our_place] == theirs[their_place]))
}

fn of_items(expected: &Value, given: &Value) -> Difference {
    let (Some(ours), Some(theirs)) = (expected.items(), given.items()) else {
        return Difference::whole(Closeness::Wrong);
    };
    of_sequences(ours.len(), theirs.len(), |our_place, their_place| {
        let has_our_name = expected.name_at(our_place) == given.name_at(their_place);
        match (ours.get(our_place), theirs.get(their_place)) {
            (Some(our_item), Some(their_item)) if has_our_name => compare(&our_item, &their_item).closeness,
            _ => Closeness::Wrong,
        }
    })
}

/// Each interval is worked from the one before, so the first slip may be a bound that would pass for a rounding.
fn of_nested_intervals(ours: &List, expected: &Value, given: &Value) -> Difference {
    let difference = of_items(expected, given);
    let is_off =
        |&at: &usize| ours.get(at).zip(given.item(at)).is_some_and(|(our, their)| !compare(&our, &their).is_right());
    let first_off = (0..difference.at.unwrap_or(0)).find(is_off);
    Difference { at: first_off.or(difference.at), ..difference }
}

/// `pair` compares our item at one place with theirs at another.
fn of_sequences(our_length: usize, their_length: usize, pair: impl Fn(usize, usize) -> Closeness) -> Difference {
    let shorter = our_length.min(their_length);
    let longer = our_length.max(their_length);

    let mut first_imprecise = None;
    let mut same_start = 0;
    while same_start < shorter {
        match pair(same_start, same_start) {
            Closeness::Wrong => break,
            Closeness::Imprecise if first_imprecise.is_none() => first_imprecise = Some(same_start),
            _ => {}
        }
        same_start += 1;
    }
    if same_start == longer {
        let closeness = if first_imprecise.is_some() { Closeness::Imprecise } else { Closeness::Right };
        return Difference { at: first_imprecise, ..Difference::whole(closeness) };
    }

    // Matching from the end too makes one item added or left out a small difference.
    let mut same_end = 0;
    while same_start + same_end < shorter
        && pair(our_length - 1 - same_end, their_length - 1 - same_end) != Closeness::Wrong
    {
        same_end += 1;
    }
    let distance = (longer - same_start - same_end).max(1);
    Difference { closeness: Closeness::Wrong, at: Some(same_start), distance }
}

/// Each bound must be right, and a rounded one fine enough to tell the bounds apart.
fn of_interval(interval: &Interval, bounds: &[Value]) -> Closeness {
    let [Value::Typed(typed_low), Value::Typed(typed_high)] = bounds else { return Closeness::Wrong };
    let (low, high) = interval.bounds();
    let width = &high - &low;
    let are_typed_alike = typed_low.quantity == typed_high.quantity;

    let mut worst = Closeness::Right;
    for (typed, bound) in [(typed_low, low), (typed_high, high)] {
        let is_rounded = typed.exact() != Some(&bound);
        let is_coarse = are_typed_alike || typed.unit().is_some_and(|unit| unit > width);
        if is_rounded && is_coarse {
            worst = worst.max(Closeness::Imprecise);
        }
        worst = worst.max(typed.closeness(&Quantity::Exact(bound)));
    }
    worst
}

fn lies_in(interval: &Interval, given: &Value) -> bool {
    match (given.as_digits(), given.number()) {
        (Some(bits), _) if bits.iter().all(|&bit| bit <= 1) => {
            interval.holds(&Digits::value(bits), &(Natural::ONE << bits.len()))
        }
        (_, Some(number)) => !number.is_negative() && interval.holds(&number.numerator(), number.denominator()),
        _ => false,
    }
}
