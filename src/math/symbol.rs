//! Symbols, alphabets, and the names of strings of symbols.

use std::collections::HashMap;
use std::fmt::Write;

use unicode_width::UnicodeWidthChar;

/// A symbol's position in its alphabet.
pub(crate) type Symbol = u32;

/// The name of a symbol, block, phrase or context.
#[derive(Clone, Debug, Default)]
pub(crate) struct Name {
    pub(crate) text: String,
    /// Whether the spaces in `text` stand between symbols, and are not symbols themselves.
    pub(crate) spaced: bool,
}

impl Name {
    pub(crate) fn of(text: impl Into<String>) -> Self {
        Self { text: text.into(), spaced: false }
    }

    /// As it is printed: nothing in it is blank or acts on a terminal.
    pub(crate) fn shown(&self) -> String {
        if self.text.is_empty() {
            return "ε".to_owned();
        }
        let mut shown = String::new();
        for c in self.text.chars() {
            match c {
                ' ' if self.spaced => shown.push(' '),
                ' ' => shown.push('␣'),
                _ if c.is_whitespace() || c.width().unwrap_or(0) == 0 => escape(c, &mut shown),
                _ => shown.push(c),
            }
        }
        shown
    }

    /// The characters that `shown` would print like this.
    pub(crate) fn unshow(mut shown: &str) -> Vec<String> {
        let hex = |digits: &str| char::from_u32(u32::from_str_radix(digits, 16).ok()?);
        let mut chars = Vec::new();
        while let Some(first) = shown.chars().next().filter(|_| shown != "ε" || !chars.is_empty()) {
            let escaped = match shown.get(..2) {
                Some("\\n") => Some(('\n', 2)),
                Some("\\r") => Some(('\r', 2)),
                Some("\\t") => Some(('\t', 2)),
                Some("\\x") => shown.get(2..4).and_then(hex).zip(Some(4)),
                Some("\\u") => shown
                    .bytes()
                    .take(12)
                    .position(|byte| byte == b'}')
                    .and_then(|end| Some((hex(shown.get(3..end)?)?, end + 1))),
                _ => None,
            };
            let (c, length) = escaped.unwrap_or((if first == '␣' { ' ' } else { first }, first.len_utf8()));
            chars.push(c.into());
            shown = &shown[length..];
        }
        chars
    }
}

impl PartialEq for Name {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

fn escape(c: char, out: &mut String) {
    // Writing to a string cannot fail.
    let _ = match c {
        '\n' => write!(out, "\\n"),
        '\r' => write!(out, "\\r"),
        '\t' => write!(out, "\\t"),
        '\0'..='\u{ff}' => write!(out, "\\x{:02x}", u32::from(c)),
        _ => write!(out, "\\u{{{:x}}}", u32::from(c)),
    };
}

/// Prose with its control characters, and those that reorder text, spelt out. Line breaks stay.
pub(crate) fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        let reorders = matches!(c, '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        if (c.is_control() && c != '\n') || reorders { escape(c, &mut shown) } else { shown.push(c) }
    }
    shown
}

/// Distinct symbols, in order.
#[derive(Clone, Debug, Default)]
pub(crate) struct Alphabet {
    names: Vec<String>,
    positions: HashMap<String, Symbol>,
    has_long_symbols: bool,
}

impl Alphabet {
    /// The error is the first name that comes twice.
    pub(crate) fn new(names: impl IntoIterator<Item = String>) -> Result<Self, String> {
        let mut alphabet = Self::default();
        for name in names {
            if alphabet.find(&name).is_some() {
                return Err(name);
            }
            alphabet.add(&name);
        }
        Ok(alphabet)
    }

    /// The symbol called `name`, added at the end if it is new.
    pub(crate) fn add(&mut self, name: &str) -> Symbol {
        self.find(name).unwrap_or_else(|| {
            let symbol = self.names.len() as Symbol;
            self.has_long_symbols |= name.chars().nth(1).is_some();
            self.positions.insert(name.to_owned(), symbol);
            self.names.push(name.to_owned());
            symbol
        })
    }

    /// The name given to the symbol at `index` of a source that has weights alone: a to z, then s27, s28...
    pub(crate) fn default_name(index: usize) -> String {
        ('a'..='z').nth(index).map_or_else(|| format!("s{}", index + 1), String::from)
    }

    pub(crate) fn len(&self) -> usize {
        self.names.len()
    }

    pub(crate) fn symbols(&self) -> std::ops::Range<Symbol> {
        0..self.len() as Symbol
    }

    pub(crate) fn has_long_symbols(&self) -> bool {
        self.has_long_symbols
    }

    pub(crate) fn find(&self, name: &str) -> Option<Symbol> {
        self.positions.get(name).copied()
    }

    pub(crate) fn name(&self, symbol: Symbol) -> Name {
        Name::of(&self.names[symbol as usize])
    }

    pub(crate) fn spell(&self, symbols: &[Symbol]) -> Name {
        let names: Vec<&str> = symbols.iter().map(|&symbol| self.names[symbol as usize].as_str()).collect();
        let spaced = self.has_long_symbols;
        Name { text: names.join(if spaced { " " } else { "" }), spaced }
    }

    /// The inverse of `spell`. The error is the first piece that is no symbol.
    pub(crate) fn read(&self, text: &str) -> Result<Vec<Symbol>, String> {
        let find = |name: &str| self.find(name).ok_or_else(|| name.to_owned());
        if self.has_long_symbols {
            text.split_whitespace().map(find).collect()
        } else {
            text.chars().map(|c| find(c.encode_utf8(&mut [0; 4]))).collect()
        }
    }

    /// The bits of a fixed-length code for this alphabet: at least one.
    pub(crate) fn literal_width(&self) -> usize {
        super::index_width(self.len() as u64).max(1)
    }
}
