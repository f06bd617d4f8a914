//! The Burrows-Wheeler transform (Burrows and Wheeler, "A block-sorting lossless data compression algorithm", 1994).
//!
//! Write the rotations of a text as the rows of a matrix, sort them, and keep the last column. With the row of the text
//! itself, that is enough to find the text again.

use std::ops::Range;

use super::rotations::SortedRotations;
use crate::codec::shared::log::Log;
use crate::codec::shared::pieces;
use crate::math::{Symbol, watch};

pub(super) fn transform(text: &[Symbol], alphabet_size: usize, log: &mut Log<Row>) -> Transform {
    // Sort the rotations.
    let rotations = SortedRotations::of(text, alphabet_size);

    // Take the last column. A rotation ends with the symbol before its start, going round.
    let mut last_column = Vec::with_capacity(text.len());
    for start in rotations.starts() {
        watch::checkpoint_at(last_column.len());
        let end = if start == 0 { text.len() } else { start };
        let last = text[end - 1];
        last_column.push(last);
        log.see(|| Row { start, last });
    }
    Transform { last_column, own_rows: rotations.rows_of_the_text() }
}

/// Reads the text backwards, from the row that is the text itself.
pub(super) fn invert(
    last_column: &[Symbol],
    own_row: usize,
    mapping: &LastToFirst,
    log: &mut Log<StepBack>,
) -> Vec<Symbol> {
    let mut text = vec![0; last_column.len()];
    let mut row = own_row;
    for position in (0..text.len()).rev() {
        watch::checkpoint_at(position);
        // The row that starts with this row's last symbol is the rotation that starts one symbol earlier.
        let symbol = last_column[row];
        text[position] = symbol;
        log.see(|| StepBack { row, symbol });
        row = mapping.next_row(row);
    }
    text
}

/// Leads from each row to the row that starts with its last symbol. The first column is the last one sorted, and equal
/// symbols keep their order between the two.
pub(crate) struct LastToFirst {
    /// Where each symbol starts in the first column, then where the last one ends.
    first_rows: Vec<usize>,
    next_rows: Vec<u32>,
}

impl LastToFirst {
    pub(super) fn of(last_column: &[Symbol], alphabet_size: usize) -> Self {
        let mut counts = vec![0; alphabet_size];
        for &symbol in last_column {
            counts[symbol as usize] += 1;
        }
        let first_rows = pieces::starts(counts.into_iter());
        // For each symbol, the first row that starts with it and is not taken yet.
        let mut free_rows = first_rows.clone();
        let mut next_rows = Vec::with_capacity(last_column.len());
        for &symbol in last_column {
            next_rows.push(free_rows[symbol as usize] as u32);
            free_rows[symbol as usize] += 1;
        }
        Self { first_rows, next_rows }
    }

    pub(super) fn next_row(&self, row: usize) -> usize {
        self.next_rows[row] as usize
    }

    pub(super) fn first_row(&self, symbol: Symbol) -> usize {
        self.first_rows[symbol as usize]
    }

    pub(super) fn count(&self, symbol: Symbol) -> usize {
        self.first_row(symbol + 1) - self.first_row(symbol)
    }
}

pub(super) struct Transform {
    pub(super) last_column: Vec<Symbol>,
    /// The rows that are the text itself: several if it is periodic, and none if it is empty.
    pub(super) own_rows: Range<usize>,
}

/// The next row of the sorted matrix is the rotation from `start`, and ends with `last`.
#[derive(Clone, Copy)]
pub(crate) struct Row {
    pub(super) start: usize,
    pub(super) last: Symbol,
}

/// The `symbol` that ends `row` was written in front of the text so far.
#[derive(Clone, Copy)]
pub(crate) struct StepBack {
    pub(super) row: usize,
    pub(super) symbol: Symbol,
}

#[cfg(test)]
mod tests {
    use super::{LastToFirst, Log, Symbol, invert, transform};
    use crate::math::Dice;

    fn rotation(text: &[Symbol], start: usize) -> Vec<Symbol> {
        [&text[start..], &text[..start]].concat()
    }

    #[test]
    fn rotations_sort_as_by_comparison() {
        for seed in 0..3000 {
            let mut dice = Dice::new(seed);
            let symbols = dice.within(1..=4);
            let unit: Vec<Symbol> = (0..dice.within(1..=24)).map(|_| dice.below(symbols) as Symbol).collect();
            let text = unit.repeat(dice.within(1..=3));
            let mut expected: Vec<_> = (0..text.len()).map(|start| rotation(&text, start)).collect();
            expected.sort();

            let alphabet_size = if seed < 60 { dice.pick(&[300, 70_000]) } else { symbols };
            let mut log = Log::new(true);
            let made = transform(&text, alphabet_size, &mut log);
            let rows: Vec<_> = log.events().unwrap().iter().map(|row| rotation(&text, row.start)).collect();
            assert_eq!(rows, expected, "{text:?}");
            let column: Vec<Symbol> = expected.iter().map(|row| row[row.len() - 1]).collect();
            assert_eq!(made.last_column, column, "{text:?}");
            let own_rows: Vec<usize> = (0..text.len()).filter(|&row| expected[row] == text).collect();
            assert_eq!(Vec::from_iter(made.own_rows), own_rows, "{text:?}");
            let mapping = LastToFirst::of(&column, alphabet_size);
            for row in own_rows {
                assert_eq!(invert(&column, row, &mapping, &mut Log::off()), text);
            }
        }
    }
}
