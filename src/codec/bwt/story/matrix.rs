//! The sorted rotations, which both chapters show.

use std::sync::Arc;

use crate::codec::bwt::algorithm::Row;
use crate::codec::bwt::sentinel::Sentinel;
use crate::codec::bwt::setup::Setup;
use crate::lang::{Text, text};
use crate::math::{Alphabet, Name, Symbol};
use crate::problem::Message;

/// How much of a rotation is shown.
const SHOWN: usize = 24;

pub(crate) struct Matrix {
    pub(crate) alphabet: Arc<Alphabet>,
    pub(crate) sentinel: Option<Sentinel>,
    /// The number that the top row is shown with.
    pub(crate) first_index: usize,
    /// With its sentinel, if there is one.
    pub(crate) text: Message,
    pub(crate) rows: Vec<Row>,
}

impl Matrix {
    pub(crate) fn new(setup: &Setup, text: Message, rows: Vec<Row>) -> Self {
        let Setup { alphabet, sentinel, first_index } = setup.clone();
        Self { alphabet, sentinel, first_index, text, rows }
    }

    pub(super) fn number(&self, row: usize) -> usize {
        row + self.first_index
    }

    pub(super) fn first(&self, row: usize) -> Name {
        self.alphabet.name(self.text[self.rows[row].start])
    }

    pub(super) fn last(&self, row: usize) -> Name {
        self.alphabet.name(self.rows[row].last)
    }

    /// The rotation that begins at `start` in the text, cut short if it is long.
    pub(super) fn rotation(&self, start: usize) -> Text {
        let shown = self.alphabet.spell(&self.first_symbols(start, SHOWN));
        let ellipsis = if self.text.len() > SHOWN { "…" } else { "" };
        text!(shown, ellipsis)
    }

    /// As much of a row as is shown.
    pub(super) fn shown_symbols(&self, row: usize) -> Vec<Symbol> {
        self.first_symbols(self.rows[row].start, SHOWN)
    }

    /// Whether a row has the same first two symbols as the one above it.
    pub(super) fn starts_like_row_above(&self, row: usize) -> bool {
        if row == 0 {
            return false;
        }
        self.first_symbols(self.rows[row].start, 2) == self.first_symbols(self.rows[row - 1].start, 2)
    }

    /// Of the rotation that begins at `start`.
    fn first_symbols(&self, start: usize, most: usize) -> Vec<Symbol> {
        let (before, after) = self.text.split_at(start);
        after.iter().chain(before).copied().take(most).collect()
    }
}
