//! LZ77 (Ziv and Lempel, "A universal algorithm for sequential data compression", 1977).
//!
//! A window slides over the text. Each token points to the longest stretch that starts in the window and matches what
//! comes next, and then adds one symbol. The text is a history, which both sides know, followed by the message.

use super::token::{Token, TokenFormat};
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::{DecodeError, ListError, Reader};
use crate::codec::shared::sliding::copying::BadCopy;
use crate::codec::shared::sliding::matcher::{Matcher, Tie};
use crate::math::{Limit, Symbol, watch};

/// The message is the text from `start` on.
pub(super) fn encode(
    text: &[Symbol],
    start: usize,
    format: &TokenFormat,
    tie: Tie,
    log: &mut Log<Token>,
) -> Result<Vec<Token>, Limit> {
    let mut matcher = Matcher::new(text, format.reach.window, tie).overlapping(format.reach.may_overlap);
    let mut tokens = Vec::new();
    let mut position = start;
    while position < text.len() {
        watch::tick_at(tokens.len(), position, text.len());
        // Of the symbols in view, one is kept to follow the match.
        let in_view = format.lookahead.min(text.len() - position);
        let found = matcher.longest_match(position, in_view - 1)?;
        let next = text[position + found.length];
        let token = Token { distance: found.distance as u32, length: found.length as u32, next };
        tokens.push(token);
        log.see(|| token);
        position += found.length + 1;
    }
    Ok(tokens)
}

/// Gives the history, then the message. `count` is the number of symbols to decode, if it is known, and the last token
/// may run past it.
pub(super) fn decode_bits(
    digits: &[u8],
    count: Option<usize>,
    history: &[Symbol],
    format: &TokenFormat,
    log: &mut Log<Token>,
) -> Result<Vec<Symbol>, DecodeError<Flaw>> {
    let mut reader = Reader::new(digits, count);
    let mut text = history.to_vec();
    let mut turn = 0;
    while reader.next_word(text.len() - history.len())? {
        watch::tick_at(turn, reader.position(), digits.len());
        let token = format.read(&mut reader)?;
        expand(token, format, &mut text).map_err(|flaw| reader.refuse(flaw))?;
        log.see(|| token);
        turn += 1;
    }
    Ok(text)
}

/// Gives the history, then the message.
pub(super) fn decode_tokens(
    tokens: &[Token],
    history: &[Symbol],
    format: &TokenFormat,
    log: &mut Log<Token>,
) -> Result<Vec<Symbol>, ListError<Flaw>> {
    let mut text = history.to_vec();
    for (&token, number) in tokens.iter().zip(1..) {
        expand(token, format, &mut text).map_err(|flaw| ListError::Refused { number, flaw })?;
        Limit::Message.admit(text.len() - history.len())?;
        log.see(|| token);
    }
    Ok(text)
}

/// Adds what a token stands for to the text.
fn expand(token: Token, format: &TokenFormat, text: &mut Vec<Symbol>) -> Result<(), Flaw> {
    if token.length as usize >= format.lookahead {
        return Err(Flaw::PastLookahead { length: token.length as usize, lookahead: format.lookahead });
    }
    format.reach.copy(token.found(), text).map_err(Flaw::BadCopy)?;
    text.push(token.next);
    Ok(())
}

/// Why a token stands for nothing.
pub(super) enum Flaw {
    PastLookahead { length: usize, lookahead: usize },
    BadCopy(BadCopy),
}
