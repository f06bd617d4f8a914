//! Answer files: a question's number or a result's name, and the answer as it would be typed.
//!
//! A file is TOML if it can be, and is otherwise read line by line.

mod label;
mod lines;

use std::ops::Range;

use super::{TextFile, syntax};
use crate::math::listing;
use crate::problem::{Form, Raw};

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

/// `is_result` knows the names that may stand as labels.
pub(crate) fn written_answers(file: &TextFile, is_result: &dyn Fn(&str) -> bool) -> Vec<Written> {
    let Ok(entries) = syntax::parse(&file.text) else { return lines::read(&file.text, is_result) };
    let mut answers = Vec::new();
    gather(&file.text, "", entries, is_result, &mut answers);
    answers
}

fn gather(
    text: &str,
    prefix: &str,
    entries: Vec<(Raw, Raw)>,
    is_result: &dyn Fn(&str) -> bool,
    answers: &mut Vec<Written>,
) {
    for (key, value) in entries {
        let name = format!("{prefix}{}", key.as_str().unwrap_or_default());
        let number = label::question_number(&name);
        // To TOML, `px.1 = …` is a table; here it is a path into a result.
        let is_path = key.span.as_ref().and_then(|span| text.get(span.end..)).is_some_and(|rest| rest.starts_with('.'));
        // A heading such as `[answers]` names nothing.
        let is_heading = number.is_none() && !is_result(&name) && prefix.is_empty();
        match value.form {
            Form::Table(inner) if is_path => gather(text, &format!("{name}."), inner, is_result, answers),
            Form::Table(inner) if is_heading => gather(text, "", inner, is_result, answers),
            _ => {
                let line = Line { text: typed(&value, false), span: key.span, is_indented: false };
                answers.push(Written { label: Some(number.unwrap_or(name)), lines: vec![line] });
            }
        }
    }
}

/// A TOML value, the way it would be typed.
fn typed(raw: &Raw, nested: bool) -> String {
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
