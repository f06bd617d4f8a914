//! Works out a printed line of numbers, as a student would. It shares no code with what wrote the line.

use crate::math::{Natural, Number};

/// A decimal with this many places may have been rounded, in a stage that follows `≈`.
const ROUNDED_PLACES: usize = 4;

#[derive(Clone, Debug)]
enum Amount {
    Exact(Number),
    Real(f64),
}

impl Amount {
    fn real(&self) -> f64 {
        match self {
            Self::Exact(number) => number.to_f64(),
            Self::Real(real) => *real,
        }
    }

    fn combine(&self, sign: char, other: &Self) -> Self {
        match (self, sign, other) {
            (Self::Exact(a), '+', Self::Exact(b)) => Self::Exact(a + b),
            (Self::Exact(a), '−', Self::Exact(b)) => Self::Exact(a - b),
            (Self::Exact(a), '×', Self::Exact(b)) => Self::Exact(a * b),
            (Self::Exact(a), '/', Self::Exact(b)) if !b.is_zero() => Self::Exact(a / b),
            (_, '+', _) => Self::Real(self.real() + other.real()),
            (_, '−', _) => Self::Real(self.real() - other.real()),
            (_, '×', _) => Self::Real(self.real() * other.real()),
            _ => Self::Real(self.real() / other.real()),
        }
    }

    fn negated(&self) -> Self {
        Self::Exact(Number::ZERO).combine('−', self)
    }

    fn floor(&self) -> Self {
        match self {
            Self::Exact(number) if !number.is_negative() => {
                Self::Exact(Number::whole(number.numerator() / number.denominator()))
            }
            Self::Exact(number) if number.is_integer() => self.clone(),
            Self::Exact(_) => self.negated().floor().negated().combine('−', &Self::Exact(Number::ONE)),
            Self::Real(real) => Self::Real((real + 1e-12).floor()),
        }
    }

    fn power(&self, exponent: &Self) -> Self {
        let (Self::Exact(base), Self::Exact(times)) = (self, exponent) else {
            return Self::Real(self.real().powf(exponent.real()));
        };
        match times.abs().to_u64() {
            Some(count) if times.is_negative() => Self::Exact(Number::ONE / &base.pow(count as usize)),
            Some(count) => Self::Exact(base.pow(count as usize)),
            None => Self::Real(self.real().powf(exponent.real())),
        }
    }

    fn log2(&self) -> f64 {
        match self {
            Self::Exact(number) => number.log2(),
            Self::Real(real) => real.log2(),
        }
    }
}

struct Reader<'a> {
    rest: &'a str,
    /// The fewest places that make a decimal a rounded one.
    rounded_places: usize,
    rounded_seen: usize,
    /// Which rounded decimal to move by half a unit of its last place, and whether upwards.
    nudged: Option<(usize, bool)>,
}

type Read = Result<Amount, String>;

impl Reader<'_> {
    fn eat(&mut self, word: &str) -> bool {
        let after = self.rest.trim_start().strip_prefix(word);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn eat_one(&mut self, signs: [char; 2]) -> Option<char> {
        signs.into_iter().find(|sign| self.eat(&sign.to_string()))
    }

    fn run_of(&mut self, keeps: impl Fn(char) -> bool) -> String {
        let run: String = self.rest.chars().take_while(|&c| keeps(c)).collect();
        self.rest = &self.rest[run.len()..];
        run
    }

    /// An integer in raised or lowered digits.
    fn small(&mut self, digits: &str) -> Option<u64> {
        let run = self.run_of(|c| digits.contains(c));
        let values = run.chars().filter_map(|c| digits.chars().position(|digit| digit == c));
        values.map(|value| value as u64).reduce(|number, digit| 10 * number + digit)
    }

    fn sum(&mut self) -> Read {
        let mut amount = self.product()?;
        while let Some(sign) = self.eat_one(['+', '−']) {
            amount = amount.combine(sign, &self.product()?);
        }
        Ok(amount)
    }

    fn product(&mut self) -> Read {
        let mut amount = self.signed()?;
        loop {
            if let Some(sign) = self.eat_one(['×', '/']) {
                amount = amount.combine(sign, &self.signed()?);
            } else if self.eat("mod") {
                let divisor = self.signed()?;
                amount = amount.combine('−', &amount.combine('/', &divisor).floor().combine('×', &divisor));
            } else {
                return Ok(amount);
            }
        }
    }

    fn signed(&mut self) -> Read {
        if self.eat("−") {
            return Ok(self.signed()?.negated());
        }
        let base = self.operand()?;
        if self.eat("^") {
            return Ok(base.power(&self.operand()?));
        }
        let is_negative = self.eat("⁻");
        let Some(times) = self.small("⁰¹²³⁴⁵⁶⁷⁸⁹") else { return Ok(base) };
        let exponent = Amount::Exact(Number::whole(times));
        Ok(base.power(&if is_negative { exponent.negated() } else { exponent }))
    }

    fn closed_by(&mut self, close: &str) -> Read {
        let inside = self.sum()?;
        if self.eat(close) { Ok(inside) } else { Err(format!("no {close} at “{}”", self.rest)) }
    }

    fn operand(&mut self) -> Read {
        if self.eat("(") {
            self.closed_by(")")
        } else if self.eat("⌊") {
            Ok(self.closed_by("⌋")?.floor())
        } else if self.eat("⌈") {
            Ok(self.closed_by("⌉")?.negated().floor().negated())
        } else if self.eat("|") {
            let inside = self.closed_by("|")?;
            Ok(if inside.real() < 0.0 { inside.negated() } else { inside })
        } else if self.eat("√") {
            Ok(Amount::Real(self.operand()?.real().sqrt()))
        } else if self.eat("ln") {
            Ok(Amount::Real(self.signed()?.log2() * std::f64::consts::LN_2))
        } else if self.eat("log") {
            let base = self.small("₀₁₂₃₄₅₆₇₈₉").ok_or("a logarithm has no base")?;
            Ok(Amount::Real(self.signed()?.log2() / (base as f64).log2()))
        } else if self.eat("max(") {
            let [first, second] = [self.closed_by(",")?, self.closed_by(")")?];
            Ok(if first.real() > second.real() { first } else { second })
        } else if self.eat("∞") {
            Ok(Amount::Real(f64::INFINITY))
        } else {
            self.number()
        }
    }

    fn number(&mut self) -> Read {
        self.rest = self.rest.trim_start();
        let written = self.run_of(|c| c.is_ascii_alphanumeric() || c == '.');
        let radix = self.small("₀₁₂₃₄₅₆₇₈₉").unwrap_or(10) as u32;
        let places = written.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let digits = Natural::from_str_radix(&written.replace('.', ""), radix);
        let digits = digits.map_err(|_| format!("no number at “{written}{}”", self.rest))?;
        let unit = Number::ratio(1u8, Natural::from(radix).pow(places));
        let mut number = Number::whole(digits) * &unit;
        let is_mantissa = places > 0 && self.rest.starts_with(" × 10⁻");
        if radix == 10 && (places >= self.rounded_places || is_mantissa) {
            let half = unit / &Number::whole(2u8);
            match self.nudged {
                Some((index, true)) if index == self.rounded_seen => number = number + &half,
                Some((index, false)) if index == self.rounded_seen => number = number - &half,
                _ => {}
            }
            self.rounded_seen += 1;
        }
        Ok(Amount::Exact(number))
    }
}

/// What a stage comes to, and how far rounding may have moved that.
struct Estimate {
    amount: Amount,
    error: f64,
}

fn estimate(stage: &str, is_rounded: bool) -> Result<Estimate, String> {
    let is_one_number = stage.chars().all(|c| c.is_ascii_digit() || ".−".contains(c));
    let rounded_places = if is_one_number { 1 } else { ROUNDED_PLACES };
    let read = |nudged: Option<(usize, bool)>| {
        let mut reader = Reader { rest: stage, rounded_places, rounded_seen: 0, nudged };
        let amount = reader.sum()?;
        if reader.rest.trim().is_empty() {
            Ok((amount, reader.rounded_seen))
        } else {
            Err(format!("cannot read “{}”", reader.rest))
        }
    };
    let (amount, rounded) = read(None)?;
    let mut error = 0.0;
    for index in (0..rounded).filter(|_| is_rounded) {
        let up = read(Some((index, true)))?.0.combine('−', &amount).real().abs();
        let down = read(Some((index, false)))?.0.combine('−', &amount).real().abs();
        error += up.max(down);
    }
    Ok(Estimate { amount, error })
}

fn holds(left: &Estimate, relation: char, right: &Estimate) -> bool {
    let gap = left.amount.combine('−', &right.amount);
    if matches!(relation, '=' | '≈') && left.amount.real().is_infinite() {
        return left.amount.real() == right.amount.real();
    }
    let noise = if let Amount::Exact(_) = gap { 0.0 } else { 1e-9 };
    let slack = 1.01 * (left.error + right.error) + noise;
    let gap = gap.real();
    match relation {
        '=' | '≈' => gap.abs() <= slack,
        '≠' => gap != 0.0,
        '<' => gap < left.error + right.error,
        '>' => -gap < left.error + right.error,
        '≤' => gap <= slack,
        _ => -gap <= slack,
    }
}

/// Whether each relation of a line such as `2 / (1 + 2 + 2) = 2/5 < 1` holds.
pub(super) fn verify(line: &str) -> Result<(), String> {
    let mut stages = vec![('=', String::new())];
    for word in line.split(' ') {
        match word.parse::<char>() {
            Ok(relation) if "=≈≠<>≤≥".contains(relation) => stages.push((relation, String::new())),
            _ => stages.last_mut().unwrap().1 += &format!("{word} "),
        }
    }
    let mut previous: Option<Estimate> = None;
    for (relation, stage) in stages {
        let is_rounded = relation == '≈' || stage.contains('≈');
        let estimate = estimate(stage.replace('≈', "").trim(), is_rounded)?;
        if previous.is_some_and(|previous| !holds(&previous, relation, &estimate)) {
            return Err(format!("“{relation} {}” does not hold", stage.trim()));
        }
        previous = Some(estimate);
    }
    Ok(())
}

#[test]
fn true_lines_pass_and_false_ones_fail() {
    let true_lines = [
        "0.4096 + 0.1024 × 0.8 = 0.49152",
        "−log₂ (2/5) ≈ 1.3219",
        "⌈log₂ (4 × 50 / 1)⌉ = 8 < 9",
        "≈1.3219 × 2 + 0.4 ≈ 3.0439",
        "2⁻³ + 2^(1 − 3) = 0.011₂ ≤ 1",
        "(7 mod 3) + ⌊7/2⌋ = max(4, 1)",
        "1/3 × 10⁻⁷ ≈ 3.33 × 10⁻⁸",
    ];
    for line in true_lines {
        assert_eq!(verify(line), Ok(()), "{line}");
    }
    let false_lines = [
        "0.4096 + 0.1024 × 0.8 = 0.4915",
        "−log₂ (2/5) ≈ 1.3221",
        "−log₂ (2/5) = 1.3219",
        "⌊log₂ 200⌋ = 8",
        "9 − 3 + 1 = 5",
        "1/2 + 1/2 = 1 < 1",
        "low + 1 = 2",
    ];
    for line in false_lines {
        assert!(verify(line).is_err(), "{line}");
    }
}
