//! A step for each token, with the window sliding over the text.

use std::sync::Arc;

use super::{FULL_LENGTH, OVERLAP, Setup, TOKENS, Token, words as say};
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common};
use crate::math::Words;
use crate::problem::Message;
use crate::problem::common::{BITS, DECODED, WORDS};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Tape, Value};

pub(super) struct Sliding {
    setup: Setup,
    tokens: Arc<Vec<Token>>,
    /// With the history.
    text: Message,
    words: Arc<Words>,
    direction: Direction,
    /// Where each token starts in the message.
    starts: Vec<usize>,
}

impl Sliding {
    pub(super) fn new(
        setup: Setup,
        tokens: Arc<Vec<Token>>,
        text: Message,
        words: Arc<Words>,
        direction: Direction,
    ) -> Self {
        Self {
            starts: crate::codec::shared::pieces::starts(tokens.iter().map(|token| token.length as usize + 1)),
            setup,
            tokens,
            text,
            words,
            direction,
        }
    }

    fn position(&self, index: usize) -> usize {
        self.setup.history.len() + self.starts[index]
    }

    fn piece(&self, index: usize) -> &[u32] {
        &self.text[self.position(index)..self.position(index + 1)]
    }

    /// The text, with each symbol's distance over the window, and marks under the match and its copy.
    fn window(&self, at: usize) -> Pane {
        let index = at.saturating_sub(1);
        let (position, token) = (self.position(index), self.tokens.get(index).filter(|_| at > 0));
        let (distance, length) = token.map_or((0, 0), |token| (token.distance as usize, token.length as usize));
        let known = self.direction.pick(self.text.len(), self.position(at));
        let column = |place: usize| {
            let back = position.checked_sub(place).filter(|back| (1..=self.setup.window).contains(back));
            let is_ahead = (position..position + self.setup.lookahead).contains(&place);
            let is_matched = (position - distance..position - distance + length).contains(&place);
            let emphasis = match token {
                Some(_) if (position..=position + length).contains(&place) => Emphasis::Active,
                _ if back.is_some() || is_ahead => Emphasis::Plain,
                _ => Emphasis::Faint,
            };
            let above = back.map_or(if is_ahead { "›".into() } else { Text::Empty }, Text::from);
            vec![
                Cell::new(above, Emphasis::Faint),
                Cell::new(self.setup.alphabet.name(self.text[place]), emphasis),
                Cell::plain(if is_matched { "^" } else { "" }),
            ]
        };
        Pane::tape(
            say::window(),
            Tape::around(vec![say::distance(), say::text(), say::matched()], known, position, column),
        )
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
        let (setup, [distance_bits, length_bits, symbol_bits]) = (&self.setup, self.setup.widths());
        let Some(index) = at.checked_sub(1) else {
            return Step::new(say::start(setup.window, setup.lookahead - 1, distance_bits, length_bits, symbol_bits));
        };
        let (token, piece) = (self.tokens[index], self.piece(index));
        let (copied, next, written) = (
            setup.alphabet.spell(&piece[..piece.len() - 1]),
            setup.alphabet.name(token.next),
            setup.value(token).text(),
        );
        let overlaps = token.length > token.distance;
        let sentence = match (self.direction, token.length) {
            (Direction::Encoding, 0) => say::no_match(next, written),
            (Direction::Encoding, _) => say::matches(copied, token.distance, next, written),
            (Direction::Decoding, 0) => say::no_copy(written, next),
            (Direction::Decoding, _) => say::copies(written, token.length, token.distance, copied, next),
        };
        let step = Step::new(sentence).then_if(overlaps, say::overlaps).routine(!overlaps && at < self.tokens.len());
        let step = step.point(OVERLAP, overlaps).point(FULL_LENGTH, token.length as usize + 1 == setup.lookahead);
        match self.direction {
            Direction::Encoding => step
                .then_if(at == self.tokens.len(), || common::all_bits(self.words.digits.len(), self.starts[at]))
                .gives(&[&TOKENS, &WORDS, &BITS], index)
                .asks(say::ask_token(), setup.value(token)),
            Direction::Decoding => step
                .gives(&[&DECODED], self.starts[index])
                .asks(say::ask_piece(setup.value(token).text()), Value::Name(setup.alphabet.spell(piece))),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let header = vec![say::distance(), say::length(), say::next(), say::text(), common::word()];
        let table = Table::around(header, self.direction.pick(at, self.tokens.len()), at, |index| {
            let (token, alphabet) = (self.tokens[index], &self.setup.alphabet);
            let piece = (index < at).then(|| tape::rest_of(alphabet, self.piece(index), 0));
            Cell::row(
                [
                    token.distance.into(),
                    token.length.into(),
                    alphabet.name(token.next).into(),
                    piece.into(),
                    self.words.get(index).into(),
                ],
                Emphasis::progress(index, at),
            )
        });
        vec![Pane::table(say::tokens(), table), self.window(at)]
    }

    fn figures(&self) -> Vec<Pane> {
        self.views(self.tokens.len()).into_iter().take(1).map(Pane::at_rest).collect()
    }
}
