//! The text as a tape, with a ruler of distances over the window.

use std::ops::Range;

use super::matcher::Match;
use super::words as say;
use crate::codec::shared::awaiting;
use crate::lang::Text;
use crate::math::{Alphabet, Symbol};
use crate::trace::{Cell, Emphasis, Pane, Tape, Tint};

/// How far back the tape is sure to show the text.
pub(crate) const IN_SIGHT: usize = Tape::WIDTH / 2;

pub(crate) struct Window<'a> {
    pub(crate) alphabet: &'a Alphabet,
    pub(crate) size: usize,
    pub(crate) lookahead: usize,
    /// As much of it as is known.
    pub(crate) text: &'a [Symbol],
    /// Where the window ends and the lookahead begins, from 0.
    pub(crate) position: usize,
    pub(crate) showing: Showing,
}

#[derive(Clone, Copy)]
pub(crate) enum Showing {
    Nothing,
    /// The token at the position is still to be found, or to be expanded.
    Question,
    /// A match, which may be empty, and perhaps the symbol after it.
    Token {
        found: Match,
        has_symbol: bool,
    },
}

impl Window<'_> {
    pub(crate) fn pane(&self) -> Pane {
        // The decoder has not written the symbol that it is asked for.
        let columns = match self.showing {
            Showing::Question => self.text.len().max(self.position + 1),
            Showing::Nothing | Showing::Token { .. } => self.text.len(),
        };
        let captions = vec![say::position(), say::distance(), say::text(), say::matched()];
        Pane::tape(say::window(), Tape::around(captions, columns, self.position, |place| self.column(place)))
    }

    fn behind(&self) -> Range<usize> {
        self.position.saturating_sub(self.size)..self.position
    }

    fn ahead(&self) -> Range<usize> {
        self.position..self.position + self.lookahead
    }

    fn column(&self, place: usize) -> Vec<Cell> {
        vec![Cell::new(place + 1, Emphasis::Faint), self.ruler(place), self.symbol(place), self.mark(place)]
    }

    fn ruler(&self, place: usize) -> Cell {
        if self.behind().contains(&place) {
            Cell::plain(self.position - place)
        } else if self.ahead().contains(&place) {
            Cell::new("›", Emphasis::Faint)
        } else {
            Cell::default()
        }
    }

    fn symbol(&self, place: usize) -> Cell {
        let Some(&symbol) = self.text.get(place) else { return awaiting::unknown() };
        let name = self.alphabet.name(symbol);
        match self.showing {
            Showing::Question if place == self.position => Cell::new(name, Emphasis::Active),
            Showing::Token { found, .. } if self.copy(found).contains(&place) => {
                Cell::new(name, Emphasis::Active).tinted(Tint::Match)
            }
            Showing::Token { found, has_symbol: true } if place == self.copy(found).end => {
                Cell::new(name, Emphasis::Active).tinted(Tint::Literal)
            }
            Showing::Token { found, .. } if self.source(found).contains(&place) => {
                Cell::plain(name).tinted(Tint::Match)
            }
            _ if self.behind().contains(&place) || self.ahead().contains(&place) => Cell::plain(name),
            _ => Cell::new(name, Emphasis::Faint),
        }
    }

    /// `^` under the match, and `+` under a symbol that is sent as it is.
    fn mark(&self, place: usize) -> Cell {
        match self.showing {
            Showing::Token { found, .. } if self.source(found).contains(&place) => Cell::plain("^").tinted(Tint::Match),
            Showing::Token { found, has_symbol: true } if place == self.copy(found).end => {
                Cell::plain("+").tinted(Tint::Literal)
            }
            _ => Cell::plain(Text::Empty),
        }
    }

    fn source(&self, found: Match) -> Range<usize> {
        let start = self.position - found.distance;
        start..start + found.length
    }

    fn copy(&self, found: Match) -> Range<usize> {
        self.position..self.position + found.length
    }
}
