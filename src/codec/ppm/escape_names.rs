//! The names that courses give to the escape. One that is a symbol of the alphabet means that symbol.

use crate::math::{Alphabet, Name};

/// Ours is the first.
const NAMES: [&str; 13] =
    ["esc", "<esc>", "escape", "échappement", "echappement", "éch", "ech", "△", "Δ", "∆", "▵", "$", "#"];

pub(super) fn is_escape(alphabet: &Alphabet, name: &str) -> bool {
    let is_usual = NAMES.contains(&name) || NAMES.contains(&name.to_lowercase().as_str());
    (is_usual && alphabet.find(name).is_none()) || name == ours(alphabet).text
}

/// What follows the name of an escape at the start of a text.
pub(super) fn after_escape<'a>(alphabet: &Alphabet, text: &'a str) -> Option<&'a str> {
    let names = NAMES.iter().filter(|name| alphabet.find(name).is_none());
    names.filter_map(|name| text.strip_prefix(name)).min_by_key(|rest| rest.len())
}

pub(super) fn ours(alphabet: &Alphabet) -> Name {
    let mut name = NAMES[0].to_owned();
    while alphabet.find(&name).is_some() {
        name.push('_');
    }
    Name::of(name)
}
