//! Text files as editors save them, and writing a file whole or not at all.

use std::fs::{File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::lang::{files, input};
use crate::math::{Limit, plain_minus, tidy_layout};
use crate::problem::{Fault, read_argument, read_file};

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
        // Windows-1252 seldom forms UTF-8 by chance, so a file that is mostly UTF-8 has been damaged.
        let accents: usize =
            bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
        let strays = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
        if let Some(first) =
            bytes.utf8_chunks().next().filter(|_| strays > 0 && accents >= strays && !bytes.contains(&0))
        {
            return Err(files::mixed_encodings(input::path(path), first.valid().matches('\n').count() + 1).into());
        }
        let text = decode(&bytes).ok_or_else(|| files::not_text(input::path(path)))?;
        Ok(Self::new(path.display().to_string(), &text))
    }
}

/// `None` for what is no text in any encoding that an editor would use.
fn decode(bytes: &[u8]) -> Option<String> {
    // Without a mark, UTF-16 shows by the zero half of each Latin letter.
    let zeros =
        |parity: usize| bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count() * 4 > bytes.len();
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| match (zeros(1), zeros(0)) {
        (true, _) => (UTF_16LE, 0),
        (_, true) => (UTF_16BE, 0),
        _ => (if std::str::from_utf8(bytes).is_ok() { UTF_8 } else { WINDOWS_1252 }, 0),
    });
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..])?;
    (!text.contains('\0')).then(|| text.into_owned())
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

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn every_usual_encoding_gives_one_text() {
        let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
            format!("{mark}a = \"été\"").encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
        };
        let saved = [
            "\u{feff}a = \"été\"".into(),
            b"a = \"\xe9t\xe9\"".to_vec(),
            utf16("\u{feff}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
        ];
        for bytes in saved {
            assert_eq!(decode(&bytes).as_deref(), Some("a = \"été\""));
        }
        assert_eq!(decode(b"\x7fELF\x02\x01\x01\0\x03"), None);
    }
}
