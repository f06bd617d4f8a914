//! Runs as people write them: `(12, W) (1, B)`, `12W1B`, `12×W B`, or with each symbol first, `W12B1`.

use super::format::{CountCode, Run};
use super::results::run_value;
use super::words as say;
use crate::codec::shared::lempel_ziv::tuples;
use crate::lang::{Text, input};
use crate::math::{Alphabet, Name, listing};
use crate::problem::{Fault, Form, Raw};
use crate::trace::Value;

/// What may stand between a count and its symbol. After a count, it makes even a digit a symbol.
const TIMES: [char; 3] = ['×', '*', '^'];

pub(super) struct TypedRun {
    count: u64,
    pub(super) symbol: String,
}

/// An answer: a list of runs, or one if one is `expected`.
pub(super) fn of_answer(typed: &str, expected: &Value, alphabet: &Alphabet) -> Option<Value> {
    let value = |run: TypedRun| {
        let known = alphabet.find_typed(&run.symbol);
        run_value(run.count, known.map_or_else(|| Name::of(run.symbol), |symbol| alphabet.name(symbol)))
    };
    let mut values: Vec<Value> = of_text(typed, Some(alphabet))?.into_iter().map(value).collect();
    match expected {
        _ if values.is_empty() => None,
        Value::Tuple(_) => values.pop().filter(|_| values.is_empty()),
        _ => Some(Value::List(values.into_iter().collect())),
    }
}

/// The runs that a problem gives to decode, which may have no `alphabet` yet.
pub(super) fn of_key(raw: &Raw, alphabet: Option<&Alphabet>) -> Result<Vec<TypedRun>, Fault> {
    let of_fields = |fields: Vec<Raw>| match fields.as_slice() {
        [count, symbol] => of_pair(count.as_str().ok()?, symbol.as_str().ok()?),
        _ => None,
    };
    let runs = match &raw.form {
        Form::List(_) => tuples::of_key(raw).and_then(|tuples| tuples.into_iter().map(of_fields).collect()),
        _ => of_text(raw.as_str()?, alphabet),
    };
    runs.ok_or_else(|| raw.fault(say::run_form()))
}

pub(super) fn over(runs: &[TypedRun], alphabet: &Alphabet, code: CountCode) -> Result<Vec<Run>, Fault> {
    let check = |run: &TypedRun| -> Result<Run, Text> {
        let symbol = alphabet.find_typed(&run.symbol).ok_or_else(|| input::not_in_alphabet(Name::of(&run.symbol)))?;
        match u32::try_from(run.count) {
            Ok(0) => Err(say::empty_run()),
            Ok(count) if count <= code.longest() => Ok(Run { count, symbol }),
            _ => Err(say::past_width(run.count, code.longest())),
        }
    };
    let checked =
        runs.iter().zip(1usize..).map(|(run, number)| check(run).map_err(|reason| input::bad_item(number, reason)));
    Ok(checked.collect::<Result<_, Text>>()?)
}

fn of_text(text: &str, alphabet: Option<&Alphabet>) -> Option<Vec<TypedRun>> {
    if let Some(tuples) = tuples::read(text) {
        let of_fields = |fields: &Vec<String>| match fields.as_slice() {
            [count, symbol] => of_pair(count, symbol),
            _ => None,
        };
        return tuples.iter().map(of_fields).collect();
    }
    let pieces = pieces_of(listing::unbracket(text), alphabet)?;
    let is_symbol_first = matches!((pieces.first(), pieces.last()), (Some(Piece::Symbol(_)), Some(Piece::Count(_))));
    if !is_symbol_first {
        return counts_first(pieces);
    }
    let mut runs = counts_first(pieces.into_iter().rev().collect())?;
    runs.reverse();
    Some(runs)
}

/// Either field may come first, if only one of them is a number.
fn of_pair(first: &str, second: &str) -> Option<TypedRun> {
    let run = |count: &str, symbol: &str| Some(TypedRun { count: count.parse().ok()?, symbol: symbol.to_owned() });
    run(first, second).or_else(|| run(second, first))
}

enum Piece {
    Count(u64),
    Symbol(String),
}

/// A symbol with no count before it comes once. `None` if a count has no symbol.
fn counts_first(pieces: Vec<Piece>) -> Option<Vec<TypedRun>> {
    let mut runs = Vec::new();
    let mut count = None;
    for piece in pieces {
        match piece {
            Piece::Count(_) if count.is_some() => return None,
            Piece::Count(number) => count = Some(number),
            Piece::Symbol(symbol) => runs.push(TypedRun { count: count.take().unwrap_or(1), symbol }),
        }
    }
    count.is_none().then_some(runs)
}

fn pieces_of(text: &str, alphabet: Option<&Alphabet>) -> Option<Vec<Piece>> {
    let is_symbol = |c: char| alphabet.is_some_and(|alphabet| alphabet.find(&c.to_string()).is_some());
    let is_separator = |c: char| c.is_whitespace() || (matches!(c, ',' | ';') && !is_symbol(c));
    let has_long_symbols = alphabet.is_some_and(Alphabet::has_long_symbols);
    let mut pieces = Vec::new();
    let mut rest = text.trim_start_matches(is_separator);
    let mut is_symbol_due = false;
    while let Some(first) = rest.chars().next() {
        let length = if TIMES.contains(&first) && !is_symbol(first) && !is_symbol_due && !pieces.is_empty() {
            is_symbol_due = matches!(pieces.last(), Some(Piece::Count(_)));
            first.len_utf8()
        } else if first.is_ascii_digit() && !is_symbol_due {
            let digits = rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len());
            pieces.push(Piece::Count(rest[..digits].parse().ok()?));
            digits
        } else {
            let length =
                if has_long_symbols { rest.find(is_separator).unwrap_or(rest.len()) } else { first.len_utf8() };
            pieces.push(Piece::Symbol(rest[..length].to_owned()));
            is_symbol_due = false;
            length
        };
        rest = rest[length..].trim_start_matches(is_separator);
    }
    Some(pieces)
}
