//! What the working of either chapter calls its quantities.

use crate::codec::arithmetic::words as say;
use crate::lang::{Expr, Text, named, text};
use crate::math::{Alphabet, Symbol};

pub(super) fn low(value: impl Into<Expr>) -> Expr {
    named(say::low(), value)
}

pub(super) fn high(value: impl Into<Expr>) -> Expr {
    named(say::high(), value)
}

pub(super) fn width(value: impl Into<Expr>) -> Expr {
    named(say::width(), value)
}

/// `F(A)`, `p(A)` or `n(A)`.
pub(super) fn of_symbol(letter: &'static str, alphabet: &Alphabet, symbol: Symbol) -> Text {
    text!(letter, "(", alphabet.name(symbol), ")")
}

/// A symbol's share, with the values of `F` between which it lies.
pub(super) struct Ends {
    pub(super) start_name: Text,
    pub(super) start: Text,
    pub(super) end_name: Text,
    pub(super) end: Text,
}

impl Ends {
    pub(super) fn new(alphabet: &Alphabet, symbol: Symbol, start: Text, end: Text) -> Self {
        let start_name = match symbol.checked_sub(1) {
            Some(previous) => of_symbol("F", alphabet, previous),
            // `F(0)` would be misread where a symbol is called 0.
            None => "F(s − 1)".into(),
        };
        Self { start_name, start, end_name: of_symbol("F", alphabet, symbol), end }
    }

    pub(super) fn named_start(&self) -> Expr {
        named(&self.start_name, &self.start)
    }

    pub(super) fn named_end(&self) -> Expr {
        named(&self.end_name, &self.end)
    }
}
