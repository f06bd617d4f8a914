//! A text beside the tokens that it is cut into. Turns count the tokens from 0.

use std::sync::{Arc, OnceLock};

use super::results::token_value;
use super::token::{Token, TokenFormat};
use crate::codec::shared::pieces;
use crate::math::Name;
use crate::problem::Message;
use crate::trace::Value;

pub(crate) struct Parse {
    pub(super) format: TokenFormat,
    /// The history, then from `start` on the message.
    pub(super) text: Message,
    pub(super) start: usize,
    pub(super) tokens: Arc<Vec<Token>>,
    /// Where each token starts in the message, then where the last one ends. Coding a file never asks for them.
    starts: OnceLock<Vec<usize>>,
}

impl Parse {
    pub(super) fn new(format: &TokenFormat, text: Message, start: usize, tokens: Arc<Vec<Token>>) -> Self {
        Self { format: format.clone(), text, start, tokens, starts: OnceLock::new() }
    }

    /// Where a token starts in the text, from 0. The turn after the last starts at its end.
    pub(super) fn position(&self, turn: usize) -> usize {
        let starts = self.starts.get_or_init(|| pieces::starts(self.tokens.iter().map(|token| token.symbols())));
        self.start + starts[turn]
    }

    /// That position as a student numbers it, from 1.
    pub(super) fn number(&self, turn: usize) -> usize {
        self.position(turn) + 1
    }

    /// The symbols that a token stands for.
    pub(super) fn piece(&self, turn: usize) -> Name {
        self.format.alphabet.spell(&self.text[self.position(turn)..self.position(turn + 1)])
    }

    pub(super) fn value(&self, turn: usize) -> Value {
        token_value(&self.format.alphabet, self.tokens[turn])
    }
}
