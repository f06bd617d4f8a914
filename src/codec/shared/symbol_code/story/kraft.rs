//! What stories say of Kraft's sum, and of McMillan's construction.

use crate::codec::shared::symbol_code::lengths::{Group, Lengths};
use crate::codec::shared::symbol_code::words as say;
use crate::lang::{Text, common, text};
use crate::math::{Natural, Notation, Number};
use crate::trace::Step;

/// The step that works out Kraft's sum for a code.
pub(crate) fn kraft_step(lengths: &Lengths, radix: u8) -> Step {
    let words: usize = lengths.groups.iter().map(|group| group.words).sum();
    let sum = Text::Both(lengths.kraft_sum(radix), Notation::Fractions);
    Step::new(say::kraft_step(words, kraft_terms(lengths, radix), sum))
}

/// Kraft's sum, with a term for each length.
pub(crate) fn kraft_terms(lengths: &Lengths, radix: u8) -> Text {
    common::sum(lengths.groups.len(), |index| term(&lengths.groups[index], radix))
}

fn term(group: &Group, radix: u8) -> Text {
    let share = kraft_share(group.length, radix);
    if group.words == 1 { share } else { text!(group.words, " × ", share) }
}

/// The share of the tree that one word fills.
pub(crate) fn kraft_share(length: usize, radix: u8) -> Text {
    let share = Number::ratio(1u8, Natural::from(radix).pow(length));
    Text::Number(share, Notation::Fractions)
}

/// How a word comes from the one made before it.
pub(crate) fn mcmillan_sentence(before: Option<&[u8]>, word: &[u8]) -> Text {
    match before {
        None => say::first_word(word),
        Some(before) if before.len() == word.len() => say::next_word(before, word),
        Some(before) => say::padded_word(before, &word[..before.len()], word),
    }
}
