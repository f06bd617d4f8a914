//! Cutting the text of a table into names and values, and finding a name among ours.

use std::collections::HashMap;

use super::{numbers, symbols};
use crate::math::{Spacing, listing};
use crate::trace::Map;

/// Each name with its value, both as they were typed.
pub(super) type Pairs = Vec<(String, String)>;

/// How books and students write the empty context.
const EMPTY_NAMES: [&str; 10] = ["∅", "Ø", "ø", "λ", "Λ", "ϵ", "order 0", "ordre 0", "empty", "vide"];

/// The places of our entries, by every way of writing their names.
pub(super) struct NameIndex(HashMap<String, usize>);

impl NameIndex {
    pub(super) fn of(ours: &Map) -> Self {
        // A name as it is comes before another that is only shown that way.
        let mut places: HashMap<String, usize> = ours.iter().map(|(name, _)| name.text).zip(0..).collect();
        for (place, (name, _)) in ours.iter().enumerate() {
            places.entry(name.shown()).or_insert(place);
            if name.spacing == Spacing::Between {
                places.entry(name.text.replace(' ', "")).or_insert(place);
            }
        }
        Self(places)
    }

    pub(super) fn find(&self, typed: &str) -> Option<usize> {
        for spelling in symbols::spellings(typed).iter().rev() {
            if let Some(&place) = self.0.get(&spelling.text) {
                return Some(place);
            }
        }
        if is_empty_name(typed) {
            return self.0.get("").copied();
        }
        // `P(a)` names `a`.
        let (_, argument) = typed.strip_suffix(')')?.split_once('(')?;
        self.0.get(argument).copied()
    }
}

fn is_empty_name(typed: &str) -> bool {
    let bare = listing::unquote(typed);
    EMPTY_NAMES.iter().any(|name| name.eq_ignore_ascii_case(&bare))
}

/// `A=0.5 B≈0.33`.
pub(super) fn named_values(index: &NameIndex, typed: &str) -> Option<Pairs> {
    listing::pairs(&with_plain_signs(typed), |name| index.find(name).is_some())
}

/// With one sign between each name and its number, where `A = ≈0.33` has two and `A~0.33` has none that is known.
fn with_plain_signs(typed: &str) -> String {
    let mut plain = String::with_capacity(typed.len());
    for word in typed.split_inclusive(char::is_whitespace) {
        match word.rsplit_once('~') {
            Some((name, number)) if !name.is_empty() && is_bare_number(number) => plain.extend([name, "≈", number]),
            _ => plain.push_str(word),
        }
    }
    plain.replace("=≈", "=").replace("= ≈", "=")
}

fn is_bare_number(text: &str) -> bool {
    !text.contains(['=', '≈']) && numbers::alone(text.trim_end().trim_end_matches([',', ';'])).is_some()
}

/// A table of tables has a row to a line or between semicolons: `a: x=1 y=2; b: x=3`. Rows in order need no names.
pub(super) fn rows(ours: &Map, typed: &str) -> Option<Pairs> {
    let rows = cut_into_rows(typed);
    if let Some(named) = named_rows(&rows) {
        return Some(named);
    }
    if rows.len() != ours.len() {
        return None;
    }
    let our_names = ours.iter().map(|(name, _)| listing::quote(&name.shown()));
    Some(our_names.zip(rows.into_iter().map(str::to_owned)).collect())
}

fn cut_into_rows(typed: &str) -> Vec<&str> {
    if let Some(rest) = typed.strip_prefix("[[")
        && let Some(inside) = rest.strip_suffix("]]")
    {
        return inside.split(']').map(|row| row.trim_start_matches([',', ';', ' ', '\n', '['])).collect();
    }
    listing::split(typed, |c| matches!(c, ';' | '\n'))
}

fn named_rows(rows: &[&str]) -> Option<Pairs> {
    let mut pairs = Pairs::new();
    for row in rows {
        let (name, cells) = listing::split_once(row, &[':', '→'])?;
        pairs.push((name.to_owned(), cells.to_owned()));
    }
    Some(pairs)
}
