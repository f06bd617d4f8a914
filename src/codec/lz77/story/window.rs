//! The text as a tape, with a ruler of distances over the window.

use std::ops::Range;

use crate::codec::lz77::token::{Token, TokenFormat};
use crate::codec::lz77::words as say;
use crate::codec::shared::awaiting;
use crate::lang::Text;
use crate::math::Symbol;
use crate::trace::{Cell, Emphasis, Pane, Tape, Tint};

/// How far back the tape is sure to show the text.
pub(super) const IN_SIGHT: usize = Tape::WIDTH / 2;

pub(super) struct Window<'a> {
    pub(super) format: &'a TokenFormat,
    /// As much of it as is known.
    pub(super) text: &'a [Symbol],
    /// Where the window ends and the lookahead begins, from 0.
    pub(super) position: usize,
    pub(super) showing: Showing,
}

#[derive(Clone, Copy)]
pub(super) enum Showing {
    Nothing,
    /// The token at the position is still to be found, or to be expanded.
    Question,
    Token(Token),
}

impl Window<'_> {
    pub(super) fn pane(&self) -> Pane {
        // The decoder has not written the symbol that it is asked for.
        let columns = match self.showing {
            Showing::Question => self.text.len().max(self.position + 1),
            Showing::Nothing | Showing::Token(_) => self.text.len(),
        };
        let captions = vec![say::position(), say::distance(), say::text(), say::matched()];
        Pane::tape(say::window(), Tape::around(captions, columns, self.position, |place| self.column(place)))
    }

    fn behind(&self) -> Range<usize> {
        self.position.saturating_sub(self.format.window)..self.position
    }

    fn ahead(&self) -> Range<usize> {
        self.position..self.position + self.format.lookahead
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
        let name = self.format.alphabet.name(symbol);
        match self.showing {
            Showing::Question if place == self.position => Cell::new(name, Emphasis::Active),
            Showing::Token(token) if self.copy(token).contains(&place) => {
                Cell::new(name, Emphasis::Active).tinted(Tint::Match)
            }
            Showing::Token(token) if place == self.copy(token).end => {
                Cell::new(name, Emphasis::Active).tinted(Tint::Literal)
            }
            Showing::Token(token) if self.source(token).contains(&place) => Cell::plain(name).tinted(Tint::Match),
            _ if self.behind().contains(&place) || self.ahead().contains(&place) => Cell::plain(name),
            _ => Cell::new(name, Emphasis::Faint),
        }
    }

    /// `^` under the match, and `+` under the symbol that the token adds to its copy.
    fn mark(&self, place: usize) -> Cell {
        match self.showing {
            Showing::Token(token) if self.source(token).contains(&place) => Cell::plain("^").tinted(Tint::Match),
            Showing::Token(token) if place == self.copy(token).end => Cell::plain("+").tinted(Tint::Literal),
            _ => Cell::plain(Text::Empty),
        }
    }

    fn source(&self, token: Token) -> Range<usize> {
        let start = self.position - token.distance as usize;
        start..start + token.length as usize
    }

    fn copy(&self, token: Token) -> Range<usize> {
        self.position..self.position + token.length as usize
    }
}
