//! A value as it was written, before a codec reads it.

use std::ops::Range;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::fault::{At, Fault};
use super::tabular::{Doubts, Holds, Series, cut_thousand};
use crate::lang::{Text, input};
use crate::math::{
    BadNumber, Closeness, Digits, Limit, Notation, Number, Precision, Typed, listing, plain_minus, tidy, toml_text,
};

#[derive(Clone, Debug)]
pub(crate) enum Form {
    Text(String),
    /// A number or a boolean, with every digit that was written.
    Literal(String),
    List(Vec<Raw>),
    /// In the order written, since that is the order of the symbols.
    Table(Vec<(Raw, Raw)>),
}

#[derive(Clone, Debug)]
pub(crate) struct Raw {
    pub(crate) form: Form,
    pub(crate) span: Option<Range<usize>>,
    /// How an integer was written, if it was in another base, as `0b0110` is.
    spelling: Option<String>,
}

impl From<Form> for Raw {
    fn from(form: Form) -> Self {
        Self { form, span: None, spelling: None }
    }
}

type NamesAndValues = (Vec<Raw>, Vec<Raw>);

impl Raw {
    pub(crate) fn text(text: impl Into<String>) -> Self {
        Form::Text(text.into()).into()
    }

    /// What follows a flag or fills a field: a TOML string, array or table, or else plain text.
    pub(crate) fn typed(text: &str) -> Self {
        let text = tidy(text);
        let literal = text.starts_with(['[', '{', '"', '\'']).then(|| DeValue::parse(text.trim_end()).ok()).flatten();
        literal.map(|value| Self::from_toml(&value)).unwrap_or_else(|| Self::text(&text))
    }

    /// As `typed`, for a file's name, in which every character counts.
    pub(crate) fn file_name(typed: &str) -> Self {
        Self::text(toml_text(typed).unwrap_or_else(|| typed.to_owned()))
    }

    pub(crate) fn entries(table: &DeTable<'_>) -> Vec<(Self, Self)> {
        table
            .iter()
            .map(|(key, value)| {
                (Self { span: Some(key.span()), ..Self::text(key.get_ref().as_ref()) }, Self::from_toml(value))
            })
            .collect()
    }

    fn from_toml(value: &Spanned<DeValue<'_>>) -> Self {
        let form = match value.get_ref() {
            DeValue::String(text) => Form::Text(text.to_string()),
            DeValue::Integer(integer) => Form::Literal(match u128::from_str_radix(integer.as_str(), integer.radix()) {
                Ok(value) => value.to_string(),
                Err(_) => integer.to_string(),
            }),
            DeValue::Float(float) => Form::Literal(float.as_str().to_owned()),
            DeValue::Boolean(boolean) => Form::Literal(boolean.to_string()),
            DeValue::Datetime(date) => Form::Text(date.to_string()),
            DeValue::Array(items) => Form::List(items.iter().map(Self::from_toml).collect()),
            DeValue::Table(table) => Form::Table(Self::entries(table)),
        };
        let spelling = value.get_ref().as_integer().filter(|integer| integer.radix() != 10).map(ToString::to_string);
        Self { form, span: Some(value.span()), spelling }
    }

    /// For digits or symbols, where `0b0110` is not six: each such integer becomes what `keep` takes of its spelling.
    pub(super) fn respelt(self, keep: fn(&str) -> &str) -> Self {
        let form = match (self.form, &self.spelling) {
            (_, Some(spelling)) => Form::Text(keep(spelling).to_owned()),
            (Form::List(items), _) => Form::List(items.into_iter().map(|item| item.respelt(keep)).collect()),
            (Form::Table(entries), _) => {
                Form::Table(entries.into_iter().map(|(name, value)| (name, value.respelt(keep))).collect())
            }
            (form, _) => form,
        };
        Self { form, span: self.span, spelling: None }
    }

    /// Its text as it was written, where it is no list or table.
    pub(crate) fn as_written(&self) -> Result<&str, Fault> {
        self.spelling.as_deref().map_or_else(|| self.as_str(), Ok)
    }

    pub(crate) fn with_plain_minus(self) -> Self {
        let form = match self.form {
            Form::Text(text) => Form::Text(plain_minus(&text)),
            Form::List(items) => Form::List(items.into_iter().map(Self::with_plain_minus).collect()),
            Form::Table(entries) => Form::Table(
                entries.into_iter().map(|(key, value)| (key.with_plain_minus(), value.with_plain_minus())).collect(),
            ),
            literal => literal,
        };
        Self { form, ..self }
    }

    /// A piece cut from this value, which keeps its place.
    pub(crate) fn piece(&self, text: impl Into<String>) -> Self {
        Self { span: self.span.clone(), ..Self::text(text) }
    }

    pub(crate) fn fault(&self, message: Text) -> Fault {
        Fault { message, key: None, span: self.span.clone() }
    }

    pub(crate) fn as_str(&self) -> Result<&str, Fault> {
        match &self.form {
            Form::Text(text) | Form::Literal(text) => Ok(text),
            Form::List(_) | Form::Table(_) => Err(self.fault(input::one_value_expected())),
        }
    }

    pub(crate) fn number_and_precision(&self) -> Result<(Number, Option<Precision>), Fault> {
        let text = self.as_str()?;
        // A fraction is printed with its decimal, as in `2/3 ≈ 0.6667`.
        let exact =
            text.split_once(' ').filter(|(exact, rest)| is_rounding_of(exact, rest)).map_or(text, |(exact, _)| exact);
        let message = match Typed::parse(exact) {
            Ok(typed) => match typed.exact() {
                Some(number) => return Ok((number.clone(), typed.precision)),
                None => input::not_exact(Text::excerpt(text)),
            },
            Err(BadNumber::Malformed) => input::not_a_number(Text::excerpt(text)),
            Err(BadNumber::DividesByZero) => input::divides_by_zero(Text::excerpt(text)),
            Err(BadNumber::TooLarge(limit)) => input::past_limit(limit),
        };
        Err(self.fault(message))
    }

    pub(crate) fn number(&self) -> Result<Number, Fault> {
        Ok(self.number_and_precision()?.0)
    }

    /// A number of [0, 1), and the way it is written.
    pub(crate) fn fraction(&self) -> Result<(Number, Notation), Fault> {
        let (number, precision) = self.number_and_precision()?;
        if number.is_negative() || number >= Number::ONE {
            return Err(self.fault(input::outside_unit(Text::excerpt(self.as_str()?))));
        }
        Ok((number, if precision.is_some() { Notation::Decimals } else { Notation::Fractions }))
    }

    pub(crate) fn integer(&self, least: u64, most: u64) -> Result<u64, Fault> {
        let text = self.as_str()?;
        let (number, precision) = self.number_and_precision()?;
        // "1,000" is one to some and a thousand to others.
        let whole = number.is_integer() && precision.is_none_or(|precision| precision.places != 3);
        match number.to_u64() {
            Some(integer) if whole && (least..=most).contains(&integer) => Ok(integer),
            _ if whole && number > Number::whole(most) => Err(self.fault(input::above_most(Text::excerpt(text), most))),
            _ => Err(self.fault(input::integer_expected(Text::excerpt(text), least))),
        }
    }

    /// A list, or a text with spaces or commas between its integers.
    pub(super) fn integers(&self, least: u64, most: u64, doubts: &mut Doubts) -> Result<Vec<u64>, Fault> {
        let read = |(item, at): (&Raw, usize)| {
            item.integer(least, most).map_err(|fault| Fault { message: input::in_item(at, fault.message), ..fault })
        };
        match &self.form {
            Form::List(items) => items.iter().zip(1..).map(read).collect(),
            _ => {
                let words = listing::words(listing::unbracket(self.as_str()?));
                Limit::Message.admit(words.len()).spanning(&self.span)?;
                doubts.extend(cut_thousand(&words));
                let plain = |word: &str| word.parse().ok().filter(|integer| (least..=most).contains(integer));
                words
                    .into_iter()
                    .zip(1..)
                    .map(|(word, at)| plain(word).map_or_else(|| read((&self.piece(word), at)), Ok))
                    .collect()
            }
        }
    }

    /// A list, or a text with spaces or commas between its words.
    pub(crate) fn words(&self) -> Result<Vec<Raw>, Fault> {
        match &self.form {
            Form::List(items) => Ok(items.clone()),
            _ => {
                let words = listing::words(listing::unbracket(self.as_str()?));
                Ok(words.into_iter().map(|word| self.piece(listing::unquote(word))).collect())
            }
        }
    }

    /// A table, or a text of `name=value` pairs. `None` if it is neither.
    pub(crate) fn pairs(&self) -> Option<Vec<(Raw, Raw)>> {
        match &self.form {
            Form::Table(entries) => Some(entries.clone()),
            Form::Text(text) => {
                let piece = |text: &str| self.piece(listing::unquote(text));
                Some(listing::pairs(text, |_| false)?.iter().map(|(name, value)| (piece(name), piece(value))).collect())
            }
            Form::List(_) | Form::Literal(_) => None,
        }
    }

    /// Names and their values in any layout, or `None` for a plain list of values. Values that come alone have no names.
    pub(crate) fn series(&self, holds: Holds, doubts: &mut Doubts) -> Result<Option<NamesAndValues>, Fault> {
        let series = match &self.form {
            Form::Table(entries) => return Ok(Some(entries.iter().cloned().unzip())),
            Form::Text(text) => Series::read(text, holds, doubts),
            Form::List(_) => self.listed_rows().map(|rows| Series::of_rows(rows, holds, doubts)).transpose(),
            Form::Literal(_) => Ok(None),
        };
        let pieces = |cells: Vec<String>| cells.into_iter().map(|cell| self.piece(cell)).collect();
        let series = series.map_err(|message| self.fault(message))?;
        Ok(series.map(|series| (pieces(series.names), pieces(series.values))))
    }

    /// The cells of `[["A", 2], ["B", 1]]`, which has a name in it where a list of code words has none.
    fn listed_rows(&self) -> Option<Vec<Vec<String>>> {
        let Form::List(rows) = &self.form else { return None };
        let cells = |row: &Raw| match &row.form {
            Form::List(cells) => cells.iter().map(|cell| cell.as_str().ok().map(str::to_owned)).collect(),
            _ => None,
        };
        let rows: Vec<Vec<String>> = rows.iter().map(cells).collect::<Option<_>>()?;
        rows.iter().flatten().any(|cell| Typed::parse(cell).is_err()).then_some(rows)
    }

    /// Code digits, in one string or word by word.
    pub(crate) fn digits(&self, radix: u8) -> Result<Digits, Fault> {
        let joined;
        let text = match &self.form {
            Form::List(words) => {
                joined = words
                    .iter()
                    .map(|word| Ok(unprefixed(word.as_str()?, radix)))
                    .collect::<Result<String, Fault>>()?;
                &joined
            }
            _ => unprefixed(self.as_str()?, radix),
        };
        let last = Text::digits(&[radix - 1]);
        let digits =
            Digits::parse(text, radix).map_err(|(c, at)| self.fault(input::not_a_digit(Text::code(c), at, last)))?;
        Limit::OutputDigits.admit(digits.len()).spanning(&self.span)?;
        Ok(digits)
    }
}

/// Whether `rest` is a sign of equality and a decimal that agrees with `exact`.
fn is_rounding_of(exact: &str, rest: &str) -> bool {
    let decimal = rest.strip_prefix(['≈', '~', '=']).and_then(|decimal| Typed::parse(decimal).ok());
    let (Ok(exact), Some(decimal)) = (Typed::parse(exact), decimal) else { return false };
    decimal.closeness(&exact.quantity) != Closeness::Wrong
}

/// Digits without the `0b` or `0x` that names their radix.
fn unprefixed(digits: &str, radix: u8) -> &str {
    let prefix = match radix {
        2 => "0b",
        8 => "0o",
        16 => "0x",
        _ => return digits,
    };
    digits.trim_start().strip_prefix(prefix).unwrap_or(digits)
}
