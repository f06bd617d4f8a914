//! How an answer that has been read differs from a value.

use crate::math::{Closeness, Digits, Interval, Natural, Number, Quantity, Typed};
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

    fn of_equal(equal: bool) -> Self {
        Self::whole(if equal { Closeness::Right } else { Closeness::Wrong })
    }

    pub(super) fn is_right(self) -> bool {
        self.closeness == Closeness::Right
    }

    /// Lower for a better match.
    pub(super) fn rank(self) -> (Closeness, usize) {
        (self.closeness, self.distance)
    }
}

pub(super) fn compare(expected: &Value, given: &Value) -> Difference {
    match (expected, given) {
        (Value::Bool(a), Value::Bool(b)) => Difference::of_equal(a == b),
        (Value::Name(a), Value::Name(b)) => Difference::of_equal(a == b),
        (Value::Exact(number, _), Value::Typed(typed)) => {
            Difference::whole(typed.closeness(&Quantity::Exact(number.clone())))
        }
        (Value::Real(real), Value::Typed(typed)) => Difference::whole(typed.closeness(&Quantity::Real(*real))),
        (Value::Expansion(a, b), Value::Expansion(c, d)) => Difference::of_equal(expansion(a, b) == expansion(c, d)),
        (Value::Interval(interval, _), Value::Tuple(bounds)) => Difference::whole(of_interval(interval, bounds)),
        (Value::Word(_) | Value::Stream(_), _) => {
            let (ours, theirs) = (expected.as_digits().unwrap_or_default(), given.as_digits().unwrap_or_default());
            let difference =
                of_sequences(ours.len(), theirs.len(), |a, b| Difference::of_equal(ours[a] == theirs[b]).closeness);
            let Value::Stream(words) = expected else { return difference };
            Difference { at: difference.at.map(|digit| words.word_at(digit)), ..difference }
        }
        _ => match (expected.items(), given.items()) {
            (Some(ours), Some(theirs)) => of_items(expected, given, &ours, &theirs),
            _ => Difference::whole(Closeness::Wrong),
        },
    }
}

fn of_items(expected: &Value, given: &Value, ours: &List, theirs: &List) -> Difference {
    of_sequences(ours.len(), theirs.len(), |a, b| match (ours.get(a), theirs.get(b)) {
        (Some(ours), Some(theirs)) if expected.name_at(a) == given.name_at(b) => compare(&ours, &theirs).closeness,
        _ => Closeness::Wrong,
    })
}

/// `pair` compares our item of one index with theirs of another.
fn of_sequences(ours: usize, theirs: usize, pair: impl Fn(usize, usize) -> Closeness) -> Difference {
    let shared = ours.min(theirs);
    let mut coarse = None;
    let wrong = (0..shared).find(|&index| {
        let closeness = pair(index, index);
        coarse = coarse.or((closeness == Closeness::Imprecise).then_some(index));
        closeness == Closeness::Wrong
    });
    match wrong.or((ours != theirs).then_some(shared)) {
        Some(at) => {
            let same_end =
                (1..=shared - at).take_while(|back| pair(ours - back, theirs - back) != Closeness::Wrong).count();
            Difference {
                closeness: Closeness::Wrong,
                at: Some(at),
                distance: (ours.max(theirs) - at - same_end).max(1),
            }
        }
        None => Difference {
            at: coarse,
            ..Difference::whole(if coarse.is_some() { Closeness::Imprecise } else { Closeness::Right })
        },
    }
}

/// Each bound must be right, and a rounded one fine enough to tell the bounds apart.
fn of_interval(interval: &Interval, bounds: &[Value]) -> Closeness {
    let (low, high) = interval.bounds();
    let [Value::Typed(typed_low), Value::Typed(typed_high)] = bounds else { return Closeness::Wrong };
    let width = &high - &low;
    let judge = |typed: &Typed, truth: &Number| {
        let is_coarse = typed.exact() != Some(truth)
            && (typed.unit().is_some_and(|unit| unit > width) || typed_low.quantity == typed_high.quantity);
        typed.closeness(&Quantity::Exact(truth.clone())).max(if is_coarse {
            Closeness::Imprecise
        } else {
            Closeness::Right
        })
    };
    judge(typed_low, &low).max(judge(typed_high, &high))
}

fn expansion(head: &[u8], period: &[u8]) -> Number {
    let repeating = Number::ratio(Digits::value(period), ((Natural::ONE << period.len()) - 1u8).max(Natural::ONE));
    (repeating + &Number::whole(Digits::value(head))) / &Number::whole(Natural::ONE << head.len())
}
