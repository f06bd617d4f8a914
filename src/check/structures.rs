//! Reading lists and tables in an answer.

use std::collections::HashMap;

use super::pasted;
use super::read::{self, nearest};
use crate::lang::{Text, verdicts as say};
use crate::math::{Name, Number, Spacing, listing};
use crate::trace::{List, Map, Value};

fn is_number(value: &Value) -> bool {
    matches!(value, Value::Exact(..) | Value::Real(_))
}

fn is_empty_set(typed: &str) -> bool {
    matches!(typed, "∅" | "{}" | "[]")
}

/// With one sign between each name and its number, where `A = ≈0.33` has two and `A~0.33` has none that is known.
fn with_plain_signs(typed: &str) -> String {
    let mut plain = String::with_capacity(typed.len());
    for word in typed.split_inclusive(char::is_whitespace) {
        match word.rsplit_once('~') {
            Some((name, number))
                if !name.is_empty()
                    && read::number(number.trim_end().trim_end_matches([',', ';'])).is_some()
                    && !number.contains(['=', '≈']) =>
            {
                plain.extend([name, "≈", number]);
            }
            _ => plain.push_str(word),
        }
    }
    plain.replace("=≈", "=").replace("= ≈", "=")
}

fn owned(pieces: Vec<&str>) -> Vec<String> {
    pieces.into_iter().map(str::to_owned).collect()
}

/// The ways to cut a text into items like `model`.
fn cuttings(model: &Value, items: &List, typed: &str) -> Vec<Vec<String>> {
    let by = |signs: &'static str| owned(listing::split(typed, |c| signs.contains(c)));
    match model {
        _ if is_number(model) => {
            let plain = typed.replace(['≈', '~'], "");
            let factors = plain.replace(['×', '*', '·', '→'], " ");
            vec![
                listing::numbers(&plain, false),
                listing::numbers(&plain, true),
                listing::numbers(&factors, false),
                by(";\n"),
                by(","),
            ]
        }
        Value::Word(_) => {
            // Words that are run together, or have spaces inside, are taken to end where ours do.
            let spaced = by(" \t\n,;|.·()[]");
            let mut pieces: Box<dyn Iterator<Item = String>> = if spaced.len() == 1 {
                Box::new(typed.chars().map(String::from))
            } else {
                Box::new(spaced.clone().into_iter())
            };
            let word = |ours: Value| {
                let mut word = pieces.next()?;
                while word.len() < ours.as_digits()?.len() {
                    let Some(piece) = pieces.next() else { break };
                    word += &piece;
                }
                Some(word)
            };
            let mut joined: Vec<String> = items.iter().map_while(word).collect();
            joined.extend(Some(pieces.collect::<String>()).filter(|rest| !rest.is_empty()));
            vec![spaced, by(",;|\n"), joined]
        }
        Value::Interval(..) => vec![intervals(typed), by("\n")],
        Value::Tuple(fields) => {
            vec![listing::fields(typed).chunks(fields.len()).map(|fields| fields.join(" ")).collect()]
        }
        _ => vec![owned(listing::words(typed)), by(" \t\n,;|·()[]"), by(",;|\n()"), by(" .-/|")],
    }
}

/// French closes an interval with `[`, so brackets are paired by taking turns.
fn intervals(typed: &str) -> Vec<String> {
    let typed = if typed.starts_with("[[") && typed.ends_with("]]") { &typed[1..typed.len() - 1] } else { typed };
    let brackets: Vec<usize> = typed.match_indices(['[', ']', '(', ')']).map(|(at, _)| at).collect();
    brackets.chunks(2).map(|pair| typed[pair[0]..pair.get(1).map_or(typed.len(), |end| end + 1)].to_owned()).collect()
}

pub(super) fn list(expected: &Value, items: &List, typed: &str) -> Option<Value> {
    if is_empty_set(typed) && items.len() == 0 {
        return Some(expected.clone());
    }
    let model = items.get(0).unwrap_or(Value::Real(0.0));
    let reading = |pieces: Vec<String>| {
        let read = |(index, piece): (usize, &String)| read::value(&items.get(index).unwrap_or(model.clone()), piece);
        pieces.iter().enumerate().map(read).collect::<Option<List>>().filter(|items| items.len() > 0).map(Value::List)
    };
    let cuttings = cuttings(&model, items, typed).into_iter().chain(pasted::values(&model, typed));
    nearest(expected, cuttings.map(reading))
}

/// Our entries by every way of writing their names.
struct Names(HashMap<String, usize>);

impl Names {
    fn of(map: &Map) -> Self {
        let mut names: HashMap<String, usize> = map.iter().map(|(name, _)| name.text).zip(0..).collect();
        for ((name, _), index) in map.iter().zip(0..) {
            names.entry(name.shown()).or_insert(index);
            names
                .entry(if name.spacing == Spacing::Between { name.text.replace(' ', "") } else { name.text })
                .or_insert(index);
        }
        Self(names)
    }

    fn find(&self, typed: &str) -> Option<usize> {
        // `P(a)` names `a`.
        let inner = typed.strip_suffix(')').and_then(|rest| rest.split_once('(')).map(|(_, inner)| inner);
        read::spellings(typed)
            .iter()
            .rev()
            .map(|name| name.text.as_str())
            .chain(inner)
            .find_map(|name| self.0.get(name).copied())
    }
}

/// A table of tables has a row to a line or between semicolons: `a: x=1 y=2; b: x=3`. Rows in order need no names.
fn rows(map: &Map, typed: &str) -> Option<Vec<(String, String)>> {
    let nested = typed.strip_prefix("[[").and_then(|rest| rest.strip_suffix("]]"));
    let rows = match nested {
        Some(inside) => inside.split(']').map(|row| row.trim_start_matches([',', ';', ' ', '\n', '['])).collect(),
        None => listing::split(typed, |c| matches!(c, ';' | '\n')),
    };
    let named =
        |row: &str| listing::split_once(row, &[':', '→']).map(|(name, cells)| (name.to_owned(), cells.to_owned()));
    let in_order =
        || map.iter().zip(&rows).map(|((name, _), row)| (listing::quote(&name.shown()), (*row).to_owned())).collect();
    rows.iter().map(|row| named(row)).collect::<Option<_>>().or_else(|| (rows.len() == map.len()).then(in_order))
}

/// The entries in our order, then any others. `None` if the text has no such form.
///
/// With `open_names`, a number left out counts as zero, and any other entry may be left out or added.
pub(super) fn map(map: &Map, typed: &str, open_names: bool) -> Result<Option<Value>, Text> {
    let Some((_, model)) = map.get(0) else { return Ok(is_empty_set(typed.trim()).then(|| Value::Map(map.clone()))) };
    let names = Names::of(map);
    let of_pairs = |pairs: Vec<(String, String)>| entries(map, &names, &model, &pairs, open_names);
    let in_line = match &model {
        Value::Map(_) => rows(map, typed.trim()).map_or(Ok(None), of_pairs),
        _ => match listing::pairs(&with_plain_signs(typed), |name| names.find(name).is_some()) {
            Some(pairs) => of_pairs(pairs),
            None => in_order(map, typed.trim(), open_names),
        },
    };
    let pasted = pasted::pairs(map, typed).map(|pairs| pairs.and_then(of_pairs));
    match (in_line, pasted) {
        (in_line, Some(Ok(Some(pasted)))) => {
            Ok(nearest(&Value::Map(map.clone()), [in_line.ok().flatten(), Some(pasted)]))
        }
        (Ok(None), Some(Err(reason))) => Err(reason),
        (in_line, _) => in_line,
    }
}

fn entries(
    map: &Map,
    names: &Names,
    model: &Value,
    pairs: &[(String, String)],
    open_names: bool,
) -> Result<Option<Value>, Text> {
    let (mut ours, mut others): (Vec<Option<Value>>, _) = (vec![None; map.len()], Vec::new());
    for (name, text) in pairs {
        let index = names.find(name);
        let expected = index.and_then(|index| map.get(index)).map_or(model.clone(), |(_, value)| value);
        let Some(value) = read::value(&expected, text) else { return Ok(None) };
        let [spelt, ..] = read::spellings(name);
        match index {
            Some(index) if ours[index].is_some() => return Err(say::entry_twice(spelt)),
            Some(index) => ours[index] = Some(value),
            None if !open_names => return Err(say::unknown_entry(spelt)),
            None if value.real() == Some(0.0) => {}
            None => others.push((spelt, value)),
        }
    }
    let mut entries: Vec<(Name, Value)> = Vec::new();
    for ((name, expected), given) in map.iter().zip(ours) {
        let zero = (is_number(&expected) && (open_names || expected.number() == Some(&Number::ZERO)))
            .then(|| read::number("0"))
            .flatten();
        match given.or(zero) {
            Some(value) => entries.push((name, value)),
            None if open_names => {}
            None => return Err(say::missing_entry(name)),
        }
    }
    Ok(Some(Value::Map(entries.into_iter().chain(others).collect())))
}

/// The values alone, in our order; or, for words that only number their names, the names alone.
fn in_order(map: &Map, typed: &str, open_names: bool) -> Result<Option<Value>, Text> {
    let values: List = map.iter().map(|(_, value)| value).collect();
    match list(&Value::List(values.clone()), &values, typed).and_then(|list| list.items()) {
        Some(given) if given.len() == map.len() => {
            Ok(Some(Value::Map(map.iter().zip(given.iter()).map(|((name, _), value)| (name, value)).collect())))
        }
        Some(given) => Err(say::wrong_count(given.len(), map.len()).then(super::form_of(&Value::Map(map.clone())))),
        None => {
            let names = listing::words(listing::unbracket(typed));
            let numbers_names =
                open_names && names.len() == map.len() && values.iter().all(|value| value.as_digits().is_some());
            let entry = |(name, value): (&str, Value)| (read::spellings(name)[0].clone(), value);
            Ok(numbers_names.then(|| Value::Map(names.into_iter().zip(values.iter()).map(entry).collect())))
        }
    }
}
