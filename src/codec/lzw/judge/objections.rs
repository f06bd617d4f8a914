//! Why a phrase, an index or a codeword is wrong. Those before it are ours, and so is the dictionary at that turn.

use super::cutting::Cutting;
use super::mistakes;
use crate::codec::lzw::numbering::UnknownIndex;
use crate::codec::lzw::words::verdicts as say;
use crate::codec::shared::lempel_ziv::judging::{self, Breach};
use crate::lang::Text;
use crate::math::Symbol;
use crate::trace::{Ruling, Value};

pub(super) fn index_name(turn: usize) -> Text {
    say::index_of_phrase(turn + 1)
}

pub(super) fn to_phrases(ours: &Cutting, given: &Value) -> Option<Ruling> {
    let phrases = judging::items_of(given)?;
    let check = |turn: usize, phrase: &Value| check_phrase(ours, turn, phrase);
    let ruling = judging::first_objection(&phrases, ours.sent.len(), judging::phrase_name, check)?;
    Some(judging::blaming(ruling, mistakes::in_phrases(ours, given)))
}

pub(super) fn to_indices(ours: &Cutting, given: &Value) -> Option<Ruling> {
    let indices = judging::items_of(given)?;
    let check = |turn: usize, index: &Value| match index.to_u64() {
        Some(index) => check_index(ours, turn, index),
        None => Err(no_such_entry(index.item_text())),
    };
    let ruling = judging::first_objection(&indices, ours.sent.len(), index_name, check)?;
    Some(judging::blaming(ruling, mistakes::in_indices(ours, given)))
}

pub(super) fn to_codewords(ours: &Cutting, given: &Value) -> Option<Ruling> {
    let codewords = judging::codewords_of(given, &ours.words)?;
    let check = |turn: usize, codeword: &Value| check_codeword(ours, turn, codeword);
    let ruling = judging::first_objection(&codewords, ours.sent.len(), judging::codeword_name, check)?;
    Some(judging::blaming(ruling, mistakes::in_codewords(ours, &codewords)))
}

fn check_phrase(ours: &Cutting, turn: usize, phrase: &Value) -> Result<(), Breach> {
    check_piece(ours, turn, &judging::symbols_of(phrase, &ours.alphabet)?)
}

fn check_codeword(ours: &Cutting, turn: usize, codeword: &Value) -> Result<(), Breach> {
    let bits = judging::bits_of(codeword)?;
    if bits.len() != ours.numbering.width(turn) {
        let reason = match ours.numbering.fixed_width {
            Some(width) => say::not_the_width(bits, bits.len(), width),
            None => say::wrong_width(bits, bits.len(), ours.numbering.last_index(turn)),
        };
        return Err(Breach::new("codeword-width", reason));
    }
    let index = judging::number_in(bits);
    check_index(ours, turn, index).map_err(|breach| breach.after(say::is_the_index(bits, index)))
}

fn check_index(ours: &Cutting, turn: usize, index: u64) -> Result<(), Breach> {
    match ours.numbering.phrase(index, turn) {
        Ok(id) => check_piece(ours, turn, &ours.spell(id)),
        Err(UnknownIndex::Reserved(_)) => Err(Breach::new("reserved-index", say::is_reserved(index))),
        Err(UnknownIndex::Outside { .. }) => Err(no_such_entry(index.into())),
    }
}

fn check_piece(ours: &Cutting, turn: usize, piece: &[Symbol]) -> Result<(), Breach> {
    let our_piece = ours.spell(ours.sent[turn]);
    if piece == our_piece {
        return Ok(());
    }
    let position = ours.position(turn);
    let spelt = ours.alphabet.spell(piece);
    if !ours.message[position..].starts_with(piece) {
        Err(Breach::not_next(spelt, position))
    } else if piece.len() < our_piece.len() {
        Err(Breach::new("not-the-longest", say::not_longest(spelt)))
    } else {
        Err(Breach::new("no-such-entry", say::not_known(spelt)))
    }
}

fn no_such_entry(index: Text) -> Breach {
    Breach::new("no-such-entry", say::no_such_entry(index))
}
