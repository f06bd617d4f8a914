//! What is wrong with an input, and where.

use std::ops::Range;

use super::key::Key;
use crate::lang::{Joint, Text, input};
use crate::math::Limit;

#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub(crate) message: Text,
    /// The key whose value is at fault.
    pub(crate) key: Option<&'static Key>,
    /// The bytes at fault, if the input is a file.
    pub(crate) span: Option<Range<usize>>,
}

impl Fault {
    pub(crate) fn of(key: &'static Key, message: Text) -> Self {
        Self { message, key: Some(key), span: None }
    }
}

impl From<Text> for Fault {
    fn from(message: Text) -> Self {
        Self { message, key: None, span: None }
    }
}

impl From<Limit> for Fault {
    fn from(limit: Limit) -> Self {
        input::past_limit(limit).into()
    }
}

/// Places an error that has no place yet.
pub(crate) trait At<T> {
    fn at(self, key: &'static Key) -> Result<T, Fault>;
    fn spanning(self, span: &Option<Range<usize>>) -> Result<T, Fault>;
}

impl<T, E: Into<Fault>> At<T> for Result<T, E> {
    fn at(self, key: &'static Key) -> Result<T, Fault> {
        self.map_err(Into::into).map_err(|fault| Fault { key: fault.key.or(Some(key)), ..fault })
    }

    fn spanning(self, span: &Option<Range<usize>>) -> Result<T, Fault> {
        self.map_err(Into::into).map_err(|fault| Fault { span: fault.span.or(span.clone()), ..fault })
    }
}

/// Suggests the known name nearest to a misspelt one, or else lists the known names.
pub(crate) fn nearest<'a>(typed: &str, known: impl Iterator<Item = &'a str> + Clone) -> Text {
    let typed: String = typed.chars().take(64).collect();
    let distance = |name: &str| {
        let is_part = typed.len() >= 3 && name.contains(&typed);
        strsim::damerau_levenshtein(&typed, name).min(if is_part { 2 } else { usize::MAX })
    };
    match known.clone().min_by_key(|name| distance(name)) {
        Some(name) if distance(name) <= (typed.len() / 3).clamp(1, 3) + 1 && distance(name) < typed.len() => {
            input::did_you_mean(Text::code(name))
        }
        _ => input::choose_from(Text::List(known.take(32).map(Text::code).collect(), Joint::Comma)),
    }
}
