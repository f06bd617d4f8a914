//! From a text to the file that spells it, with TOML's quotation marks and escapes.

use std::ops::Range;

use crate::lang::{Text, authoring as say, command_names};
use crate::problem::Fault;

/// Where bytes of `text` are in the file. Escapes shift them, so they are found by counting the places that start alike.
/// Failing that, it is the whole `span`.
pub(super) fn in_file(file: &str, span: &Range<usize>, text: &str, at: Range<usize>) -> Range<usize> {
    let wanted = text.get(at.clone()).unwrap_or_default();
    let after_backslash = wanted.trim_start_matches('\\');
    let start = after_backslash.split(['\\', '\n', '"']).next().unwrap_or_default();
    if start.is_empty() {
        return span.clone();
    }
    let skipped = wanted.len() - after_backslash.len();
    let earlier = text[..at.start + skipped].matches(start).count();
    match file[span.clone()].match_indices(start).nth(earlier) {
        Some((offset, _)) => {
            let first = span.start + offset;
            let has_backslash = skipped > 0 && file[..first].ends_with('\\');
            first - usize::from(has_backslash)..first + start.len()
        }
        None => span.clone(),
    }
}

/// Between double quotes, TOML reads `\times` as a tab and “imes”, and `\ne` as a line break and an e.
pub(super) fn refuse_eaten_backslash(file: &str, span: &Range<usize>) -> Result<(), Fault> {
    let spelt = &file[span.clone()];
    if !spelt.starts_with('"') {
        return Ok(());
    }
    let mut is_in_formula = false;
    let mut characters = spelt.char_indices().peekable();
    while let Some((at, character)) = characters.next() {
        if character == '$' {
            characters.next_if(|(_, next)| *next == '$');
            is_in_formula = !is_in_formula;
        } else if character == '\\' {
            characters.next();
            let name = spelt[at + 1..].split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or_default();
            if is_in_formula && command_names().any(|known| known == name) {
                let start = span.start + at;
                let message = say::eaten_backslash(Text::code(format!("\\{name}")));
                return Err(Fault { message, key: None, span: Some(start..start + 1 + name.len()) });
            }
        }
    }
    Ok(())
}
