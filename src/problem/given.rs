//! A problem's inputs, as a statement gives them.

use std::sync::Arc;

use super::common::{ALPHABET, RADIX, SOURCE};
use super::inputs::Inputs;
use super::key::{Key, Kind, Shape};
use super::raw::{Form, Raw};
use super::tabular::{Doubts, Grid, Holds};
use crate::lang::{Text, text};
use crate::math::{Alphabet, Digits, Name, listing};
use crate::trace::{Cell, Pane, Table, Tape};

const MOST_COLUMNS: usize = 32;
const MOST_ITEMS: usize = 100;
const MOST_CHARACTERS: usize = 1000;

/// The words around a table of data.
pub(crate) struct Headings {
    title: Text,
    /// What the names are, or the rows of a grid.
    names: Text,
    /// What their values are, or the columns of a grid.
    values: Text,
}

impl Headings {
    pub(crate) fn new(title: Text, names: Text, values: Text) -> Self {
        Self { title, names, values }
    }
}

/// A key's value on one line, in a form that can be typed again.
pub(super) fn value(inputs: &Inputs, wanted: &Key) -> Option<Text> {
    // Two codecs may give one name different shapes.
    let (key, raw) = inputs.iter().find(|(key, _)| key.name == wanted.name)?;
    Some(if needs_brackets(inputs, key, raw) { Text::code(raw.to_toml()) } else { as_given(key, raw) })
}

/// `None` for a value that is no table.
pub(super) fn figure(inputs: &Inputs, key: &Key, headings: Headings) -> Option<Pane> {
    let raw = inputs.get(key)?;
    if matches!(key.kind, Kind::Grid(..)) {
        grid(inputs, key, raw, headings)
    } else {
        pairs(inputs, key, raw, headings)
    }
}

/// Whether `2,3` is a decimal in this key. In any other it is two integers, or three symbols.
fn holds_decimals(key: &Key) -> bool {
    matches!(key.kind, Kind::Grid(..) | Kind::Free(Shape::Source | Shape::Number))
}

fn is_decimal(raw: &Raw) -> bool {
    let has_mark = raw.as_str().is_ok_and(|text| text.contains(['.', ',']) && !text.starts_with('.'));
    has_mark && raw.number().is_ok_and(|number| !number.is_integer())
}

/// A count, a fraction or a percentage, which is set as a number and not as symbols.
fn is_plain_number(text: &str) -> bool {
    text.len() <= MOST_CHARACTERS && !text.is_empty() && text.chars().all(|c| c.is_ascii_digit() || "/%".contains(c))
}

/// A value as it was given, with a decimal comma where the language has one.
fn as_given(key: &Key, raw: &Raw) -> Text {
    match &raw.form {
        Form::Text(text) | Form::Literal(text) if holds_decimals(key) && is_decimal(raw) => {
            Text::Translated(Arc::new([text.replace(',', "."), text.replace('.', ",")].map(Text::plain)))
        }
        Form::Text(text) | Form::Literal(text) if holds_decimals(key) && is_plain_number(text) => Text::plain(text),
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
        Kind::Free(Shape::Phrases) => Text::join(items.iter().map(word), ", "),
        _ => Text::join(items.iter().map(|item| list_item(key, item)), " "),
    }
}

fn list_item(key: &Key, raw: &Raw) -> Text {
    match (&raw.form, &key.kind) {
        (Form::List(fields), _) => text!("(", Text::join(fields.iter().map(word), ","), ")"),
        (_, Kind::Free(Shape::Labels)) => word(raw),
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
pub(super) fn entries(inputs: &Inputs, key: &Key, raw: &Raw) -> Option<Vec<(Raw, Raw)>> {
    let holds = match key.kind {
        Kind::Free(Shape::Source) => Holds::Numbers,
        Kind::Free(Shape::Code) => Holds::Words(radix(inputs)),
        Kind::Free(Shape::Machine) if matches!(raw.form, Form::Table(_)) => return raw.pairs(),
        _ => return None,
    };
    let (mut names, values) = match (raw.series(holds, &mut Doubts::new()).ok()?, &raw.form) {
        (Some(series), _) => series,
        _ if !matches!(holds, Holds::Numbers) => return None,
        (None, Form::List(weights)) => (Vec::new(), weights.clone()),
        (None, _) => (Vec::new(), raw.listed_weights(&mut Doubts::new()).ok()?),
    };
    if names.is_empty() {
        names = (0..values.len()).map(|index| Raw::text(Alphabet::default_name(index))).collect();
    }
    Some(names.into_iter().zip(values).collect())
}

fn radix(inputs: &Inputs) -> u8 {
    let given = inputs.get(&RADIX).and_then(|raw| raw.integer(2, Digits::MAX_RADIX.into()).ok());
    given.map_or(2, |radix| radix as u8)
}

fn pairs(inputs: &Inputs, key: &Key, raw: &Raw, headings: Headings) -> Option<Pane> {
    let pairs = entries(inputs, key, raw)?;
    let captions = vec![headings.names, headings.values];
    let pair = |index: usize| vec![Cell::plain(name(&pairs[index].0)), Cell::plain(as_given(key, &pairs[index].1))];
    if pairs.iter().all(|(_, value)| value.as_str().is_ok()) {
        Some(Pane::tape(headings.title, Tape::around(captions, pairs.len(), 0, pair)))
    } else {
        Some(Pane::table(headings.title, Table::around(captions, pairs.len(), 0, pair)))
    }
}

fn listed_cells(row: &Raw) -> Option<Vec<String>> {
    match &row.form {
        Form::List(cells) => cells.iter().map(|cell| cell.as_str().ok().map(str::to_owned)).collect(),
        _ => Some(listing::numbers(row.as_str().ok()?, false)),
    }
}

/// The names that a grid's other keys give to its rows, and to its columns.
fn grid_names(inputs: &Inputs, key: &Key) -> [Option<Vec<Raw>>; 2] {
    let Kind::Grid(down, across) = key.kind else { return [None, None] };
    [down, across].map(|key| inputs.get(key).and_then(|raw| raw.words().ok()))
}

pub(super) fn read_grid(inputs: &Inputs, key: &Key, raw: &Raw) -> Option<Grid> {
    let [rows, columns] = grid_names(inputs, key).map(|names| names.map(|names| names.len()));
    match &raw.form {
        Form::List(rows) => {
            Some(Grid { rows: rows.iter().map(listed_cells).collect::<Option<_>>()?, ..Grid::default() })
        }
        _ => Grid::read(raw.as_str().ok()?, rows.zip(columns), &mut Doubts::new()).ok(),
    }
}

fn grid(inputs: &Inputs, key: &Key, raw: &Raw, headings: Headings) -> Option<Pane> {
    let [row_names, column_names] = grid_names(inputs, key);
    let grid = read_grid(inputs, key, raw)?;
    let width = grid.rows.first()?.len();
    let row_labels = labels(row_names, &grid.row_names, grid.rows.len());
    let column_labels = labels(column_names, &grid.column_names, width);
    let corner = text!(headings.names, " \\ ", headings.values);
    let header = [corner].into_iter().chain(column_labels.into_iter().take(MOST_COLUMNS)).collect();
    let row = |row: usize| {
        let cells = grid.rows[row].iter().take(MOST_COLUMNS).map(|cell| as_given(key, &Raw::text(cell)));
        [row_labels[row].clone()].into_iter().chain(cells).map(Cell::plain).collect()
    };
    Some(Pane::table(headings.title, Table::around(header, grid.rows.len(), 0, row)))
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
fn needs_brackets(inputs: &Inputs, key: &Key, raw: &Raw) -> bool {
    let (Kind::Free(Shape::Message), Form::List(items)) = (&key.kind, &raw.form) else { return false };
    let has_long_symbols = items.iter().any(|item| item.as_str().is_ok_and(|name| name.chars().count() > 1));
    let names_symbols = inputs.get(&SOURCE).or(inputs.get(&ALPHABET)).is_some();
    has_long_symbols && !names_symbols && items.len() <= MOST_ITEMS
}
