//! The declaration of a key. Files, flags, help, the scratchpad and the docs are all made from it.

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
    /// Anything else. The word stands for the value in help.
    Free(&'static str),
}

#[derive(Debug)]
pub(crate) struct Key {
    pub(crate) name: &'static str,
    pub(crate) kind: Kind,
    pub(crate) help: fn() -> Text,
    /// Whether textbooks differ on it, so that the checker tries each of its named values.
    pub(crate) is_convention: bool,
}

impl Key {
    pub(crate) const fn new(name: &'static str, kind: Kind, help: fn() -> Text) -> Self {
        Self { name, kind, help, is_convention: false }
    }

    pub(crate) const fn convention(name: &'static str, kind: Kind, help: fn() -> Text) -> Self {
        Self { name, kind, help, is_convention: true }
    }

    pub(crate) const fn free(name: &'static str, placeholder: &'static str, help: fn() -> Text) -> Self {
        Self::new(name, Kind::Free(placeholder), help)
    }

    pub(crate) const fn integer(
        name: &'static str,
        least: u64,
        most: u64,
        default: Option<u64>,
        help: fn() -> Text,
    ) -> Self {
        Self::new(name, Kind::Integer { least, most, default }, help)
    }

    /// Its values that have names, the default first.
    pub(crate) fn named_values(&self) -> &'static [&'static str] {
        match self.kind {
            Kind::Choice(values) | Kind::ChoiceOrInteger(values, _) => values,
            Kind::Switch => &["false", "true"],
            Kind::Integer { .. } | Kind::Grid(..) | Kind::Free(_) => &[],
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
            Kind::Free(placeholder) => placeholder.to_owned(),
        }
    }

    /// Whether it is a choice or a size, and not the problem's data.
    pub(crate) fn is_setting(&self) -> bool {
        !matches!(self.kind, Kind::Grid(..) | Kind::Free(_))
    }

    /// Whether its value gives something for each of several names, and is best shown as a table.
    pub(crate) fn takes_pairs(&self) -> bool {
        matches!(self.kind, Kind::Free("SOURCE" | "CODE" | "MACHINE"))
    }

    pub(crate) fn names_a_file(&self) -> bool {
        matches!(self.kind, Kind::Free("FILE"))
    }

    pub(crate) fn flag(&self) -> String {
        self.name.replace('_', "-")
    }
}
