//! The dictionary that a student's own phrases make, beside the message.

use super::judge::{Cutting, pair_of};
use super::words as say;
use crate::codec::shared::lempel_ziv::yours::{self, Parse, Piece};
use crate::lang::{Text, common, text};
use crate::math::{Alphabet, Symbol};
use crate::trace::{Pane, Value};

pub(super) fn dictionary(cutting: &Cutting, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    let alphabet = &cutting.alphabet;
    let mut known = vec![Some(Vec::new())];
    let mut pieces = Vec::new();
    for item in yours::items(answer, &cutting.message)? {
        let phrase = yours::phrase(alphabet, &item);
        let parts = phrase.as_ref().map_or(Text::Empty, |phrase| parts_of(phrase, &known, alphabet));
        let cells = vec![known.len().into(), yours::spelt(alphabet, phrase.as_deref()), parts];
        pieces.push(Piece { cells, length: phrase.as_ref().map(Vec::len) });
        known.push(phrase);
    }
    let header = vec![Text::formula("i"), common::phrase(), say::made_of()];
    Some(Parse { title: say::your_dictionary(), header, pieces }.beside(alphabet, &cutting.message, wrong))
}

/// The phrases that their pairs spell.
pub(super) fn pairs(cutting: &Cutting, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    let alphabet = &cutting.alphabet;
    let mut known: Vec<Option<Vec<Symbol>>> = vec![Some(Vec::new())];
    let mut pieces = Vec::new();
    for item in yours::items(answer, &cutting.message)? {
        let phrase = pair_of(&item, alphabet).and_then(|pair| {
            let mut phrase = known.get(pair.index as usize)?.clone()?;
            phrase.extend(pair.symbol);
            Some(phrase)
        });
        let cells = vec![known.len().into(), item.brief(), yours::spelt(alphabet, phrase.as_deref())];
        pieces.push(Piece { cells, length: phrase.as_ref().map(Vec::len) });
        known.push(phrase);
    }
    let header = vec![Text::formula("i"), say::pair(), common::phrase()];
    Some(Parse { title: say::your_pairs(), header, pieces }.beside(alphabet, &cutting.message, wrong))
}

/// The longest of the `known` phrases that starts this one, and what is added to it, which should be one symbol.
fn parts_of(phrase: &[Symbol], known: &[Option<Vec<Symbol>>], alphabet: &Alphabet) -> Text {
    let mut index = 0;
    let mut added = phrase;
    for (number, earlier) in known.iter().enumerate() {
        if let Some(earlier) = earlier
            && let Some(rest) = phrase.strip_prefix(earlier.as_slice())
            && rest.len() < added.len()
        {
            index = number;
            added = rest;
        }
    }
    let prefix = Text::formula(text!("y_", index));
    if added.is_empty() { prefix } else { text!(prefix, " + ", yours::spelt(alphabet, Some(added))) }
}
