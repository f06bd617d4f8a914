//! Finding exercises: in the bundled course, in a file, or under a folder.

use std::path::Path;
use std::sync::Arc;

use include_dir::Dir;

use super::diagnostic::Diagnostic;
use super::entry::{BUNDLED, Entry};
use super::folder::exercises_under;
use super::model::Exercise;
use super::sheets::SHEETS;
use crate::codec;
use crate::lang::{files, input};
use crate::problem::{Codec, Fault, is_stream, nearest};

/// The codec that a first visit starts with.
pub(crate) fn first_topic() -> &'static Codec {
    codec::named("huffman").expect("it is in the registry")
}

/// What a command is pointed at.
#[derive(Clone)]
pub(crate) enum Target {
    One(Entry),
    /// The course, one of its sheets, or a folder.
    Many(Vec<Entry>),
}

/// An entry with what came of loading it.
pub(crate) type Loaded = (Entry, Result<Arc<Exercise>, Diagnostic>);

impl Target {
    pub(crate) fn course() -> Self {
        Self::Many(bundled().collect())
    }

    pub(crate) fn is_course(&self) -> bool {
        self.entries() == Self::course().entries()
    }

    /// A file, a stream or a folder, or else the id of a bundled exercise or sheet.
    ///
    /// What is passed over in a folder is added to `warnings`.
    pub(crate) fn find(name: &Path, warnings: &mut Vec<Diagnostic>) -> Result<Self, Fault> {
        if is_stream(name) {
            return Ok(Self::One(Entry::of_stream(name)?));
        }
        if name.is_dir() {
            let entries = exercises_under(name, warnings)?;
            if !entries.is_empty() {
                return Ok(Self::Many(entries));
            }
            // A folder of handouts may well be named after its sheet.
            let sheet = Self::bundled(name).ok().filter(|target| matches!(target, Self::Many(_)));
            return sheet.ok_or_else(|| files::no_exercises(input::path(name)).into());
        }
        if name.symlink_metadata().is_ok() {
            return Ok(Self::One(Entry::of_file(name)));
        }
        Self::bundled(name)
    }

    /// An exercise or a sheet of the course, by its id.
    pub(crate) fn bundled(name: &Path) -> Result<Self, Fault> {
        let id = name.to_string_lossy().replace('\\', "/").trim_end_matches('/').to_lowercase();
        if let Some(entry) = bundled().find(|entry| entry.id == id) {
            return Ok(Self::One(entry));
        }
        let sheet: Vec<Entry> =
            bundled().filter(|entry| entry.id.strip_prefix(&id).is_some_and(|rest| rest.starts_with('/'))).collect();
        if !sheet.is_empty() {
            return Ok(Self::Many(sheet));
        }
        let ids: Vec<String> = bundled().map(|entry| entry.id).collect();
        let is_near = || ids.iter().any(|known| known.contains(&id) || strsim::damerau_levenshtein(known, &id) <= 3);
        let advice = if (4..64).contains(&id.len()) && is_near() {
            nearest(&id, ids.iter().map(String::as_str))
        } else {
            files::see_list()
        };
        Err(files::no_such_exercise(input::path(name)).then(advice).into())
    }

    pub(crate) fn entries(&self) -> &[Entry] {
        match self {
            Self::One(entry) => std::slice::from_ref(entry),
            Self::Many(entries) => entries,
        }
    }

    /// By sheet, then by position, then by number, then by id.
    pub(crate) fn load(&self) -> Vec<Loaded> {
        let mut loaded: Vec<Loaded> =
            self.entries().iter().map(|entry| (entry.clone(), entry.load().map(Arc::new))).collect();
        loaded.sort_by_cached_key(|(entry, exercise)| {
            let exercise = exercise.as_ref().ok();
            let sheet = exercise.and_then(|exercise| exercise.sheet.clone());
            let rank = SHEETS.iter().position(|known| Some(known.0) == sheet.as_deref()).unwrap_or(SHEETS.len());
            let position = exercise.and_then(|exercise| exercise.position).unwrap_or(u64::MAX);
            let number = exercise.and_then(|exercise| exercise.number.as_deref()).map(counting_order);
            (rank, sheet, position, number.is_none(), number, counting_order(&entry.id))
        });
        loaded
    }
}

/// A key that puts 2 before 10, and 3.2 before 3.10: of two runs of digits, the longer is the larger.
pub(crate) fn counting_order(name: &str) -> Vec<(usize, Vec<u8>)> {
    let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { usize::MAX }, run.to_vec())).collect()
}

fn bundled() -> impl Iterator<Item = Entry> {
    let paths = BUNDLED.dirs().flat_map(Dir::files).map(|file| file.path().to_string_lossy().replace('\\', "/"));
    paths.filter_map(|path| path.strip_suffix(".toml").map(Entry::bundled))
}
