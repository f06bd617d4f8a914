//! A problem's inputs, as a statement gives them.

use std::sync::Arc;

use crate::codec::{Form, Key, Kind, Problem, Raw};
use crate::lang::{Joint, Text, text};
use crate::math::{Name, listing};
use crate::trace::{Cell, Pane, Table, Tape};

const MOST_COLUMNS: usize = 32;

pub(super) fn setting(key: &str, value: Text) -> Text {
    text!(Text::code(key), "\u{a0}=\u{a0}", value)
}

/// A value as it was given, with a decimal comma where the language has one.
fn as_given(raw: &Raw) -> Text {
    match (raw.as_str(), &raw.form) {
        (Ok(text), _)
            if text.contains(['.', ','])
                && raw.number().is_ok_and(|number| !number.is_integer())
                && !text.starts_with('.') =>
        {
            Text::Translated(Arc::new([text.replace(',', "."), text.replace('.', ",")].map(Text::plain)))
        }
        (Ok(text), _) if text.chars().nth(1000).is_none() => Text::code(text),
        (_, Form::List(items)) if items.len() <= 100 => Text::join(items.iter().map(as_given), " "),
        (_, Form::Table(entries)) if entries.len() <= 100 => {
            Text::join(entries.iter().map(|(name, value)| text!(as_given(name), "→", as_given(value))), " ")
        }
        _ => Text::excerpt(&raw.to_typed()),
    }
}

fn name(raw: &Raw) -> Text {
    Name::of(raw.as_str().unwrap_or_default()).into()
}

fn pasted(key: &Key, raw: &Raw) -> Option<Pane> {
    let rows = raw.spreadsheet().filter(|_| key.takes_pairs() || matches!(key.kind, Kind::Grid(..)))?;
    let row = |row: usize| rows[row].iter().take(MOST_COLUMNS).map(as_given).map(Cell::plain).collect();
    Some(Pane::table(Text::code(key.name), Table::around(Vec::new(), rows.len(), 0, row)))
}

fn pairs(key: &Key, raw: &Raw) -> Option<Pane> {
    let is_nested_text = raw.as_str().is_ok_and(|text| text.contains(':') && text.contains('='));
    let pairs = raw.pairs().filter(|_| key.takes_pairs() && !is_nested_text)?;
    let pair = |index: usize| vec![Cell::plain(name(&pairs[index].0)), Cell::plain(as_given(&pairs[index].1))];
    Some(match pairs.iter().all(|(_, value)| value.as_str().is_ok()) {
        true => Pane::tape(Text::code(key.name), Tape::around(vec![Text::Empty; 2], pairs.len(), 0, pair)),
        false => Pane::table(Text::code(key.name), Table::around(Vec::new(), pairs.len(), 0, pair)),
    })
}

fn grid(problem: &Problem, key: &Key, raw: &Raw) -> Option<Pane> {
    let Kind::Grid(down, across) = key.kind else { return None };
    let rows: Vec<Vec<Raw>> = match &raw.form {
        Form::List(rows) => rows
            .iter()
            .map(|row| if let Form::List(cells) = &row.form { Some(cells.clone()) } else { None })
            .collect::<Option<_>>()?,
        _ => {
            let rows =
                listing::split(raw.as_str().ok().filter(|text| !text.contains('\t'))?, |c| matches!(c, ';' | '\n'));
            rows.into_iter().map(|row| listing::numbers(row, false).into_iter().map(Raw::text).collect()).collect()
        }
    };
    let [row_names, column_names] =
        [down, across].map(|key| problem.get(key).and_then(|raw| raw.words().ok()).unwrap_or_default());
    let label = |names: &[Raw], index: usize| names.get(index).map_or_else(|| (index + 1).into(), name);
    let columns = (0..rows.first()?.len().min(MOST_COLUMNS)).map(|column| label(&column_names, column));
    let row = |row: usize| {
        [label(&row_names, row)]
            .into_iter()
            .chain(rows[row].iter().take(MOST_COLUMNS).map(as_given))
            .map(Cell::plain)
            .collect()
    };
    Some(Pane::table(
        Text::code(key.name),
        Table::around([text!(down.name, " \\ ", across.name)].into_iter().chain(columns).collect(), rows.len(), 0, row),
    ))
}

/// The plain inputs on one line, and those that are tables as figures.
pub(crate) fn inputs(problem: &Problem, hidden: &[&str]) -> (Text, Vec<Pane>) {
    let (mut settings, mut figures) = (Vec::new(), Vec::new());
    for (key, raw) in problem.inputs().filter(|(key, _)| !hidden.contains(&key.name)) {
        match pasted(key, raw).or_else(|| pairs(key, raw)).or_else(|| grid(problem, key, raw)) {
            Some(figure) => figures.push(figure),
            None => settings.push(setting(key.name, as_given(raw))),
        }
    }
    (Text::List(settings, Joint::Numbers), figures)
}
