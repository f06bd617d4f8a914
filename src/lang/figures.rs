//! How numbers are written: the source's notation, decimal commas, and `≈` on whatever was rounded.

use super::language::Lang;
use crate::math::{Interval, Natural, Notation, Number, bit_length};

/// A number in print, with a point for its decimal mark.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Figure {
    Exact(String),
    Rounded(String),
    Fraction(String, String),
}

const MOST_DECIMALS: usize = 12;
/// Past this many decimals, an interval's last ones cost more to find than the interval did.
const MOST_INTERVAL_DECIMALS: usize = 200;
const LARGEST_DENOMINATOR: u64 = 99_999_999;

/// Whether `Text::Number` gives this fraction as it is, and not rounded.
pub(crate) fn prints_exactly(number: &Number, notation: Notation) -> bool {
    Figure::short(number, notation).is_some()
}

impl Figure {
    /// The exact value however long it is: a decimal if the source has decimals and this one ends.
    pub(super) fn exact(number: &Number, notation: Notation) -> Self {
        match number.decimal_places() {
            Some(places) if places == 0 || notation == Notation::Decimals => Self::Exact(number.to_decimal(places)),
            _ => {
                let sign = if number.is_negative() { "-" } else { "" };
                Self::Fraction(format!("{sign}{}", number.numerator()), number.denominator().to_string())
            }
        }
    }

    /// The exact value if it is short enough to read.
    fn short(number: &Number, notation: Notation) -> Option<Self> {
        let small = *number.denominator() <= Natural::from(LARGEST_DENOMINATOR);
        let few_decimals = || number.decimal_places().is_some_and(|places| places <= MOST_DECIMALS);
        match notation {
            Notation::Decimals if number.size() < 128 && few_decimals() => Some(Self::exact(number, notation)),
            _ if small && number.size() < 128 => Some(Self::exact(number, Notation::Fractions)),
            _ => None,
        }
    }

    pub(super) fn of_number(number: &Number, notation: Notation) -> Self {
        Self::short(number, notation).unwrap_or_else(|| match number.is_integer() {
            true => Self::Exact(skip_middle(number.to_string())),
            false => Self::rounded(number),
        })
    }

    /// A decimal, exact if it has few digits.
    pub(super) fn rounded(number: &Number) -> Self {
        if number.size() < 128
            && let Some(places) = number.decimal_places().filter(|&places| places <= 6)
        {
            return Self::Exact(number.to_decimal(places));
        }
        let magnitude = (number.abs().log2() * std::f64::consts::LOG10_2).floor() as i64;
        if magnitude >= -6 {
            return Self::Rounded(number.to_decimal((2 - magnitude).max(4) as usize));
        }
        let mantissa = number * &Number::whole(Natural::from(10u8).pow(magnitude.unsigned_abs() as usize));
        Self::Rounded(format!("{}e{magnitude}", mantissa.to_decimal(2)))
    }

    /// Four decimals and three significant digits at least. A float this near a short decimal is that decimal.
    pub(super) fn of_real(real: f64) -> Self {
        if !real.is_finite() {
            return Self::Exact("∞".to_owned());
        }
        let near = (real * 1e5).round() / 1e5;
        if (real - near).abs() < 1e-11 {
            return Self::Exact((near + 0.0).to_string());
        }
        match real.abs().log10().floor() as i32 {
            ..-6 => Self::Rounded(format!("{real:.2e}")),
            magnitude => Self::Rounded(format!("{real:.*}", (2 - magnitude).max(4) as usize)),
        }
    }

    pub(super) fn to_places(real: f64, places: usize) -> Self {
        let scale = 10f64.powi(places as i32);
        let near = (real * scale).round() / scale;
        if !real.is_finite() || (real - near).abs() < 1e-11 {
            Self::of_real(near)
        } else {
            Self::Rounded(format!("{real:.places$}"))
        }
    }

    /// Both bounds in one style. Unless `full`, long ones keep their first digits and those that differ.
    pub(super) fn of_interval(interval: &Interval, notation: Notation, full: bool) -> [Self; 2] {
        if bit_length(&interval.over) < 256 {
            let (low, high) = interval.bounds();
            if let (Some(low), Some(high)) = (Self::short(&low, notation), Self::short(&high, notation)) {
                return [low, high];
            }
        }
        let places = (interval.information() * std::f64::consts::LOG10_2).ceil() as usize + 3;
        if places > MOST_INTERVAL_DECIMALS && !full {
            return Self::of_thin_interval(interval);
        }
        let scale = Natural::from(10u8).pow(places);
        [interval.low.clone(), interval.high()].map(|bound| {
            let rounded = (&bound * &scale * 2u8 + &interval.over) / (&interval.over * 2u8);
            let exact = &rounded * &interval.over == bound * &scale;
            let (whole, rest) = (&rounded / &scale, &rounded % &scale);
            let decimals = if full || places <= 24 {
                let digits = rest.to_string();
                "0".repeat(places - digits.len()) + &digits
            } else {
                let ten_digits = Natural::from(10u8).pow(10);
                format!("{:010}…{:010}", &rest * &ten_digits / &scale, rest % &ten_digits)
            };
            let written = format!("{whole}.{decimals}");
            if exact { Self::Exact(written) } else { Self::Rounded(written) }
        })
    }

    /// The first digits of the lower bound, and the upper as those plus the width.
    fn of_thin_interval(interval: &Interval) -> [Self; 2] {
        let first_digits = &interval.low * 10u64.pow(10) / &interval.over;
        let low = format!("0.{first_digits:010}…");
        let log_width = -interval.information() * std::f64::consts::LOG10_2;
        let exponent = log_width.floor();
        let mantissa = 10f64.powf(log_width - exponent).min(9.99);
        let high = format!("{low} + {mantissa:.2}e{exponent}");
        [Self::Rounded(low), Self::Rounded(high)]
    }
}

fn skip_middle(digits: String) -> String {
    if digits.len() <= 60 { digits } else { format!("{}…{}", &digits[..20], &digits[digits.len() - 20..]) }
}

pub(super) fn with_decimal_mark(digits: &str, lang: Lang) -> String {
    match lang {
        Lang::En => digits.to_owned(),
        Lang::Fr => digits.replace('.', ","),
    }
}
