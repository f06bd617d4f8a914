//! Solving an exercise for a command, with a progress bar and warnings.

use std::sync::Arc;

use super::outcome::{Failure, report, warn};
use super::waiting::with_bar;
use crate::draw::Look;
use crate::exercise::{Exercise, Worked};
use crate::export::{Detail, Style};
use crate::lang::{Text, handout, input, text};
use crate::problem::Request;

/// Warns of any input that could have been meant otherwise.
pub(super) fn work(exercise: Arc<Exercise>, request: &Request, look: Look) -> Result<Worked, Failure> {
    let worked = with_bar(|_| Worked::new(exercise, request))?;
    warn(look, &worked.warnings());
    Ok(worked)
}

/// Every result, and the trace if the document will show steps.
pub(super) fn work_for_document(exercise: Arc<Exercise>, style: Style) -> Result<Worked, Failure> {
    let request =
        Request { trace: matches!(style.detail, Detail::Brief | Detail::Key | Detail::All), ..Request::default() };
    let worked = work(exercise, &request, style.look)?;
    warn(style.look, &worked.dropped());
    Ok(worked)
}

/// For output that has no place for notes: a key that plays no part may be a sign that another was forgotten.
pub(super) fn warn_of_idle_keys(worked: &Worked, look: Look) {
    for key in worked.solutions.iter().flat_map(|solution| &solution.idle_keys) {
        report(look, &look.text(&input::unused_key(Text::code(*key))));
    }
}

/// A result's name, with its part where there are several, or with its exercise on a paper.
pub(super) fn name_with_part(worked: &Worked, part: usize, name: &str) -> Text {
    let name = Text::excerpt(name);
    let place = match worked.exercise.section_of(part) {
        Some((number, _)) => handout::exercise_number(number).capitalised(),
        None if worked.solutions.len() > 1 => handout::part(part + 1),
        None => return name,
    };
    name.then(text!("(", place, ")"))
}
