//! Keys as values that a text can quote, and values as keys of a later problem.

use std::sync::Arc;

use super::alphabet::read_alphabet;
use super::common::SOURCE;
use super::fault::Fault;
use super::given;
use super::inputs::Inputs;
use super::job::Job;
use super::key::{Key, Kind, Shape};
use super::raw::{Form, Raw};
use super::request::Request;
use crate::lang::{Text, authoring as say};
use crate::math::{Alphabet, Digits, Name, Notation, Number, digit_string};
use crate::trace::Value;

/// In a list that is computed with, or handed to a later part. An author writes of problems that are worked by hand.
pub(crate) const MOST_ITEMS: usize = 100_000;

/// The value of a key.
pub(crate) struct Input {
    pub(crate) value: Value,
    /// As a statement shows it, for what is not made of numbers.
    pub(crate) as_typed: Option<Text>,
}

/// `None` for a key that is left out, and has no default.
pub(super) fn input(inputs: &Inputs, key: &'static Key) -> Option<Input> {
    let Some(raw) = inputs.get(key) else {
        return Some(Input { value: setting(key, &Raw::text(key.default()?)), as_typed: None });
    };
    let value = data(inputs, key, raw).unwrap_or_else(|| setting(key, raw));
    let is_spelt =
        matches!(key.kind, Kind::Free(Shape::Message | Shape::Symbols | Shape::Digits | Shape::Bits | Shape::Tokens));
    Some(Input { value, as_typed: given::value(inputs, key).filter(|_| is_spelt) })
}

fn setting(key: &Key, raw: &Raw) -> Value {
    match raw.as_str().map(str::to_lowercase).as_deref() {
        Ok(word @ ("true" | "false")) if key.is_yes_or_no() => Value::Bool(word == "true"),
        _ => as_written(raw),
    }
}

/// By its shape alone.
fn as_written(raw: &Raw) -> Value {
    match &raw.form {
        Form::List(items) => Value::List(items.iter().map(as_written).collect()),
        Form::Table(entries) => Value::Map(entries.iter().map(|(key, value)| (name(key), as_written(value))).collect()),
        Form::Text(_) | Form::Literal(_) => match raw.number_and_precision() {
            Ok((number, _)) if number.is_integer() => Value::Exact(number, Notation::Counts),
            Ok((number, Some(_))) => Value::Exact(number, Notation::Decimals),
            Ok((number, None)) => Value::Exact(number, Notation::Fractions),
            Err(_) => Value::Name(name(raw)),
        },
    }
}

fn name(raw: &Raw) -> Name {
    Name::of(Name::declared(raw.as_str().unwrap_or_default()))
}

fn word(raw: &Raw) -> Option<Value> {
    raw.digits(Digits::MAX_RADIX).ok().map(Value::Word)
}

/// As its codec reads it. `None` for what needs no reading, or cannot be read.
fn data(inputs: &Inputs, key: &'static Key, raw: &Raw) -> Option<Value> {
    let named = |read: fn(&Raw) -> Option<Value>| {
        let entries = given::entries(inputs, key, raw)?;
        entries.iter().map(|(symbol, value)| Some((name(symbol), read(value)?))).collect::<Option<_>>().map(Value::Map)
    };
    let listed =
        |read: fn(&Raw) -> Option<Value>| raw.words().ok()?.iter().map(read).collect::<Option<_>>().map(Value::List);
    match key.kind {
        Kind::Free(Shape::Source) => named(|weight| Some(as_written(weight))),
        Kind::Free(Shape::Code) => named(word).or_else(|| listed(word)),
        Kind::Free(Shape::Digits | Shape::Bits) => word(raw),
        Kind::Free(Shape::Integers | Shape::TwoNumbers) => listed(|number| Some(as_written(number))),
        Kind::Free(Shape::Phrases | Shape::Labels) => listed(|phrase| Some(Value::Name(name(phrase)))),
        Kind::Free(Shape::Symbol) => Some(Value::Name(name(raw))),
        Kind::Free(Shape::Message) => message(inputs, key).ok()?,
        Kind::Free(Shape::Symbols) => {
            let alphabet = read_alphabet(raw).ok()?;
            Some(Value::List(alphabet.symbols().map(|symbol| Value::Name(alphabet.name(symbol))).collect()))
        }
        Kind::Grid(..) => {
            let row =
                |cells: &Vec<String>| Value::List(cells.iter().map(|cell| as_written(&Raw::text(cell))).collect());
            Some(Value::List(given::read_grid(inputs, key, raw)?.rows.iter().map(row).collect()))
        }
        _ => None,
    }
}

fn message(inputs: &Inputs, key: &'static Key) -> Result<Option<Value>, Fault> {
    let request = Request::default();
    let mut job = Job::new(inputs, &[], &request);
    let Some(written) = job.written(key)? else { return Ok(None) };
    let declared = job.source(&SOURCE)?.map(|source| source.alphabet).or(job.given_alphabet()?);
    let over_declared = declared.and_then(|alphabet| Some((written.over(&alphabet).ok()?, alphabet)));
    let (symbols, alphabet) = match over_declared {
        Some(read) => read,
        None => {
            let mut seen = Alphabet::default();
            (written.extending(&mut seen)?, Arc::new(seen))
        }
    };
    Ok(Some(Value::Message(Value::symbols(&alphabet, &symbols))))
}

impl Raw {
    /// A value as an author would have written it for `key`.
    pub(crate) fn of_value(value: &Value, key: &Key) -> Result<Self, Text> {
        if value.extent(MOST_ITEMS) >= MOST_ITEMS {
            return Err(say::too_much_work());
        }
        let raw = Self::spelling_out(value)?;
        // Numbers that stand for symbols, as move-to-front's do for an entropy coder.
        Ok(match (&raw.form, &key.kind) {
            (Form::List(symbols), Kind::Free(Shape::Message)) if symbols.iter().all(Self::is_one_letter) => {
                Self::text(symbols.iter().filter_map(|symbol| symbol.as_str().ok()).collect::<String>())
            }
            _ => raw,
        })
    }

    fn is_one_letter(&self) -> bool {
        self.as_str().is_ok_and(|name| name.chars().count() == 1 && name.chars().all(char::is_alphanumeric))
    }

    fn spelling_out(value: &Value) -> Result<Self, Text> {
        let all = |items: &mut dyn Iterator<Item = Value>| {
            items.map(|item| Self::spelling_out(&item)).collect::<Result<Vec<_>, _>>()
        };
        let form = match value {
            Value::Bool(truth) => Form::Literal(truth.to_string()),
            Value::Exact(number, notation) => exact(number, *notation),
            Value::Real(real) if real.fract() == 0.0 => Form::Literal(real.to_string()),
            Value::Real(_) | Value::Typed(_) | Value::Expansion(..) => return Err(say::not_exact(value.brief())),
            Value::Interval(interval, notation) => {
                Form::List(<[Number; 2]>::from(interval.bounds()).map(|bound| exact(&bound, *notation).into()).into())
            }
            Value::Word(digits) => Form::Text(digit_string(digits)),
            Value::Stream(words) => Form::Text(digit_string(&words.digits)),
            Value::Name(name) => Form::Text(name.text.clone()),
            Value::Tuple(items) => Form::List(all(&mut items.iter().cloned())?),
            Value::List(items) | Value::Message(items) | Value::Spelt(items) => Form::List(all(&mut items.iter())?),
            Value::Map(map) => {
                let values = all(&mut map.iter().map(|(_, value)| value))?;
                Form::Table(map.iter().map(|(name, _)| Self::text(name.text)).zip(values).collect())
            }
        };
        Ok(form.into())
    }
}

fn exact(number: &Number, notation: Notation) -> Form {
    match number.decimal_places() {
        Some(places) if places == 0 || notation == Notation::Decimals => Form::Literal(number.to_decimal(places)),
        _ => Form::Text(number.to_string()),
    }
}
