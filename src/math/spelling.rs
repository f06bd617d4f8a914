//! Printing symbols so that none is blank, acts on a terminal or looks like another; and reading that back.
//!
//! The escapes are those of TOML, so that what is printed in quotes can be pasted into a file or after a flag.

use unicode_width::UnicodeWidthChar;

use super::typed_text::tidy;

/// What stands for a space among symbols.
pub(crate) const VISIBLE_SPACE: char = '␣';

/// The characters that may be printed.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Charset {
    #[default]
    Unicode,
    Ascii,
}

pub(super) fn escape(c: char) -> String {
    let number = u32::from(c);
    match c {
        '\n' => "\\n".to_owned(),
        '\r' => "\\r".to_owned(),
        '\t' => "\\t".to_owned(),
        '\0'..='\u{ff}' => format!("\\x{number:02x}"),
        '\u{100}'..='\u{ffff}' => format!("\\u{number:04x}"),
        _ => format!("\\U{number:08x}"),
    }
}

/// The character that an escape such as `\x41` at the start of `text` stands for, and the escape's length.
pub(super) fn numbered_escape(text: &str) -> Option<(char, usize)> {
    let (digits, length) = match text.get(..2)? {
        "\\x" => (text.get(2..4)?, 4),
        "\\u" if text[2..].starts_with('{') => {
            let end = text.bytes().take(12).position(|byte| byte == b'}')?;
            (&text[3..end], end + 1)
        }
        "\\u" => (text.get(2..6)?, 6),
        "\\U" => (text.get(2..10)?, 10),
        _ => return None,
    };
    if digits.starts_with('+') {
        return None;
    }
    Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, length))
}

/// As `numbered_escape`, for `\n`, `\r` and `\t` too.
pub(super) fn any_escape(text: &str) -> Option<(char, usize)> {
    match text.get(..2)? {
        "\\n" => Some(('\n', 2)),
        "\\r" => Some(('\r', 2)),
        "\\t" => Some(('\t', 2)),
        _ => numbered_escape(text),
    }
}

/// The first piece of `text` that looks like an escape.
pub(crate) fn first_escape(text: &str) -> Option<&str> {
    text.match_indices('\\').find_map(|(at, _)| any_escape(&text[at..]).map(|(_, length)| &text[at..at + length]))
}

pub(super) fn is_invisible(c: char) -> bool {
    c != ' ' && (c.is_whitespace() || c.width().unwrap_or(0) == 0)
}

/// Whether `tidy` would change it on its way back in, as it does a decomposed accent.
pub(super) fn is_fragile(text: &str) -> bool {
    !text.is_ascii() && tidy(text) != text
}

/// Prose with its control characters, and those that reorder text, spelt out. Line breaks stay.
pub(crate) fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        let reorders = matches!(c, '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        if (c.is_control() && c != '\n') || reorders { shown.push_str(&escape(c)) } else { shown.push(c) }
    }
    shown
}

impl Charset {
    /// Symbols as they are shown. One that the set lacks keeps its number and not its likeness.
    pub(crate) fn spell(self, shown: String) -> String {
        if self == Self::Unicode || shown.is_ascii() {
            return shown;
        }
        let spelt = |c: char| match c {
            VISIBLE_SPACE => escape(' '),
            _ if c.is_ascii() => c.to_string(),
            _ => escape(c),
        };
        shown.chars().map(spelt).collect()
    }

    /// A value as it would be typed after its flag: bare if it can be, and else in quotes.
    pub(crate) fn typed(self, value: &str) -> String {
        let only_ascii = self == Self::Ascii || is_fragile(value);
        let needs_escape = |c: char| is_invisible(c) || (only_ascii && !c.is_ascii());
        let is_bare = !value.is_empty()
            && !value.starts_with(['[', '{', '"', '\'', ' '])
            && !value.ends_with(' ')
            && !value.contains(needs_escape);
        if is_bare {
            value.to_owned()
        } else if only_ascii && !value.contains(' ') {
            quoted(&value.replace(VISIBLE_SPACE, " "), needs_escape)
        } else {
            quoted(value, needs_escape)
        }
    }

    /// A message of one character to a symbol.
    pub(crate) fn message(self, symbols: &str) -> String {
        if symbols.contains(VISIBLE_SPACE) {
            return quoted(symbols, |c| is_invisible(c) || !c.is_ascii());
        }
        self.typed(&symbols.replace(' ', "␣"))
    }
}

fn quoted(text: &str, needs_escape: impl Fn(char) -> bool) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            _ if needs_escape(c) => quoted.push_str(&escape(c)),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}

/// The text of a whole TOML string, with its escapes undone.
pub(crate) fn toml_text(quoted: &str) -> Option<String> {
    toml::de::DeValue::parse(quoted).ok()?.get_ref().as_str().map(str::to_owned)
}
