//! The declaration of a key. Files, flags, help, the scratchpad and the docs are all made from it.

use std::ops::RangeInclusive;

use crate::lang::Text;

#[derive(Debug)]
pub(crate) enum Kind {
    /// One of these words, the first by default.
    Choice(&'static [&'static str]),
    /// One of these words, the first by default, or an integer up to the bound.
    ChoiceOrInteger(&'static [&'static str], u64),
    /// False by default.
    Switch,
    Integer {
        least: u64,
        most: u64,
        default: Option<u64>,
    },
    /// Rows of numbers, whose rows and columns two other keys may name.
    Grid(&'static Key, &'static Key),
    /// The problem's data.
    Free(Shape),
}

/// What a key's data is, which decides how it is read and shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shape {
    Source,
    Code,
    Machine,
    Symbol,
    Symbols,
    Labels,
    Message,
    Phrases,
    Tokens,
    Digits,
    Bits,
    Number,
    TwoNumbers,
    Integers,
    File,
}

type Words = fn() -> Text;

#[derive(Debug)]
pub(crate) struct Key {
    pub(crate) name: &'static str,
    pub(crate) kind: Kind,
    /// A word or two, for its field in the scratchpad.
    pub(crate) label: Words,
    pub(crate) help: Words,
    /// Whether textbooks differ on it, so that the checker tries each of its named values.
    pub(crate) is_convention: bool,
}

impl Key {
    pub(crate) const fn new(name: &'static str, kind: Kind, label: Words, help: Words) -> Self {
        Self { name, kind, label, help, is_convention: false }
    }

    pub(crate) const fn convention(name: &'static str, kind: Kind, label: Words, help: Words) -> Self {
        Self { name, kind, label, help, is_convention: true }
    }

    pub(crate) const fn free(name: &'static str, shape: Shape, label: Words, help: Words) -> Self {
        Self::new(name, Kind::Free(shape), label, help)
    }

    pub(crate) const fn integer(
        name: &'static str,
        least: u64,
        most: u64,
        default: Option<u64>,
        label: Words,
        help: Words,
    ) -> Self {
        Self::new(name, Kind::Integer { least, most, default }, label, help)
    }

    /// Its values that have names, the default first.
    pub(crate) fn named_values(&self) -> &'static [&'static str] {
        match self.kind {
            Kind::Choice(values) | Kind::ChoiceOrInteger(values, _) => values,
            Kind::Switch => &["false", "true"],
            Kind::Integer { .. } | Kind::Grid(..) | Kind::Free(_) => &[],
        }
    }

    pub(crate) fn is_yes_or_no(&self) -> bool {
        self.named_values().contains(&"true")
    }

    /// The integers that it may hold, if it may hold any.
    pub(crate) fn integers(&self) -> Option<RangeInclusive<u64>> {
        match self.kind {
            Kind::Integer { least, most, .. } => Some(least..=most),
            Kind::ChoiceOrInteger(_, most) => Some(0..=most),
            _ => None,
        }
    }

    pub(crate) fn default(&self) -> Option<String> {
        match self.kind {
            Kind::Integer { default, .. } => default.map(|value| value.to_string()),
            _ => self.named_values().first().map(|value| (*value).to_owned()),
        }
    }

    /// What its value looks like, for help.
    pub(crate) fn placeholder(&self) -> String {
        match self.kind {
            Kind::Choice(_) | Kind::Switch => self.named_values().join("|"),
            Kind::ChoiceOrInteger(values, _) => values.join("|") + "|N",
            Kind::Integer { .. } => "N".to_owned(),
            Kind::Grid(..) => "ROWS".to_owned(),
            Kind::Free(Shape::TwoNumbers) => "N,N".to_owned(),
            Kind::Free(shape) => format!("{shape:?}").to_uppercase(),
        }
    }

    /// Whether it is the problem's data, and not a size or a convention.
    pub(crate) fn holds_data(&self) -> bool {
        matches!(self.kind, Kind::Grid(..) | Kind::Free(_))
    }

    pub(crate) fn names_a_file(&self) -> bool {
        matches!(self.kind, Kind::Free(Shape::File))
    }

    pub(crate) fn flag(&self) -> String {
        self.name.replace('_', "-")
    }
}
