//! Going down a student's phrases, tokens or codewords, as far as the first that breaks a rule.

use super::words as say;
use crate::lang::{Text, verdicts};
use crate::math::{Alphabet, Digits, Symbol, Words, listing};
use crate::trace::{Mistake, Ruling, Value};

/// What is wrong with one item.
pub(crate) struct Breach {
    /// Its stable name.
    rule: &'static str,
    reason: Text,
}

impl Breach {
    pub(crate) fn new(rule: &'static str, reason: Text) -> Self {
        Self { rule, reason }
    }

    /// With what the item stands for said first.
    pub(crate) fn after(self, reading: Text) -> Self {
        Self { reason: reading.then(self.reason), ..self }
    }

    /// An item that would write `piece`, where the message has something else at `position`, from 0.
    pub(crate) fn not_next(piece: impl Into<Text>, position: usize) -> Self {
        Self::new("not-what-comes-next", say::not_next(piece, position + 1))
    }

    pub(crate) fn no_such_symbol(reason: Text) -> Self {
        Self::new("no-such-symbol", reason)
    }
}

/// The objection to the first item that `check` refuses, or to a list that has not `count` of them.
pub(crate) fn first_objection(
    items: &[Value],
    count: usize,
    name: fn(usize) -> Text,
    mut check: impl FnMut(usize, &Value) -> Result<(), Breach>,
) -> Option<Ruling> {
    for turn in 0..count {
        let Some(item) = items.get(turn) else {
            let reason = verdicts::items_stop_early(name(turn)).then(say::message_not_covered());
            return Some(Ruling::against(reason, Some(turn)).breaking("message-not-covered"));
        };
        if let Err(Breach { rule, reason }) = check(turn, item) {
            let reason = verdicts::first_slip(name(turn)).then(reason);
            return Some(Ruling::against(reason, Some(turn)).breaking(rule));
        }
    }
    if items.len() > count {
        return Some(Ruling::against(say::past_the_message(), Some(count)).breaking("past-the-message"));
    }
    None
}

/// A known mistake says more than the rule that it breaks, so it comes first and gives its name.
pub(crate) fn blaming(ruling: Ruling, mistake: Option<&'static Mistake>) -> Ruling {
    match (mistake, &ruling.objection) {
        (Some(mistake), Some((reason, at))) => {
            Ruling::against((mistake.message)().then(reason), *at).breaking(mistake.name)
        }
        _ => ruling,
    }
}

pub(crate) fn items_of(given: &Value) -> Option<Vec<Value>> {
    Some(given.items()?.iter().collect())
}

/// The items of a list of codewords. Bits in a row are cut where `ours` are, as a decoder would up to the first slip.
pub(crate) fn codewords_of(given: &Value, ours: &Words) -> Option<Vec<Value>> {
    let Some(mut rest) = given.as_digits() else { return items_of(given) };
    let mut codewords = Vec::new();
    while !rest.is_empty() {
        let turn = codewords.len();
        let width = if turn < ours.len() { ours.get(turn).len().min(rest.len()) } else { rest.len() };
        let (codeword, after) = rest.split_at(width);
        codewords.push(Value::word(codeword));
        rest = after;
    }
    Some(codewords)
}

/// Codewords that each have the `width` of their turn, but for a shorter last one. They are read as they were cut,
/// even where another cutting comes nearer to ours, since they may be rightly worked from a slip.
pub(crate) fn well_cut(typed: &str, expected: &Value, width: impl Fn(usize) -> usize) -> Option<Value> {
    let pieces = listing::words(listing::unbracket(typed));
    if pieces.len() < 2 || !matches!(expected, Value::List(_)) {
        return None;
    }
    let mut codewords = Vec::new();
    for (turn, piece) in pieces.iter().enumerate() {
        let bits = Digits::parse(piece, 2).ok()?;
        let is_short_ending = turn + 1 == pieces.len() && (1..width(turn)).contains(&bits.len());
        if bits.len() != width(turn) && !is_short_ending {
            return None;
        }
        codewords.push(Value::Word(bits));
    }
    Some(Value::List(codewords.into_iter().collect()))
}

/// The digits of codewords, in a row.
pub(crate) fn run_together(codewords: &[Value]) -> Option<Vec<u8>> {
    let mut digits = Vec::new();
    for codeword in codewords {
        digits.extend(codeword.as_digits()?);
    }
    Some(digits)
}

/// The digits of a codeword, if they are all bits.
pub(crate) fn bits_of(codeword: &Value) -> Result<&[u8], Breach> {
    match codeword.as_digits() {
        Some(digits) if digits.iter().all(|&digit| digit <= 1) => Ok(digits),
        _ => Err(Breach::new("not-binary", say::not_binary())),
    }
}

/// The number in a field of at most 64 bits.
pub(crate) fn number_in(bits: &[u8]) -> u64 {
    bits.iter().fold(0, |number, &bit| 2 * number + u64::from(bit))
}

pub(crate) fn symbol_in(bits: &[u8], alphabet: &Alphabet) -> Result<Symbol, Breach> {
    let place = number_in(bits);
    if place >= alphabet.len() as u64 {
        return Err(Breach::no_such_symbol(say::no_symbol_at(bits, place)));
    }
    Ok(place as Symbol)
}

/// The symbols of a phrase in an answer.
pub(crate) fn symbols_of(phrase: &Value, alphabet: &Alphabet) -> Result<Vec<Symbol>, Breach> {
    let text = phrase.as_name().map_or("", |name| name.text.as_str());
    alphabet.read(text).map_err(|piece| stranger(&piece))
}

pub(crate) fn stranger(symbol: &str) -> Breach {
    Breach::no_such_symbol(say::stranger(Text::excerpt(symbol)))
}

/// The fewest bits that write a number, and at least one.
pub(crate) fn bare_width(number: u64) -> usize {
    number.max(1).ilog2() as usize + 1
}

pub(crate) fn phrase_name(turn: usize) -> Text {
    say::nth_phrase(turn + 1)
}

pub(crate) fn codeword_name(turn: usize) -> Text {
    say::codeword_of_phrase(turn + 1)
}
