//! Reading the pairs that a problem gives to decode.

use super::format::Pair;
use super::words as say;
use crate::codec::shared::lempel_ziv::tuples;
use crate::codec::shared::phrases::Id;
use crate::lang::input;
use crate::math::{Alphabet, Name};
use crate::problem::common::MOST_SYMBOLS;
use crate::problem::{Fault, Raw};

/// A pair whose symbol has no alphabet yet.
pub(super) struct TypedPair {
    index: Id,
    pub(super) symbol: Option<Raw>,
}

pub(super) fn read(raw: &Raw) -> Result<Vec<TypedPair>, Fault> {
    let tuples = tuples::of_key(raw).ok_or_else(|| raw.fault(say::pair_form()))?;
    let mut pairs: Vec<TypedPair> = Vec::new();
    for (fields, number) in tuples.iter().zip(1..) {
        let is_last = number == tuples.len();
        let (index, symbol) = match fields.as_slice() {
            [index] if is_last => (index, None),
            [index, symbol] if is_last && stands_for_none(symbol.as_str()?, &pairs) => (index, None),
            [index, symbol] => (index, Some(symbol.clone())),
            _ => return Err(raw.fault(input::bad_item(number, say::not_a_pair()))),
        };
        pairs.push(TypedPair { index: index.integer(0, MOST_SYMBOLS)? as Id, symbol });
    }
    Ok(pairs)
}

/// `ε` or `EOF` marks an unfinished phrase, where `$` or `#` is a symbol like any other.
fn stands_for_none(field: &str, earlier: &[TypedPair]) -> bool {
    let is_sign = field.len() == 1 && field.bytes().all(|byte| byte.is_ascii_graphic());
    let mut symbols = earlier.iter().filter_map(|pair| pair.symbol.as_ref()?.as_str().ok());
    tuples::is_blank(field) && !is_sign && !symbols.any(|symbol| symbol == field)
}

pub(super) fn over(pairs: &[TypedPair], alphabet: &Alphabet) -> Result<Vec<Pair>, Fault> {
    let mut read = Vec::new();
    for (pair, number) in pairs.iter().zip(1usize..) {
        let symbol = pair.symbol.as_ref().map(|raw| {
            let name = raw.as_str()?;
            alphabet
                .find_typed(name)
                .ok_or_else(|| raw.fault(input::bad_item(number, input::not_in_alphabet(Name::of(name)))))
        });
        read.push(Pair { index: pair.index, symbol: symbol.transpose()? });
    }
    Ok(read)
}
