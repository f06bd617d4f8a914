//! Reading an answer file that is not TOML, line by line.

use std::ops::Range;

use super::label::Label;
use super::written::{Line, Written, typed};
use crate::exercise::syntax;
use crate::problem::Form;

const QUOTES: [(char, char); 6] = [('"', '"'), ('“', '”'), ('”', '”'), ('„', '“'), ('«', '»'), ('‘', '’')];

/// A TOML value is looked for over no more lines than this, as each try reads them all.
const LONGEST_VALUE: usize = 200;

struct Row<'a> {
    text: &'a str,
    span: Range<usize>,
    indent: usize,
}

fn rows(text: &str) -> Vec<Row<'_>> {
    let mut rows = Vec::new();
    let mut start = 0;
    for text in text.split('\n') {
        let indent = text.len() - text.trim_start().len();
        rows.push(Row { text, span: start + indent..start + text.len(), indent });
        start += text.len() + 1;
    }
    rows
}

pub(super) fn read(text: &str, is_result: &dyn Fn(&str) -> bool) -> Vec<Written> {
    let rows = rows(text);
    let has_marked_labels = rows.iter().any(|row| Label::of(row.text, is_result).is_some_and(|label| !label.is_bare));
    let mut pieces: Vec<Written> = Vec::new();
    // The indent of the last label, while its answer may go on.
    let mut open: Option<usize> = None;
    let mut last_number = 0;
    let mut index = 0;
    while let Some(row) = rows.get(index) {
        index += 1;
        let is_awaited = pieces.last().is_some_and(|piece| piece.lines.iter().all(|line| line.text.is_empty()));
        if row.text.trim().is_empty() || is_comment(row.text) {
            open = open.filter(|_| is_awaited);
            continue;
        }
        let is_indented = open.is_some_and(|indent| row.indent > indent);
        let is_next = |label: &Label| label.name.parse().is_ok_and(|number: usize| number > last_number);
        let label = Label::of(row.text, is_result).filter(|label| match label.is_bare {
            true => !has_marked_labels && is_next(label),
            false => true,
        });
        let span = Some(row.span.clone());
        // Under a label that has its answer, a line set further in is the next label.
        let is_inside = is_indented && pieces.last().is_some_and(is_block);
        match (label, pieces.last_mut()) {
            (Some(label), _) if !is_inside => {
                last_number = label.name.parse().unwrap_or(last_number);
                let (text, more_rows) = value(label.rest, &rows[index..]);
                index += more_rows;
                open = Some(row.indent);
                pieces.push(Written { label: Some(label.name), lines: vec![Line { text, span, is_indented: false }] });
            }
            (_, Some(piece)) if open.is_some() => {
                piece.lines.push(Line { text: row.text.trim_matches(' ').to_owned(), span, is_indented })
            }
            _ => {
                let line = Line { text: row.text.trim().to_owned(), span, is_indented: false };
                pieces.push(Written { label: None, lines: vec![line] });
            }
        }
    }
    pieces
}

/// Whether its answer starts on the line below its label.
fn is_block(piece: &Written) -> bool {
    piece.lines[0].text.is_empty()
}

fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with('#')
}

/// What follows a label, without its quotes; and how many of the rows below are part of it.
fn value(rest: &str, below: &[Row]) -> (String, usize) {
    // An answer may have been typed after the blank's quotes, and not between them.
    let after_blank = rest.trim().strip_prefix("\"\" ").filter(|after| !is_comment(after));
    let rest = after_blank.unwrap_or(rest).trim();
    let may_go_on = rest.starts_with("\"\"\"") || rest.starts_with("'''") || rest == "[" || rest == "{";
    let mut source = rest.to_owned();
    for used in 0..=if may_go_on { below.len().min(LONGEST_VALUE) } else { 0 } {
        if let Some(text) = toml_value(&source) {
            return (text, used);
        }
        source.extend(below.get(used).map(|row| format!("\n{}", row.text)));
    }
    (unquoted(rest).to_owned(), 0)
}

/// `[0,25]` is left as it is: in such a file it is no list of two integers.
fn toml_value(source: &str) -> Option<String> {
    let (_, value) = syntax::parse(&format!("answer = {source}")).ok()?.pop()?;
    let is_bare_list = matches!(value.form, Form::List(_)) && !source.contains(['"', '\n']);
    (!is_bare_list).then(|| typed(&value, false))
}

/// Without the quotes around the whole, of which the last may have been forgotten.
fn unquoted(text: &str) -> &str {
    for (open, close) in QUOTES {
        let Some(inner) = text.strip_prefix(open) else { continue };
        let inner = inner.strip_suffix([close, '"']).unwrap_or(inner);
        if !inner.contains(close) {
            return inner.trim();
        }
    }
    text
}
