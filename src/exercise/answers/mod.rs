//! Answer files: a question's number or a result's name, and the answer as it would be typed.
//!
//! A file is TOML if it can be, and is otherwise read line by line.

mod label;
mod lines;
mod written;

pub(crate) use written::{Line, Written};

use self::written::typed;
use super::file::TextFile;
use super::syntax;
use crate::problem::{Form, Raw};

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
