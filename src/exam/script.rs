//! One student's files, read and marked.

use std::path::PathBuf;
use std::sync::Arc;

use super::comments::{self, Comment};
use super::points::{Finding, Marked, Shares, mark_answers};
use crate::check::{AnswerFile, Verdict};
use crate::exercise::{Diagnostic, Student, TextFile, Worked};
use crate::lang::{Joint, Text, common, exams as say, input};

pub(super) struct Script {
    pub(super) student: Student,
    pub(super) worked: Arc<Worked>,
    /// One for each question.
    pub(super) marks: Vec<Marked>,
    /// For the teacher.
    remarks: Vec<Text>,
    /// The lines of the answer file that are no answer.
    pub(super) skipped: Vec<Diagnostic>,
}

impl Script {
    /// Whatever is wrong with one student's files, the others are still marked.
    pub(super) fn mark(student: Student, worked: Arc<Worked>, files: &[PathBuf], shares: &Shares) -> Self {
        let all = |finding: fn() -> Finding| -> Vec<Marked> {
            worked.questions.iter().map(|question| Marked::of(question, finding(), shares)).collect()
        };
        let unmarked = |finding, remark| Marking { marks: all(finding), remarks: vec![remark], skipped: Vec::new() };
        let marking = if files.is_empty() {
            unmarked(|| Finding::Blank, say::no_file())
        } else {
            let marked = filled_in(&worked, files).and_then(|file| mark_file(&worked, file, shares));
            marked.unwrap_or_else(|trouble| unmarked(|| Finding::Unclear, trouble))
        };
        Self { student, worked, marks: marking.marks, remarks: marking.remarks, skipped: marking.skipped }
    }

    /// Whether some of it is left to the teacher.
    pub(super) fn is_unfinished(&self) -> bool {
        self.marks.iter().any(|marked| marked.earned.is_none())
    }

    /// All that the teacher should look at, but for the proofs.
    pub(super) fn to_look_at(&self) -> impl Iterator<Item = Text> {
        self.remarks.iter().cloned().chain(self.skipped.iter().map(Diagnostic::brief))
    }
}

/// What comes of a student's files.
struct Marking {
    marks: Vec<Marked>,
    remarks: Vec<Text>,
    skipped: Vec<Diagnostic>,
}

/// An answer file, as it was read.
#[derive(Default)]
struct HandedIn {
    file: AnswerFile,
    comments: Vec<Comment>,
}

impl HandedIn {
    fn is_blank(&self) -> bool {
        self.file.answers.is_empty() && self.file.skipped.is_empty() && self.comments.is_empty()
    }

    /// Whether a question with no answer may have one in what could not be read.
    fn may_answer(&self, number: usize) -> bool {
        let is_all_unread = self.file.answers.is_empty() && self.file.skipped.len() > 1;
        is_all_unread || self.comments.iter().any(|comment| comment.question == Some(number))
    }
}

/// The one among a student's files that holds something. A blank one may lie beside it.
fn filled_in(worked: &Worked, files: &[PathBuf]) -> Result<HandedIn, Text> {
    let mut filled = Vec::new();
    for path in files {
        let text = TextFile::read(path).map_err(|fault| fault.message)?;
        let handed_in =
            HandedIn { file: AnswerFile::read(&text, worked, None), comments: comments::added_to(&text, worked) };
        if !handed_in.is_blank() {
            filled.push((path, handed_in));
        }
    }
    if filled.len() > 1 {
        return Err(say::several_files(Text::list(filled.iter().map(|(path, _)| input::path(path)), Joint::And)));
    }
    Ok(filled.pop().map(|(_, file)| file).unwrap_or_default())
}

fn mark_file(worked: &Worked, handed_in: HandedIn, shares: &Shares) -> Result<Marking, Text> {
    let file = &handed_in.file;
    let (mut marks, unused) = mark_answers(worked, &file.answers, shares).map_err(|fault| fault.brief())?;
    for ((marked, question), number) in marks.iter_mut().zip(&worked.questions).zip(1..) {
        if matches!(marked.finding, Finding::Blank) && handed_in.may_answer(number) {
            *marked = Marked::of(question, Finding::Unclear, shares);
        }
    }
    let mut remarks = Vec::from_iter(handed_in.is_blank().then(say::all_blank));
    for (marked, number) in marks.iter().zip(1usize..) {
        if let Some(judged) = marked.judgement().filter(|judged| judged.verdict == Verdict::Unreadable) {
            let subject = Text::join([say::question(number), marked.label()], ", ");
            remarks.push(common::labelled(subject, &judged.message));
        }
    }
    for (label, answer) in unused.into_iter().map(|index| &file.answers[index]) {
        remarks.push(common::labelled(Text::excerpt(label), say::to_no_question(Text::excerpt(&answer.typed))));
    }
    let mut skipped = handed_in.file.skipped;
    skipped.extend(handed_in.comments.into_iter().map(|comment| comment.diagnostic));
    Ok(Marking { marks, remarks, skipped })
}
