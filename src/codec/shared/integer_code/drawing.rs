//! A student's own words, as a decoder would read them, and their own integers, as an encoder would write them.

use super::algorithm::{IntegerCode, LARGEST};
use super::judge::{MOST_BY_HAND, are_bits};
use super::story::ExplainedCode;
use super::words as say;
use super::worksheets::short_word;
use crate::codec::shared::reader::{DecodeError, ReadError, Reader};
use crate::lang::Text;
use crate::math::Digits;
use crate::trace::{Cell, Emphasis, Pane, Table, Tint, Value};

/// `answer` is a list of words, or their bits in a row.
pub(super) fn their_words(code: impl ExplainedCode, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    let words = match answer {
        Value::Stream(words) if words.len() > 1 => words.iter().map(Digits::from).collect(),
        Value::Stream(_) | Value::Word(_) => cut_into_words(code, answer.as_digits()?),
        _ => answer.each(|word| word.as_digits().map(Digits::from))?,
    };
    let mut header = code.part_headings();
    header.push(say::read_as());
    table(say::your_words(), header, words.len(), wrong, |row| {
        let mut cells = code.parts_of(&words[row]);
        cells.push(Cell::plain(reading(code, &words[row])).tinted(Tint::Yours));
        cells
    })
}

pub(super) fn their_integers(code: impl ExplainedCode, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    let integers = answer.items()?;
    let header = [vec![Text::formula("n")], code.part_headings()].concat();
    table(say::your_integers(), header, integers.len(), wrong, |row| {
        let theirs = integers.get(row).expect("there is a row for each");
        let mut cells = vec![Cell::plain(theirs.item_text()).tinted(Tint::Yours)];
        if let Some(integer) = theirs.to_u64()
            && (code.least()..=LARGEST).contains(&integer)
            && let Some(word) = short_word(code, integer)
        {
            cells.extend(code.parts_of(&word));
        }
        cells
    })
}

fn table(
    title: Text,
    header: Vec<Text>,
    rows: usize,
    wrong: Option<usize>,
    cells: impl Fn(usize) -> Vec<Cell>,
) -> Option<Pane> {
    if rows == 0 {
        return None;
    }
    let table = Table::around(header, rows, wrong.unwrap_or(rows - 1), |row| {
        let emphasis = Emphasis::active_if(wrong == Some(row));
        cells(row).into_iter().map(|cell| Cell { emphasis, ..cell }).collect()
    });
    Some(Pane::table(title, table))
}

/// Where a decoder would cut. Whatever it cannot read is the last word.
fn cut_into_words(code: impl IntegerCode, bits: &[u8]) -> Vec<Digits> {
    let mut words = Vec::new();
    let mut rest = bits;
    while !rest.is_empty() && words.len() < MOST_BY_HAND {
        let mut reader = Reader::new(rest, None);
        let is_word = are_bits(rest) && code.read(&mut reader).is_ok();
        let (word, after) = rest.split_at(if is_word { reader.position() } else { rest.len() });
        words.push(word.into());
        rest = after;
    }
    words
}

/// Of a word that is too long, it does not say where a decoder would stop, which might be to give the right one.
fn reading(code: impl IntegerCode, word: &[u8]) -> Text {
    if !are_bits(word) {
        return say::no_integer();
    }
    let mut reader = Reader::new(word, None);
    match code.read(&mut reader) {
        Ok(integer) if reader.is_done() => integer.into(),
        Ok(_) => say::too_long(),
        Err(DecodeError::Reading(ReadError::EndsInsideWord(_))) => say::too_short(),
        Err(_) => say::no_integer(),
    }
}
