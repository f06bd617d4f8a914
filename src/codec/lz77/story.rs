//! A step for each token, with the window sliding over the text.

use std::ops::Range;
use std::sync::Arc;

use super::results::{FULL_LENGTH, OVERLAP, TOKENS, token_value};
use super::token::{Token, TokenFormat};
use super::words as say;
use crate::codec::shared::pieces;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common};
use crate::math::{Symbol, Words};
use crate::problem::Message;
use crate::problem::common::{BITS, DECODED, WORDS};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Tape, Value};

pub(super) struct Sliding {
    format: TokenFormat,
    /// The history, then the message.
    text: Message,
    history_length: usize,
    tokens: Vec<Token>,
    words: Arc<Words>,
    direction: Direction,
    /// Where each token starts in the message, then where the last one ends.
    starts: Vec<usize>,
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
    pub(super) fn new(
        format: &TokenFormat,
        text: Message,
        history_length: usize,
        tokens: Vec<Token>,
        words: Arc<Words>,
        direction: Direction,
    ) -> Self {
        let starts = pieces::starts(tokens.iter().map(|token| token.length as usize + 1));
        Self { format: format.clone(), text, history_length, tokens, words, direction, starts }
    }

    /// Where a token starts in the text.
    fn position(&self, turn: usize) -> usize {
        self.history_length + self.starts[turn]
    }

    /// The symbols that a token stands for.
    fn piece(&self, turn: usize) -> &[Symbol] {
        &self.text[self.position(turn)..self.position(turn + 1)]
    }

    fn opening_step(&self) -> Step {
        let format = &self.format;
        let longest = format.lookahead - 1;
        Step::new(say::start(
            format.window,
            longest,
            format.distance_bits(),
            format.length_bits(),
            format.symbol_bits(),
        ))
    }

    fn token_step(&self, turn: usize) -> Step {
        let token = self.tokens[turn];
        let overlaps = token.length > token.distance;
        let is_full_length = token.length as usize + 1 == self.format.lookahead;
        let is_last = turn + 1 == self.tokens.len();
        let step = Step::new(self.token_sentence(turn))
            .then_if(overlaps, say::overlaps)
            .routine(!overlaps && !is_last)
            .point(OVERLAP, overlaps)
            .point(FULL_LENGTH, is_full_length);

        let value = token_value(&self.format.alphabet, token);
        match self.direction {
            Direction::Encoding => step
                .then_if(is_last, || common::all_bits(self.words.digits.len(), self.starts[turn + 1]))
                .gives(&[&TOKENS, &WORDS, &BITS], turn)
                .asks(say::ask_token(), value),
            Direction::Decoding => {
                let piece = self.format.alphabet.spell(self.piece(turn));
                step.gives(&[&DECODED], self.starts[turn]).asks(say::ask_piece(value.text()), Value::Name(piece))
            }
        }
    }

    fn token_sentence(&self, turn: usize) -> Text {
        let alphabet = &self.format.alphabet;
        let token = self.tokens[turn];
        let copied = alphabet.spell(&self.piece(turn)[..token.length as usize]);
        let next = alphabet.name(token.next);
        let written = token_value(alphabet, token).text();
        match self.direction {
            Direction::Encoding if token.length == 0 => say::no_match(next, written),
            Direction::Encoding => say::matches(copied, token.distance, next, written),
            Direction::Decoding if token.length == 0 => say::no_copy(written, next),
            Direction::Decoding => say::copies(written, token.length, token.distance, copied, next),
        }
    }

    fn table_pane(&self, done: usize) -> Pane {
        // The decoder has all its tokens from the start.
        let rows = match self.direction {
            Direction::Encoding => done,
            Direction::Decoding => self.tokens.len(),
        };
        let header = vec![say::distance(), say::length(), say::next(), say::text(), common::word()];
        Pane::table(say::tokens(), Table::around(header, rows, done, |turn| self.row(turn, done)))
    }

    fn row(&self, turn: usize, done: usize) -> Vec<Cell> {
        let alphabet = &self.format.alphabet;
        let Token { distance, length, next } = self.tokens[turn];
        let piece = if turn < done { tape::rest_of(alphabet, self.piece(turn), 0) } else { Text::Empty };
        let word = self.words.get(turn);
        let texts = [distance.into(), length.into(), alphabet.name(next).into(), piece, word.into()];
        Cell::row(texts, Emphasis::progress(turn, done))
    }

    /// The text, with each symbol's distance over the window, and marks under the match.
    fn window_pane(&self, done: usize) -> Pane {
        // The decoder has only what it has written.
        let shown = match self.direction {
            Direction::Encoding => self.text.len(),
            Direction::Decoding => self.position(done),
        };
        let stretches = self.stretches(done);
        let captions = vec![say::distance(), say::text(), say::matched()];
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
        vec![Cell::new(above, Emphasis::Faint), Cell::new(symbol, emphasis), Cell::plain(below)]
    }
}

impl Chapter for Sliding {
    fn title(&self) -> Text {
        self.direction.title()
    }

    fn steps(&self) -> usize {
        self.tokens.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 { self.opening_step() } else { self.token_step(at - 1) }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.table_pane(at), self.window_pane(at)]
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.table_pane(self.tokens.len()).at_rest()]
    }
}
