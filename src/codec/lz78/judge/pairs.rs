//! Pairs such as `(0,a) (1,b)`, read as they are, as the phrases that they spell, or as the codewords that write them.
//!
//! A pair that stands for none stays a tuple, for the judge to say why.

use super::cutting::Cutting;
use crate::codec::shared::lempel_ziv::{judging, tuples};
use crate::codec::shared::phrases::Id;
use crate::lang::Lang;
use crate::math::{Digits, Name, Symbol, listing};
use crate::trace::Value;

/// Pairs can spell the square of their number in symbols. No answer goes this far past its message.
const MOST_SPARE_SYMBOLS: usize = 1 << 16;

struct TypedPair {
    index: u64,
    /// The index as it was typed, if that was in binary.
    index_bits: Option<Digits>,
    ending: Ending,
}

enum Ending {
    Symbol(Symbol),
    Nothing,
    Stranger(String),
}

impl TypedPair {
    fn as_tuple(&self, ours: &Cutting) -> Value {
        let mut fields = vec![Value::integer(self.index)];
        match &self.ending {
            Ending::Symbol(symbol) => fields.push(Value::Name(ours.alphabet.name(*symbol))),
            Ending::Stranger(name) => fields.push(Value::Name(Name::of(name))),
            Ending::Nothing => {}
        }
        Value::Tuple(fields)
    }

    /// `prefix` is the phrase of its index, if there is one.
    fn extend(&self, prefix: Option<Vec<Symbol>>) -> Option<Vec<Symbol>> {
        let mut phrase = prefix?;
        match self.ending {
            Ending::Symbol(symbol) => phrase.push(symbol),
            Ending::Nothing => {}
            Ending::Stranger(_) => return None,
        }
        Some(phrase)
    }

    fn as_word(&self, ours: &Cutting, turn: usize) -> Value {
        let width = ours.format.index_bits(turn + 1);
        let mut word = match &self.index_bits {
            Some(bits) => bits.clone(),
            None if self.index >> width == 0 => Digits::of_bits(self.index, width),
            None => return self.as_tuple(ours),
        };
        match self.ending {
            Ending::Symbol(symbol) => word.push_bits(symbol.into(), ours.format.symbol_bits),
            Ending::Nothing => {}
            Ending::Stranger(_) => return self.as_tuple(ours),
        }
        Value::Word(word)
    }
}

pub(super) fn as_phrases(ours: &Cutting, typed: &str, expected: &Value) -> Option<Value> {
    let pairs = read(ours, typed, expected)?;
    if let Value::Name(_) = expected {
        let index = Id::try_from(pairs[0].index).ok().filter(|&index| index <= ours.dictionary.newest());
        let prefix = index.map(|index| {
            let mut symbols = Vec::new();
            ours.dictionary.spell_into(index, &mut symbols);
            symbols
        });
        return Some(phrase_value(ours, &pairs[0], &pairs[0].extend(prefix)));
    }

    let mut known = vec![Some(Vec::new())];
    let mut phrases = Vec::new();
    let mut symbols_left = ours.message.len() + MOST_SPARE_SYMBOLS;
    for pair in &pairs {
        let prefix = known.get(pair.index as usize).cloned().flatten();
        let phrase = pair.extend(prefix);
        symbols_left = symbols_left.checked_sub(phrase.as_ref().map_or(0, Vec::len))?;
        phrases.push(phrase_value(ours, pair, &phrase));
        known.push(phrase);
    }
    Some(Value::List(phrases.into_iter().collect()))
}

fn phrase_value(ours: &Cutting, pair: &TypedPair, phrase: &Option<Vec<Symbol>>) -> Value {
    match phrase {
        Some(symbols) => Value::Name(ours.alphabet.spell(symbols)),
        None => pair.as_tuple(ours),
    }
}

pub(super) fn as_pairs(ours: &Cutting, typed: &str, expected: &Value) -> Option<Value> {
    let is_list = matches!(expected, Value::List(_));
    let tuples = tuples::read(typed)?;
    if tuples.is_empty() || tuples.iter().any(|fields| !(1..=2).contains(&fields.len())) {
        return None;
    }
    let pairs = typed_pairs(ours, &tuples, is_list)?.into_iter().map(|pair| {
        let symbol = match pair.ending {
            Ending::Symbol(symbol) => ours.alphabet.name(symbol),
            Ending::Stranger(name) => Name::of(name),
            Ending::Nothing => Name::default(),
        };
        Value::Tuple(vec![Value::integer(pair.index), Value::Name(symbol)])
    });
    let mut pairs: Vec<Value> = pairs.collect();
    if is_list { Some(Value::List(pairs.into_iter().collect())) } else { pairs.pop().filter(|_| pairs.is_empty()) }
}

pub(super) fn as_words(ours: &Cutting, typed: &str, expected: &Value) -> Option<Value> {
    let pairs = read(ours, typed, expected)?;
    if let Value::Word(word) = expected {
        let turn = ours.words.iter().position(|our_word| our_word == &word[..])?;
        return Some(pairs[0].as_word(ours, turn));
    }
    Some(Value::List(pairs.iter().enumerate().map(|(turn, pair)| pair.as_word(ours, turn)).collect()))
}

/// One pair at least, and no more if one item is `expected`.
fn read(ours: &Cutting, typed: &str, expected: &Value) -> Option<Vec<TypedPair>> {
    let tuples = tuples::read(typed)?;
    let is_list = matches!(expected, Value::List(_));
    let (last, others) = tuples.split_last()?;
    let has_the_shape = if others.is_empty() {
        // Two items in brackets are more likely the whole list than its first pair.
        last.len() == 2 && (!is_list || ours.turns() == 1)
    } else {
        is_list && others.iter().all(|fields| fields.len() == 2) && (1..=2).contains(&last.len())
    };
    if !has_the_shape || is_ours_in_brackets(&tuples, expected) {
        return None;
    }
    typed_pairs(ours, &tuples, is_list)
}

fn typed_pairs(ours: &Cutting, tuples: &[Vec<String>], is_list: bool) -> Option<Vec<TypedPair>> {
    let is_binary = has_binary_indices(tuples, is_list);
    let mut pairs = Vec::new();
    for fields in tuples {
        let index = u64::from_str_radix(&fields[0], if is_binary { 2 } else { 10 }).ok()?;
        let index_bits = if is_binary { Digits::parse(&fields[0], 2).ok() } else { None };
        let ending = fields.get(1).map_or(Ending::Nothing, |field| ending_of(ours, field));
        pairs.push(TypedPair { index, index_bits, ending });
    }
    Some(pairs)
}

/// Where symbols are digits, plain phrases or bits can look like pairs.
fn is_ours_in_brackets(tuples: &[Vec<String>], expected: &Value) -> bool {
    let our_text = expected.item_text().to_string(Lang::En);
    let our_items = listing::words(&our_text);
    let fields = tuples.concat();
    let are_words = expected.item(0).unwrap_or(expected.clone()).as_digits().is_some();
    if are_words { fields.concat() == our_items.concat() } else { fields == our_items }
}

/// A leading zero shows it, and so does an index that would be far too large in decimal.
fn has_binary_indices(tuples: &[Vec<String>], is_list: bool) -> bool {
    let mut shows_it = false;
    for (turn, fields) in tuples.iter().enumerate() {
        let index = &fields[0];
        if !index.bytes().all(|digit| digit == b'0' || digit == b'1') {
            return false;
        }
        let is_too_large = is_list && index.parse::<usize>().is_ok_and(|decimal| decimal > turn);
        shows_it |= index.len() > 1 && (index.starts_with('0') || is_too_large);
    }
    shows_it
}

fn ending_of(ours: &Cutting, field: &str) -> Ending {
    if let Some(symbol) = ours.alphabet.find_typed(field) {
        return Ending::Symbol(symbol);
    }
    if tuples::is_blank(field) {
        return Ending::Nothing;
    }
    // The symbol may be in bits already.
    if let Ok(bits) = Digits::parse(field, 2)
        && bits.len() == ours.format.symbol_bits
        && let Ok(symbol) = judging::symbol_in(&bits, &ours.alphabet)
    {
        return Ending::Symbol(symbol);
    }
    Ending::Stranger(field.to_owned())
}
