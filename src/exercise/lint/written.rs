//! The texts of an exercise, each with its place.

use crate::exercise::model::Exercise;
use crate::exercise::prose::Prose;

/// One of an author's texts.
pub(super) struct Written<'a> {
    pub(super) prose: &'a Prose,
    /// `None` for a text of the whole exercise.
    pub(super) part: Option<usize>,
    /// Whether a student reads it before answering.
    pub(super) is_on_the_sheet: bool,
}

pub(super) fn texts(exercise: &Exercise) -> Vec<Written<'_>> {
    let mut texts = Vec::new();
    let mut add = |prose, part, is_on_the_sheet| texts.push(Written { prose, part, is_on_the_sheet });
    if !exercise.is_paper() {
        add(&exercise.title, None, true);
    }
    add(&exercise.statement, None, true);
    add(&exercise.note, None, false);
    for (index, part) in exercise.parts.iter().enumerate() {
        // A part with no questions only illustrates the solution, unless it comes first.
        let is_shown = index == exercise.whole_of(index).parts.start
            || part.questions.as_ref().is_none_or(|questions| !questions.is_empty());
        add(&part.title, Some(index), is_shown);
        add(&part.statement, Some(index), is_shown);
        add(&part.note, Some(index), false);
        for question in part.questions.iter().flatten() {
            add(&question.prompt, Some(index), true);
            add(&question.hint, Some(index), false);
            add(&question.solution, Some(index), false);
        }
    }
    texts
}
