//! What each student gets back: their points, and for each question the verdict with its reasons.

use std::collections::HashSet;
use std::path::Path;

use super::class::Class;
use super::file_names::stem_of;
use super::points::{Finding, Marked, points_text};
use super::script::Script;
use crate::check::Verdict;
use crate::exercise::Posed;
use crate::export::{self, Piece, Style};
use crate::lang::{Text, common, exams as say, input, screen, text};
use crate::math::single_spaced;
use crate::problem::Fault;

impl Class {
    /// Gives how many files it wrote. It replaces earlier feedback, and nothing else.
    pub(crate) fn write_feedback(&self, folder: &Path, style: Style) -> Result<usize, Fault> {
        let real_path = |path: &Path| path.canonicalize().ok();
        if real_path(folder).is_some_and(|real| Some(real) == real_path(&self.answers)) {
            return Err(say::feedback_among_answers(input::path(folder)).into());
        }
        let mut taken = HashSet::new();
        for script in &self.scripts {
            // The names of homework files are the students' own, and two may come to one stem.
            let mut stem = stem_of(&script.student.id);
            while stem.is_empty() || !taken.insert(stem.to_lowercase()) {
                stem.push('_');
            }
            let path = folder.join(format!("{stem}.{}", style.format.extension()));
            let mut document = Vec::new();
            export::report(&mut document, &self.title, self.feedback(script), style)
                .map_err(|error| input::cannot_write(&path, &error))?;
            export::write_own(&path, document, style.format, style.look.lang)?;
        }
        Ok(self.scripts.len())
    }

    fn feedback(&self, script: &Script) -> Vec<Piece> {
        let (earned, worth) = Marked::totals(&script.marks);
        let is_unfinished = script.is_unfinished();
        let total = say::score(points_text(&earned), points_text(&worth)).then_if(is_unfinished, say::more_to_come);
        let mut pieces = vec![Piece::Paragraph(Text::join([script.student.label(), total], "\n"))];
        for ((question, marked), number) in script.worked.questions.iter().zip(&script.marks).zip(1usize..) {
            let heading =
                text!(marked.sign(), " ", say::question(number), " · ", marked.label(), " · ", marked.out_of_worth());
            pieces.push(Piece::Heading(heading));
            pieces.push(Piece::Paragraph(question.prompt.clone()));
            pieces.push(Piece::Paragraph(reasons(question, marked)));
        }
        let skipped = script.skipped.iter().map(|line| (Text::Empty, line.fault.message.clone()));
        pieces.push(Piece::Facts(say::not_counted(), skipped.collect()));
        pieces.push(Piece::Paragraph(self.shares.stated()));
        pieces
    }
}

fn reasons(question: &Posed, marked: &Marked) -> Text {
    let mut lines = Vec::new();
    if let Finding::Judged { typed, judgement } = &marked.finding {
        lines.push(common::labelled(screen::your_answer(), Text::code(single_spaced(typed))));
        lines.push(judgement.message.clone());
    }
    if marked.judgement().is_none_or(|judged| judged.verdict != Verdict::Right) {
        let value = question.asked.as_ref().map(|(_, value)| value.brief());
        lines.push(common::labelled(
            screen::solution_label(),
            Text::join([value.into(), question.solution.clone()], "\n"),
        ));
    }
    Text::join(lines, "\n")
}
