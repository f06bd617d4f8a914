//! Exercise files, the bundled course and its glossary, drills, and the comparison of codecs on a file.

mod answers;
mod ask;
mod change;
mod comparison;
mod compute;
mod course;
mod diagnostic;
mod drill;
mod editing;
mod entries;
mod explained;
mod feed;
mod file;
mod folder;
pub(crate) mod glossary;
mod headroom;
mod lint;
mod load;
mod numbering;
mod paper;
mod prose;
mod round_trip;
pub(crate) mod search;
mod stated;
mod subject;
mod sweep;
mod syntax;
mod variants;
mod worked;

use std::ops::Range;
use std::sync::Arc;

pub(crate) use answers::{Line, written_answers};
pub(crate) use ask::Ask;
pub(crate) use change::Change;
pub(crate) use comparison::{Comparison, Measuring};
#[cfg(test)]
pub(crate) use compute::function_names;
pub(crate) use course::{Entry, Loaded, Target, counting_order, first_topic, lecture_sheets, sheet_title};
pub(crate) use diagnostic::Diagnostic;
pub(crate) use drill::{drill, drill_against, drill_drafts, drills, fresh_seed, likest};
pub(crate) use entries::{Entries, Reader};
pub(crate) use explained::Explained;
pub(crate) use file::{TextFile, write_atomically, write_privately};
pub(crate) use lint::lint;
#[cfg(test)]
pub(crate) use lint::literals;
pub(crate) use load::points;
pub(crate) use paper::{Section, Student};
pub(crate) use prose::Prose;
pub(crate) use stated::{Passage, Setting};
pub(crate) use subject::Subject;
pub(crate) use sweep::{Sweep, SweepPlan};
pub(crate) use worked::{Posed, Worked, digest};

use self::compute::{Condition, Definitions, Scope};
use self::feed::Feed;
use self::variants::Variation;
use crate::lang::{Text, authoring};
use crate::math::Number;
use crate::problem::{Codec, Fault, Files, Level, Problem, Variant};

/// Of the file format.
#[derive(Clone, Copy, Default, PartialEq)]
enum Version {
    #[default]
    One,
    Two,
}

#[derive(Clone, Default)]
pub(crate) struct Exercise {
    /// Its path under `exercises/`, or under the folder that was opened, without `.toml`.
    pub(crate) id: String,
    /// What its progress is kept under: the id of a bundled one, the full path of any other, or nothing.
    pub(crate) home: String,
    version: Version,
    /// A worked example opens on its trace.
    pub(crate) is_example: bool,
    /// Whether a part with no questions asks for every result, and not only the main ones.
    asks_everything: bool,
    title: Prose,
    pub(crate) sheet: Option<String>,
    pub(crate) number: Option<String>,
    /// Where it comes among those of its sheet.
    position: Option<u64>,
    credit: Prose,
    pub(crate) statement: Prose,
    pub(crate) note: Prose,
    definitions: Definitions,
    /// Those of the command line that were to names under `let`.
    redefinitions: Vec<Change>,
    /// Of the keys at the top of its file.
    variation: Option<Variation>,
    pub(crate) parts: Vec<Part>,
    /// Those of a paper. Any other file has none.
    pub(crate) sections: Vec<Section>,
    pub(crate) student: Option<Student>,
    /// `None` for a problem that was typed.
    file: Option<Arc<TextFile>>,
}

#[derive(Clone, Default)]
pub(crate) struct Part {
    pub(crate) title: Prose,
    pub(crate) statement: Prose,
    pub(crate) note: Prose,
    /// `None` for a part that only discusses.
    pub(crate) problem: Option<Problem>,
    /// Keys whose values would give an answer away, and are shown only with the solution.
    hidden: Vec<&'static str>,
    /// When they are hidden, if not always: a statement that describes them may no longer be true.
    hiding_condition: Option<Condition>,
    /// `None` asks for the codec's main results.
    questions: Option<Vec<Question>>,
    definitions: Definitions,
    variation: Option<Variation>,
    /// The keys that it takes from the top of the file.
    inherited: Vec<&'static str>,
    feeds: Vec<Feed>,
    /// Those of the command line that it has had.
    changes: Vec<Change>,
    /// Keys that were written below a `[source]` line, and so became entries of that table.
    misplaced: Vec<Fault>,
    /// On a paper, the parts of its own exercise, which are those that its quotes count.
    siblings: Option<Range<usize>>,
    /// Where its codec is named.
    span: Option<Range<usize>>,
}

#[derive(Clone, Default)]
struct Question {
    /// `None` for a discussion or a proof, which the student marks.
    ask: Option<Ask>,
    prompt: Prose,
    hint: Prose,
    solution: Prose,
    points: Option<Number>,
    span: Option<Range<usize>>,
}

impl Exercise {
    pub(crate) fn of_problem(problem: Problem) -> Self {
        Self {
            id: problem.codec.name.to_owned(),
            parts: vec![Part { problem: Some(problem), ..Part::default() }],
            ..Self::default()
        }
    }

    /// A drill, which has no file.
    pub(crate) fn of_drill(codec: &'static Codec, level: Level, seed: u64) -> Result<Self, Diagnostic> {
        let file = TextFile::new(codec.name, &drill(codec, level, seed)?);
        Ok(Self { id: format!("{}-{seed}", codec.name), ..Self::load(&file, Files::Nowhere)? })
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
    fn without_solving<T>(&self, read: impl FnOnce(&Scope) -> T) -> T {
        read(&Scope::new(&self.parts, &self.definitions, &|_| Err(authoring::only_keys_in_title())))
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
        own.or_else(|| course::credit(self.sheet.as_deref()?)).unwrap_or_default()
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

/// A problem as an exercise file, in the oldest format that holds it. `heading` holds further lines for the top, each with its line end.
pub(crate) fn problem_file(problem: &Problem, heading: &str) -> String {
    let inputs: String = problem.inputs().map(|(key, value)| format!("{} = {}\n", key.name, value.to_toml())).collect();
    format!("version = 1\n{heading}\ncodec = \"{}\"\n{inputs}", problem.codec.name)
}
