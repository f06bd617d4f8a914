//! Finding the exercise files under a folder.

use std::collections::{HashSet, VecDeque};
use std::fs::{self, DirEntry};
use std::path::{Path, PathBuf};

use super::diagnostic::Diagnostic;
use super::entry::Entry;
use super::file::TextFile;
use super::syntax;
use crate::lang::{files, input};
use crate::problem::Fault;

/// An exercise file has one of these, even if its `codec` is misspelt or missing. An answer file has none.
const TELLING_KEYS: [&str; 8] = ["codec", "exercise", "part", "question", "statement", "source", "encode", "decode"];

#[derive(Default)]
struct Search {
    entries: Vec<Entry>,
    warnings: Vec<Diagnostic>,
    /// By their real paths, so that links cannot loop.
    visited: HashSet<PathBuf>,
    /// Links to folders, each with the prefix of its ids. They come last, so that a file's id is its real path.
    links: VecDeque<(PathBuf, String)>,
}

/// What is passed over is added to `warnings`.
pub(super) fn exercises_under(folder: &Path, warnings: &mut Vec<Diagnostic>) -> Result<Vec<Entry>, Fault> {
    let mut search = Search::default();
    search.gather(folder, "")?;
    while let Some((link, prefix)) = search.links.pop_front() {
        search.gather(&link, &prefix)?;
    }
    warnings.append(&mut search.warnings);
    Ok(search.entries)
}

impl Search {
    fn gather(&mut self, folder: &Path, prefix: &str) -> Result<(), Fault> {
        let failed = |error| input::cannot_read(folder, &error);
        if !self.visited.insert(folder.canonicalize().map_err(failed)?) {
            self.warnings.push(files::folder_again(input::path(folder)).into());
            return Ok(());
        }
        let mut listed: Vec<DirEntry> = fs::read_dir(folder).and_then(Iterator::collect).map_err(failed)?;
        listed.sort_by_key(DirEntry::file_name);
        for found in listed {
            let path = found.path();
            let name = found.file_name().to_string_lossy().into_owned();
            let is_toml = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"));
            match (path.is_dir(), path.is_symlink()) {
                _ if name.starts_with('.') => {}
                (true, true) => self.links.push_back((path, format!("{prefix}{name}/"))),
                (true, false) => self.gather(&path, &format!("{prefix}{name}/"))?,
                _ if is_toml && is_stray(&path) => self.warnings.push(files::no_exercise(input::path(&path)).into()),
                _ if is_toml => {
                    let entry = Entry::of_file(&path);
                    self.entries.push(Entry { id: format!("{prefix}{}", entry.id), ..entry });
                }
                (false, true) if !path.exists() => self.warnings.push(files::broken_link(input::path(&path)).into()),
                _ => {}
            }
        }
        Ok(())
    }
}

/// Whether it is some other TOML file. One that cannot be read is not known to be, and keeps its fault.
fn is_stray(path: &Path) -> bool {
    let Ok(file) = TextFile::read(path) else { return false };
    let is_telling = |key: &str| TELLING_KEYS.iter().any(|known| known.eq_ignore_ascii_case(key));
    let is_misspelt_codec = |key: &str| key != "code" && strsim::damerau_levenshtein(key, "codec") <= 1;
    let keys: Vec<String> = match syntax::parse(&file.text) {
        Ok(entries) => entries.iter().map(|(key, _)| key.as_str().unwrap_or_default().to_owned()).collect(),
        Err(_) => file.text.lines().map(first_key).collect(),
    };
    !keys.iter().any(|key| is_telling(key) || is_misspelt_codec(&key.to_lowercase()))
}

/// `codec` in `codec = huffman`, and `part` in `[[part]]`.
fn first_key(line: &str) -> String {
    let key = line.split(['=', ':', ']']).next().unwrap_or_default();
    key.trim().trim_start_matches('[').to_owned()
}
