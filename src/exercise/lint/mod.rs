//! Everything that is wrong with an exercise file, or that would be once its data change.

mod retyped;
mod spoilers;
mod written;

use std::sync::Arc;

#[cfg(test)]
pub(crate) use retyped::literals;

#[cfg(test)]
use self::written::Written;
use self::written::texts;
use super::diagnostic::Diagnostic;
use super::file::{TextFile, Version};
use super::load::load;
use super::model::Exercise;
use super::worked::Worked;
use crate::lang::{Text, authoring as say};
use crate::problem::{Fault, Files, Request};

/// What `lint` finds in a file.
#[derive(Default)]
pub(crate) struct Findings {
    /// In the file's order: of form, of solving, of questions, of wording and of translation.
    pub(crate) faults: Vec<Diagnostic>,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// `is_printable` says whether LaTeX has a character.
pub(crate) fn lint(file: &Arc<TextFile>, files: Files, is_printable: fn(char) -> bool) -> Findings {
    let (exercise, reader) = load(file, files, &[]).expect("only a change can be refused outright");
    let (worked, unsolved) = Worked::with_faults(Arc::new(exercise), &Request::default());
    let mut faults = [reader.faults, reader.lesser, unsolved, worked.idle_keys()].concat();
    let mut warnings = [worked.warnings(), worked.dropped()].concat();
    let diagnose = |fault| worked.exercise.diagnose(fault);

    let typed_answers = spoilers::typed_answers(&worked);
    let mut of_wording = Vec::new();
    for written in texts(&worked.exercise) {
        of_wording.extend(retyped::data(&worked, &written));
        of_wording.extend(spoilers::answers(&worked, &written, &typed_answers));
    }
    of_wording.extend(unprintable(&worked.exercise, is_printable));
    match worked.exercise.version {
        // A file that passed when it was written still does.
        Version::One => warnings.extend(of_wording.into_iter().map(diagnose)),
        Version::Two => faults.extend(of_wording),
    }

    faults.sort_by_key(|fault| fault.span.as_ref().map(|span| span.start));
    let is_one_key = |a: &Fault, b: &Fault| a.key.is_some() && b.key.is_some();
    faults.dedup_by(|a, b| a.span == b.span && (is_one_key(a, b) || a.message.reads_as(&b.message)));
    Findings { faults: faults.into_iter().map(diagnose).collect(), warnings }
}

/// The first in each text, and in each key.
fn unprintable(exercise: &Exercise, is_printable: fn(char) -> bool) -> Vec<Fault> {
    let message = |c: char| say::unprintable(Text::code(c), Text::code(format!("U+{:04X}", u32::from(c))));
    let first = |text: &str| text.char_indices().find(|&(_, c)| !c.is_control() && !is_printable(c));
    let mut faults = Vec::new();
    let all = texts(exercise);
    for prose in all.iter().map(|written| written.prose).chain([&exercise.credit]) {
        for wording in prose.wordings() {
            faults.extend(first(wording.text()).map(|(at, c)| wording.fault(message(c), at..at + c.len_utf8())));
        }
    }
    for (_, raw) in exercise.problems().flat_map(|problem| problem.inputs()) {
        faults.extend(first(&raw.to_toml()).map(|(_, c)| raw.fault(message(c))));
    }
    faults
}

#[cfg(test)]
impl Worked {
    /// What the author typed and these data leave in, with no quote filled. Each text comes with its part.
    pub(crate) fn typed_words(&self) -> Vec<(Option<usize>, String)> {
        let words =
            |written: &Written| self.in_scope(|scope| written.prose.typed_words(scope, written.part.unwrap_or(0)));
        texts(&self.exercise).iter().map(|written| (written.part, words(written))).collect()
    }
}
