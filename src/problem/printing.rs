//! Printing a value so that it reads back the same.

use super::raw::{Form, Raw};
use crate::lang::{Lang, Text};
use crate::math::{listing, tidy};

impl Raw {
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

/// In a command that is shown to be typed. Double quotes work in every shell.
pub(crate) fn shell_word(text: &str) -> String {
    let is_one_word =
        text.chars().all(|c| c.is_ascii_alphanumeric() || ".-_".contains(c) || std::path::is_separator(c));
    if is_one_word { text.to_owned() } else { format!("\"{text}\"") }
}

/// Our own words, as an author would give them in both languages.
pub(crate) fn toml_wordings(text: &Text) -> String {
    let [en, fr] = Lang::ALL.map(|lang| toml_string(&text.to_string(lang)));
    format!("{{ en = {en}, fr = {fr} }}")
}

fn toml_key(key: &str) -> String {
    let bare = !key.is_empty() && key.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '_' | '-'));
    if bare { key.to_owned() } else { toml_string(key) }
}
