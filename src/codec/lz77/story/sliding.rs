//! A text beside its tokens, with the window sliding over it, as the encoder's and the decoder's chapters both show it.

use std::ops::Range;
use std::sync::Arc;

use crate::codec::lz77::method::OVERLAPPING;
use crate::codec::lz77::results::{FULL_LENGTH, OVERLAP, token_value};
use crate::codec::lz77::token::{Token, TokenFormat};
use crate::codec::lz77::words as say;
use crate::codec::shared::pieces;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Relation, Text, Working, common};
use crate::math::{Name, Symbol};
use crate::problem::Message;
use crate::trace::{Cell, Emphasis, Pane, Step, Table, Tape, Value};

pub(crate) struct Sliding {
    pub(super) format: TokenFormat,
    /// The history, then the message.
    pub(super) text: Message,
    history_length: usize,
    pub(super) tokens: Arc<Vec<Token>>,
    /// Where each token starts in the message, then where the last one ends.
    pub(super) starts: Vec<usize>,
}

/// The stretches of the text that stand out at one step.
struct Stretches {
    /// Where the window ends and the lookahead begins.
    position: usize,
    window: Range<usize>,
    lookahead: Range<usize>,
    /// What the token copies.
    matched: Range<usize>,
    /// What it stands for: the copy, and the next symbol.
    coded: Range<usize>,
}

impl Sliding {
    pub(crate) fn new(format: &TokenFormat, text: Message, history_length: usize, tokens: Arc<Vec<Token>>) -> Self {
        let starts = pieces::starts(tokens.iter().map(|token| token.length as usize + 1));
        Self { format: format.clone(), text, history_length, tokens, starts }
    }

    /// Where a token starts in the text, from 0.
    pub(super) fn position(&self, turn: usize) -> usize {
        self.history_length + self.starts[turn]
    }

    /// That position as a student numbers it, from 1.
    pub(super) fn number(&self, turn: usize) -> usize {
        self.position(turn) + 1
    }

    /// Where a token's match starts, from 1.
    pub(super) fn source(&self, turn: usize) -> usize {
        self.number(turn) - self.tokens[turn].distance as usize
    }

    /// The symbols that a token stands for.
    pub(super) fn piece(&self, turn: usize) -> &[Symbol] {
        &self.text[self.position(turn)..self.position(turn + 1)]
    }

    pub(super) fn copied(&self, turn: usize) -> Name {
        self.format.alphabet.spell(&self.piece(turn)[..self.tokens[turn].length as usize])
    }

    pub(super) fn next_symbol(&self, turn: usize) -> Name {
        self.format.alphabet.name(self.tokens[turn].next)
    }

    pub(super) fn value(&self, turn: usize) -> Value {
        token_value(&self.format.alphabet, self.tokens[turn])
    }

    pub(super) fn overlaps(&self, turn: usize) -> bool {
        self.tokens[turn].length > self.tokens[turn].distance
    }

    /// Marks a match of the greatest length, and one that overlaps, which also gets its rule and its test.
    pub(super) fn with_hard_points(&self, step: Step, turn: usize) -> Step {
        let Token { distance, length, .. } = self.tokens[turn];
        let overlaps = self.overlaps(turn);
        let step = step.point(OVERLAP, overlaps).point(FULL_LENGTH, length as usize == self.format.longest_match());
        if !overlaps {
            return step;
        }
        step.applies(&[OVERLAPPING])
            .works([Working::given("ℓ", length).is(Relation::Above, Working::given("d", distance))])
    }

    pub(super) fn views(&self, done: usize, direction: Direction) -> Vec<Pane> {
        // The decoder has all its tokens from the start, but only the text that it has written.
        let tokens_shown = direction.pick(done, self.tokens.len());
        let symbols_shown = direction.pick(self.text.len(), self.position(done));
        vec![self.table_pane(tokens_shown, done), self.window_pane(symbols_shown, done)]
    }

    pub(super) fn figures(&self) -> Vec<Pane> {
        vec![self.table_pane(self.tokens.len(), self.tokens.len()).at_rest()]
    }

    fn table_pane(&self, rows: usize, done: usize) -> Pane {
        let header = vec![Text::formula("p"), say::distance(), say::length(), common::symbol(), say::text()];
        Pane::table(say::tokens(), Table::around(header, rows, done, |turn| self.row(turn, done)))
    }

    fn row(&self, turn: usize, done: usize) -> Vec<Cell> {
        let Token { distance, length, .. } = self.tokens[turn];
        let piece = if turn < done { tape::rest_of(&self.format.alphabet, self.piece(turn), 0) } else { Text::Empty };
        let texts = [self.number(turn).into(), distance.into(), length.into(), self.next_symbol(turn).into(), piece];
        Cell::row(texts, Emphasis::progress(turn, done))
    }

    /// The text, with each symbol's position, its distance if it is in the window, and marks under the match.
    fn window_pane(&self, shown: usize, done: usize) -> Pane {
        let stretches = self.stretches(done);
        let captions = vec![say::position(), say::distance(), say::text(), say::matched()];
        let tape = Tape::around(captions, shown, stretches.position, |place| self.column(place, &stretches));
        Pane::tape(say::window(), tape)
    }

    /// Those of the last of `done` tokens. Before any, the window stands where the first will start.
    fn stretches(&self, done: usize) -> Stretches {
        let position = self.position(done.saturating_sub(1));
        let window = position.saturating_sub(self.format.window)..position;
        let lookahead = position..position + self.format.lookahead;
        let coded = position..self.position(done);
        let matched = match self.tokens[..done].last() {
            Some(token) => {
                let start = position - token.distance as usize;
                start..start + token.length as usize
            }
            None => position..position,
        };
        Stretches { position, window, lookahead, matched, coded }
    }

    fn column(&self, place: usize, stretches: &Stretches) -> Vec<Cell> {
        let is_in_window = stretches.window.contains(&place);
        let is_ahead = stretches.lookahead.contains(&place);
        let above = if is_in_window {
            Text::from(stretches.position - place)
        } else if is_ahead {
            Text::from("›")
        } else {
            Text::Empty
        };
        let emphasis = if stretches.coded.contains(&place) {
            Emphasis::Active
        } else if is_in_window || is_ahead {
            Emphasis::Plain
        } else {
            Emphasis::Faint
        };
        let symbol = self.format.alphabet.name(self.text[place]);
        let below = if stretches.matched.contains(&place) { "^" } else { "" };
        let number = Cell::new(place + 1, Emphasis::Faint);
        vec![number, Cell::new(above, Emphasis::Faint), Cell::new(symbol, emphasis), Cell::plain(below)]
    }
}
