//! How well some words find a thing, whatever their case and accents, and in spite of slips of the finger.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Words that two people naming one thing may put in or leave out.
const FILLERS: [&str; 14] = ["s", "the", "an", "of", "le", "la", "les", "l", "un", "une", "de", "d", "du", "des"];

/// The words of a name, without their case, accents, punctuation and plural endings.
pub(crate) fn key_words(name: &str) -> Vec<String> {
    let lower = name.to_lowercase().replace('œ', "oe");
    let bare: String = lower.nfkd().filter(|&c| !is_combining_mark(c)).collect();
    let mut words = Vec::new();
    for word in bare.split(|c: char| !c.is_alphanumeric()) {
        if !word.is_empty() && !FILLERS.contains(&word) {
            let singular = if word.len() > 3 { word.strip_suffix('s').unwrap_or(word) } else { word };
            words.push(singular.to_owned());
        }
    }
    words
}

/// The letters that are mistyped; 1 for the start of a word. `None` if it is another word.
pub(super) fn slips(typed: &str, word: &str) -> Option<usize> {
    if typed.len() >= 4 && word.starts_with(typed) {
        return Some(usize::from(word != typed));
    }
    let allowed = (word.len() / 4).min(2);
    if typed.len().abs_diff(word.len()) > allowed {
        return None;
    }
    Some(strsim::damerau_levenshtein(typed, word)).filter(|&slips| slips <= allowed)
}

/// Where a word is found. The nearer to the name, the better.
#[derive(Clone, Copy)]
pub(crate) enum Found {
    Name = 0,
    OtherName = 4,
    Topic = 12,
    Text = 24,
}

/// The words that a thing can be found by.
#[derive(Clone, Default)]
pub(crate) struct Index(Vec<(Vec<String>, Found)>);

impl Index {
    pub(crate) fn add(&mut self, text: &str, found: Found) {
        self.0.push((key_words(text), found));
    }

    /// The smaller, the better. `None` if a wanted word is nowhere.
    pub(crate) fn distance(&self, wanted: &[String]) -> Option<usize> {
        let mut total = 0;
        for typed in wanted {
            total += self.0.iter().filter_map(|(words, found)| distance_in(typed, words, *found)).min()?;
        }
        Some(total)
    }
}

fn distance_in(typed: &str, words: &[String], found: Found) -> Option<usize> {
    const FOR_A_START: usize = 3;
    const FOR_A_SLIP: usize = 30;
    let is_a_number = typed.chars().any(|c| c.is_ascii_digit());
    let cost = |word: &String| match found {
        _ if word == typed => Some(0),
        _ if word.starts_with(typed) => Some(if is_a_number { FOR_A_SLIP } else { FOR_A_START }),
        // In a long text, some word is always nearly any other.
        Found::Text => None,
        _ if is_a_number || typed.len() < 4 => None,
        _ => Some(FOR_A_SLIP * slips(typed, word)?),
    };
    // Of two names that hold the word, the shorter is more about it.
    Some(words.iter().filter_map(cost).min()? + found as usize + words.len().min(6) / 2)
}
