//! The dictionary that a student's own phrases or indices make, beside the message.

use super::judge::Cutting;
use super::words as say;
use crate::codec::shared::lempel_ziv::yours::{self, LONGEST, Parse, Piece};
use crate::lang::{Text, common, text};
use crate::math::Symbol;
use crate::trace::{Pane, Value};

/// `None` where an item stands for no phrase.
type Phrase = Option<Vec<Symbol>>;

pub(super) fn of_phrases(cutting: &Cutting, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    let items = yours::items(answer, &cutting.message)?;
    let phrases: Vec<Phrase> = items.iter().map(|item| yours::phrase(&cutting.alphabet, item)).collect();
    Some(dictionary(cutting, &phrases).beside(&cutting.alphabet, &cutting.message, wrong))
}

/// Each index is read as a decoder would, in the dictionary that those before it make.
pub(super) fn of_indices(cutting: &Cutting, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    let items = yours::items(answer, &cutting.message)?;
    let mut phrases: Vec<Phrase> = Vec::new();
    for item in &items {
        phrases.push(item.to_u64().and_then(|index| phrase_at(cutting, index, &phrases)));
    }
    let mut parse = dictionary(cutting, &phrases);
    parse.header.insert(0, common::index());
    for (piece, item) in parse.pieces.iter_mut().zip(&items) {
        piece.cells.insert(0, item.brief());
    }
    Some(parse.beside(&cutting.alphabet, &cutting.message, wrong))
}

fn phrase_at(cutting: &Cutting, index: u64, earlier: &[Phrase]) -> Phrase {
    let entry = cutting.numbering.phrase(index, earlier.len()).ok()? as usize;
    let Some(added_at) = entry.checked_sub(cutting.alphabet.len() + 1) else { return Some(vec![entry as Symbol - 1]) };
    // An entry that is used at once ends with its own first symbol.
    let next = earlier.get(added_at + 1).unwrap_or(&earlier[added_at]);
    extended(&earlier[added_at], next).filter(|phrase| phrase.len() <= LONGEST)
}

/// The entry that a phrase makes with the first symbol of the next.
fn extended(phrase: &Phrase, next: &Phrase) -> Phrase {
    Some([phrase.as_deref()?, next.as_deref()?.get(..1)?].concat())
}

fn dictionary(cutting: &Cutting, phrases: &[Phrase]) -> Parse {
    let alphabet = &cutting.alphabet;
    let mut pieces = Vec::new();
    for (turn, phrase) in phrases.iter().enumerate() {
        let entry = match phrases.get(turn + 1) {
            Some(next) if cutting.numbering.has_room_at(turn) => {
                let index = cutting.numbering.last_index(turn + 1);
                text!(index, " = ", yours::spelt(alphabet, extended(phrase, next).as_deref()))
            }
            _ => Text::Empty,
        };
        let cells = vec![yours::spelt(alphabet, phrase.as_deref()), entry];
        pieces.push(Piece { cells, length: phrase.as_ref().map(Vec::len) });
    }
    Parse { title: say::your_dictionary(), header: vec![common::phrase(), say::new_entry()], pieces }
}
