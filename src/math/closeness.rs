//! When a typed number stands for a true one.

use super::expression::{Quantity, Typed};
use super::number::{Natural, Number};

/// Ordered from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Closeness {
    Right,
    /// A rounding of the true value, too coarse to tell it from a wrong one.
    Imprecise,
    Wrong,
}

/// Floats that differ by less than this, relative to their size, are one number.
const NOISE: f64 = 1e-11;

impl Typed {
    /// One unit of its last digit, if it is a decimal.
    pub(crate) fn unit(&self) -> Option<Number> {
        Some(Number::ratio(1u8, Natural::from(10u8).pow(self.precision?.places)))
    }

    /// A decimal is right if it is exact, or has two decimals and two significant digits and is less than one unit
    /// of its last digit away.
    pub(crate) fn closeness(&self, truth: &Quantity) -> Closeness {
        match self.closeness_as_written(truth) {
            Closeness::Wrong if self.precision.is_none() => self.closeness_of_range(truth),
            closeness => closeness,
        }
    }

    /// An expression stands for the range that its rounded operands allow. Within it, it is as good as it comes out.
    fn closeness_of_range(&self, truth: &Quantity) -> Closeness {
        let error = (self.quantity.to_f64() - truth.to_f64()).abs();
        let share = error / truth.to_f64().abs();
        // The operands of an exact result are mostly the problem's own data, which were not rounded.
        let is_too_far = matches!(truth, Quantity::Exact(_)) && share > 0.015;
        if !error.is_finite() || error > 1.01 * self.spread || is_too_far {
            Closeness::Wrong
        } else if share < 0.005 || (error < 0.006 && share < 0.05) {
            Closeness::Right
        } else {
            Closeness::Imprecise
        }
    }

    fn closeness_as_written(&self, truth: &Quantity) -> Closeness {
        // The error, in units of the last digit.
        let error = match (self.exact(), truth, self.unit()) {
            (Some(typed), Quantity::Exact(truth), _) if typed == truth => return Closeness::Right,
            (Some(_), Quantity::Exact(_), None) => return Closeness::Wrong,
            (Some(typed), Quantity::Exact(truth), Some(unit)) => {
                let error = (truth - typed) / &unit;
                if error.abs() >= Number::ONE {
                    return Closeness::Wrong;
                }
                error.to_f64()
            }
            (.., unit) => {
                let (typed, truth) = (self.quantity.to_f64(), truth.to_f64());
                let noise = NOISE * truth.abs().clamp(1.0, f64::MAX);
                if typed == truth || (typed - truth).abs() < noise {
                    return Closeness::Right;
                }
                match unit.map(|unit| unit.to_f64()) {
                    Some(unit) if (typed - truth).abs() < unit - noise => (truth - typed) / unit,
                    _ => return Closeness::Wrong,
                }
            }
        };
        match self.precision {
            Some(precision) if precision.places >= 2 && precision.significant >= 2 => Closeness::Right,
            // A whole number far from a small value, as 1 is from 5/4, is another answer and no rounding.
            Some(precision) if precision.places == 0 && 10.0 * error.abs() > truth.to_f64().abs() => Closeness::Wrong,
            // Rounded to the nearest, or cut short.
            _ if error >= -0.5 - NOISE => Closeness::Imprecise,
            _ => Closeness::Wrong,
        }
    }

    pub(crate) fn stands_for(&self, truth: &Number) -> bool {
        self.closeness(&Quantity::Exact(truth.clone())) == Closeness::Right
    }
}

#[cfg(test)]
mod tests {
    use super::Closeness::*;
    use super::*;

    #[test]
    fn decimals_are_judged_by_their_last_digit() {
        let third = Quantity::Exact(Number::ratio(1u8, 30u8));
        let cases = [
            ("2.12", Quantity::Real(2.1219), Right),
            ("2.13", Quantity::Real(2.1219), Right),
            ("2.11", Quantity::Real(2.1219), Wrong),
            ("2.1", Quantity::Real(2.1219), Imprecise),
            ("3", Quantity::Real(2.1219), Wrong),
            ("1.76", Quantity::Real(1.75), Wrong),
            ("1.8", Quantity::Real(1.75), Imprecise),
            ("1", Quantity::Real(1.25), Wrong),
            ("2", Quantity::Real(2.1219), Imprecise),
            ("7/4", Quantity::Real(1.75), Right),
            ("inf", Quantity::Real(f64::INFINITY), Right),
            ("5", Quantity::Real(f64::INFINITY), Wrong),
            ("0.033", third.clone(), Right),
            ("0.03", third.clone(), Imprecise),
            ("33/1000", third, Wrong),
            ("2.122/2.2", Quantity::Real(0.964513), Right),
            ("2.1/2.2", Quantity::Real(0.964513), Imprecise),
            ("2.00/2.2", Quantity::Real(0.964513), Wrong),
            ("1 - 0.9645", Quantity::Real(0.035487), Right),
            ("0.45*2 + 0.55*3", Quantity::Exact(Number::ratio(5u8, 2u8)), Wrong),
            ("2.21", Quantity::Exact(Number::ratio(11u8, 5u8)), Wrong),
        ];
        for (typed, truth, closeness) in cases {
            assert_eq!(Typed::parse(typed).unwrap().closeness(&truth), closeness, "{typed}");
        }
    }
}
