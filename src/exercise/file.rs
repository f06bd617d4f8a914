//! The text of an exercise or answer file, and writing a file whole or not at all.

use std::fs::{File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::math::{Limit, plain_minus, tidy_layout};
use crate::problem::{Fault, read_argument, read_file, text_of};

#[derive(Debug, PartialEq)]
pub(crate) struct TextFile {
    pub(crate) name: String,
    /// Tidied: spans count its bytes.
    pub(crate) text: String,
}

impl TextFile {
    pub(crate) fn new(name: impl Into<String>, text: &str) -> Arc<Self> {
        let text = tidy_layout(text);
        // Outside quotes, a typographic minus sign is no TOML.
        let needs_plain = text.contains(['−', '–']) && toml::de::DeTable::parse(&text).is_err();
        Arc::new(Self { name: name.into(), text: if needs_plain { plain_minus(&text) } else { text } })
    }

    pub(crate) fn read(path: &Path) -> Result<Arc<Self>, Fault> {
        Self::of_bytes(path, read_file(path, Limit::FileBytes)?)
    }

    /// As `read`, for what may also be `-` or a pipe.
    pub(crate) fn of_argument(path: &Path) -> Result<Arc<Self>, Fault> {
        Self::of_bytes(path, read_argument(path, Limit::FileBytes)?)
    }

    fn of_bytes(path: &Path, bytes: Vec<u8>) -> Result<Arc<Self>, Fault> {
        let text = text_of(path, &bytes)?;
        Ok(Self::new(path.display().to_string(), &text))
    }
}

/// The folder that holds a file.
pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Writes beside `path`, then renames. Unless it may `replace` one, a file already there is an error.
///
/// A file that is replaced keeps its permissions, its owner and the links that lead to it.
pub(crate) fn write_atomically(path: &Path, bytes: &[u8], replace: bool) -> io::Result<()> {
    std::fs::create_dir_all(folder_of(path))?;
    let path = if replace { end_of_links(path)? } else { path.to_owned() };
    let old = path.metadata().ok();
    let mut file = match &old {
        // Private from the start, so that no one opens it before it has the old file's permissions.
        Some(_) => tempfile::Builder::new().prefix(".bitslate-").tempfile_in(folder_of(&path))?,
        // Opened as any new file is, and not with a temporary file's private permissions.
        None => {
            tempfile::Builder::new().prefix(".bitslate-").make_in(folder_of(&path), |path| File::create_new(path))?
        }
    };
    if let Some(old) = old {
        keep_owner(file.as_file(), &old);
        // Some file systems have no permissions to set.
        let _ = file.as_file().set_permissions(old.permissions());
    }
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    let kept = if replace { file.persist(path) } else { file.persist_noclobber(path) };
    kept.map(drop).map_err(|error| error.error)
}

/// Only its owner may read the file, where the system has permissions.
pub(crate) fn write_privately(path: &Path, bytes: &[u8]) -> io::Result<()> {
    std::fs::create_dir_all(folder_of(path))?;
    let mut file = tempfile::Builder::new().prefix(".bitslate-").tempfile_in(folder_of(path))?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    file.persist(path).map(drop).map_err(|error| error.error)
}

/// Where a symbolic link leads, whether or not a file is there yet.
fn end_of_links(path: &Path) -> io::Result<PathBuf> {
    const MOST_LINKS: usize = 40;
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        if !path.is_symlink() {
            return Ok(path);
        }
        path = folder_of(&path).join(path.read_link()?);
    }
    // The system has the words for a loop of links.
    path.canonicalize()
}

/// As far as this user may: the group alone is often allowed where the owner is not.
#[cfg(unix)]
fn keep_owner(file: &File, old: &Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};
    let _ = fchown(file, Some(old.uid()), Some(old.gid())).or_else(|_| fchown(file, None, Some(old.gid())));
}

#[cfg(not(unix))]
fn keep_owner(_: &File, _: &Metadata) {}

/// Of the file format.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Version {
    #[default]
    One,
    Two,
}
