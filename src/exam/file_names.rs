//! The names of a student's files. An id is anyone's text, and must not lead out of a folder.

use std::fs::{DirEntry, read_dir};
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::exercise::counting_order;
use crate::lang::{Text, input};

/// The folders of an exam.
pub(super) const PAPERS: &str = "papers";
pub(super) const ANSWERS: &str = "answers";

/// With an extension, so many letters of three bytes still fit the usual limit on a name.
const MOST_LETTERS: usize = 60;
const DEVICES_OF_WINDOWS: [&str; 4] = ["con", "prn", "aux", "nul"];

/// The id itself, if it is fit for every system. Empty if it has no letter and no digit.
pub(super) fn stem_of(id: &str) -> String {
    let is_kept = |c: char| c.is_alphanumeric() || "._@".contains(c);
    let letters: String = id.nfc().collect();
    let words: Vec<&str> = letters.split(|c| !is_kept(c)).filter(|word| !word.is_empty()).collect();
    let is_edge = |c: char| !c.is_alphanumeric();
    let stem: String = words.join("-").trim_start_matches(is_edge).chars().take(MOST_LETTERS).collect();
    let stem = stem.trim_end_matches(is_edge);
    if is_device(stem) { format!("_{stem}") } else { stem.to_owned() }
}

/// Windows takes these for devices, whatever follows a dot.
fn is_device(stem: &str) -> bool {
    let name = stem.split('.').next().unwrap_or_default().to_lowercase();
    let is_port =
        |prefix| name.strip_prefix(prefix).is_some_and(|digit| digit.len() == 1 && digit.parse::<u8>().is_ok());
    DEVICES_OF_WINDOWS.contains(&name.as_str()) || is_port("com") || is_port("lpt")
}

/// The same for two ids whose files some system would take for one.
pub(super) fn key_of(id: &str) -> String {
    stem_of(id).to_lowercase()
}

/// For a roster that has only names: `Zoé Le Gall` gives `zoe-le-gall`.
pub(super) fn id_from_name(name: &str) -> String {
    let unaccented: String = name.nfd().filter(|&c| !is_combining_mark(c)).collect();
    key_of(&unaccented)
}

/// Whose a file is, by its name. An editor may have added an extension of its own.
pub(super) fn owner_of(file_name: &str) -> &str {
    let Some((stem, _)) = file_name.rsplit_once('.') else { return file_name };
    match stem.rsplit_once('.') {
        Some((inner, extension)) if extension.eq_ignore_ascii_case("toml") => inner,
        _ => stem,
    }
}

/// Their names and paths, in order, without hidden files and editors' backups.
pub(super) fn files_in(folder: &Path) -> Result<Vec<(String, PathBuf)>, Text> {
    let listed: Vec<DirEntry> =
        read_dir(folder).and_then(Iterator::collect).map_err(|error| input::cannot_read(folder, &error))?;
    let mut files: Vec<(String, PathBuf)> =
        listed.iter().map(|entry| (entry.file_name().to_string_lossy().into_owned(), entry.path())).collect();
    files.retain(|(name, _)| !name.starts_with('.') && !name.ends_with('~'));
    files.sort_by_cached_key(|(name, _)| (counting_order(owner_of(name)), name.clone()));
    Ok(files)
}

/// Those of a folder that may not be there yet, each with the id that its name gives.
pub(super) fn papers_in(folder: &Path) -> Result<Vec<(String, PathBuf)>, Text> {
    let mut files = if folder.is_dir() { files_in(folder)? } else { Vec::new() };
    files.retain(|(name, _)| name.to_lowercase().ends_with(".toml"));
    Ok(files.into_iter().map(|(name, path)| (owner_of(&name).to_owned(), path)).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_id_is_kept_if_it_can_be_and_never_becomes_a_path() {
        let cases = [
            ("e2024-017", "e2024-017"),
            ("jean.dupont@univ.fr", "jean.dupont@univ.fr"),
            ("../../etc/passwd", "etc-passwd"),
            ("C:\\temp\\x", "C-temp-x"),
            ("/root", "root"),
            (".hidden.", "hidden"),
            ("..", ""),
            ("NUL", "_NUL"),
            ("com1.x", "_com1.x"),
        ];
        for (id, stem) in cases {
            assert_eq!(stem_of(id), stem);
            assert_eq!(stem_of(stem), stem);
        }
        assert_eq!(id_from_name("Zoé Le Gall-d'Été"), "zoe-le-gall-d-ete");
        assert_eq!(["a.b.toml", "a.b.toml.txt", "a"].map(owner_of), ["a.b", "a.b", "a"]);
    }
}
