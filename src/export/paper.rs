//! What a student's paper has that an exercise has not: a name, a total, room to answer, and pages of its own.

use std::io;

use super::block::Block;
use super::document::Document;
use crate::exercise::{Posed, Student, Worked};
use crate::lang::{Text, exams as say};
use crate::math::Notation;

/// Under the title.
pub(super) fn heading(document: &mut Document, worked: &Worked) -> io::Result<()> {
    document.add(Block::Owner(worked.exercise.student.as_ref().map(Student::label).into()))?;
    let total = Text::Number(worked.worth(0..worked.solutions.len()), Notation::Decimals);
    document.add(Block::Paragraph(say::paper_holds(worked.questions.len(), total).then(say::precision())))
}

/// Each question comes with its number.
pub(super) fn questions_with_room(
    document: &mut Document,
    worked: &Worked,
    questions: Vec<(usize, Text)>,
) -> io::Result<()> {
    for (number, prompt) in questions {
        document.add(Block::ToAnswer(number, prompt, lines_for(&worked.questions[number - 1])))?;
    }
    Ok(())
}

/// By the kind of answer alone: its length would be a clue.
fn lines_for(question: &Posed) -> usize {
    const FOR_ONE_VALUE: usize = 4;
    const FOR_A_TABLE: usize = 9;
    const FOR_A_PROOF: usize = 12;
    match &question.asked {
        Some((_, answer)) if answer.item(0).is_none() && answer.as_digits().is_none() => FOR_ONE_VALUE,
        Some(_) => FOR_A_TABLE,
        None => FOR_A_PROOF,
    }
}
