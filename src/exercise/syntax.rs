//! Reading TOML, and saying what went wrong in the terms of someone who does not know it.

use toml::de::DeTable;

use crate::lang::{Text, files};
use crate::problem::{Fault, Raw};

/// The top-level keys and values, in order.
pub(super) fn parse(text: &str) -> Result<Vec<(Raw, Raw)>, Fault> {
    DeTable::parse(text).map(|table| Raw::entries(table.get_ref())).map_err(|error| {
        let span = error.span().filter(|span| text.get(span.clone()).is_some());
        let at = span.as_ref().map_or(0, |span| span.start);
        let line = text[text[..at].rfind('\n').map_or(0, |end| end + 1)..].lines().next().unwrap_or("");
        Fault { message: cause(line, error.message()), key: None, span }
    })
}

fn cause(line: &str, message: &str) -> Text {
    // What stands outside straight quotes and comments.
    let bare = line.split('"').step_by(2).collect::<Vec<_>>().join("\"\"");
    let bare = bare.split('#').next().unwrap_or("");
    let values = || bare.split('=').skip(1).map(|value| value.trim_start_matches([' ', '\t', '[']));
    let numbers = || values().filter(|value| value.starts_with(|c: char| c.is_ascii_digit()));
    let after_numbers = || numbers().map(|value| value.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.'));
    let more_digits = |sign: char| {
        after_numbers()
            .any(|rest| rest.strip_prefix(sign).is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())))
    };
    if bare.contains(['“', '”', '„', '«', '»', '‘', '’']) {
        files::curly_quotes()
    } else if message.contains("duplicate") {
        files::duplicate_key()
    } else if more_digits(',') && !bare.contains('[') {
        files::decimal_comma()
    } else if message.contains("escape") {
        files::backslash()
    } else if message.contains("leading zero") || more_digits(' ') {
        files::bare_digits()
    } else if numbers().next().is_some() && bare.contains(['/', '%', '^']) {
        files::bare_fraction()
    } else if values().any(|value| {
        value.starts_with(char::is_alphabetic) && !value.starts_with("true") && !value.starts_with("false")
    }) {
        files::bare_text()
    } else if message.contains("unquoted key") {
        files::bare_key()
    } else {
        files::not_toml(Text::plain(message.trim()))
    }
}
