//! The columns of the integer coder's two tables: its registers, and its counts.

use super::rows::Rows;
use crate::codec::arithmetic::words as say;
use crate::codec::shared::coder::{Counts, Registers};
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Text, common};
use crate::math::{Alphabet, Digits, Symbol};
use crate::trace::{Cell, Emphasis, Table};

/// A register has two columns, in decimal and in binary, under one heading.
pub(super) fn registers_header(direction: Direction) -> Vec<Text> {
    let mut header = vec![say::event(), say::low(), Text::Empty, say::high(), Text::Empty];
    match direction {
        Direction::Encoding => header.extend([Text::formula("u"), common::output()]),
        Direction::Decoding => header.extend([Text::formula("v"), Text::Empty]),
    }
    header
}

pub(super) fn registers_row(rows: &Rows, stream: &Stream, number: usize, label: Text) -> Vec<Text> {
    let row = rows.get(number);
    let Registers { low, high, precision } = row.registers;
    let mut texts = vec![label, low.into(), binary(low, precision), high.into(), binary(high, precision)];
    match stream.direction() {
        Direction::Encoding => {
            let written = if number == 0 { Text::Empty } else { rows.written_by(number, stream.digits()).into() };
            texts.extend([row.pending.into(), written]);
        }
        Direction::Decoding => {
            let tag = row.tag(stream.digits());
            texts.extend([tag.into(), binary(tag, precision)]);
        }
    }
    texts
}

pub(super) fn binary(register: u64, precision: u32) -> Text {
    Text::digits(&Digits::of_bits(register, precision as usize))
}

/// Each symbol's count and, once they are added up, the running sum that it ends.
pub(super) fn counts(alphabet: &Alphabet, counts: &Counts, active: Option<Symbol>, has_sums: bool) -> Table {
    let columns = if has_sums { 3 } else { 2 };
    let header = [Text::Empty, Text::formula("n"), Text::formula("F")][..columns].to_vec();
    let focus = active.unwrap_or(0) as usize;
    Table::around(header, alphabet.len(), focus, |row| {
        let symbol = row as Symbol;
        let slice = counts.slice(symbol);
        let texts = [alphabet.name(symbol).into(), slice.weight.into(), slice.end().into()];
        Cell::row(texts.into_iter().take(columns), Emphasis::active_if(active == Some(symbol)))
    })
}
