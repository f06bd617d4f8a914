//! An exercise as it is loaded: its texts, its parts and their questions.

use std::ops::Range;
use std::sync::Arc;

use super::ask::Ask;
use super::change::Change;
use super::compute::{Condition, Definitions, PartInScope, Scope};
use super::diagnostic::Diagnostic;
use super::feed::Feed;
use super::file::{TextFile, Version};
use super::prose::Prose;
use super::sheets;
use super::variation::Variation;
use crate::lang::{Text, authoring};
use crate::math::Number;
use crate::problem::{Codec, Fault, Problem, Variant};

#[derive(Clone, Default)]
pub(crate) struct Exercise {
    /// Its path under `exercises/`, or under the folder that was opened, without `.toml`.
    pub(crate) id: String,
    /// What its progress is kept under: the id of a bundled one, the full path of any other, or nothing.
    pub(crate) home: String,
    pub(super) version: Version,
    /// A worked example opens on its trace.
    pub(crate) is_example: bool,
    /// Whether a part with no questions asks for every result, and not only the main ones.
    pub(super) asks_everything: bool,
    pub(super) title: Prose,
    pub(crate) sheet: Option<String>,
    pub(crate) number: Option<String>,
    /// Where it comes among those of its sheet.
    pub(super) position: Option<u64>,
    pub(super) credit: Prose,
    pub(crate) statement: Prose,
    pub(crate) note: Prose,
    pub(super) definitions: Definitions,
    /// Those of the command line that were to names under `let`.
    pub(super) redefinitions: Vec<Change>,
    /// Of the keys at the top of its file.
    pub(super) variation: Option<Variation>,
    pub(crate) parts: Vec<Part>,
    /// Those of a paper. Any other file has none.
    pub(crate) sections: Vec<Section>,
    pub(crate) student: Option<Student>,
    /// `None` for a problem that was typed.
    pub(super) file: Option<Arc<TextFile>>,
}

#[derive(Clone, Default)]
pub(crate) struct Part {
    pub(crate) title: Prose,
    pub(crate) statement: Prose,
    pub(crate) note: Prose,
    /// `None` for a part that only discusses.
    pub(crate) problem: Option<Problem>,
    /// Keys whose values would give an answer away, and are shown only with the solution.
    pub(super) hidden: Vec<&'static str>,
    /// When they are hidden, if not always: a statement that describes them may no longer be true.
    pub(super) hiding_condition: Option<Condition>,
    /// `None` asks for the codec's main results.
    pub(super) questions: Option<Vec<Question>>,
    pub(super) definitions: Definitions,
    pub(super) variation: Option<Variation>,
    /// The keys that it takes from the top of the file.
    pub(super) inherited: Vec<&'static str>,
    pub(super) feeds: Vec<Feed>,
    /// Those of the command line that it has had.
    pub(super) changes: Vec<Change>,
    /// Keys that were written below a `[source]` line, and so became entries of that table.
    pub(super) misplaced: Vec<Fault>,
    /// On a paper, the parts of its own exercise, which are those that its quotes count.
    pub(super) siblings: Option<Range<usize>>,
    /// Where its codec is named.
    pub(super) span: Option<Range<usize>>,
}

#[derive(Clone, Default)]
pub(super) struct Question {
    /// `None` for a discussion or a proof, which the student marks.
    pub(super) ask: Option<Ask>,
    pub(super) prompt: Prose,
    pub(super) hint: Prose,
    pub(super) solution: Prose,
    pub(super) points: Option<Number>,
    pub(super) span: Option<Range<usize>>,
}

/// One of a paper's exercises. Its parts are among the paper's own.
#[derive(Clone)]
pub(crate) struct Section {
    pub(crate) parts: Range<usize>,
    pub(crate) title: Text,
    pub(crate) credit: Text,
    pub(super) statement: Prose,
    pub(super) note: Prose,
    pub(super) points: Option<Number>,
}

/// Whom a paper is for.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Student {
    pub(crate) id: String,
    pub(crate) name: String,
}

impl Exercise {
    pub(crate) fn of_problem(problem: Problem) -> Self {
        Self {
            id: problem.codec.name.to_owned(),
            parts: vec![Part { problem: Some(problem), ..Part::default() }],
            ..Self::default()
        }
    }

    /// The small example of a method.
    pub(crate) fn of_variant(codec: &'static Codec, variant: &Variant) -> Result<Self, Fault> {
        Ok(Self { is_example: true, ..Self::of_problem(Problem::typed(codec, variant.keys)?) })
    }

    /// For checking homework, where any result may be wanted.
    pub(crate) fn asking_everything(self) -> Self {
        Self { asks_everything: true, ..self }
    }

    /// What `read` makes of a scope that has the keys, and no result.
    pub(super) fn without_solving<T>(&self, read: impl FnOnce(&Scope) -> T) -> T {
        let part = |index| part_in_scope(&self.parts, index);
        read(&Scope::new(&part, &self.definitions, &|_| Err(authoring::only_keys_in_title())))
    }

    /// Its first statement or question, for a list. Quoted results are not worked out for that.
    pub(crate) fn summary(&self) -> Text {
        let mut texts = vec![(0, self.whole_of(0).statement)];
        for (index, part) in self.parts.iter().enumerate() {
            texts.push((index, &part.statement));
            texts.extend(part.questions.iter().flatten().map(|question| (index, &question.prompt)));
        }
        let mut sketches =
            texts.into_iter().map(|(part, prose)| self.without_solving(|scope| prose.sketch(scope, part)));
        sketches
            .find(|sketch| !sketch.is_empty())
            .or_else(|| self.problems().next().map(|problem| (problem.codec.about)()))
            .unwrap_or_default()
    }

    /// Its title or its credit, which lists show with nothing solved. In format 1 they quote nothing.
    fn heading(&self, prose: &Prose) -> Text {
        match self.version {
            Version::One => prose.as_written(),
            Version::Two => self.without_solving(|scope| prose.sketch(scope, 0)),
        }
    }

    /// Whether its first question is one that the student marks.
    pub(crate) fn starts_with_proof(&self) -> bool {
        let mut asking = self.parts.iter().filter(|part| part.questions.as_ref().is_none_or(|asked| !asked.is_empty()));
        asking.next().and_then(|part| part.questions.as_ref()).is_some_and(|asked| asked[0].ask.is_none())
    }

    /// Its own, or else its first codec's.
    pub(crate) fn title(&self) -> Text {
        let codec = self.problems().next().map(|problem| (problem.codec.title)());
        Some(self.heading(&self.title))
            .filter(|title| !title.is_empty())
            .or(codec)
            .unwrap_or_else(|| Text::plain(&self.id))
    }

    pub(crate) fn problems(&self) -> impl Iterator<Item = &Problem> {
        self.parts.iter().filter_map(|part| part.problem.as_ref())
    }

    /// Its own credit, or else its sheet's.
    pub(crate) fn credit(&self) -> Text {
        let own = Some(self.heading(&self.credit)).filter(|credit| !credit.is_empty());
        own.or_else(|| sheets::credit(self.sheet.as_deref()?)).unwrap_or_default()
    }

    /// The text that it was loaded from, with any changes made since; or else that of its problem.
    pub(crate) fn as_file(&self) -> String {
        match &self.file {
            Some(file) => self.with_changes_written(&file.text),
            None => self.problems().map(|problem| problem_file(problem, "")).collect(),
        }
    }

    pub(crate) fn diagnose(&self, fault: Fault) -> Diagnostic {
        Diagnostic { fault, file: self.file.clone() }
    }
}

/// An exercise that could not be loaded may lack the part.
pub(super) fn part_in_scope(parts: &[Part], index: usize) -> PartInScope<'_> {
    static NO_DEFINITIONS: Definitions = Vec::new();
    let part = parts.get(index);
    PartInScope {
        definitions: part.map_or(&NO_DEFINITIONS, |part| &part.definitions),
        problem: part.and_then(|part| part.problem.as_ref()),
        names_a_codec: part.is_some_and(|part| part.span.is_some()),
        siblings: part.and_then(|part| part.siblings.clone()).unwrap_or(0..parts.len()),
    }
}

/// A problem as an exercise file, in the oldest format that holds it. `heading` holds further lines for the top, each with its line end.
pub(crate) fn problem_file(problem: &Problem, heading: &str) -> String {
    let inputs: String = problem.inputs().map(|(key, value)| format!("{} = {}\n", key.name, value.to_toml())).collect();
    format!("version = 1\n{heading}\ncodec = \"{}\"\n{inputs}", problem.codec.name)
}
