//! Symbols, alphabets, and the names of strings of symbols.

use std::collections::HashMap;

use super::number::index_width;
use super::spelling::{VISIBLE_SPACE, any_escape, escape, is_fragile, is_invisible, numbered_escape};

/// A symbol's position in its alphabet.
pub(crate) type Symbol = u32;

/// The name of a symbol, block, phrase or context.
#[derive(Clone, Debug, Default)]
pub(crate) struct Name {
    pub(crate) text: String,
    pub(crate) spacing: Spacing,
}

/// How the symbols of a name are told apart.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Spacing {
    /// They need nothing between them.
    #[default]
    None,
    /// It is one symbol of an alphabet with long names, which needs spaces around it in a message.
    Around,
    /// The spaces in its text stand between symbols, and are not symbols themselves.
    Between,
}

impl Name {
    pub(crate) fn of(text: impl Into<String>) -> Self {
        Self { text: text.into(), spacing: Spacing::None }
    }

    /// As it is printed: nothing in it is blank or acts on a terminal.
    pub(crate) fn shown(&self) -> String {
        if self.text.is_empty() {
            return "ε".to_owned();
        }
        let is_fragile = is_fragile(&self.text);
        let mut shown = String::new();
        for (at, c) in self.text.char_indices() {
            let starts_escape = numbered_escape(&self.text[at..]).is_some() || whole_escape(&self.text).is_some();
            let could_be_misread = c == VISIBLE_SPACE || (c == '\\' && starts_escape) || (is_fragile && !c.is_ascii());
            match c {
                ' ' if self.spacing == Spacing::Between => shown.push(' '),
                ' ' => shown.push(VISIBLE_SPACE),
                _ if is_invisible(c) || could_be_misread => shown.push_str(&escape(c)),
                _ => shown.push(c),
            }
        }
        shown
    }

    /// The text that `shown` would print like this.
    pub(crate) fn unshow(shown: &str) -> String {
        if shown == "ε" { String::new() } else { unescaped(shown, any_escape) }
    }

    /// The name of a new symbol. Inside a longer name `\n` is no escape, as `\nu` is a name that people use.
    pub(crate) fn declared(typed: &str) -> String {
        whole_escape(typed).map_or_else(|| unescaped(typed, numbered_escape), String::from)
    }
}

fn whole_escape(text: &str) -> Option<char> {
    let (c, length) = any_escape(text)?;
    (length == text.len()).then_some(c)
}

fn unescaped(mut shown: &str, escape_at: fn(&str) -> Option<(char, usize)>) -> String {
    let mut text = String::new();
    while let Some(first) = shown.chars().next() {
        let plain = if first == VISIBLE_SPACE { ' ' } else { first };
        let (c, length) = escape_at(shown).unwrap_or((plain, first.len_utf8()));
        text.push(c);
        shown = &shown[length..];
    }
    text
}

impl PartialEq for Name {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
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

    /// As `find`, for a name that may have been typed as it is shown.
    pub(crate) fn find_typed(&self, typed: &str) -> Option<Symbol> {
        self.find(&Name::declared(typed)).or_else(|| self.find(typed)).or_else(|| self.find(&Name::unshow(typed)))
    }

    pub(crate) fn name(&self, symbol: Symbol) -> Name {
        let spacing = if self.has_long_symbols { Spacing::Around } else { Spacing::None };
        Name { text: self.names[symbol as usize].clone(), spacing }
    }

    pub(crate) fn spell(&self, symbols: &[Symbol]) -> Name {
        let names: Vec<&str> = symbols.iter().map(|&symbol| self.names[symbol as usize].as_str()).collect();
        match self.has_long_symbols {
            true => Name { text: names.join(" "), spacing: Spacing::Between },
            false => Name::of(names.concat()),
        }
    }

    /// As `read`, for a phrase that may have been typed as it is shown.
    pub(crate) fn read_typed(&self, typed: &str) -> Result<Vec<Symbol>, String> {
        if self.has_long_symbols {
            return typed.split_whitespace().map(|name| self.find_typed(name).ok_or_else(|| name.to_owned())).collect();
        }
        let readings = [Name::declared(typed), typed.to_owned(), unescaped(typed, any_escape)];
        readings.iter().map(|text| self.read(text)).find(Result::is_ok).unwrap_or_else(|| self.read(&readings[0]))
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
        index_width(self.len() as u64).max(1)
    }
}
