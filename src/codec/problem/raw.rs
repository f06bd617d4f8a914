//! A value as it was written, before a codec reads it.

use std::ops::Range;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{At, Fault, tidy};
use crate::lang::{Text, input};
use crate::math::{BadNumber, Digits, Limit, Notation, Number, Precision, Typed, listing};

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
}

impl From<Form> for Raw {
    fn from(form: Form) -> Self {
        Self { form, span: None }
    }
}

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
        Self { form, span: Some(value.span()) }
    }

    pub(crate) fn with_plain_minus(self) -> Self {
        let form = match self.form {
            Form::Text(text) => Form::Text(super::plain_minus(&text)),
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
        let message = match Typed::parse(text) {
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
    pub(crate) fn integers(&self, least: u64, most: u64) -> Result<Vec<u64>, Fault> {
        let read = |(item, at): (&Raw, usize)| {
            item.integer(least, most).map_err(|fault| Fault { message: input::in_item(at, fault.message), ..fault })
        };
        match &self.form {
            Form::List(items) => items.iter().zip(1..).map(read).collect(),
            _ => {
                let words = listing::words(listing::unbracket(self.as_str()?));
                Limit::Message.admit(words.len()).spanning(&self.span)?;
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

    /// Code digits, in one string or word by word.
    pub(crate) fn digits(&self, radix: u8) -> Result<Digits, Fault> {
        let joined;
        let text = match &self.form {
            Form::List(words) => {
                joined = words.iter().map(Self::as_str).collect::<Result<String, _>>()?;
                &joined
            }
            _ => self.as_str()?,
        };
        let last = Text::digits(&[radix - 1]);
        let digits =
            Digits::parse(text, radix).map_err(|(c, at)| self.fault(input::not_a_digit(Text::code(c), at, last)))?;
        Limit::OutputDigits.admit(digits.len()).spanning(&self.span)?;
        Ok(digits)
    }

    pub(crate) fn to_toml(&self) -> String {
        match &self.form {
            Form::Text(text) if matches!(text.as_str(), "true" | "false") => text.clone(),
            Form::Text(text) if text.parse::<i32>().is_ok_and(|integer| integer.to_string() == *text) => text.clone(),
            Form::Text(text) => toml_string(text),
            Form::Literal(literal) => literal.clone(),
            Form::List(items) => format!("[{}]", items.iter().map(Self::to_toml).collect::<Vec<_>>().join(", ")),
            Form::Table(entries) => {
                let entry = |(key, value): &(Raw, Raw)| {
                    format!("{} = {}", toml_key(key.as_str().unwrap_or_default()), value.to_toml())
                };
                format!("{{ {} }}", entries.iter().map(entry).collect::<Vec<_>>().join(", "))
            }
        }
    }

    /// The shortest text that `typed` reads as the same input.
    pub(crate) fn to_typed(&self) -> String {
        let simple = |raw: &Raw| {
            raw.as_str().ok().filter(|text| listing::quote(text) == *text && is_plain(text)).map(str::to_owned)
        };
        match &self.form {
            Form::Text(text) | Form::Literal(text) if is_plain(text) => text.clone(),
            Form::Table(entries) if !entries.is_empty() => {
                let pairs = entries.iter().map(|(key, value)| Some(format!("{}={}", simple(key)?, simple(value)?)));
                pairs.collect::<Option<Vec<_>>>().map_or_else(|| self.to_toml(), |pairs| pairs.join(" "))
            }
            _ => self.to_toml(),
        }
    }
}

fn is_plain(text: &str) -> bool {
    !text.is_empty()
        && !text.starts_with(['[', '{', '"', '\''])
        && !text.contains(char::is_control)
        && tidy(text) == text
}

/// One line, with escapes for whatever an editor or `tidy` could alter.
pub(crate) fn toml_string(text: &str) -> String {
    let survives = tidy(text) == text;
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            '\t' => quoted.push_str("\\t"),
            '\n' => quoted.push_str("\\n"),
            _ if c.is_control() || (!survives && !c.is_ascii()) => quoted.push_str(&format!("\\U{:08X}", u32::from(c))),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}

fn toml_key(key: &str) -> String {
    let bare = !key.is_empty() && key.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '_' | '-'));
    if bare { key.to_owned() } else { toml_string(key) }
}
