//! An exercise file that has been found, and not yet loaded.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::change::Change;
use super::diagnostic::Diagnostic;
use super::file::{TextFile, folder_of};
use super::model::Exercise;
use crate::lang::{Text, files};
use crate::problem::{Fault, Files};
use include_dir::{Dir, include_dir};

pub(super) static BUNDLED: Dir = include_dir!("$CARGO_MANIFEST_DIR/exercises");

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

    pub(super) fn of_stream(path: &Path) -> Result<Self, Fault> {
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
