//! The integers, laid out in groups of m. An integer's row gives the start of its word, and its column the end.
//!
//! Until the list ends, a row or a column is only labelled once an integer has been coded in it. With all its labels,
//! the figure would be a table of the answers.

use std::ops::Range;

use crate::codec::golomb::algorithm::{BinaryPart, Division, Golomb, Remainders};
use crate::codec::golomb::words as say;
use crate::codec::shared::integer_code::algorithm::LARGEST;
use crate::codec::shared::integer_code::story::{Focus, Progress};
use crate::lang::Text;
use crate::math::Digits;
use crate::trace::{Cell, Emphasis, Pane, Table, Tint};

const FEWEST_GROUPS: u64 = 4;
const MOST_GROUPS: u64 = 7;
/// A larger group is cut down to the `EXCERPT` places around the current one.
const LARGEST_WHOLE_GROUP: u64 = 12;
const EXCERPT: u64 = 5;
/// Only the latest integers of a long list leave their labels.
const MOST_REMEMBERED: usize = 32;
/// A longer unary part would push the integers out of sight.
const LONGEST_UNARY_LABEL: u64 = 16;

pub(super) fn pane(code: Golomb, progress: Progress) -> Pane {
    let latest = progress.done.iter().rev().take(MOST_REMEMBERED);
    let groups = Groups { code, progress, met: latest.map(|coded| coded.integer).collect() };
    let quotients = groups.quotients();
    let remainders = groups.remainders();

    let mut rows = groups.top_rows(&remainders).to_vec();
    rows.extend(quotients.map(|quotient| groups.row(quotient, &remainders)));
    let title = match code.remainders {
        Remainders::Fixed => say::fixed_groups(code.m, code.width()),
        Remainders::Truncated => say::truncated_groups(code.m, code.width(), code.short_remainders()),
    };
    Pane::table(title, Table::new(Vec::new(), rows))
}

struct Groups<'a> {
    code: Golomb,
    progress: Progress<'a>,
    /// The integers that have been coded, the latest first.
    met: Vec<u64>,
}

impl Groups<'_> {
    /// Where the integer lies that the figure is drawn around.
    fn centre(&self) -> Division {
        match self.progress.focus {
            Focus::Next(integer) | Focus::Coded(integer) => self.code.divide(integer),
            Focus::None => self.code.divide(self.met.first().copied().unwrap_or(0)),
        }
    }

    fn quotients(&self) -> Range<u64> {
        let centre = self.centre().quotient;
        let last = self.met.iter().map(|&integer| self.code.divide(integer).quotient).fold(centre, u64::max);
        around(centre, FEWEST_GROUPS.max(last + 1), MOST_GROUPS)
    }

    fn remainders(&self) -> Range<u64> {
        let m = self.code.m;
        around(self.centre().remainder, m, if m <= LARGEST_WHOLE_GROUP { m } else { EXCERPT })
    }

    /// The mark on the labels of the row or column whose integers pass `holds`. `None` while it has no labels.
    fn mark(&self, holds: impl Fn(Division) -> bool) -> Option<Emphasis> {
        let is_in_it = |integer: u64| holds(self.code.divide(integer));
        match self.progress.focus {
            Focus::Coded(integer) if is_in_it(integer) => Some(Emphasis::Active),
            _ if self.progress.has_ended || self.met.iter().copied().any(is_in_it) => Some(Emphasis::Plain),
            _ => None,
        }
    }

    /// Each remainder, over its binary part.
    fn top_rows(&self, remainders: &Range<u64>) -> [Vec<Cell>; 2] {
        let mut numbers = vec![Cell::default(), Cell::plain(Text::formula("r")).tinted(Tint::Remainder)];
        let mut bits = vec![Cell::plain(Text::formula("q")).tinted(Tint::Quotient), Cell::default()];
        for remainder in remainders.clone() {
            let BinaryPart { value, width } = self.code.binary_part(remainder);
            let mark = self.mark(|division| division.remainder == remainder);
            let [number, part] = labels(remainder, &Digits::of_bits(value, width), mark, Tint::Remainder);
            numbers.push(number);
            bits.push(part);
        }
        [numbers, bits]
    }

    /// A quotient, its unary part, and its group.
    fn row(&self, quotient: u64, remainders: &Range<u64>) -> Vec<Cell> {
        let mut unary = Digits::default();
        if quotient < LONGEST_UNARY_LABEL {
            unary.push_run(self.code.stroke, quotient as usize);
            unary.push(self.code.stop());
        }
        let mark = self.mark(|division| division.quotient == quotient);
        let mut row = labels(quotient, &unary, mark, Tint::Quotient).to_vec();

        let first = quotient.saturating_mul(self.code.m);
        let integers = remainders.clone().map(|remainder| first.saturating_add(remainder));
        row.extend(integers.filter(|&integer| integer <= LARGEST).map(|integer| self.cell(integer)));
        if remainders.end < self.code.m {
            row.push(Cell::new("…", Emphasis::Faint));
        }
        row
    }

    fn cell(&self, integer: u64) -> Cell {
        let emphasis = match self.progress.focus {
            Focus::Next(current) | Focus::Coded(current) if current == integer => Emphasis::Active,
            _ if self.met.contains(&integer) => Emphasis::Plain,
            _ => Emphasis::Faint,
        };
        Cell::new(integer, emphasis)
    }
}

/// A number and the bits that stand for it, or dots that keep their places.
fn labels(number: u64, bits: &[u8], mark: Option<Emphasis>, tint: Tint) -> [Cell; 2] {
    match mark {
        Some(emphasis) => [Cell::plain(number).tinted(tint), Cell::new(bits, emphasis).tinted(tint)],
        None => [Cell::new("·", Emphasis::Faint), Cell::new("·", Emphasis::Faint)],
    }
}

/// At most `size` of the numbers below `end`, around `centre`.
fn around(centre: u64, end: u64, size: u64) -> Range<u64> {
    let start = centre.saturating_sub(size / 2).min(end.saturating_sub(size));
    start..end.min(start + size)
}
