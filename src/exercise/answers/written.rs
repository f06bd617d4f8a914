//! What is written in an answer file, before it is read as an answer.

use crate::math::listing;
use crate::problem::{Form, Raw};
use std::ops::Range;

/// A piece of an answer file.
#[derive(Debug, PartialEq)]
pub(crate) struct Written {
    /// The question's number or the result's name. `None` for a line that answers nothing, such as a student's name.
    pub(crate) label: Option<String>,
    /// The first is the one with the label. The others may be the rest of the answer, or remarks.
    pub(crate) lines: Vec<Line>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Line {
    pub(crate) text: String,
    pub(crate) span: Option<Range<usize>>,
    /// Whether it stands further in than its label.
    pub(crate) is_indented: bool,
}

/// A TOML value, the way it would be typed.
pub(super) fn typed(raw: &Raw, nested: bool) -> String {
    match &raw.form {
        Form::Text(_) | Form::Literal(_) => raw.as_written().unwrap_or_default().to_owned(),
        Form::List(items) => {
            let items = items.iter().map(|item| typed(item, true)).collect::<Vec<_>>().join("; ");
            if nested { format!("[{items}]") } else { items }
        }
        Form::Table(entries) => {
            let entry = |(name, value): &(Raw, Raw)| {
                let sign = if matches!(value.form, Form::Table(_) | Form::List(_)) { ": " } else { "=" };
                format!(
                    "{}{sign}{}",
                    listing::quote(name.as_str().unwrap_or_default()),
                    typed(value, true).replace(';', "")
                )
            };
            entries.iter().map(entry).collect::<Vec<_>>().join(if nested { " " } else { "; " })
        }
    }
}
