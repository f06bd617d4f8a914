//! Reading a name, or a message of symbols.

use crate::check::compare::nearest;
use crate::math::{Name, VISIBLE_SPACE, listing, toml_text};
use crate::trace::Value;

/// A name with its signs, such as `␣` and `ε`, read back.
pub(super) fn likeliest_spelling(typed: &str) -> Name {
    Name::of(Name::unshow(&listing::unquote(typed)))
}

/// What a name may stand for: its signs read back, its letters without spaces, or the letters themselves.
pub(super) fn spellings(typed: &str) -> [Name; 4] {
    let bare = listing::unquote(typed);
    [likeliest_spelling(typed), Name::of(bare.replace(' ', "")), Name::of(&bare), Name::of(Name::declared(&bare))]
}

/// Spaces and quotes may be symbols, or only set symbols apart.
pub(super) fn message(expected: &Value, typed: &str) -> Option<Value> {
    let trimmed = typed.trim();
    let unquoted = listing::unquote(trimmed);
    let mut readings = vec![
        letters(&Name::unshow(&unquoted)),
        letters(&Name::unshow(trimmed)),
        letters(typed),
        letters(&trimmed.replace(VISIBLE_SPACE, " ")),
        letters(&Name::unshow(&unquoted.replace(' ', ""))),
        by_our_names(expected, &unquoted),
        listing::words(listing::unbracket(typed)).into_iter().map(likeliest_spelling).collect(),
        typed.split_whitespace().map(likeliest_spelling).collect(),
        listing::words(typed).into_iter().map(|word| Name::of(Name::declared(&listing::unquote(word)))).collect(),
    ];
    if let Some(text) = toml_text(trimmed) {
        readings.push(letters(&text.replace(VISIBLE_SPACE, " ")));
        readings.push(letters(&text));
    }
    nearest(expected, readings.into_iter().map(as_message))
}

fn as_message(symbols: Vec<Name>) -> Value {
    Value::Message(symbols.into_iter().map(Value::Name).collect())
}

fn letters(text: &str) -> Vec<Name> {
    text.chars().map(Name::of).collect()
}

/// `a1a2a3` cut into the longer symbols that our own message has.
fn by_our_names(expected: &Value, typed: &str) -> Vec<Name> {
    let names = longest_names(expected);
    let mut symbols = Vec::new();
    let mut rest = typed;
    while let Some(first) = rest.chars().next() {
        let name = match names.iter().find(|name| rest.starts_with(*name)) {
            Some(name) => name.clone(),
            None => first.to_string(),
        };
        rest = rest[name.len()..].trim_start();
        symbols.push(Name::of(name));
    }
    symbols
}

/// The longest first. The bounds keep the cutting linear, and no hand-worked message comes near them.
fn longest_names(message: &Value) -> Vec<String> {
    const SYMBOLS_LOOKED_AT: usize = 4096;
    const MOST_NAMES: usize = 64;
    let symbols = message.items().expect("a message has items");
    let mut names = Vec::new();
    for symbol in symbols.iter().take(SYMBOLS_LOOKED_AT) {
        if let Value::Name(name) = symbol {
            names.push(name.text);
        }
    }
    names.sort_by(|a, b| b.len().cmp(&a.len()).then(a.cmp(b)));
    names.dedup();
    names.truncate(MOST_NAMES);
    names
}
