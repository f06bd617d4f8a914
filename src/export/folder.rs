//! Keeping a folder of handouts: which files there should be, and replacing only our own.

use std::io;
use std::path::{Path, PathBuf};

use super::block::Letterhead;
use super::booklet;
use super::handout::headed_solution;
use super::stamp::Stamp;
use super::style::{Detail, Format, Style};
use crate::exercise::{Worked, sheet_title, write_atomically};
use crate::lang::{Lang, Text, commands as say, handout, input};
use crate::problem::Fault;

const QUESTIONS: &str = "-questions";

/// The files of an export.
pub(crate) struct Export {
    folder: PathBuf,
    style: Style,
    letterhead: Letterhead,
    files: Vec<(PathBuf, Vec<u8>)>,
    /// The names of its booklets, which stand for the sheets that it holds whole.
    booklets: Vec<String>,
    /// The files whose usual name is their twin's in the other language.
    pub(crate) beside_twins: Vec<PathBuf>,
}

/// A file of ours that an export does not make.
pub(crate) struct Orphan {
    pub(crate) path: PathBuf,
    /// Whether it was made from a sheet that this export holds whole. If not, another export may still make it.
    pub(crate) is_certain: bool,
}

impl Export {
    pub(crate) fn new(folder: PathBuf, style: Style, letterhead: Letterhead) -> Self {
        Self { folder, style, letterhead, files: Vec::new(), booklets: Vec::new(), beside_twins: Vec::new() }
    }

    fn add(&mut self, name: &str, booklet: Option<String>, document: io::Result<Vec<u8>>) -> Result<(), Fault> {
        let Style { format, detail, look, .. } = self.style;
        let stem = format!("{name}{}", if detail == Detail::Questions { QUESTIONS } else { "" });
        let mut path = self.folder.join(format!("{stem}.{}", format.extension()));
        if Stamp::of_file(&path).is_some_and(|old| old.is_in_another_language(look.lang)) {
            path = self.folder.join(format!("{stem}.{}.{}", look.lang.code(), format.extension()));
            self.beside_twins.push(path.clone());
        }
        let document = document.map_err(|error| input::cannot_write(&path, &error))?;
        let bytes = Stamp { lang: Some(look.lang), booklet }.on(document, format);
        match self.files.iter().find(|(other, _)| *other == path) {
            Some((_, same)) if *same == bytes => {}
            Some(_) => return Err(say::same_name(input::path(&path)).into()),
            None => self.files.push((path, bytes)),
        }
        Ok(())
    }

    pub(crate) fn add_exercise(&mut self, worked: &Worked) -> Result<(), Fault> {
        let mut bytes = Vec::new();
        // A title of the teacher's own is for the documents that hold several.
        let letterhead = Letterhead { title: Text::Empty, ..self.letterhead.clone() };
        let written = headed_solution(&mut bytes, worked, &letterhead, self.style);
        self.add(&worked.exercise.id, Some(booklet_name(worked)), written.map(|()| bytes))
    }

    /// A booklet for each sheet, and one for the exercises that have none.
    pub(crate) fn add_booklets(&mut self, all: &[&Worked]) -> Result<(), Fault> {
        let mut all = all.to_vec();
        while let Some(sheet) = all.first().map(|worked| worked.exercise.sheet.clone()) {
            let own: Vec<&Worked> = all.extract_if(.., |worked| worked.exercise.sheet == sheet).collect();
            let name = booklet_name(own[0]);
            let title = sheet.as_deref().map_or_else(handout::exercises, sheet_title);
            self.add(&name, Some(name.clone()), self.booklet(&own, title))?;
            self.booklets.push(name);
        }
        Ok(())
    }

    /// Chosen exercises in one document, in the order given.
    pub(crate) fn add_joined(&mut self, name: &str, all: &[&Worked]) -> Result<(), Fault> {
        let ending = format!(".{}", self.style.format.extension());
        let name = name.strip_suffix(&ending).unwrap_or(name);
        if name.trim().is_empty() || name.contains(['/', '\\', ':']) {
            return Err(say::join_needs_name(Text::excerpt(name)).into());
        }
        self.add(name, None, self.booklet(all, handout::exercises()))
    }

    fn booklet(&self, all: &[&Worked], title: Text) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        booklet::write(&mut bytes, all, title, &self.letterhead, self.style)?;
        Ok(bytes)
    }

    pub(crate) fn len(&self) -> usize {
        self.files.len()
    }

    /// The files that are missing or differ, with what they should hold.
    pub(crate) fn stale(&self) -> Vec<&(PathBuf, Vec<u8>)> {
        let is_fresh = |path: &Path, bytes: &[u8]| {
            path.metadata().is_ok_and(|file| file.is_file() && file.len() == bytes.len() as u64)
                && std::fs::read(path).is_ok_and(|old| old == bytes)
        };
        self.files.iter().filter(|(path, bytes)| !is_fresh(path, bytes)).collect()
    }

    /// How many of the files that it would replace do not say what language they are in.
    pub(crate) fn of_unknown_language(&self) -> usize {
        self.files.iter().filter(|(path, _)| Stamp::of_file(path).is_some_and(|old| old.lang.is_none())).count()
    }

    /// The handouts in its folder, of its format, kind and language, that it does not make. Only whole sheets have any.
    pub(crate) fn orphans(&self) -> Vec<Orphan> {
        let mut orphans = Vec::new();
        if self.booklets.is_empty() {
            return orphans;
        }
        for path in files_under(&self.folder) {
            let is_made = self.files.iter().any(|(made, _)| *made == path);
            let Some(stamp) = Stamp::of_file(&path).filter(|_| self.is_of_its_kind(&path) && !is_made) else {
                continue;
            };
            let is_of_no_sheet = stamp.lang.is_some() && stamp.booklet.is_none();
            if !stamp.is_in_another_language(self.style.look.lang) && !is_of_no_sheet {
                orphans
                    .push(Orphan { path, is_certain: stamp.booklet.is_some_and(|name| self.booklets.contains(&name)) });
            }
        }
        orphans
    }

    fn is_of_its_kind(&self, path: &Path) -> bool {
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let stem = stem.strip_suffix(&format!(".{}", self.style.look.lang.code())).unwrap_or(&stem);
        let has_its_format = path.extension().is_some_and(|extension| extension == self.style.format.extension());
        has_its_format && stem.ends_with(QUESTIONS) == (self.style.detail == Detail::Questions)
    }

    /// Writes nothing at all if a file that is not ours is in the way. Gives how many files changed.
    pub(crate) fn write(&self) -> Result<usize, Fault> {
        let stale = self.stale();
        stale.iter().try_for_each(|(path, _)| may_replace(path, self.style.look.lang))?;
        stale.iter().try_for_each(|(path, bytes)| replace(path, bytes))?;
        Ok(stale.len())
    }
}

/// A sheet's name is an author's text, and must not lead out of the folder.
fn booklet_name(worked: &Worked) -> String {
    let sheet = worked.exercise.sheet.iter().flat_map(|sheet| sheet.chars().take(80).chain(['-']));
    sheet.map(|c| if c.is_alphanumeric() { c } else { '-' }).chain("booklet".chars()).collect()
}

/// In order. Links to folders are not followed, and what cannot be listed is passed over.
fn files_under(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(folder).into_iter().flatten().flatten() {
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            files.extend(files_under(&entry.path()));
        } else {
            files.push(entry.path());
        }
    }
    files.sort();
    files
}

fn may_replace(path: &Path, lang: Lang) -> Result<(), Fault> {
    match Stamp::of_file(path) {
        Some(old) if old.is_in_another_language(lang) => Err(say::is_twin(input::path(path)).into()),
        None if path.symlink_metadata().is_ok() => Err(say::not_ours(input::path(path)).into()),
        _ => Ok(()),
    }
}

fn replace(path: &Path, bytes: &[u8]) -> Result<(), Fault> {
    Ok(write_atomically(path, bytes, true).map_err(|error| input::cannot_write(path, &error))?)
}

/// Writes a document, over an earlier one of ours in its language if need be, and over nothing else.
pub(crate) fn write_own(path: &Path, document: Vec<u8>, format: Format, lang: Lang) -> Result<(), Fault> {
    may_replace(path, lang)?;
    replace(path, &Stamp { lang: Some(lang), booklet: None }.on(document, format))
}
