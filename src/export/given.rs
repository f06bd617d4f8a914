//! A problem's inputs, as a statement gives them.

use std::sync::Arc;

use crate::lang::{Joint, Text, text};
use crate::math::{Digits, Name, listing};
use crate::problem::common::{ALPHABET, RADIX, SOURCE};
use crate::problem::tabular::{Doubts, Grid, Holds};
use crate::problem::{Form, Key, Kind, Problem, Raw, Shape};
use crate::trace::{Cell, Pane, Table, Tape};

const MOST_COLUMNS: usize = 32;
const MOST_ITEMS: usize = 100;
const MOST_CHARACTERS: usize = 1000;

pub(super) fn setting(key: &str, value: Text) -> Text {
    text!(Text::code(key), "\u{a0}=\u{a0}", value)
}

/// Whether `2,3` is a decimal in this key. In any other it is two integers, or three symbols.
fn holds_decimals(key: &Key) -> bool {
    matches!(key.kind, Kind::Grid(..) | Kind::Free(Shape::Source | Shape::Number))
}

fn is_decimal(raw: &Raw) -> bool {
    let has_mark = raw.as_str().is_ok_and(|text| text.contains(['.', ',']) && !text.starts_with('.'));
    has_mark && raw.number().is_ok_and(|number| !number.is_integer())
}

/// A value as it was given, with a decimal comma where the language has one.
fn as_given(key: &Key, raw: &Raw) -> Text {
    match &raw.form {
        Form::Text(text) | Form::Literal(text) if holds_decimals(key) && is_decimal(raw) => {
            Text::Translated(Arc::new([text.replace(',', "."), text.replace('.', ",")].map(Text::plain)))
        }
        Form::Text(text) | Form::Literal(text) if text.chars().nth(MOST_CHARACTERS).is_none() => {
            Text::Input(text.clone())
        }
        Form::List(items) if items.len() <= MOST_ITEMS => list(key, raw, items),
        Form::Table(entries) if entries.len() <= MOST_ITEMS => {
            let entry = |(name, value): &(Raw, Raw)| text!(word(name), "=", as_given(key, value));
            Text::join(entries.iter().map(entry), " ")
        }
        _ => Text::excerpt(&raw.to_typed()),
    }
}

/// A list with spaces between its items, where it would be read so; and else in brackets.
fn list(key: &Key, raw: &Raw, items: &[Raw]) -> Text {
    let names = || items.iter().map(|item| item.as_str().unwrap_or_default());
    let are_letters = names().all(|name| name.chars().count() == 1);
    let are_words = names().all(|name| !name.is_empty() && name.chars().all(char::is_alphanumeric));
    match key.kind {
        Kind::Free(Shape::Message) if are_letters => Text::Message(names().collect()),
        Kind::Free(Shape::Message) if !are_words => Text::Code(raw.to_toml()),
        // `a b` is three symbols.
        Kind::Free(Shape::Symbols) if !are_words || items.len() < 3 => Text::Code(raw.to_toml()),
        _ => Text::join(items.iter().map(|item| list_item(key, item)), " "),
    }
}

fn list_item(key: &Key, raw: &Raw) -> Text {
    match (&raw.form, &key.kind) {
        (Form::List(fields), _) => text!("(", Text::join(fields.iter().map(word), ","), ")"),
        (_, Kind::Free(Shape::Phrases | Shape::Labels)) => word(raw),
        _ => as_given(key, raw),
    }
}

/// A name among others.
fn word(raw: &Raw) -> Text {
    Text::Code(listing::quote(&Name::of(Name::declared(raw.as_str().unwrap_or_default())).shown()))
}

fn name(raw: &Raw) -> Text {
    Name::of(Name::declared(raw.as_str().unwrap_or_default())).into()
}

/// The names and values of a key that has them, as its codec reads them.
fn entries(problem: &Problem, key: &Key, raw: &Raw) -> Option<Vec<(Raw, Raw)>> {
    let holds = match key.kind {
        Kind::Free(Shape::Source) => Holds::Numbers,
        Kind::Free(Shape::Code) => Holds::Words(radix(problem)),
        Kind::Free(Shape::Machine) if matches!(raw.form, Form::Table(_)) => return raw.pairs(),
        _ => return None,
    };
    let (names, values) = raw.series(holds, &mut Doubts::new()).ok()??;
    if names.is_empty() {
        return None;
    }
    Some(names.into_iter().zip(values).collect())
}

fn radix(problem: &Problem) -> u8 {
    let given = problem.get(&RADIX).and_then(|raw| raw.integer(2, Digits::MAX_RADIX.into()).ok());
    given.map_or(2, |radix| radix as u8)
}

fn pairs(problem: &Problem, key: &Key, raw: &Raw) -> Option<Pane> {
    let pairs = entries(problem, key, raw)?;
    let pair = |index: usize| vec![Cell::plain(name(&pairs[index].0)), Cell::plain(as_given(key, &pairs[index].1))];
    Some(match pairs.iter().all(|(_, value)| value.as_str().is_ok()) {
        true => Pane::tape(Text::code(key.name), Tape::around(vec![Text::Empty; 2], pairs.len(), 0, pair)),
        false => Pane::table(Text::code(key.name), Table::around(Vec::new(), pairs.len(), 0, pair)),
    })
}

fn listed_cells(row: &Raw) -> Option<Vec<String>> {
    match &row.form {
        Form::List(cells) => cells.iter().map(|cell| cell.as_str().ok().map(str::to_owned)).collect(),
        _ => Some(listing::numbers(row.as_str().ok()?, false)),
    }
}

fn grid(problem: &Problem, key: &Key, raw: &Raw) -> Option<Pane> {
    let Kind::Grid(down, across) = key.kind else { return None };
    let given_names = |key: &Key| problem.get(key).and_then(|raw| raw.words().ok());
    let row_names = given_names(down);
    let column_names = given_names(across);
    let size = row_names.as_ref().map(Vec::len).zip(column_names.as_ref().map(Vec::len));
    let grid = match &raw.form {
        Form::List(rows) => Grid { rows: rows.iter().map(listed_cells).collect::<Option<_>>()?, ..Grid::default() },
        _ => Grid::read(raw.as_str().ok()?, size, &mut Doubts::new()).ok()?,
    };
    let width = grid.rows.first()?.len();
    let row_labels = labels(row_names, &grid.row_names, grid.rows.len());
    let column_labels = labels(column_names, &grid.column_names, width);
    let corner = text!(down.name, " \\ ", across.name);
    let header = [corner].into_iter().chain(column_labels.into_iter().take(MOST_COLUMNS)).collect();
    let row = |row: usize| {
        let cells = grid.rows[row].iter().take(MOST_COLUMNS).map(|cell| as_given(key, &Raw::text(cell)));
        [row_labels[row].clone()].into_iter().chain(cells).map(Cell::plain).collect()
    };
    Some(Pane::table(Text::code(key.name), Table::around(header, grid.rows.len(), 0, row)))
}

/// The labels that a key gives, else the table's own headings, else 1, 2, 3...
fn labels(given: Option<Vec<Raw>>, headings: &[String], count: usize) -> Vec<Text> {
    match given {
        Some(given) if given.len() == count => given.iter().map(name).collect(),
        _ if headings.len() == count => headings.iter().map(|heading| Name::of(heading).into()).collect(),
        _ => (1..=count).map(Text::from).collect(),
    }
}

/// With no source or alphabet to say what the symbols are, `a1 a2` is a message of five.
fn needs_brackets(problem: &Problem, key: &Key, raw: &Raw) -> bool {
    let (Kind::Free(Shape::Message), Form::List(items)) = (&key.kind, &raw.form) else { return false };
    let has_long_symbols = items.iter().any(|item| item.as_str().is_ok_and(|name| name.chars().count() > 1));
    let names_symbols = problem.get(&SOURCE).or(problem.get(&ALPHABET)).is_some();
    has_long_symbols && !names_symbols && items.len() <= MOST_ITEMS
}

/// The plain inputs on one line, and those that are tables as figures.
pub(crate) fn inputs(problem: &Problem, hidden: &[&str]) -> (Text, Vec<Pane>) {
    let (mut settings, mut figures) = (Vec::new(), Vec::new());
    for (key, raw) in problem.inputs().filter(|(key, _)| !hidden.contains(&key.name)) {
        match pairs(problem, key, raw).or_else(|| grid(problem, key, raw)) {
            Some(figure) => figures.push(figure),
            None if needs_brackets(problem, key, raw) => settings.push(setting(key.name, Text::code(raw.to_toml()))),
            None => settings.push(setting(key.name, as_given(key, raw))),
        }
    }
    (Text::List(settings, Joint::Numbers), figures)
}
