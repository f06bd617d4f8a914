//! From the text of a file to an exercise, noting every fault on the way.

use std::sync::Arc;

use super::{Ask, Diagnostic, Exercise, Part, Prose, Question, TextFile, VERSION, Worked, syntax};
use crate::codec;
use crate::lang::{Text, files, input};
use crate::problem::{At, Fault, Files, Form, Problem, Raw, Request, nearest};

const EXERCISE_KEYS: [&str; 11] =
    ["version", "kind", "title", "sheet", "number", "position", "credit", "statement", "note", "part", "codec"];
const PART_KEYS: [&str; 6] = ["title", "statement", "note", "codec", "hide", "question"];
const QUESTION_KEYS: [&str; 4] = ["ask", "prompt", "hint", "solution"];

/// A table whose keys are taken one by one, in any letter case.
type Entries = Vec<(Raw, Raw)>;

struct Loader {
    file: Arc<TextFile>,
    files: Files,
    faults: Vec<Fault>,
    /// Faults that only `lint` looks for at this stage.
    lesser: Vec<Fault>,
}

impl Loader {
    fn keep<T: Default>(&mut self, result: Result<T, Fault>) -> T {
        result.unwrap_or_else(|fault| {
            self.faults.push(fault);
            T::default()
        })
    }

    fn take(&mut self, entries: &mut Entries, name: &'static str) -> Option<Raw> {
        let mut found = entries.extract_if(.., |(key, _)| key.as_str().is_ok_and(|key| key.eq_ignore_ascii_case(name)));
        let first = found.next();
        self.faults.extend(found.map(|(key, _)| key.fault(input::key_twice(Text::code(name)))));
        first.map(|(_, value)| value)
    }

    fn read<T>(
        &mut self,
        entries: &mut Entries,
        name: &'static str,
        read: impl FnOnce(&Raw) -> Result<T, Fault>,
    ) -> Option<T> {
        let result = self.take(entries, name).map(|raw| read(&raw)).transpose();
        self.keep(result)
    }

    fn prose(&mut self, entries: &mut Entries, name: &'static str) -> Prose {
        let prose = self.read(entries, name, Prose::read).unwrap_or_default();
        if let Some(lang) = prose.missing {
            let message = files::untranslated(Text::code(name), Text::code(lang.code()));
            self.lesser.push(Fault { message, key: None, span: prose.span.clone() });
        }
        prose
    }

    /// The tables of `[[name]]`, each with its place.
    fn tables(&mut self, entries: &mut Entries, name: &'static str) -> Option<Vec<(Raw, Entries)>> {
        self.read(entries, name, |raw| {
            let table = |raw: &Raw| match &raw.form {
                Form::Table(entries) => Ok((raw.piece(""), entries.clone())),
                _ => Err(raw.fault(files::tables_expected(Text::code(name)))),
            };
            if let Form::List(tables) = &raw.form { tables.iter().map(table).collect() } else { Ok(vec![table(raw)?]) }
        })
    }

    fn refuse_rest(&mut self, entries: Entries, known: &[&'static str]) {
        for (key, _) in entries {
            let name = key.as_str().unwrap_or_default();
            self.faults.push(key.fault(
                files::unknown_key(Text::excerpt(name)).then(nearest(&name.to_lowercase(), known.iter().copied())),
            ));
        }
    }

    fn exercise(&mut self, mut entries: Entries) -> Exercise {
        self.read(&mut entries, "version", |raw| match raw.integer(1, u64::MAX)? {
            version if version > VERSION => Err(raw.fault(files::newer_version(version, VERSION))),
            version => Ok(version),
        });
        if !self.faults.is_empty() {
            return Exercise::default();
        }
        let owned = |raw: &Raw| raw.as_str().map(str::to_owned);
        let mut exercise = Exercise {
            is_example: self.read(&mut entries, "kind", is_example).unwrap_or(false),
            title: self.prose(&mut entries, "title"),
            sheet: self.read(&mut entries, "sheet", owned),
            number: self.read(&mut entries, "number", owned),
            position: self.read(&mut entries, "position", |raw| raw.integer(0, u64::MAX)),
            credit: self.prose(&mut entries, "credit"),
            statement: self.prose(&mut entries, "statement"),
            note: self.prose(&mut entries, "note"),
            ..Exercise::default()
        };
        match self.tables(&mut entries, "part") {
            Some(parts) => {
                let (stray, unknown): (Entries, _) =
                    entries.into_iter().partition(|(key, _)| key.as_str().is_ok_and(|key| PART_KEYS.contains(&key)));
                self.faults.extend(stray.iter().map(|(key, _)| {
                    key.fault(files::belongs_in_part(Text::excerpt(key.as_str().unwrap_or_default())))
                }));
                self.refuse_rest(unknown, &EXERCISE_KEYS);
                exercise.parts =
                    parts.into_iter().map(|(place, entries)| self.part(&place, entries, &PART_KEYS)).collect();
            }
            None => {
                exercise.parts = vec![self.part(&Raw::text(""), entries, &[&EXERCISE_KEYS[..], &["question"]].concat())]
            }
        }
        if exercise.parts.is_empty() {
            self.faults.push(files::no_codec().into());
        }
        exercise
    }

    /// `known` are the keys, besides its codec's, that a misspelt one may stand for.
    fn part(&mut self, place: &Raw, mut entries: Entries, known: &[&'static str]) -> Part {
        let [title, statement, note] = ["title", "statement", "note"].map(|name| self.prose(&mut entries, name));
        let tables = self.tables(&mut entries, "question");
        let questions = tables.map(|tables| {
            tables.into_iter().map(|(place, entries)| self.question(&place, entries)).collect::<Vec<_>>()
        });
        let mut part = Part { title, statement, note, questions, ..Part::default() };
        let Some(name) = self.take(&mut entries, "codec") else {
            let asks =
                part.questions.as_ref().is_none_or(|questions| questions.iter().any(|question| question.ask.is_some()));
            let is_misspelt = |(key, _): &(Raw, Raw)| {
                key.as_str().is_ok_and(|key| strsim::damerau_levenshtein(key, "codec") <= 1 && key != "code")
            };
            match entries.iter().position(is_misspelt) {
                Some(index) => self.refuse_rest(vec![entries.remove(index)], known),
                None if asks => {
                    let misplaced = self.misplaced(&entries, &["codec"]).pop();
                    self.faults.push(misplaced.unwrap_or_else(|| place.fault(files::no_codec())));
                }
                None => self.refuse_rest(entries, known),
            }
            return Part { questions: part.questions.filter(|_| !asks), ..part };
        };
        part.span = name.span.clone();
        let Some(codec) = self.keep(name.as_str().and_then(codec::named).spanning(&name.span).map(Some)) else {
            return part;
        };
        let key = |raw: &Raw| {
            let (name, known) = (raw.as_str()?, codec.keys.iter().map(|key| key.name));
            let unknown = || {
                raw.fault(
                    input::unknown_key(Text::excerpt(name), Text::code(codec.name)).then(nearest(name, known.clone())),
                )
            };
            known.clone().find(|key| key.eq_ignore_ascii_case(name)).ok_or_else(unknown)
        };
        part.hidden = self.read(&mut entries, "hide", |raw| raw.words()?.iter().map(key).collect()).unwrap_or_default();
        let names: Vec<&str> = codec.keys.iter().map(|key| key.name).chain(known.iter().copied()).collect();
        part.misplaced = self.misplaced(&entries, &names);
        let (mut problem, faults) = (Problem::new(codec, self.files.clone()), self.faults.len());
        for (key, value) in entries {
            self.keep(
                key.as_str()
                    .and_then(|name| problem.set_among(name, value.with_plain_minus(), known))
                    .spanning(&key.span),
            );
        }
        self.lesser.extend(problem.key_faults());
        // With a key lost to a misspelling, solving could only blame its absence.
        part.problem = (self.faults.len() == faults || problem.solve(&Request::only(&[""])).is_ok()).then_some(problem);
        part
    }

    /// The entries that bear one of `names` in a table that a `[header]` line opens. To TOML, such a table runs on
    /// to the next header.
    fn misplaced(&self, entries: &Entries, names: &[&str]) -> Vec<Fault> {
        let spelling = |raw: &Raw| raw.span.clone().and_then(|span| self.file.text.get(span)).unwrap_or_default();
        let mut faults = Vec::new();
        for (_, value) in entries {
            let Form::Table(inner) = &value.form else { continue };
            faults.extend(self.misplaced(inner, names));
            let Some(header) = spelling(value).strip_prefix('[').and_then(|rest| rest.split(']').next()) else {
                continue;
            };
            for (key, _) in inner {
                // A quoted name is a symbol by choice, and so is one letter, though `m` and `x` are keys.
                let written = spelling(key);
                if written.len() > 1 && names.iter().any(|name| name.eq_ignore_ascii_case(written)) {
                    faults.push(key.fault(files::under_header(Text::code(written), Text::excerpt(header))));
                }
            }
        }
        faults
    }

    fn question(&mut self, place: &Raw, mut entries: Entries) -> Question {
        let faults = self.faults.len();
        let ask = self.read(&mut entries, "ask", |raw| Ok((Ask::read(raw)?, raw.span.clone())));
        let [prompt, hint, solution] = ["prompt", "hint", "solution"].map(|name| self.prose(&mut entries, name));
        self.refuse_rest(entries, &QUESTION_KEYS);
        if ask.is_none() && prompt.is_empty() && self.faults.len() == faults {
            self.faults.push(place.fault(files::empty_question()));
        }
        let (ask, span) = ask.unzip();
        Question { ask, prompt, hint, solution, span: span.flatten() }
    }
}

fn is_example(raw: &Raw) -> Result<bool, Fault> {
    const KINDS: [&str; 2] = ["exercise", "example"];
    let kind = raw.as_str()?.to_lowercase();
    let unknown = || {
        raw.fault(
            input::unknown_value(Text::excerpt(&kind), Text::code("kind")).then(nearest(&kind, KINDS.into_iter())),
        )
    };
    Ok(KINDS.iter().position(|known| *known == kind).ok_or_else(unknown)? == 1)
}

fn load(file: &Arc<TextFile>, files: Files) -> (Exercise, Loader) {
    let mut loader = Loader { file: file.clone(), files, faults: Vec::new(), lesser: Vec::new() };
    let exercise = syntax::parse(&file.text).map(|entries| loader.exercise(entries));
    (Exercise { file: Some(file.clone()), ..loader.keep(exercise) }, loader)
}

impl Exercise {
    pub(crate) fn load(file: &Arc<TextFile>, files: Files) -> Result<Self, Diagnostic> {
        let (exercise, loader) = load(file, files);
        match loader.faults.into_iter().min_by_key(|fault| fault.span.as_ref().map_or(usize::MAX, |span| span.start)) {
            Some(fault) => Err(exercise.diagnose(fault)),
            None => Ok(exercise),
        }
    }
}

/// What `lint` finds in a file.
#[derive(Default)]
pub(crate) struct Findings {
    /// In the file's order: of form, of solving, of questions, and of translation.
    pub(crate) faults: Vec<Diagnostic>,
    pub(crate) warnings: Vec<Diagnostic>,
}

pub(crate) fn lint(file: &Arc<TextFile>, files: Files) -> Findings {
    let (exercise, loader) = load(file, files);
    let (worked, unsolved) = Worked::with_faults(Arc::new(exercise), &Request::default());
    let mut faults = [loader.faults, loader.lesser, unsolved, worked.idle_keys()].concat();
    faults.sort_by_key(|fault| fault.span.as_ref().map(|span| span.start));
    faults.dedup_by(|a, b| a.span == b.span && a.key.is_some() && b.key.is_some());
    let faults = faults.into_iter().map(|fault| worked.exercise.diagnose(fault)).collect();
    Findings { faults, warnings: worked.warnings() }
}
