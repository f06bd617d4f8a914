//! What a student asks to have explained: a codec, or a term under any of its names.

use super::glossary::{self, Term};
use super::search::{key_words, slips};
use crate::codec::CODECS;
use crate::lang::{Joint, Text, common, explain as say};
use crate::problem::{Codec, Variant};

const MOST_SUGGESTIONS: usize = 12;

pub(crate) enum Subject {
    /// With the variant that was named, if one was.
    Codec(&'static Codec, Option<&'static Variant>),
    Term(&'static Term),
}

impl Subject {
    /// The error names what comes nearest.
    pub(crate) fn find(typed: &str) -> Result<Self, Text> {
        let wanted = key_words(typed);
        if let Some(subject) = Self::codec(&wanted).or_else(|| term_named(typed).map(Self::Term)) {
            return Ok(subject);
        }
        let unknown = say::unknown_subject(Text::excerpt(typed));
        let nearest = nearest(&wanted);
        if nearest.is_empty() {
            return Err(unknown.then(say::see_all()));
        }
        Err(unknown.then(say::nearest(Text::List(nearest, Joint::Comma))))
    }

    /// A codec's name, perhaps with a variant's before or after it.
    fn codec(wanted: &[String]) -> Option<Self> {
        if let Some(codec) = CODECS.iter().find(|codec| key_words(codec.name) == wanted) {
            return Some(Self::Codec(codec, None));
        }
        for &codec in CODECS {
            let name = key_words(codec.name);
            let Some(rest) = wanted.strip_prefix(&name[..]).or(wanted.strip_suffix(&name[..])) else { continue };
            if let Some(variant) = codec.method.variants.iter().find(|variant| key_words(variant.name) == rest) {
                return Some(Self::Codec(codec, Some(variant)));
            }
        }
        None
    }
}

fn term_named(name: &str) -> Option<&'static Term> {
    let wanted = key_words(name);
    let is_named = |term: &&Term| term.every_name().any(|own| key_words(own) == wanted);
    if wanted.is_empty() { None } else { glossary::terms().find(is_named) }
}

/// The codecs and the terms with a name that holds every wanted word, or one spelt nearly so. The closest come first.
fn nearest(wanted: &[String]) -> Vec<Text> {
    let mut found: Vec<(usize, Text)> = Vec::new();
    for codec in CODECS {
        if let Some(distance) = distance(wanted, codec.name) {
            found.push((distance, Text::code(codec.name)));
        }
    }
    for term in glossary::terms() {
        if let Some(distance) = term.every_name().filter_map(|name| distance(wanted, name)).min() {
            found.push((distance, common::quoted(term.name.text())));
        }
    }
    found.sort_by_key(|(distance, _)| *distance);
    found.into_iter().take(MOST_SUGGESTIONS).map(|(_, name)| name).collect()
}

/// The letters that are mistyped, plus the words that are left out. `None` if a wanted word is nowhere in the name.
fn distance(wanted: &[String], name: &str) -> Option<usize> {
    let words = key_words(name);
    if wanted.is_empty() {
        return None;
    }
    let mut distance = words.len().checked_sub(wanted.len())?;
    for typed in wanted {
        distance += words.iter().filter_map(|word| slips(typed, word)).min()?;
    }
    Some(distance)
}
