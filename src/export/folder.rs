//! Keeping a folder of handouts: which files there should be, and replacing only our own.

use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::{Detail, Format, STAMP, Style, solution};
use crate::exercise::{Worked, sheet_title, write_atomically};
use crate::lang::{Text, commands as say, input};
use crate::problem::Fault;

/// The files of an export, by their paths under its folder.
pub(crate) struct Export {
    style: Style,
    files: Vec<(PathBuf, Vec<u8>)>,
}

impl Export {
    pub(crate) fn new(style: Style) -> Self {
        Self { style, files: Vec::new() }
    }

    fn add(&mut self, name: &str, all: &[&Worked], booklet: Option<Text>) -> Result<(), Fault> {
        let Style { format, detail, .. } = self.style;
        let path = PathBuf::from(format!(
            "{name}{}.{}",
            if detail == Detail::Questions { "-questions" } else { "" },
            format.extension()
        ));
        let mut bytes = stamp(format);
        solution(&mut bytes, all, booklet, self.style).map_err(|error| input::cannot_write(&path, &error))?;
        if format == Format::Json {
            bytes.splice(1..1, format!("\"stamp\":\"{STAMP}\",").into_bytes());
        }
        match self.files.iter().find(|(other, _)| *other == path) {
            Some((_, same)) if *same == bytes => {}
            Some(_) => return Err(say::same_name(input::path(&path)).into()),
            None => self.files.push((path, bytes)),
        }
        Ok(())
    }

    pub(crate) fn add_exercise(&mut self, worked: &Worked) -> Result<(), Fault> {
        self.add(&worked.exercise.id, &[worked], None)
    }

    /// A booklet for each sheet, and one for the exercises that have none.
    pub(crate) fn add_booklets(&mut self, all: &[&Worked]) -> Result<(), Fault> {
        let mut all = all.to_vec();
        while let Some(sheet) = all.first().map(|worked| worked.exercise.sheet.clone()) {
            let own: Vec<&Worked> = all.extract_if(.., |worked| worked.exercise.sheet == sheet).collect();
            // A sheet's name is an author's text, and must not lead out of the folder.
            let stem: String = sheet
                .iter()
                .flat_map(|sheet| sheet.chars().take(80).chain(['-']))
                .map(|c| if c.is_alphanumeric() { c } else { '-' })
                .collect();
            self.add(
                &format!("{stem}booklet"),
                &own,
                Some(sheet.as_deref().map_or_else(crate::lang::handout::exercises, sheet_title)),
            )?;
        }
        Ok(())
    }

    pub(crate) fn len(&self) -> usize {
        self.files.len()
    }

    /// The files that are missing or differ, with what they should hold.
    pub(crate) fn stale(&self, folder: &Path) -> Vec<(PathBuf, &[u8])> {
        let is_fresh = |path: &Path, bytes: &[u8]| {
            path.metadata().is_ok_and(|file| file.is_file() && file.len() == bytes.len() as u64)
                && std::fs::read(path).is_ok_and(|old| old == bytes)
        };
        self.files
            .iter()
            .map(|(name, bytes)| (folder.join(name), &bytes[..]))
            .filter(|(path, bytes)| !is_fresh(path, bytes))
            .collect()
    }

    /// Writes nothing at all if a file that is not ours is in the way. Gives how many files changed.
    pub(crate) fn write(&self, folder: &Path) -> Result<usize, Fault> {
        let stale = self.stale(folder);
        stale.iter().try_for_each(|(path, _)| may_replace(path))?;
        stale.iter().try_for_each(|(path, bytes)| write_own(path, bytes))?;
        Ok(stale.len())
    }
}

/// What a file starts with, before its document. Only text has no place of its own for a stamp.
pub(crate) fn stamp(format: Format) -> Vec<u8> {
    if format == Format::Text { format!("[{STAMP}]\n\n").into_bytes() } else { Vec::new() }
}

fn may_replace(path: &Path) -> Result<(), Fault> {
    let is_ours = || {
        let mut start = Vec::new();
        std::fs::File::open(path)?.take(64).read_to_end(&mut start)?;
        io::Result::Ok(String::from_utf8_lossy(&start).contains(STAMP))
    };
    let is_free = path.symlink_metadata().is_err();
    if is_free || (path.is_file() && is_ours().unwrap_or(false)) {
        return Ok(());
    }
    Err(say::not_ours(input::path(path)).into())
}

/// Writes a document, over an earlier one of ours if need be, and over nothing else.
pub(crate) fn write_own(path: &Path, bytes: &[u8]) -> Result<(), Fault> {
    may_replace(path)?;
    Ok(write_atomically(path, bytes, true).map_err(|error| input::cannot_write(path, &error))?)
}
