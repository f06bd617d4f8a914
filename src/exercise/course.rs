//! Finding exercises: in the bundled course, in a file, or under a folder.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use include_dir::{Dir, include_dir};

use super::file::folder_of;
use super::folder::exercises_under;
use super::{Change, Diagnostic, Exercise, TextFile};
use crate::codec;
use crate::lang::{Text, course as say, files, input};
use crate::problem::{Codec, Fault, Files, is_stream, nearest};

static BUNDLED: Dir = include_dir!("$CARGO_MANIFEST_DIR/exercises");

/// A sheet's id, its title, and its source if it is not ours.
type Sheet = (&'static str, fn() -> Text, Option<fn() -> Text>);

/// In the order of the course.
const SHEETS: [Sheet; 7] = [
    ("information-theory", say::information_theory, Some(say::information_theory_credit)),
    ("entropy-coding", say::entropy_coding, Some(say::entropy_coding_credit)),
    ("statistical-coding", say::statistical_coding, Some(say::statistical_coding_credit)),
    ("tunstall", say::tunstall, Some(say::tunstall_credit)),
    ("prediction", say::prediction, Some(say::prediction_credit)),
    ("further", say::further, None),
    ("drills", say::drills, None),
];

pub(crate) fn sheet_title(sheet: &str) -> Text {
    SHEETS.iter().find(|known| known.0 == sheet).map_or_else(|| Text::plain(sheet), |known| known.1())
}

/// The ids of those that a lecturer gave.
pub(crate) fn lecture_sheets() -> Vec<&'static str> {
    SHEETS.iter().filter(|(.., credit)| credit.is_some()).map(|(id, ..)| *id).collect()
}

pub(super) fn credit(sheet: &str) -> Option<Text> {
    SHEETS.iter().find(|known| known.0 == sheet)?.2.map(|credit| credit())
}

/// The codec that a first visit starts with.
pub(crate) fn first_topic() -> &'static Codec {
    codec::named("huffman").expect("it is in the registry")
}

/// One exercise file, not yet loaded.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    pub(crate) id: String,
    pub(super) origin: Origin,
    /// To make each time that it is loaded.
    pub(super) changes: Vec<Change>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Origin {
    Bundled,
    File(PathBuf),
    /// The standard input or a pipe, which has been read already.
    Stream(Arc<TextFile>),
}

impl Entry {
    pub(crate) fn bundled(id: &str) -> Self {
        Self { id: id.to_owned(), origin: Origin::Bundled, changes: Vec::new() }
    }

    pub(crate) fn of_file(path: &Path) -> Self {
        let id = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        Self { id, origin: Origin::File(path.to_owned()), changes: Vec::new() }
    }

    fn of_stream(path: &Path) -> Result<Self, Fault> {
        Ok(Self {
            id: "exercise".to_owned(),
            origin: Origin::Stream(TextFile::of_argument(path)?),
            changes: Vec::new(),
        })
    }

    pub(crate) fn with_changes(self, changes: Vec<Change>) -> Self {
        Self { changes, ..self }
    }

    pub(crate) fn path(&self) -> Option<&Path> {
        if let Origin::File(path) = &self.origin { Some(path) } else { None }
    }

    /// Its text, and where it may read other files.
    pub(crate) fn read(&self) -> Result<(Arc<TextFile>, Files), Fault> {
        match &self.origin {
            Origin::File(path) => Ok((TextFile::read(path)?, Files::Within(folder_of(path).to_owned()))),
            Origin::Stream(file) => Ok((file.clone(), Files::Within(".".into()))),
            Origin::Bundled => {
                let name = format!("{}.toml", self.id);
                let text = BUNDLED.get_file(&name).and_then(|file| file.contents_utf8());
                let text = text.ok_or_else(|| files::no_such_exercise(Text::excerpt(&self.id)))?;
                Ok((TextFile::new(name, text), Files::Nowhere))
            }
        }
    }

    /// What its progress is kept under. Answers to other data must not take the place of those to its own.
    pub(crate) fn home(&self) -> String {
        match &self.origin {
            _ if !self.changes.is_empty() => String::new(),
            Origin::Bundled => self.id.clone(),
            Origin::File(path) => path.canonicalize().unwrap_or(path.clone()).display().to_string(),
            Origin::Stream(_) => String::new(),
        }
    }

    pub(crate) fn load(&self) -> Result<Exercise, Diagnostic> {
        let (file, files) = self.read()?;
        Ok(Exercise { id: self.id.clone(), home: self.home(), ..Exercise::load_changed(&file, files, &self.changes)? })
    }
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
