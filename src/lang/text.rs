//! Building text that has no language yet, and that keeps the meaning of its parts for whoever prints it.

use std::sync::Arc;

use super::tree::{Bounds, Joint, Text, Working};
use crate::math::{Digits, Interval, Name, Natural, Notation, Number};

/// How many symbols or digits a sentence or a cell quotes before it skips the middle.
const LONGEST_QUOTE: usize = 72;

impl Text {
    pub(crate) fn plain(words: impl Into<String>) -> Self {
        Self::Plain(words.into().into())
    }

    pub(crate) fn code(code: impl Into<String>) -> Self {
        Self::Code(code.into())
    }

    /// `markup` must be ours: a user's symbols go in as names or code.
    pub(crate) fn formula(markup: impl Into<Text>) -> Self {
        Self::Formula(Arc::new(markup.into()))
    }

    /// As `code`, with the middle of a long one left out.
    pub(crate) fn excerpt(code: &str) -> Self {
        if code.chars().nth(LONGEST_QUOTE).is_none() {
            return Self::code(code);
        }
        let head: String = code.chars().take(LONGEST_QUOTE / 2).collect();
        let tail = code.char_indices().nth_back(LONGEST_QUOTE / 4).map_or("", |(at, _)| &code[at..]);
        Self::Sequence(vec![Self::Code(head), "…".into(), Self::code(tail)])
    }

    /// A binary fraction, whose point is a comma in French.
    pub(crate) fn with_point(fraction: &str) -> Self {
        Self::Translated(Arc::new([Self::code(fraction), Self::code(fraction.replace('.', ","))]))
    }

    /// Code digits, with the middle of a long string left out.
    pub(crate) fn digits(digits: &[u8]) -> Self {
        if digits.len() <= LONGEST_QUOTE {
            return Self::Code(Digits::from(digits).to_string());
        }
        let (head, tail) = (&digits[..LONGEST_QUOTE / 2], &digits[digits.len() - LONGEST_QUOTE / 4..]);
        Self::Sequence(vec![Self::digits(head), "…".into(), Self::digits(tail)])
    }

    /// A fraction as it arises, not reduced: 2/6 says more than 1/3 about the counts behind it.
    pub(crate) fn share(part: impl Into<u64>, whole: impl Into<u64>) -> Self {
        Self::Share(part.into(), whole.into())
    }

    pub(crate) fn interval(interval: &Interval, notation: Notation, bounds: Bounds) -> Self {
        Self::Interval(Arc::new(interval.clone()), notation, bounds)
    }

    pub(crate) fn join<T: Into<Text>>(items: impl IntoIterator<Item = T>, separator: &'static str) -> Self {
        let mut parts = Vec::new();
        for item in items.into_iter().map(Into::into).filter(|item| !item.is_empty()) {
            if !parts.is_empty() {
                parts.push(separator.into());
            }
            parts.push(item);
        }
        Self::Sequence(parts)
    }

    /// A long list keeps its first items and its last.
    pub(crate) fn list<T: Into<Text>>(items: impl IntoIterator<Item = T>, joint: Joint) -> Self {
        const LONGEST: usize = 16;
        let mut items: Vec<Text> = items.into_iter().map(Into::into).collect();
        if items.len() > LONGEST {
            items.splice(LONGEST - 4..items.len() - 1, ["…".into()]);
        }
        Self::List(items, joint)
    }

    /// This text, a space, then the next.
    pub(crate) fn then(self, next: impl Into<Text>) -> Self {
        Self::join([self, next.into()], " ")
    }

    pub(crate) fn then_if(self, condition: bool, next: impl FnOnce() -> Text) -> Self {
        if condition { self.then(next()) } else { self }
    }

    pub(crate) fn is_empty(&self) -> bool {
        match self {
            Self::Empty => true,
            Self::Plain(words) => words.is_empty(),
            Self::Code(code) => code.is_empty(),
            Self::Translated(texts) => texts[0].is_empty(),
            Self::Sequence(parts) | Self::List(parts, _) => parts.iter().all(Self::is_empty),
            _ => false,
        }
    }
}

/// Texts set side by side with nothing between them.
macro_rules! text {
    ($($part:expr),+ $(,)?) => {
        $crate::lang::Text::Sequence(vec![$($crate::lang::Text::from($part)),+])
    };
}
pub(crate) use text;

macro_rules! conversions {
    ($($value:ident: $Type:ty => $text:expr;)*) => {$(
        impl From<$Type> for Text {
            fn from($value: $Type) -> Self {
                $text
            }
        }
    )*};
}

conversions! {
    signs: &'static str => Self::Plain(signs.into());
    text: &Text => text.clone();
    text: Option<Text> => text.unwrap_or_default();
    name: Name => if name.text.is_empty() { "ε".into() } else { Self::excerpt(&name.shown()) };
    digits: &[u8] => Self::digits(digits);
    digits: &Digits => Self::digits(digits);
    integer: u8 => Self::Integer(integer.into());
    integer: u32 => Self::Integer(integer.into());
    integer: u64 => Self::Integer(integer.into());
    integer: usize => Self::Integer(integer as i128);
    integer: isize => Self::Integer(integer as i128);
    integer: &Natural => Self::Number(Number::whole(integer.clone()), Notation::Counts);
    working: Working => Self::Working(Arc::new(working));
    real: f64 => Self::Real(real);
}
