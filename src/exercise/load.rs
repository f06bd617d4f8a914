//! From the text of a file to an exercise.

use std::sync::Arc;

use super::ask::Ask;
use super::change::Change;
use super::compute::{Condition, Definitions, Expression};
use super::diagnostic::Diagnostic;
use super::entries::{Entries, Reader};
use super::feed::{Feed, has_quote};
use super::feeding::Solved;
use super::file::{TextFile, Version};
use super::model::{Exercise, Part, Question, Student};
use super::variation::Variation;
use crate::codec;
use crate::lang::{Text, authoring as say, exams, files, input};
use crate::math::Number;
use crate::problem::{At, Codec, Fault, Files, Form, Key, Problem, Raw, Request, nearest, plain_name};

const EXERCISE_KEYS: [&str; 13] = [
    "version",
    "kind",
    "title",
    "sheet",
    "number",
    "position",
    "credit",
    "statement",
    "note",
    "part",
    "codec",
    "let",
    "vary",
];
const PAPER_KEYS: [&str; 4] = ["version", "title", "student", "exercise"];
const PART_KEYS: [&str; 9] = ["title", "statement", "note", "codec", "hide", "question", "let", "vary", "without"];
const QUESTION_KEYS: [&str; 5] = ["ask", "prompt", "hint", "solution", "points"];

struct Loader {
    reader: Reader,
    files: Files,
    /// The codec at the top of a file with parts.
    shared_codec: Option<Raw>,
    /// The keys there.
    shared: Entries,
    /// For each part, the keys that wait for their quotes to be worked out.
    unfed: Vec<Vec<(&'static Key, Raw)>>,
}

impl Loader {
    /// Its title is plain words, as it has no problem of its own to quote.
    fn paper(&mut self, mut entries: Entries) -> Exercise {
        self.reader.read(&mut entries, "version", version);
        let mut paper = Exercise { title: self.reader.prose(&mut entries, "title"), ..Exercise::default() };
        if let Some(raw) = self.reader.take(&mut entries, "student") {
            let student = Student::read(&mut self.reader, &raw);
            paper.student = self.reader.keep(student.map(Some));
        }
        let tables = self.reader.tables(&mut entries, "exercise").unwrap_or_default();
        self.reader.refuse_rest(entries, &PAPER_KEYS);
        for (place, mut entries) in tables {
            if !self.reader.faults.is_empty() {
                break;
            }
            let points = self.reader.read(&mut entries, "points", points);
            (self.shared_codec, self.shared) = (None, Vec::new());
            let mut exercise = self.exercise(entries);
            self.feed(&mut exercise);
            if exercise.has_variants() {
                self.reader.faults.push(place.fault(exams::paper_does_not_vary()));
            }
            paper.add_section(exercise, points);
        }
        if paper.parts.is_empty() && self.reader.faults.is_empty() {
            self.reader.faults.push(files::no_codec().into());
        }
        paper
    }

    fn exercise(&mut self, mut entries: Entries) -> Exercise {
        let reader = &mut self.reader;
        reader.version = reader.read(&mut entries, "version", version).unwrap_or_default();
        if !reader.faults.is_empty() {
            return Exercise::default();
        }
        let owned = |raw: &Raw| raw.as_str().map(str::to_owned);
        let mut exercise = Exercise {
            version: reader.version,
            is_example: reader.read(&mut entries, "kind", is_example).unwrap_or(false),
            title: reader.prose(&mut entries, "title"),
            sheet: reader.read(&mut entries, "sheet", owned),
            number: reader.read(&mut entries, "number", owned),
            position: reader.read(&mut entries, "position", |raw| raw.integer(0, u64::MAX)),
            credit: reader.prose(&mut entries, "credit"),
            statement: reader.prose(&mut entries, "statement"),
            note: reader.prose(&mut entries, "note"),
            ..Exercise::default()
        };
        exercise.definitions = self.definitions(&mut entries);
        match self.reader.tables(&mut entries, "part") {
            Some(parts) => {
                exercise.variation = self.variation(&mut entries, &exercise.definitions);
                self.share(entries);
                exercise.parts =
                    parts.into_iter().map(|(place, entries)| self.part(&place, entries, &PART_KEYS)).collect();
                self.refuse_unshared(&exercise.parts);
            }
            None => {
                exercise.variation = self.variation(&mut entries, &exercise.definitions);
                exercise.parts = vec![self.part(&Raw::text(""), entries, &[&EXERCISE_KEYS[..], &["question"]].concat())]
            }
        }
        if exercise.parts.is_empty() {
            self.reader.faults.push(files::no_codec().into());
        }
        exercise
    }

    /// Keeps what is left at the top of a file with parts.
    fn share(&mut self, mut entries: Entries) {
        if self.reader.version == Version::Two {
            self.shared_codec = self.reader.take(&mut entries, "codec");
        }
        let is_of_parts = |(key, _): &(Raw, Raw)| key.as_str().is_ok_and(|key| PART_KEYS.contains(&key));
        let (stray, others): (Entries, Entries) = entries.into_iter().partition(is_of_parts);
        for (key, _) in stray {
            self.reader.faults.push(key.fault(files::belongs_in_part(Text::excerpt(key.as_str().unwrap_or_default()))));
        }
        match self.reader.version {
            Version::One => self.reader.refuse_rest(others, &EXERCISE_KEYS),
            Version::Two => self.shared = others,
        }
    }

    /// The keys at the top that no part's codec has.
    fn refuse_unshared(&mut self, parts: &[Part]) {
        // A part whose codec is unknown might have had them.
        if parts.iter().any(|part| part.span.is_some() && part.problem.is_none()) {
            return;
        }
        let problems = parts.iter().filter_map(|part| part.problem.as_ref());
        let mut known: Vec<&str> = problems.flat_map(|problem| problem.codec.keys).map(|key| key.name).collect();
        let mut unknown = std::mem::take(&mut self.shared);
        unknown.retain(|(key, _)| !known.contains(&name_of(key).as_str()));
        known.extend(EXERCISE_KEYS);
        self.reader.refuse_rest(unknown, &known);
    }

    fn definitions(&mut self, entries: &mut Entries) -> Definitions {
        let table = |raw: &Raw| match &raw.form {
            Form::Table(named) => Ok(named.clone()),
            _ => Err(raw.fault(say::let_form())),
        };
        let named = self.reader.read_newer(entries, "let", table).unwrap_or_default();
        named.iter().map(|(key, value)| (name_of(key), self.reader.keep(definition(key, value).map(Some)))).collect()
    }

    fn variation(&mut self, entries: &mut Entries, definitions: &Definitions) -> Option<Variation> {
        let variation = self.reader.read_newer(entries, "vary", Variation::read)?;
        for key in variation.keys() {
            if !has_key(entries, &name_of(key)) && definitions.iter().all(|(name, _)| *name != name_of(key)) {
                self.reader.faults.push(key.fault(say::varies_unset(Text::excerpt(&name_of(key)))));
            }
        }
        Some(variation)
    }

    /// `known` are the keys, besides its codec's, that a misspelt one may stand for.
    fn part(&mut self, place: &Raw, mut entries: Entries, known: &[&'static str]) -> Part {
        self.unfed.push(Vec::new());
        let [title, statement, note] = ["title", "statement", "note"].map(|name| self.reader.prose(&mut entries, name));
        let tables = self.reader.tables(&mut entries, "question");
        let mut part = Part {
            title,
            statement,
            note,
            questions: tables
                .map(|tables| tables.into_iter().map(|(place, entries)| self.question(&place, entries)).collect()),
            definitions: self.definitions(&mut entries),
            ..Part::default()
        };
        part.variation = self.variation(&mut entries, &part.definitions);
        let has_only_proofs =
            part.questions.as_ref().is_some_and(|all| !all.is_empty() && all.iter().all(|one| one.ask.is_none()));
        let only_discusses = has_only_proofs && entries.is_empty();
        let shared_codec = self.shared_codec.clone().filter(|_| !only_discusses);
        let Some(name) = self.reader.take(&mut entries, "codec").or(shared_codec) else {
            return self.part_without_codec(part, place, entries, known);
        };
        part.span = name.span.clone();
        if let Some(codec) = self.reader.keep(name.as_str().and_then(codec::named).spanning(&name.span).map(Some)) {
            self.pose(&mut part, codec, entries, known);
        }
        part
    }

    fn part_without_codec(&mut self, part: Part, place: &Raw, mut entries: Entries, known: &[&'static str]) -> Part {
        let asks =
            part.questions.as_ref().is_none_or(|questions| questions.iter().any(|question| question.ask.is_some()));
        let is_misspelt = |(key, _): &(Raw, Raw)| {
            key.as_str().is_ok_and(|key| strsim::damerau_levenshtein(key, "codec") <= 1 && key != "code")
        };
        match entries.iter().position(is_misspelt) {
            Some(index) => self.reader.refuse_rest(vec![entries.remove(index)], known),
            None if asks => {
                let misplaced = self.reader.misplaced(&[entries, self.shared.clone()].concat(), &["codec"]).pop();
                self.reader.faults.push(misplaced.unwrap_or_else(|| place.fault(files::no_codec())));
            }
            None => self.reader.refuse_rest(entries, known),
        }
        Part { questions: part.questions.filter(|_| !asks), ..part }
    }

    /// Gives a part its problem: its own keys, then those at the top that it lacks.
    fn pose(&mut self, part: &mut Part, codec: &'static Codec, mut entries: Entries, known: &[&'static str]) {
        (part.hidden, part.hiding_condition) =
            self.reader.read(&mut entries, "hide", |raw| hiding(raw, codec)).unwrap_or_default();
        let declined = self.reader.read_newer(&mut entries, "without", |raw| key_names(raw, codec)).unwrap_or_default();
        for (name, value) in &self.shared {
            if let Some(key) = codec.key(&name_of(name))
                && !declined.contains(&key.name)
                && !has_key(&entries, key.name)
            {
                part.inherited.push(key.name);
                entries.push((name.clone(), value.clone()));
            }
        }
        let names: Vec<&str> = codec.keys.iter().map(|key| key.name).chain(known.iter().copied()).collect();
        part.misplaced = self.reader.misplaced(&entries, &names);

        let mut problem = Problem::new(codec, self.files.clone());
        let earlier_faults = self.reader.faults.len();
        for (name, value) in entries {
            if let Some(key) = codec.key(&name_of(&name))
                && self.reader.version == Version::Two
                && has_quote(&value)
            {
                part.feeds.push(Feed::of(key, &value));
                self.unfed.last_mut().expect("each part has its own").push((key, value));
                continue;
            }
            let set = name.as_str().and_then(|name| problem.set_among(name, value.with_plain_minus(), known));
            self.reader.keep(set.spanning(&name.span));
        }
        // With a key lost to a misspelling, solving could only blame its absence.
        let is_whole = self.reader.faults.len() == earlier_faults || problem.solve(&Request::only(&[""])).is_ok();
        self.reader.lesser.extend(problem.key_faults());
        part.problem = is_whole.then_some(problem);
    }

    fn question(&mut self, place: &Raw, mut entries: Entries) -> Question {
        let reader = &mut self.reader;
        let earlier_faults = reader.faults.len();
        let ask = reader.read(&mut entries, "ask", |raw| Ok((Ask::read(raw)?, raw.span.clone())));
        let [prompt, hint, solution] = ["prompt", "hint", "solution"].map(|name| reader.prose(&mut entries, name));
        let points = reader.read_newer(&mut entries, "points", points);
        reader.refuse_rest(entries, &QUESTION_KEYS);
        if ask.is_none() && prompt.is_empty() && reader.faults.len() == earlier_faults {
            reader.faults.push(place.fault(files::empty_question()));
        }
        let (ask, span) = ask.unzip();
        Question { ask, prompt, hint, solution, points, span: span.flatten() }
    }

    /// Works out the keys that quote, part after part. One that quotes a part with a fault is left with no problem.
    fn feed(&mut self, exercise: &mut Exercise) {
        let solved = Solved::new(exercise.parts.len());
        for (index, unfed) in std::mem::take(&mut self.unfed).into_iter().enumerate() {
            for (key, raw) in unfed {
                let part = &exercise.parts[index];
                if part.problem.is_none() || part.feeds.iter().all(|feed| feed.key != key.name) {
                    continue;
                }
                let value = solved.fed(&exercise.parts[..=index], &exercise.definitions, key, &raw);
                let problem = exercise.parts[index].problem.as_mut().expect("it was just seen");
                if let Err(fault) = value.and_then(|value| problem.set(key.name, value)) {
                    exercise.parts[index].problem = None;
                    self.reader.faults.extend(Some(fault).filter(|fault| !fault.message.is_empty()));
                }
            }
        }
    }
}

fn name_of(key: &Raw) -> String {
    plain_name(key.as_str().unwrap_or_default())
}

fn has_key(entries: &Entries, name: &str) -> bool {
    entries.iter().any(|(key, _)| name_of(key) == name)
}

fn is_paper(entries: &Entries) -> bool {
    entries.iter().any(|(key, value)| name_of(key) == "exercise" && matches!(value.form, Form::List(_)))
}

fn key_names(raw: &Raw, codec: &Codec) -> Result<Vec<&'static str>, Fault> {
    let mut names = Vec::new();
    for word in raw.words()? {
        let name = word.as_str()?;
        let Some(key) = codec.keys.iter().find(|key| key.name.eq_ignore_ascii_case(name)) else {
            let suggestion = nearest(name, codec.keys.iter().map(|key| key.name));
            return Err(word.fault(input::unknown_key(Text::excerpt(name), Text::code(codec.name)).then(suggestion)));
        };
        names.push(key.name);
    }
    Ok(names)
}

/// The keys; or a table of them and their condition.
fn hiding(raw: &Raw, codec: &Codec) -> Result<(Vec<&'static str>, Option<Condition>), Fault> {
    let Form::Table(entries) = &raw.form else { return Ok((key_names(raw, codec)?, None)) };
    let entry = |name: &str| entries.iter().find(|(key, _)| name_of(key) == name).map(|(_, value)| value);
    match (entry("keys"), entry("if"), entries.len()) {
        (Some(keys), Some(condition), 2) => Ok((key_names(keys, codec)?, Some(Condition::read(condition)?))),
        _ => Err(raw.fault(say::hide_form())),
    }
}

fn version(raw: &Raw) -> Result<Version, Fault> {
    match raw.integer(1, u64::MAX)? {
        1 => Ok(Version::One),
        2 => Ok(Version::Two),
        newer => Err(raw.fault(files::newer_version(newer, 2u8))),
    }
}

pub(crate) fn points(raw: &Raw) -> Result<Number, Fault> {
    let points = raw.number()?;
    if points.is_negative() { Err(raw.fault(say::negative_points())) } else { Ok(points) }
}

fn definition(key: &Raw, value: &Raw) -> Result<Expression, Fault> {
    let name = name_of(key);
    let is_name = matches!(Expression::parse(&name), Ok(Expression::Reference(named)) if named.ask.result == name);
    if !is_name || matches!(name.as_str(), "else" | "end") {
        return Err(key.fault(say::let_form()));
    }
    Expression::parse(value.as_str()?).spanning(&value.span)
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

/// As much of the exercise as can be loaded, and the reader with its faults.
pub(super) fn load(file: &Arc<TextFile>, files: Files, changes: &[Change]) -> Result<(Exercise, Reader), Fault> {
    let mut loader =
        Loader { reader: Reader::of(file), files, shared_codec: None, shared: Vec::new(), unfed: Vec::new() };
    let parsed = loader.reader.entries();
    let parsed =
        parsed.map(|entries| if is_paper(&entries) { loader.paper(entries) } else { loader.exercise(entries) });
    let mut exercise = Exercise { file: Some(file.clone()), ..loader.reader.keep(parsed) };
    if loader.reader.faults.is_empty() {
        for change in changes {
            change.make(&mut exercise)?;
        }
    }
    loader.feed(&mut exercise);
    Ok((exercise, loader.reader))
}

impl Exercise {
    pub(crate) fn load(file: &Arc<TextFile>, files: Files) -> Result<Self, Diagnostic> {
        Self::load_changed(file, files, &[])
    }

    pub(super) fn load_changed(file: &Arc<TextFile>, files: Files, changes: &[Change]) -> Result<Self, Diagnostic> {
        let (exercise, reader) = load(file, files, changes)?;
        reader.finish()?;
        Ok(exercise)
    }
}
