//! A student's choice among equally long matches, and the words that follow from their own tokens.

use std::sync::Arc;

use super::algorithm;
use super::token::{Token, TokenFormat};
use crate::codec::shared::log::Log;
use crate::math::{Alphabet, Words};
use crate::problem::Message;
use crate::trace::{Ruling, Value};

/// Adopts tokens that differ from ours only in which of the longest matches they point to.
pub(super) struct TieJudge {
    pub(super) format: TokenFormat,
    /// The history, then from `start` on the message.
    pub(super) text: Message,
    pub(super) start: usize,
    pub(super) ours: Arc<Vec<Token>>,
    /// Whether the problem leaves the choice free, which it then is at each token.
    pub(super) is_tie_open: bool,
}

impl TieJudge {
    pub(super) fn rule_on(&self, given: &Value) -> Option<Ruling> {
        let theirs = tokens_of(given, &self.format.alphabet)?;
        if self.is_tie_open && self.is_as_greedy(&theirs) && self.decodes_to_the_text(&theirs) {
            return Some(Ruling::default().adopting(given.clone()));
        }
        None
    }

    fn is_as_greedy(&self, theirs: &[Token]) -> bool {
        if theirs.len() != self.ours.len() {
            return false;
        }
        for (their_token, our_token) in theirs.iter().zip(self.ours.iter()) {
            let they_point_back = their_token.distance != 0;
            let we_point_back = our_token.distance != 0;
            if their_token.length != our_token.length || they_point_back != we_point_back {
                return false;
            }
        }
        true
    }

    fn decodes_to_the_text(&self, theirs: &[Token]) -> bool {
        let history = &self.text[..self.start];
        match algorithm::decode_tokens(theirs, history, &self.format, &mut Log::off()) {
            Ok(text) => text == *self.text,
            Err(_) => false,
        }
    }
}

pub(super) fn words_of_tokens(given: &Value, format: &TokenFormat) -> Option<Words> {
    let tokens = tokens_of(given, &format.alphabet)?;
    format.words(&tokens).ok()
}

/// `None` if some item is no token over this alphabet.
pub(super) fn tokens_of(given: &Value, alphabet: &Alphabet) -> Option<Vec<Token>> {
    given.each(|item| token_of(item, alphabet))
}

fn token_of(item: &Value, alphabet: &Alphabet) -> Option<Token> {
    let Value::Tuple(fields) = item else { return None };
    let [distance, length, next, ..] = fields.as_slice() else { return None };
    Some(Token {
        distance: u32::try_from(distance.to_u64()?).ok()?,
        length: u32::try_from(length.to_u64()?).ok()?,
        next: alphabet.find(&next.as_name()?.text)?,
    })
}
