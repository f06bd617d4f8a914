//! Operations on numbers, which stay exact for as long as they can.

use std::cmp::Ordering;

use crate::lang::{Text, authoring as say, input};
use crate::math::{Limit, Natural, Notation, Number};
use crate::trace::Value;

/// Two floats this near are one number that was reached in two ways.
const ROUNDING_NOISE: f64 = 1e-10;
/// In bits. It keeps every operation instant.
const LARGEST_NUMBER: usize = 4 * Limit::NumberDigits.max();

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Operator {
    Plus,
    Minus,
    Times,
    Over,
    Modulo,
    Power,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Comparison {
    Equal,
    Different,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

impl Comparison {
    pub(super) fn holds_for(self, order: Ordering) -> bool {
        match self {
            Self::Equal => order.is_eq(),
            Self::Different => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::AtLeast => order.is_ge(),
        }
    }
}

pub(super) fn real_of(value: &Value) -> Result<f64, Text> {
    value.real().ok_or_else(|| say::not_a_number(value.brief()))
}

pub(super) fn real(real: f64) -> Result<Value, Text> {
    if real.is_finite() { Ok(Value::Real(real)) } else { Err(say::undefined()) }
}

pub(super) fn order(left: &Value, right: &Value) -> Result<Ordering, Text> {
    if let (Some(left), Some(right)) = (left.number(), right.number()) {
        return Ok(left.cmp(right));
    }
    let left = real_of(left)?;
    let right = real_of(right)?;
    Ok(if (left - right).abs() < ROUNDING_NOISE { Ordering::Equal } else { left.total_cmp(&right) })
}

pub(super) fn apply(operator: Operator, left: &Value, right: &Value) -> Result<Value, Text> {
    let (Value::Exact(a, left_notation), Value::Exact(b, right_notation)) = (left, right) else {
        return in_floats(operator, real_of(left)?, real_of(right)?);
    };
    if a.size().max(b.size()) > LARGEST_NUMBER {
        return in_floats(operator, a.to_f64(), b.to_f64());
    }
    let exact = match operator {
        Operator::Plus => a + b,
        Operator::Minus => a - b,
        Operator::Times => a * b,
        Operator::Over | Operator::Modulo if b.is_zero() => return Err(say::undefined()),
        Operator::Over => a / b,
        Operator::Modulo => a - &(floor_of(&(a / b)) * b),
        Operator::Power if b.is_integer() => power(a, b)?,
        Operator::Power => return in_floats(operator, a.to_f64(), b.to_f64()),
    };
    let has_decimals = [left_notation, right_notation].contains(&&Notation::Decimals);
    Ok(Value::Exact(exact, if has_decimals { Notation::Decimals } else { Notation::Fractions }))
}

fn in_floats(operator: Operator, a: f64, b: f64) -> Result<Value, Text> {
    real(match operator {
        Operator::Plus => a + b,
        Operator::Minus => a - b,
        Operator::Times => a * b,
        Operator::Over => a / b,
        Operator::Modulo => a - (a / b).floor() * b,
        Operator::Power => a.powf(b),
    })
}

fn power(base: &Number, exponent: &Number) -> Result<Number, Text> {
    let times = exponent.abs().to_u64().and_then(|times| usize::try_from(times).ok()).unwrap_or(usize::MAX);
    if base.size().saturating_mul(times) > 2 * LARGEST_NUMBER {
        return Err(input::past_limit(Limit::NumberDigits));
    }
    match (exponent.is_negative(), base.is_zero()) {
        (true, true) => Err(say::undefined()),
        (true, false) => Ok(Number::ONE / &base.pow(times)),
        (false, _) => Ok(base.pow(times)),
    }
}

fn floor_of(number: &Number) -> Number {
    let size = Number::whole(number.numerator() / number.denominator());
    match (number.is_negative(), number.is_integer()) {
        (false, _) => size,
        (true, true) => -&size,
        (true, false) => -&(size + &Number::ONE),
    }
}

fn integer_of(whole: f64) -> Result<Value, Text> {
    let size = Number::whole(Natural::try_from(whole.abs()).map_err(|_| say::undefined())?);
    Ok(Value::Exact(if whole < 0.0 { -&size } else { size }, Notation::Counts))
}

pub(super) fn floor(value: &Value) -> Result<Value, Text> {
    match value.number() {
        Some(number) => Ok(Value::Exact(floor_of(number), Notation::Counts)),
        None => integer_of((real_of(value)? + ROUNDING_NOISE).floor()),
    }
}

pub(super) fn negated(value: &Value) -> Result<Value, Text> {
    apply(Operator::Minus, &Value::integer(0u8), value)
}

/// Exact if `value` is an integer power of `base`.
pub(super) fn logarithm(value: &Value, base: &Value) -> Result<Value, Text> {
    let bits = |value: &Value| match value.number() {
        Some(number) if !number.is_negative() => Ok(number.log2()),
        _ => real_of(value).map(f64::log2),
    };
    let logarithm = bits(value)? / bits(base)?;
    let nearest = integer_of(logarithm.round())?;
    let power = apply(Operator::Power, base, &nearest);
    let is_exact = power.is_ok_and(|power| power.number().is_some() && power.number() == value.number());
    if is_exact { Ok(nearest) } else { real(logarithm) }
}

/// Exact for the square of a fraction.
pub(super) fn square_root(value: &Value) -> Result<Value, Text> {
    if let Value::Exact(square, notation) = value {
        let root = square.whole_roots();
        if &root * &root == *square {
            return Ok(Value::Exact(root, *notation));
        }
    }
    real(real_of(value)?.sqrt())
}
