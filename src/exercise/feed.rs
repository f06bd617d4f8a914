//! Keys that quote an earlier part: `decode = "{{1:bits}}"`.

use super::compute::Reference;
use super::prose::Quote;
use crate::lang::Text;
use crate::problem::{Form, Key, Raw};

/// A key whose value is worked out.
#[derive(Clone)]
pub(super) struct Feed {
    pub(super) key: &'static str,
    /// What it is, if it is one name and nothing else.
    pub(super) origin: Option<Reference>,
}

/// Whether a value has a quote anywhere in it.
pub(super) fn has_quote(raw: &Raw) -> bool {
    match &raw.form {
        Form::Text(text) => cut(text).is_some(),
        Form::Literal(_) => false,
        Form::List(items) => items.iter().any(has_quote),
        Form::Table(entries) => entries.iter().any(|(_, value)| has_quote(value)),
    }
}

/// What comes before a text's first quote, the quote, and what comes after.
pub(super) fn cut(text: &str) -> Option<(&str, Result<Quote, Text>, &str)> {
    let (before, opened) = text.split_once("{{")?;
    let (inside, after) = opened.split_once("}}")?;
    Some((before, Quote::parse(inside).transpose()?, after))
}

impl Feed {
    pub(super) fn of(key: &'static Key, raw: &Raw) -> Self {
        let origin = match raw.as_str().ok().and_then(|text| cut(text.trim())) {
            Some(("", Ok(quote), "")) => quote.reveals().cloned(),
            _ => None,
        };
        Self { key: key.name, origin }
    }
}
