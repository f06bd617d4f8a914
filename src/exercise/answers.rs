//! Answer files: a question's number or a result's name, and the answer as it would be typed.

use std::path::Path;

use super::{Diagnostic, TextFile, syntax};
use crate::codec::{Form, Raw};
use crate::lang::Text;
use crate::math::listing;

/// What is asked, the answer, and where its key is in the file. Answers left blank are skipped.
pub(crate) fn read_answers(path: &Path) -> Result<Vec<(String, String, Diagnostic)>, Diagnostic> {
    let file = TextFile::read(path)?;
    let placed = |fault| Diagnostic { fault, file: Some(file.clone()) };
    let entries = syntax::parse(&file.text).map_err(placed)?;
    let mut pending: Vec<(String, Raw, Raw)> =
        entries.into_iter().rev().map(|(key, value)| (String::new(), key, value)).collect();
    let mut answers = Vec::new();
    while let Some((prefix, key, value)) = pending.pop() {
        let name = prefix + key.as_str().unwrap_or_default();
        // To TOML, `px.1 = …` is a table; here it is a path into a result.
        let is_path =
            key.span.as_ref().and_then(|span| file.text.get(span.end..)).is_some_and(|rest| rest.starts_with('.'));
        match value.form {
            Form::Table(entries) if is_path => {
                pending.extend(entries.into_iter().rev().map(|(key, value)| (format!("{name}."), key, value)))
            }
            _ => answers.push((name, typed(&value, false), placed(key.fault(Text::Empty)))),
        }
    }
    answers.retain(|(_, answer, _)| !answer.trim().is_empty());
    Ok(answers)
}

/// A TOML list or table, the way it would be typed.
fn typed(raw: &Raw, nested: bool) -> String {
    match &raw.form {
        Form::Text(text) | Form::Literal(text) => text.clone(),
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
