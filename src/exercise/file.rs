//! Text files as editors save them, and writing a file whole or not at all.

use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::codec::{Fault, plain_minus, read_bounded, tidy_layout};
use crate::lang::{files, input};
use crate::math::Limit;

#[derive(Debug)]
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
        let bytes = read_bounded(path, Limit::FileBytes)?;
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
pub(crate) fn write_atomically(path: &Path, bytes: &[u8], replace: bool) -> io::Result<()> {
    std::fs::create_dir_all(folder_of(path))?;
    // Opened as any new file is, and not with a temporary file's private permissions.
    let mut file = tempfile::Builder::new()
        .prefix(".bitslate-")
        .make_in(folder_of(path), |path| std::fs::File::create_new(path))?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    let kept = if replace { file.persist(path) } else { file.persist_noclobber(path) };
    kept.map(drop).map_err(|error| error.error)
}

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
