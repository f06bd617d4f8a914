//! Text in the encodings that editors save it in.

use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::fault::Fault;
use crate::lang::{files, input};

/// `path` only names the file in an error.
pub(crate) fn text_of(path: &Path, bytes: &[u8]) -> Result<String, Fault> {
    // Windows-1252 seldom forms UTF-8 by chance, so a file that is mostly UTF-8 has been damaged.
    let accents: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    let strays = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    if let Some(first) = bytes.utf8_chunks().next().filter(|_| strays > 0 && accents >= strays && !bytes.contains(&0)) {
        return Err(files::mixed_encodings(input::path(path), first.valid().matches('\n').count() + 1).into());
    }
    Ok(decode(bytes).ok_or_else(|| files::not_text(input::path(path)))?)
}

/// Whether it is text in which some characters take several bytes.
pub(super) fn has_wide_characters(bytes: &[u8]) -> bool {
    Encoding::for_bom(bytes).is_some() || (!bytes.is_ascii() && std::str::from_utf8(bytes).is_ok())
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
