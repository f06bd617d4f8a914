//! Numbers as people type them: `0,35`, `35 %`, `7/20`, `2^-3`, `log2(3)`.

use super::limit::Limit;
use super::number::{Natural, Number};

/// A number that is exact unless a logarithm or a root went into it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Quantity {
    Exact(Number),
    Real(f64),
}

impl Quantity {
    pub(crate) fn to_f64(&self) -> f64 {
        match self {
            Self::Exact(number) => number.to_f64(),
            Self::Real(real) => *real,
        }
    }
}

/// How finely a plain decimal was written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Precision {
    pub(crate) places: usize,
    pub(crate) significant: usize,
}

/// A typed number. Only a plain decimal has a precision.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Typed {
    pub(crate) quantity: Quantity,
    pub(crate) precision: Option<Precision>,
    /// How far off it may be, if each decimal in it of two digits or more is a rounding.
    pub(crate) spread: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum BadNumber {
    Malformed,
    DividesByZero,
    TooLarge(Limit),
}

impl From<Limit> for BadNumber {
    fn from(limit: Limit) -> Self {
        Self::TooLarge(limit)
    }
}

type Parsed = Result<Typed, BadNumber>;

const MAX_NESTING: usize = 32;
const MAX_OPERANDS: usize = 512;

impl Typed {
    pub(crate) fn parse(text: &str) -> Parsed {
        let text = plain_signs(text);
        if matches!(text.trim().trim_start_matches('+'), "inf" | "∞" | "infinity" | "infinite" | "infini" | "infinie")
        {
            return Ok(Self::computed(Quantity::Real(f64::INFINITY)));
        }
        let mut parser = Parser { rest: &text, nesting: 0, operands: 0 };
        let typed = parser.sum()?;
        if parser.rest.trim().is_empty() { Ok(typed) } else { Err(BadNumber::Malformed) }
    }

    pub(crate) fn exact(&self) -> Option<&Number> {
        match &self.quantity {
            Quantity::Exact(number) => Some(number),
            Quantity::Real(_) => None,
        }
    }

    fn computed(quantity: Quantity) -> Self {
        Self { quantity, precision: None, spread: 0.0 }
    }

    fn real(real: f64) -> Parsed {
        if real.is_finite() { Ok(Self::computed(Quantity::Real(real))) } else { Err(BadNumber::Malformed) }
    }

    fn apply(&self, operator: char, other: &Self) -> Parsed {
        let [a, b] = [self, other].map(|operand| operand.quantity.to_f64());
        let spread = spread_of(|a| in_floats(a, operator, b), self) + spread_of(|b| in_floats(a, operator, b), other);
        Ok(Self { spread, ..self.combined(operator, other)? })
    }

    fn combined(&self, operator: char, other: &Self) -> Parsed {
        if operator == '/' && other.exact().is_some_and(Number::is_zero) {
            return Err(BadNumber::DividesByZero);
        }
        let (Some(a), Some(b)) = (self.exact(), other.exact()) else {
            return Self::real(in_floats(self.quantity.to_f64(), operator, other.quantity.to_f64()));
        };
        let result = match operator {
            '+' => a + b,
            '-' => a - b,
            '*' => a * b,
            '/' => a / b,
            _ if b.is_integer() => power(a, b)?,
            _ => return Self::real(a.to_f64().powf(b.to_f64())),
        };
        // Room for the most digits with the largest exponent, and no more: operands stay cheap.
        if result.size() > 7 * Limit::NumberDigits.max() {
            return Err(Limit::NumberDigits.into());
        }
        Ok(Self::computed(Quantity::Exact(result)))
    }
}

fn in_floats(a: f64, operator: char, b: f64) -> f64 {
    match operator {
        '+' => a + b,
        '-' => a - b,
        '*' => a * b,
        '/' => a / b,
        _ => a.powf(b),
    }
}

/// How far a function's value moves when its argument moves by its spread.
fn spread_of(function: impl Fn(f64) -> f64, argument: &Typed) -> f64 {
    let at = argument.quantity.to_f64();
    let moved = (function(at + argument.spread) - function(at)).abs();
    if moved.is_finite() { moved } else { 0.0 }
}

fn power(base: &Number, exponent: &Number) -> Result<Number, BadNumber> {
    let times = exponent.abs().to_u64().and_then(|times| usize::try_from(times).ok());
    let times = Limit::NumberDigits.admit(times.unwrap_or(usize::MAX))?;
    Limit::NumberDigits.admit(base.size().saturating_sub(1) * times / 7)?;
    match (exponent.is_negative(), base.is_zero()) {
        (true, true) => Err(BadNumber::DividesByZero),
        (true, false) => Ok(Number::ONE / &base.pow(times)),
        (false, _) => Ok(base.pow(times)),
    }
}

/// Replaces typographic signs, and raised or lowered digits, by what a keyboard gives.
fn plain_signs(text: &str) -> String {
    const RAISED: [char; 11] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻'];
    let mut plain = String::with_capacity(text.len());
    let mut in_exponent = false;
    for c in text.chars() {
        let raised = RAISED.iter().position(|&sign| sign == c);
        if raised.is_some() && !in_exponent {
            plain.push('^');
        }
        in_exponent = raised.is_some();
        match (c, raised) {
            (_, Some(index)) => plain.push(char::from_digit(index as u32, 10).unwrap_or('-')),
            ('−' | '–', _) => plain.push('-'),
            ('×' | '·' | '⋅', _) => plain.push('*'),
            ('÷' | '⁄', _) => plain.push('/'),
            ('₂', _) => plain.push('2'),
            ('½', _) => plain.push_str("(1/2)"),
            ('¼', _) => plain.push_str("(1/4)"),
            ('¾', _) => plain.push_str("(3/4)"),
            _ => plain.push(c.to_ascii_lowercase()),
        }
    }
    plain
}

struct Parser<'a> {
    rest: &'a str,
    nesting: usize,
    operands: usize,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, word: &str) -> bool {
        self.rest.trim_start().strip_prefix(word).map(|rest| self.rest = rest).is_some()
    }

    fn eat_one(&mut self, signs: [char; 2]) -> Option<char> {
        signs.into_iter().find(|sign| self.eat(sign.encode_utf8(&mut [0; 4])))
    }

    fn digits(&mut self) -> &'a str {
        let (digits, rest) = self.rest.split_at(self.rest.bytes().take_while(u8::is_ascii_digit).count());
        self.rest = rest;
        digits
    }

    fn sum(&mut self) -> Parsed {
        let mut value = self.product()?;
        while let Some(operator) = self.eat_one(['+', '-']) {
            value = value.apply(operator, &self.product()?)?;
        }
        Ok(value)
    }

    fn product(&mut self) -> Parsed {
        let mut value = self.signed()?;
        loop {
            let before_logarithm = self.rest.trim_start().starts_with('l').then_some('*');
            let Some(operator) = self.eat_one(['*', '/']).or(before_logarithm) else { return Ok(value) };
            value = value.apply(operator, &self.signed()?)?;
        }
    }

    /// All recursion passes through here, so this is where it is bounded.
    fn signed(&mut self) -> Parsed {
        self.nesting += 1;
        self.operands += 1;
        if self.nesting > MAX_NESTING || self.operands > MAX_OPERANDS {
            return Err(BadNumber::Malformed);
        }
        let value = match self.eat_one(['+', '-']) {
            Some('+') => self.signed()?,
            Some(_) => {
                let value = self.signed()?;
                let negated = Typed::computed(Quantity::Exact(Number::ZERO)).apply('-', &value)?;
                Typed { precision: value.precision, ..negated }
            }
            None => {
                let base = self.atom()?;
                if self.eat("^") || self.eat("**") { base.apply('^', &self.signed()?)? } else { base }
            }
        };
        self.nesting -= 1;
        Ok(value)
    }

    fn atom(&mut self) -> Parsed {
        if self.eat("(") {
            let inner = self.sum()?;
            return if self.eat(")") { Ok(inner) } else { Err(BadNumber::Malformed) };
        }
        if self.eat("sqrt") || self.eat("√") {
            let square = self.signed()?;
            return Ok(Typed {
                spread: spread_of(f64::sqrt, &square),
                ..Typed::real(square.quantity.to_f64().sqrt())?
            });
        }
        let base = if self.eat("ln") {
            std::f64::consts::E
        } else if self.eat("log_") || self.eat("log") {
            // The course writes log for log2.
            self.digits().parse().unwrap_or(2.0)
        } else {
            return self.decimal();
        };
        let argument = self.signed()?;
        let spread = spread_of(|x| x.log(base), &argument);
        let bits = match argument.quantity {
            Quantity::Exact(number) if !number.is_negative() => number.log2(),
            other => other.to_f64().log2(),
        };
        Ok(Typed { spread, ..Typed::real(bits / base.log2())? })
    }

    fn decimal(&mut self) -> Parsed {
        self.rest = self.rest.trim_start();
        let whole = self.digits();
        let decimals = match self.rest.strip_prefix(['.', ',']) {
            Some(rest) if rest.starts_with(|c: char| c.is_ascii_digit()) => {
                self.rest = rest;
                self.digits()
            }
            _ => "",
        };
        Limit::NumberDigits.admit(whole.trim_start_matches('0').len() + decimals.len())?;
        let digits = format!("{whole}{decimals}");
        let mantissa: Natural = digits.parse().map_err(|_| BadNumber::Malformed)?;
        let shift = self.exponent()? - decimals.len() as isize - if self.eat("%") { 2 } else { 0 };
        let scale = Natural::from(10u8).pow(shift.unsigned_abs());
        let value = if shift < 0 { Number::ratio(mantissa, scale) } else { Number::whole(mantissa * scale) };
        let precision =
            Precision { places: (-shift).max(0) as usize, significant: digits.trim_start_matches('0').len() };
        let may_be_rounded = precision.places > 0 && precision.significant >= 2;
        let spread = if may_be_rounded { 0.5 * 10f64.powi(shift as i32) } else { 0.0 };
        Ok(Typed { quantity: Quantity::Exact(value), precision: Some(precision), spread })
    }

    fn exponent(&mut self) -> Result<isize, BadNumber> {
        let Some(rest) = self.rest.strip_prefix('e') else { return Ok(0) };
        self.rest = rest;
        let sign = if self.eat_one(['+', '-']) == Some('-') { -1 } else { 1 };
        match self.digits() {
            "" => Err(BadNumber::Malformed),
            digits => Ok(sign * Limit::NumberDigits.admit(digits.parse().unwrap_or(usize::MAX))? as isize),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn exact(text: &str) -> String {
        Typed::parse(text).unwrap().exact().unwrap().to_string()
    }

    #[test]
    fn every_usual_form_is_exact() {
        for text in ["0,35", "0.35", ".35", "35 %", "7/20", "3.5e-1", "1 − 0,65", "7 × 20⁻¹"] {
            assert_eq!(exact(text), "7/20", "{text}");
        }
        assert_eq!(exact("2^-3"), "1/8");
        assert_eq!(exact("-2^2"), "-4");
    }

    #[test]
    fn logarithms_are_real() {
        for (text, value) in [("log2(8)", 3.0), ("2 log₂ 4", 4.0), ("log3(9)", 2.0), ("-log(1/4)", 2.0)] {
            assert!((Typed::parse(text).unwrap().quantity.to_f64() - value).abs() < 1e-12, "{text}");
        }
    }

    #[test]
    fn a_percentage_keeps_its_precision() {
        assert_eq!(Typed::parse("97,80 %").unwrap().precision, Some(Precision { places: 4, significant: 4 }));
        assert_eq!(Typed::parse("1/2").unwrap().precision, None);
    }

    #[test]
    fn hopeless_numbers_are_refused() {
        assert_eq!(Typed::parse("1/0"), Err(BadNumber::DividesByZero));
        for text in ["1e1001", "2^1001", "(9^999)^999", &"1".repeat(1001)] {
            assert_eq!(Typed::parse(text), Err(Limit::NumberDigits.into()), "{text}");
        }
        for text in ["", "1 2", "0,1,2", "log(-1)", &"(".repeat(10_000)] {
            assert_eq!(Typed::parse(text), Err(BadNumber::Malformed));
        }
    }
}
