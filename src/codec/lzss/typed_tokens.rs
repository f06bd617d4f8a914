//! Tokens as people write them: `(0,a) (1,3,2)`, or with no flags, `a (3,2)`.

use super::results::{literal_value, match_value};
use super::token::{LITERAL_FLAG, MATCH_FLAG, Token};
use super::words as say;
use crate::codec::shared::lempel_ziv::tuples;
use crate::lang::input;
use crate::math::{Alphabet, Name};
use crate::problem::common::MOST_SYMBOLS;
use crate::problem::{Fault, Form, Raw};
use crate::trace::Value;

/// A flag that was left out is taken to be the right one.
pub(super) enum TypedToken {
    Literal { flag: u64, symbol: String },
    Match { flag: u64, distance: u64, length: u64 },
}

/// `None` if some tuple has the shape of no token.
fn of_tuples(tuples: &[Vec<String>]) -> Option<Vec<TypedToken>> {
    // Among tokens with flags, `(1,1)` is the symbol 1 under a wrong flag, and no match.
    let has_flags = tuples.iter().any(|fields| fields.len() == 3);
    let number = |field: &String| field.parse::<u64>().ok();
    let mut tokens = Vec::new();
    for fields in tuples {
        tokens.push(match fields.as_slice() {
            [symbol] => TypedToken::Literal { flag: LITERAL_FLAG.into(), symbol: symbol.clone() },
            [first, second] => match (number(first)?, number(second)) {
                (distance @ 1.., Some(length)) if !has_flags => {
                    TypedToken::Match { flag: MATCH_FLAG.into(), distance, length }
                }
                (flag, _) => TypedToken::Literal { flag, symbol: second.clone() },
            },
            [flag, distance, length] => {
                TypedToken::Match { flag: number(flag)?, distance: number(distance)?, length: number(length)? }
            }
            _ => return None,
        });
    }
    Some(tokens)
}

/// An answer: a list of tokens, or one if one is `expected`.
pub(super) fn of_answer(typed: &str, expected: &Value, alphabet: &Alphabet) -> Option<Value> {
    let symbols_in = |word: &str| match alphabet.read_typed(word) {
        Ok(symbols) => symbols.into_iter().map(|symbol| alphabet.name(symbol).text).collect(),
        Err(_) => vec![word.to_owned()],
    };
    let tokens = of_tuples(&tuples::among_words(typed, symbols_in)?)?;
    let value = |token: TypedToken| match token {
        TypedToken::Literal { flag, symbol } => literal_value(
            flag,
            alphabet.find_typed(&symbol).map_or_else(|| Name::of(symbol), |known| alphabet.name(known)),
        ),
        TypedToken::Match { flag, distance, length } => match_value(flag, distance, length),
    };
    let mut values: Vec<Value> = tokens.into_iter().map(value).collect();
    match expected {
        _ if values.is_empty() => None,
        Value::Tuple(_) => values.pop().filter(|_| values.is_empty()),
        _ => Some(Value::List(values.into_iter().collect())),
    }
}

/// The tokens that a problem gives to decode, before they have an alphabet.
pub(super) fn of_key(raw: &Raw) -> Result<Vec<TypedToken>, Fault> {
    let tuples = match &raw.form {
        Form::List(_) => tuples::of_key(raw).and_then(|tuples| tuples.iter().map(|fields| texts(fields)).collect()),
        _ => tuples::among_words(raw.as_str()?, |word| word.chars().map(String::from).collect()),
    };
    tuples.and_then(|tuples| of_tuples(&tuples)).ok_or_else(|| raw.fault(say::token_form()))
}

fn texts(fields: &[Raw]) -> Option<Vec<String>> {
    fields.iter().map(|field| field.as_str().ok().map(str::to_owned)).collect()
}

pub(super) fn symbols(tokens: &[TypedToken]) -> Vec<Raw> {
    let symbol = |token: &TypedToken| match token {
        TypedToken::Literal { symbol, .. } => Some(Raw::text(symbol)),
        TypedToken::Match { .. } => None,
    };
    tokens.iter().filter_map(symbol).collect()
}

pub(super) fn over(tokens: &[TypedToken], alphabet: &Alphabet) -> Result<Vec<Token>, Fault> {
    let mut read = Vec::new();
    for (token, number) in tokens.iter().zip(1usize..) {
        let token = match *token {
            TypedToken::Literal { flag, ref symbol } if flag == u64::from(LITERAL_FLAG) => {
                alphabet.find_typed(symbol).map(Token::Literal).ok_or_else(|| input::not_in_alphabet(Name::of(symbol)))
            }
            TypedToken::Match { distance, length, .. } if distance.max(length) > MOST_SYMBOLS => {
                Err(say::too_large(MOST_SYMBOLS))
            }
            TypedToken::Match { flag, distance, length } if flag == u64::from(MATCH_FLAG) => {
                Ok(Token::Match { distance: distance as u32, length: length as u32 })
            }
            _ => Err(say::wrong_flag()),
        };
        read.push(token.map_err(|reason| input::bad_item(number, reason))?);
    }
    Ok(read)
}
