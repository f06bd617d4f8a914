//! What a student wrote after a `#`, where an answer file is not read.

use std::collections::HashSet;
use std::sync::Arc;

use crate::check::blank_answers;
use crate::exercise::{Diagnostic, TextFile, Worked};
use crate::lang::{Lang, Text, exams as say};
use crate::math::{listing, single_spaced};
use crate::problem::Fault;

pub(super) struct Comment {
    /// The one whose line it is on, or whose number it starts with.
    pub(super) question: Option<usize>,
    pub(super) diagnostic: Diagnostic,
}

/// Those that the blank file did not have, such as an answer, or the heading of another student's file.
pub(super) fn added_to(file: &Arc<TextFile>, worked: &Worked) -> Vec<Comment> {
    if !file.text.contains('#') {
        return Vec::new();
    }
    let blanks = Lang::ALL.map(|lang| TextFile::new("", &blank_answers(worked, lang)));
    let ours: HashSet<String> = blanks.iter().flat_map(|blank| blank.text.lines()).filter_map(comment_in).collect();
    let mut comments = Vec::new();
    let mut start = 0;
    for line in file.text.split_inclusive('\n') {
        if let Some(comment) = comment_in(line).filter(|comment| !comment.is_empty() && !ours.contains(comment)) {
            let from_label = line.trim_start_matches([' ', '#']);
            let label = from_label.split(|c: char| !c.is_ascii_digit()).next().unwrap_or_default();
            let fault =
                Fault { message: say::in_a_comment(Text::excerpt(&comment)), key: None, span: Some(start..start) };
            comments.push(Comment {
                question: label.parse().ok(),
                diagnostic: Diagnostic { fault, file: Some(file.clone()) },
            });
        }
        start += line.len();
    }
    comments
}

/// A `#` in the midst of an answer may be one of its symbols.
fn comment_in(line: &str) -> Option<String> {
    let (before, comment) = listing::split_once(line, &['#'])?;
    (before.is_empty() || before.ends_with("\"\"")).then(|| single_spaced(comment))
}
