//! What marks a file as ours, so that an export may replace it, and says what it was made from.

use std::io::Read;
use std::path::Path;

use super::block::STAMP;
use super::style::Format;
use crate::lang::Lang;

/// Older files have only the words, and so has what `solve` prints.
#[derive(Default, PartialEq)]
pub(super) struct Stamp {
    pub(super) lang: Option<Lang>,
    /// The name of the booklet that has its exercise, or would. `None` for a document that belongs to no sheet.
    pub(super) booklet: Option<String>,
}

impl Stamp {
    /// `document` must be as its writer made it.
    pub(super) fn on(&self, mut document: Vec<u8>, format: Format) -> Vec<u8> {
        let lang = self.lang.map_or("", Lang::code);
        let details = format!("({lang} {})", self.booklet.as_deref().unwrap_or_default()).replace(" )", ")");
        let (at, added) = match format {
            Format::Text => (0, format!("[{STAMP} {details}]\n\n")),
            Format::Json => (1, format!("\"stamp\":\"{STAMP}\",\"origin\":\"{details}\",")),
            Format::Markdown | Format::Latex | Format::Html => {
                let words = document.windows(STAMP.len()).position(|bytes| bytes == STAMP.as_bytes());
                (words.expect("each of these writers begins with it") + STAMP.len(), format!(" {details}"))
            }
        };
        document.splice(at..at, added.into_bytes());
        document
    }

    /// `None` for a file that is not ours, or cannot be read.
    pub(super) fn of_file(path: &Path) -> Option<Self> {
        const LATEST_START: usize = 64 - STAMP.len();
        if !path.is_file() {
            return None;
        }
        let mut start = Vec::new();
        std::fs::File::open(path).ok()?.take(512).read_to_end(&mut start).ok()?;
        let start = String::from_utf8_lossy(&start);
        let (_, after) = start.split_once(STAMP).filter(|(before, _)| before.len() <= LATEST_START)?;
        let opened = after.strip_prefix(" (").or(after.strip_prefix("\",\"origin\":\"("));
        let Some((details, _)) = opened.and_then(|opened| opened.split_once(')')) else { return Some(Self::default()) };
        let mut words = details.split(' ');
        let code = words.next();
        Some(Self {
            lang: Lang::ALL.into_iter().find(|lang| Some(lang.code()) == code),
            booklet: words.next().map(str::to_owned),
        })
    }

    pub(super) fn is_in_another_language(&self, lang: Lang) -> bool {
        self.lang.is_some_and(|own| own != lang)
    }
}
