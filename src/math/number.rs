//! Exact rationals, and the few logarithms taken of them.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Div, Mul, Neg, Sub};

use dashu_int::IBig;
use dashu_int::ops::{BitTest, Gcd, SquareRoot, UnsignedAbs};
use dashu_ratio::RBig;

pub(crate) use dashu_int::UBig as Natural;

use super::watch;

/// The way a source was written, which the numbers derived from it follow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    Counts,
    Decimals,
    Fractions,
}

/// An exact rational in lowest terms.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Number(RBig);

impl Number {
    pub(crate) const ZERO: Self = Self(RBig::ZERO);
    pub(crate) const ONE: Self = Self(RBig::ONE);

    /// `denominator` must not be zero.
    pub(crate) fn ratio(numerator: impl Into<Natural>, denominator: impl Into<Natural>) -> Self {
        Self(RBig::from_parts(numerator.into().into(), denominator.into()))
    }

    pub(crate) fn whole(value: impl Into<Natural>) -> Self {
        Self(RBig::from(value.into()))
    }

    /// The numerator, without its sign.
    pub(crate) fn numerator(&self) -> Natural {
        self.0.numerator().unsigned_abs()
    }

    pub(crate) fn denominator(&self) -> &Natural {
        self.0.denominator()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    pub(crate) fn is_negative(&self) -> bool {
        *self.0.numerator() < IBig::ZERO
    }

    pub(crate) fn is_integer(&self) -> bool {
        self.denominator().is_one()
    }

    pub(crate) fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    pub(crate) fn pow(&self, exponent: usize) -> Self {
        let power = Self::ratio(self.numerator().pow(exponent), self.denominator().pow(exponent));
        if self.is_negative() && exponent % 2 == 1 { -&power } else { power }
    }

    /// The square root of its numerator over that of its denominator, each rounded down.
    pub(crate) fn whole_roots(&self) -> Self {
        Self::ratio(self.numerator().sqrt(), self.denominator().sqrt())
    }

    /// The bits it takes to store the number.
    pub(crate) fn size(&self) -> usize {
        self.numerator().bit_len().max(self.denominator().bit_len())
    }

    pub(crate) fn to_u64(&self) -> Option<u64> {
        self.is_integer().then(|| self.0.numerator().try_into().ok()).flatten()
    }

    pub(crate) fn to_f64(&self) -> f64 {
        self.0.to_f64().value()
    }

    /// Right for numbers far outside the range of a float. Zero gives minus infinity.
    pub(crate) fn log2(&self) -> f64 {
        let gap = (self - &Self::ONE).to_f64();
        // Near 1, a difference of two logarithms would cancel.
        if gap.abs() < 0.25 {
            return gap.ln_1p() / std::f64::consts::LN_2;
        }
        log2(&self.numerator()) - log2(self.denominator())
    }

    /// The information of an event of this probability, in bits.
    pub(crate) fn information(&self) -> f64 {
        0.0 - self.log2()
    }

    /// How many decimals the number has, if they end.
    pub(crate) fn decimal_places(&self) -> Option<usize> {
        let twos = self.denominator().trailing_zeros().unwrap_or(0);
        let odd = self.denominator() >> twos;
        let fives = (log2(&odd) / 5f64.log2()).round() as usize;
        (Natural::from(5u8).pow(fives) == odd).then_some(twos.max(fives))
    }

    /// Rounded half up to `places` decimals, with a point.
    pub(crate) fn to_decimal(&self, places: usize) -> String {
        let sign = if self.is_negative() { "-" } else { "" };
        let scaled = self.numerator() * Natural::from(10u8).pow(places);
        let rounded = (scaled * 2u8 + self.denominator()) / (self.denominator() * 2u8);
        let digits = rounded.to_string();
        let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, decimals) = digits.split_at(digits.len() - places);
        if places == 0 { format!("{sign}{whole}") } else { format!("{sign}{whole}.{decimals}") }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

macro_rules! operators {
    ($($Trait:ident $method:ident),*) => {$(
        impl $Trait<&Number> for &Number {
            type Output = Number;
            fn $method(self, other: &Number) -> Number {
                Number((&self.0).$method(&other.0))
            }
        }
        impl $Trait<&Number> for Number {
            type Output = Number;
            fn $method(self, other: &Number) -> Number {
                Number(self.0.$method(&other.0))
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul, Div div);

impl Neg for &Number {
    type Output = Number;
    fn neg(self) -> Number {
        Number(-&self.0)
    }
}

impl Sum for Number {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        // The common factors of long numbers are slow to find, unless one nearly divides the other. So the terms are
        // taken by rising denominator, kept over one denominator, and reduced once.
        let mut terms: Vec<Self> = terms.collect();
        terms.sort_by_key(|term| term.denominator().bit_len());
        let mut above = IBig::ZERO;
        let mut below = Natural::ONE;
        for term in terms {
            watch::checkpoint();
            let common = (&below).gcd(term.denominator());
            let new_factors = term.denominator() / &common;
            above = above * &new_factors + term.0.numerator() * (&below / &common);
            below *= new_factors;
        }
        Self(RBig::from_parts(above, below))
    }
}

/// The half-open interval `[low, low + width) / over`.
///
/// It is never reduced: finding common factors is what makes exact coding slow.
#[derive(Clone, Debug)]
pub(crate) struct Interval {
    pub(crate) low: Natural,
    pub(crate) width: Natural,
    pub(crate) over: Natural,
}

impl Interval {
    pub(crate) const UNIT: Self = Self { low: Natural::ZERO, width: Natural::ONE, over: Natural::ONE };

    /// `None` unless `0 <= low < high`.
    pub(crate) fn between(low: &Number, high: &Number) -> Option<Self> {
        (!low.is_negative() && low < high).then(|| {
            let start = low.numerator() * high.denominator();
            let width = high.numerator() * low.denominator() - &start;
            Self { low: start, width, over: low.denominator() * high.denominator() }
        })
    }

    pub(crate) fn high(&self) -> Natural {
        &self.low + &self.width
    }

    pub(crate) fn bounds(&self) -> (Number, Number) {
        (Number::ratio(self.low.clone(), self.over.clone()), Number::ratio(self.high(), self.over.clone()))
    }

    /// Whether `above / below` lies in it.
    pub(crate) fn holds(&self, above: &Natural, below: &Natural) -> bool {
        let number = above * &self.over;
        &self.low * below <= number && number < self.high() * below
    }

    /// Keeps the part that starts at `before / total` of the interval and is `weight / total` of it wide.
    pub(crate) fn narrow(&mut self, before: &Natural, weight: &Natural, total: &Natural) {
        self.low *= total;
        self.low += &self.width * before;
        self.width *= weight;
        self.over *= total;
    }

    /// `-log2` of the width.
    pub(crate) fn information(&self) -> f64 {
        log2(&self.over) - log2(&self.width)
    }
}

pub(crate) fn bit_length(value: &Natural) -> usize {
    value.bit_len()
}

pub(crate) fn log2(value: &Natural) -> f64 {
    match u64::try_from(value) {
        Ok(small) => (small as f64).log2(),
        Err(_) => {
            let shift = value.bit_len() - 64;
            (value >> shift).to_f64().value().log2() + shift as f64
        }
    }
}

/// A fraction of any size, near enough to draw.
pub(crate) fn approximate(above: &Natural, below: &Natural) -> f64 {
    let shift = below.bit_len().saturating_sub(96);
    (above >> shift).to_f64().value() / (below >> shift).to_f64().value()
}

/// The least `n` with `radix^n * part >= whole`. The float is a first guess only; integers decide.
pub(crate) fn ceil_log(radix: u8, whole: &Natural, part: &Natural) -> usize {
    let guess = (log2(whole) - log2(part)) / f64::from(radix).log2();
    let mut exponent = (guess as usize).saturating_sub(1);
    let mut reach = Natural::from(radix).pow(exponent) * part;
    while reach < *whole {
        reach *= radix;
        exponent += 1;
    }
    exponent
}

/// `⌈log2 count⌉`: the bits that tell `count` things apart.
pub(crate) fn index_width(count: u64) -> usize {
    (u64::BITS - count.saturating_sub(1).leading_zeros()) as usize
}

/// The first of `range` that passes a test which all later ones pass too, or else the range's end.
pub(crate) fn first_where(mut range: std::ops::Range<usize>, passes: impl Fn(usize) -> bool) -> usize {
    while !range.is_empty() {
        let middle = range.start + range.len() / 2;
        if passes(middle) { range.end = middle } else { range.start = middle + 1 }
    }
    range.end
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_round_half_up() {
        assert_eq!(Number::ratio(2u8, 3u8).to_decimal(3), "0.667");
        assert_eq!(Number::ratio(1u8, 8u8).to_decimal(2), "0.13");
        assert_eq!(Number::ratio(3u8, 400u16).decimal_places(), Some(4));
        assert_eq!(Number::ratio(1u8, 30u8).decimal_places(), None);
    }

    #[test]
    fn a_length_is_exact_where_floats_are_not() {
        let power = Natural::from(3u8).pow(500);
        assert_eq!(ceil_log(3, &power, &Natural::ONE), 500);
        assert_eq!(ceil_log(3, &(power + 1u8), &Natural::ONE), 501);
        assert_eq!([1, 2, 3, 4, 5].map(index_width), [0, 1, 2, 2, 3]);
    }

    #[test]
    fn logarithms_reach_past_floats() {
        assert_eq!(Number::ratio(1u8, Natural::ONE << 5000).information(), 5000.0);
    }
}
