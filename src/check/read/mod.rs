//! Reading an answer as people type it, in the shape of the value that it answers.
//!
//! Where a text can be cut in several ways, the reading nearest to that value is the one that is judged. Values that
//! hold other values are read here; the modules below read single values, and cut text.

mod cuttings;
mod doubts;
mod numbers;
mod pairs;
mod pasted;
mod rewording;
mod scalars;
mod symbols;

pub(super) use self::doubts::about_a_right_number;
use self::pairs::{NameIndex, Pairs};
use super::compare::{compare, nearest};
use super::forms::form_of;
use crate::lang::{Text, verdicts as say};
use crate::math::{Name, Number, listing, tidy};
use crate::trace::{List, Map, Value};

/// Which entries a table may have.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum EntryNames {
    /// Ours, and all of them but the zeros.
    Ours,
    /// Finding them is part of the question. A number left out counts as zero; other entries may be left out or added.
    Open,
}

/// The error says what form is expected.
pub(super) fn answer(expected: &Value, typed: &str, names: EntryNames) -> Result<Value, Text> {
    let typed = tidy(typed);
    let as_typed = whole(expected, &typed, names);
    let is_right = |reading: &Value| compare(expected, reading).is_right();
    if as_typed.as_ref().is_ok_and(is_right) {
        return as_typed;
    }
    let reworded =
        rewording::of(expected, &typed).into_iter().filter_map(|plainer| whole(expected, &plainer, names).ok());
    let Some(reading) = nearest(expected, as_typed.clone().into_iter().chain(reworded)) else { return as_typed };
    match doubts::about(expected, &reading, &typed) {
        Some(doubt) if !is_right(&reading) => Err(doubt),
        _ => Ok(reading),
    }
}

/// What a codec's own reader makes of the text, with or without a label before it.
pub(super) fn in_own_form(
    expected: &Value,
    typed: &str,
    reader: impl Fn(&str, &Value) -> Option<Value>,
) -> Option<Value> {
    let typed = tidy(typed);
    let typed = typed.trim();
    let unlabelled = rewording::without_label(expected, typed).and_then(|rest| reader(&rest, expected));
    nearest(expected, reader(typed, expected).into_iter().chain(unlabelled))
}

fn whole(expected: &Value, typed: &str, names: EntryNames) -> Result<Value, Text> {
    let reading = match expected {
        _ if typed.is_empty() => None,
        Value::Map(ours) => map(ours, typed, names)?,
        _ => value(expected, typed),
    };
    reading.ok_or_else(|| say::cannot_read(Text::excerpt(typed.trim()), form_of(expected)))
}

fn value(expected: &Value, untrimmed: &str) -> Option<Value> {
    let typed = untrimmed.trim();
    match expected {
        Value::Bool(_) => scalars::boolean(typed),
        Value::Exact(..) | Value::Real(_) | Value::Typed(_) => numbers::against(expected, typed),
        Value::Word(_) | Value::Stream(_) => scalars::digits(expected, typed),
        Value::Expansion(..) => scalars::expansion(typed),
        Value::Interval(..) => scalars::interval(expected, typed),
        Value::Name(_) => nearest(expected, symbols::spellings(typed).map(Value::Name)),
        Value::Message(_) | Value::Spelt(_) => symbols::message(expected, untrimmed),
        Value::Tuple(fields) => tuple(fields, typed),
        Value::List(items) => list(items, typed),
        Value::Map(ours) => map(ours, typed, EntryNames::Open).ok()?,
    }
}

fn tuple(ours: &[Value], typed: &str) -> Option<Value> {
    let pieces = listing::fields(typed);
    if pieces.len() != ours.len() {
        return None;
    }
    let mut fields = Vec::new();
    for (expected, piece) in ours.iter().zip(pieces) {
        fields.push(value(expected, piece)?);
    }
    Some(Value::Tuple(fields))
}

fn list(ours: &List, typed: &str) -> Option<Value> {
    let expected = Value::List(ours.clone());
    if ours.len() == 0 && is_empty_set(typed) {
        return Some(expected);
    }
    // With no item to go by, numbers are expected.
    let sample = ours.get(0).unwrap_or(Value::Real(0.0));
    let mut cuttings = cuttings::of_list(&sample, ours, typed);
    if sample.real().is_some() {
        // As a sentence lists them, and as our own statements do.
        cuttings.extend(cuttings::of_list(&sample, ours, &typed.replace(" and ", " ").replace(" et ", " ")));
    }
    cuttings.extend(pasted::values(&sample, typed));
    nearest(&expected, cuttings.iter().filter_map(|pieces| items(ours, &sample, pieces)))
}

/// Pieces past the end of our list are read like `sample`.
fn items(ours: &List, sample: &Value, pieces: &[String]) -> Option<Value> {
    if pieces.is_empty() {
        return None;
    }
    let mut items = Vec::new();
    for (index, piece) in pieces.iter().enumerate() {
        let expected = ours.get(index).unwrap_or(sample.clone());
        items.push(value(&expected, piece)?);
    }
    Some(Value::List(items.into_iter().collect()))
}

fn is_empty_set(typed: &str) -> bool {
    matches!(typed, "∅" | "{}" | "[]")
}

/// The entries in our order, then any others. `None` if the text has no such form.
fn map(ours: &Map, typed: &str, names: EntryNames) -> Result<Option<Value>, Text> {
    let expected = Value::Map(ours.clone());
    let Some((_, sample)) = ours.get(0) else {
        return Ok(if is_empty_set(typed.trim()) { Some(expected) } else { None });
    };
    let reader = MapReader { ours, sample, index: NameIndex::of(ours), names };
    let in_line = reader.in_line(typed);
    match (in_line, reader.pasted(typed)) {
        (Ok(Some(in_line)), Ok(Some(pasted))) => Ok(nearest(&expected, [in_line, pasted])),
        (_, Ok(Some(pasted))) => Ok(Some(pasted)),
        (Ok(None), Err(reason)) => Err(reason),
        (in_line, _) => in_line,
    }
}

/// Each of its readings is `None` for a text of another form, and an error for one that has the form and a fault.
struct MapReader<'a> {
    ours: &'a Map,
    /// What an entry that we lack is read like.
    sample: Value,
    index: NameIndex,
    names: EntryNames,
}

impl MapReader<'_> {
    fn in_line(&self, typed: &str) -> Result<Option<Value>, Text> {
        if let Value::Map(_) = self.sample {
            let Some(rows) = pairs::rows(self.ours, typed.trim()) else { return Ok(None) };
            return self.entries(&rows);
        }
        match pairs::named_values(&self.index, typed) {
            Some(pairs) => self.entries(&pairs),
            None => self.values_alone(typed.trim()),
        }
    }

    fn pasted(&self, typed: &str) -> Result<Option<Value>, Text> {
        match pasted::pairs(self.ours, typed) {
            Some(pairs) => self.entries(&pairs?),
            None => Ok(None),
        }
    }

    fn entries(&self, pairs: &Pairs) -> Result<Option<Value>, Text> {
        let mut in_our_order: Vec<Option<Value>> = vec![None; self.ours.len()];
        let mut others = Vec::new();
        for (name, text) in pairs {
            let place = self.index.find(name);
            let Some(given) = value(&self.expected_at(place), text) else { return Ok(None) };
            let name = symbols::likeliest_spelling(name);
            match place {
                Some(place) if in_our_order[place].is_some() => return Err(say::entry_twice(name)),
                Some(place) => in_our_order[place] = Some(given),
                None if self.names == EntryNames::Ours => return Err(say::unknown_entry(name)),
                None if given.real() == Some(0.0) => {}
                None => others.push((name, given)),
            }
        }
        let entries = self.with_zeros(in_our_order)?;
        Ok(Some(Value::Map(entries.into_iter().chain(others).collect())))
    }

    fn expected_at(&self, place: Option<usize>) -> Value {
        match place {
            Some(place) => self.ours.get(place).expect("the index holds our own places").1,
            None => self.sample.clone(),
        }
    }

    /// Our names with the values given, and a zero for each number that may be left out.
    fn with_zeros(&self, given: Vec<Option<Value>>) -> Result<Vec<(Name, Value)>, Text> {
        let are_open = self.names == EntryNames::Open;
        let mut entries = Vec::new();
        for ((name, expected), given) in self.ours.iter().zip(given) {
            let is_number = matches!(expected, Value::Exact(..) | Value::Real(_));
            let counts_as_zero = is_number && (are_open || expected.number() == Some(&Number::ZERO));
            match given {
                Some(given) => entries.push((name, given)),
                None if counts_as_zero => entries.push((name, numbers::alone("0").expect("0 is a number"))),
                None if are_open => {}
                None => return Err(say::missing_entry(name)),
            }
        }
        Ok(entries)
    }

    /// Values in our order, with no names.
    fn values_alone(&self, typed: &str) -> Result<Option<Value>, Text> {
        let our_values: List = self.ours.iter().map(|(_, value)| value).collect();
        let is_a_dictionary = self.names == EntryNames::Open && self.sample.as_digits().is_some();
        if is_a_dictionary {
            return Ok(self.names_alone(typed));
        }
        let Some(Value::List(given)) = list(&our_values, typed) else { return Ok(None) };
        if given.len() != self.ours.len() && self.names == EntryNames::Open {
            return Ok(None);
        }
        if given.len() != self.ours.len() {
            return Err(say::wrong_count(given.len(), self.ours.len()).then(form_of(&Value::Map(self.ours.clone()))));
        }
        let our_names = self.ours.iter().map(|(name, _)| name);
        Ok(Some(Value::Map(our_names.zip(given.iter()).collect())))
    }

    /// Where the words only number their names, as in a dictionary, the names will do. Their words are left empty.
    fn names_alone(&self, typed: &str) -> Option<Value> {
        let names = listing::words(listing::unbracket(typed));
        // Codewords with no phrases leave out what was asked. A phrase may be made of digits, but not every one so.
        let word_length = self.sample.as_digits()?.len();
        let is_a_codeword = |name: &&str| name.len() == word_length && name.bytes().all(|byte| byte.is_ascii_digit());
        let are_our_names = names.iter().all(|name| self.index.find(name).is_some());
        if names.len() != self.ours.len() || (names.iter().all(is_a_codeword) && !are_our_names) {
            return None;
        }
        let entries = names.into_iter().map(|name| (symbols::likeliest_spelling(name), Value::word(&[])));
        Some(Value::Map(entries.collect()))
    }
}
