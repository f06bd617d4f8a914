//! Why a phrase or a codeword is wrong. Those before it are ours, and so is the dictionary that it draws on.

use super::carried::pair_of;
use super::cutting::Cutting;
use super::mistakes;
use crate::codec::lz78::format::Pair;
use crate::codec::lz78::words::verdicts as say;
use crate::codec::shared::lempel_ziv::judging::{self, Breach};
use crate::codec::shared::phrases::Id;
use crate::lang::{Text, text};
use crate::math::Symbol;
use crate::trace::{Ruling, Value};

pub(super) fn to_phrases(ours: &Cutting, given: &Value) -> Option<Ruling> {
    let phrases = judging::items_of(given)?;
    let check = |turn: usize, phrase: &Value| check_phrase(ours, turn, phrase);
    let ruling = judging::first_objection(&phrases, ours.turns(), judging::phrase_name, check)?;
    Some(judging::blaming(ruling, mistakes::in_phrases(ours, &phrases)))
}

pub(super) fn to_pairs(ours: &Cutting, given: &Value) -> Option<Ruling> {
    let items = judging::items_of(given)?;
    let check = |turn: usize, item: &Value| {
        let Some(pair) = pair_of(item, &ours.alphabet).filter(|pair| pair.index as usize <= turn) else {
            return Err(pair_of_nothing(ours, turn, &judging::items_of(item).unwrap_or_else(|| vec![item.clone()])));
        };
        if pair == ours.pair(turn) {
            return Ok(());
        }
        Err(wrong_piece(ours, turn, &ours.spell(pair)).after(say::your_pair(item.item_text())))
    };
    let Some(ruling) = judging::first_objection(&items, ours.turns(), pair_name, check) else {
        return Some(Ruling::default());
    };
    let pairs = given.each(|item| pair_of(item, &ours.alphabet));
    Some(judging::blaming(ruling, pairs.and_then(|pairs| mistakes::in_pairs(ours, &pairs))))
}

pub(super) fn pair_name(turn: usize) -> Text {
    say::nth_pair(turn + 1)
}

pub(super) fn to_codewords(ours: &Cutting, given: &Value) -> Option<Ruling> {
    let codewords = judging::codewords_of(given, &ours.words)?;
    let check = |turn: usize, codeword: &Value| check_codeword(ours, turn, codeword);
    let ruling = judging::first_objection(&codewords, ours.turns(), judging::codeword_name, check)?;
    Some(judging::blaming(ruling, mistakes::in_codewords(ours, &codewords)))
}

fn check_phrase(ours: &Cutting, turn: usize, phrase: &Value) -> Result<(), Breach> {
    if let Value::Tuple(fields) = phrase {
        return Err(pair_of_nothing(ours, turn, fields));
    }
    let symbols = judging::symbols_of(phrase, &ours.alphabet)?;
    if symbols == ours.spell(ours.pair(turn)) {
        return Ok(());
    }
    Err(wrong_piece(ours, turn, &symbols))
}

fn check_codeword(ours: &Cutting, turn: usize, codeword: &Value) -> Result<(), Breach> {
    if let Value::Tuple(fields) = codeword {
        return Err(pair_of_nothing(ours, turn, fields));
    }
    let bits = judging::bits_of(codeword)?;
    if bits == ours.words.get(turn) {
        return Ok(());
    }
    let pair = read_pair(ours, turn, bits)?;
    let written = match pair.symbol {
        Some(symbol) => text!("(", pair.index, ", ", ours.alphabet.name(symbol), ")"),
        None => text!("(", pair.index, ")"),
    };
    Err(wrong_piece(ours, turn, &ours.spell(pair)).after(say::is_the_pair(bits, written)))
}

fn read_pair(ours: &Cutting, turn: usize, bits: &[u8]) -> Result<Pair, Breach> {
    let index_width = ours.format.index_bits(turn + 1);
    let has_symbol = bits.len() == index_width + ours.format.symbol_bits;
    let is_last_index_alone = bits.len() == index_width && turn + 1 == ours.turns();
    if !has_symbol && !is_last_index_alone {
        return Err(Breach::new("codeword-width", say::wrong_width(bits, bits.len(), turn + 1)));
    }
    let (index_bits, symbol_bits) = bits.split_at(index_width);
    let index = judging::number_in(index_bits);
    if index > turn as u64 {
        return Err(no_such_phrase(index.into()));
    }
    let symbol = if has_symbol { Some(judging::symbol_in(symbol_bits, &ours.alphabet)?) } else { None };
    Ok(Pair { index: index as Id, symbol })
}

fn wrong_piece(ours: &Cutting, turn: usize, piece: &[Symbol]) -> Breach {
    let position = ours.position(turn);
    let spelt = ours.alphabet.spell(piece);
    if !ours.message[position..].starts_with(piece) {
        return Breach::not_next(spelt, position);
    }
    let our_length = ours.spell(ours.pair(turn)).len();
    if piece.len() < our_length {
        Breach::new("phrase-not-new", say::not_new(spelt))
    } else if piece.len() > our_length {
        Breach::new("phrase-too-long", say::too_long(spelt))
    } else {
        Breach::new("unfinished-phrase-as-pair", say::repeats_a_phrase(spelt))
    }
}

/// A pair that was left as it was typed, as it stands for no phrase or codeword.
fn pair_of_nothing(ours: &Cutting, turn: usize, fields: &[Value]) -> Breach {
    let index = &fields[0];
    let is_known = index.to_u64().is_some_and(|index| index <= turn as u64);
    match fields.get(1).and_then(Value::as_name) {
        Some(symbol) if ours.alphabet.find(&symbol.text).is_none() => judging::stranger(&symbol.text),
        _ if is_known => Breach::new("codeword-width", say::index_does_not_fit(index.item_text())),
        _ => no_such_phrase(index.item_text()),
    }
}

fn no_such_phrase(index: Text) -> Breach {
    Breach::new("no-such-phrase", say::no_such_phrase(index))
}
