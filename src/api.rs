//! All that the library promises: load or build an exercise, solve it, check answers, render it.

use std::fmt;
use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;

use crate::codec;
use crate::draw::Look;
use crate::exercise::{self, Ask, Diagnostic, Entry, TextFile, Worked};
use crate::export::{self, Style};
use crate::problem::{Files, Problem, Request};
use crate::{Format, Lang, Verdict, check};

/// Runs the `bitslate` command on the process's arguments.
pub fn main() -> ExitCode {
    crate::cli::main(std::env::args_os().collect())
}

/// Bad input, with its cause and place. It displays in English.
#[derive(Debug)]
pub struct Error(Diagnostic);

impl Error {
    fn of(fault: impl Into<Diagnostic>) -> Self {
        Self(fault.into())
    }

    /// The message, on one line.
    pub fn message(&self, lang: Lang) -> String {
        self.0.brief().to_string(lang)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(Lang::En))
    }
}

impl std::error::Error for Error {}

/// The judgement of one answer.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mark {
    /// How it stands.
    pub verdict: Verdict,
    /// The position, from 1, of its first wrong item.
    pub at: Option<usize>,
    /// What is wrong there, without the answer.
    pub message: String,
}

/// One or more problems, with their questions.
#[derive(Clone)]
pub struct Exercise(Arc<exercise::Exercise>);

impl fmt::Debug for Exercise {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Exercise").field(&self.0.id).finish()
    }
}

impl Exercise {
    fn of(loaded: Result<exercise::Exercise, Diagnostic>) -> Result<Self, Error> {
        loaded.map(|exercise| Self(Arc::new(exercise))).map_err(Error)
    }

    /// An exercise of the course, by an id such as `prediction/assanissimassa`.
    pub fn bundled(id: &str) -> Result<Self, Error> {
        Self::of(Entry::bundled(id).load())
    }

    /// An exercise file. Its keys may name other files within its folder.
    pub fn from_file(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::of(Entry::of_file(path.as_ref()).load())
    }

    /// The text of an exercise file. It may name no other file.
    pub fn from_toml(text: &str) -> Result<Self, Error> {
        Self::of(exercise::Exercise::load(&TextFile::new("exercise", text), Files::Nowhere))
    }

    /// One problem, with each key's value as it would be typed after its flag.
    ///
    /// It may read files: a key such as `encode_file` takes any path that this process can open. For input that you do
    /// not trust, use [`Exercise::from_toml`], which reads none.
    pub fn from_problem(codec: &str, keys: &[(&str, &str)]) -> Result<Self, Error> {
        let problem = codec::named(codec).and_then(|codec| Problem::typed(codec, keys));
        Self::of(problem.map(exercise::Exercise::of_problem).map_err(Diagnostic::from))
    }

    fn work(&self, request: &Request) -> Result<Worked, Error> {
        Worked::new(self.0.clone(), request).map_err(Error)
    }

    /// One result as JSON, from the first part that has it, with no trace. `name` may be a path, such as `code.A`.
    pub fn result(&self, name: &str) -> Result<String, Error> {
        let ask = Ask::parse(name);
        let found = self.work(&Request::only(&[&ask.result]))?.find(&ask).map_err(Error::of)?;
        Ok(found.first().map(|(_, value)| export::json::value(value)).unwrap_or_default())
    }

    /// Judges answers, each after a result's name or a question's number. The marks are in their order.
    pub fn check(&self, answers: &[(&str, &str)], lang: Lang) -> Result<Vec<Mark>, Error> {
        let worked = self.work(&Request::default())?;
        let answers = answers
            .iter()
            .map(|(name, typed)| check::resolve(&worked, name, typed, None))
            .collect::<Result<Vec<_>, _>>()
            .map_err(Error::of)?;
        let (judgements, _) = check::judge(&worked, &answers).map_err(Error)?;
        Ok(judgements
            .into_iter()
            .map(|judged| Mark {
                verdict: judged.verdict,
                at: judged.at.map(|at| at + 1),
                message: judged.message.to_string(lang),
            })
            .collect())
    }

    /// The worked solution, as `bitslate solve` prints it.
    pub fn render(&self, format: Format, lang: Lang) -> Result<String, Error> {
        let (worked, mut bytes) = (self.work(&Request::traced())?, Vec::new());
        // Writing to memory cannot fail.
        let _ = export::solution(&mut bytes, &worked, Style::of_file(format, Look { lang, ascii: false }));
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }
}
