//! A text beside its tokens, with the window sliding over it, as the encoder's and the decoder's chapters both show it.

use std::cmp::Ordering;
use std::sync::Arc;

use crate::codec::lz77::method::OVERLAPPING;
use crate::codec::lz77::results::{FULL_LENGTH, OVERLAP, token_value};
use crate::codec::lz77::token::{Token, TokenFormat};
use crate::codec::lz77::words as say;
use crate::codec::shared::awaiting;
use crate::codec::shared::pieces;
use crate::codec::shared::sliding::window::{Showing, Window};
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Relation, Text, Working, common};
use crate::math::{Name, Symbol};
use crate::problem::Message;
use crate::trace::{Cell, Emphasis, Pane, Step, Table, Tint, Value};

pub(crate) struct Sliding {
    pub(super) format: TokenFormat,
    /// The history, then the message.
    pub(super) text: Message,
    history_length: usize,
    pub(super) tokens: Arc<Vec<Token>>,
    /// Where each token starts in the message, then where the last one ends.
    pub(super) starts: Vec<usize>,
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

    /// After `done` tokens, the window stands where the last of them was found.
    pub(super) fn views(&self, done: usize, direction: Direction) -> Vec<Pane> {
        let showing = self.tokens[..done]
            .last()
            .map_or(Showing::Nothing, |token| Showing::Token { found: token.found(), has_symbol: true });
        let position = self.position(done.saturating_sub(1));
        let window = self.window(self.known_text(done, direction), position, showing);
        // The decoder has all its tokens from the start.
        let rows = direction.pick(done, self.tokens.len());
        let table = self.table_pane(rows, done, |turn| self.row(turn, turn < done, Emphasis::progress(turn, done)));
        vec![window, table]
    }

    /// The window has slid to where the token of this turn starts.
    pub(super) fn views_before(&self, turn: usize, direction: Direction) -> Vec<Pane> {
        let text = self.known_text(turn, direction);
        let window = self.window(text, self.position(turn), Showing::Question);
        let rows = direction.pick(turn + 1, self.tokens.len());
        let table = self.table_pane(rows, turn, |row| match row.cmp(&turn) {
            Ordering::Less => self.row(row, true, Emphasis::Plain),
            Ordering::Equal if direction == Direction::Encoding => {
                vec![Cell::plain(self.number(row)), awaiting::unknown()]
            }
            Ordering::Equal => self.row(row, false, Emphasis::Active),
            Ordering::Greater => self.row(row, false, Emphasis::Faint),
        });
        vec![window, table]
    }

    pub(super) fn figures(&self) -> Vec<Pane> {
        let rows = self.tokens.len();
        vec![self.table_pane(rows, rows, |turn| self.row(turn, true, Emphasis::Plain))]
    }

    fn window(&self, text: &[Symbol], position: usize, showing: Showing) -> Pane {
        let TokenFormat { alphabet, reach, lookahead } = &self.format;
        Window { alphabet, size: reach.window, lookahead: *lookahead, text, position, showing }.pane()
    }

    /// The decoder has only what `done` tokens have written.
    fn known_text(&self, done: usize, direction: Direction) -> &[Symbol] {
        &self.text[..direction.pick(self.text.len(), self.position(done))]
    }

    fn table_pane(&self, rows: usize, focus: usize, row: impl FnMut(usize) -> Vec<Cell>) -> Pane {
        let header = vec![Text::formula("p"), say::distance(), say::length(), common::symbol(), say::text()];
        Pane::table(say::tokens(), Table::around(header, rows, focus, row))
    }

    fn row(&self, turn: usize, is_done: bool, emphasis: Emphasis) -> Vec<Cell> {
        let Token { distance, length, .. } = self.tokens[turn];
        let piece = if is_done { tape::rest_of(&self.format.alphabet, self.piece(turn), 0) } else { Text::Empty };
        vec![
            Cell::new(self.number(turn), emphasis),
            Cell::new(distance, emphasis).tinted(Tint::Match),
            Cell::new(length, emphasis).tinted(Tint::Match),
            Cell::new(self.next_symbol(turn), emphasis).tinted(Tint::Literal),
            Cell::new(piece, emphasis),
        ]
    }
}
