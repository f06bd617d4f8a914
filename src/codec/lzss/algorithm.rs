//! LZSS (Storer and Szymanski, "Data compression via textual substitution", 1982).
//!
//! As in LZ77, a window slides over the text. But a token is either a match or a symbol, and a flag says which. The
//! text is a history, which both sides know, followed by the message.

use super::token::{Token, TokenFormat};
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::{DecodeError, ListError, Reader};
use crate::codec::shared::sliding::copying::BadCopy;
use crate::codec::shared::sliding::matcher::{Match, Matcher, Tie};
use crate::math::{Limit, Symbol, watch};

/// The message is the text from `start` on. The log has the longest match at each token, even one too short to send.
pub(super) fn encode(
    text: &[Symbol],
    start: usize,
    format: &TokenFormat,
    tie: Tie,
    log: &mut Log<Match>,
) -> Result<Vec<Token>, Limit> {
    let mut matcher = Matcher::new(text, format.reach.window, tie).overlapping(format.reach.may_overlap);
    let mut tokens = Vec::new();
    let mut position = start;
    while position < text.len() {
        watch::tick_at(tokens.len(), position, text.len());
        let in_view = format.longest.min(text.len() - position);
        let found = matcher.longest_match(position, in_view)?;
        let token =
            if found.length >= format.shortest { Token::of_match(found) } else { Token::Literal(text[position]) };
        tokens.push(token);
        log.see(|| found);
        position += token.symbols();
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
) -> Result<Vec<Symbol>, ListError<Flaw>> {
    let mut text = history.to_vec();
    for (&token, number) in tokens.iter().zip(1..) {
        expand(token, format, &mut text).map_err(|flaw| ListError::Refused { number, flaw })?;
        Limit::Message.admit(text.len() - history.len())?;
    }
    Ok(text)
}

/// Adds what a token stands for to the text.
fn expand(token: Token, format: &TokenFormat, text: &mut Vec<Symbol>) -> Result<(), Flaw> {
    match token {
        Token::Literal(symbol) => text.push(symbol),
        Token::Match { length, .. } if !format.lengths().contains(&(length as usize)) => {
            return Err(Flaw::Length(length));
        }
        Token::Match { .. } => format.reach.copy(token.found(), text).map_err(Flaw::BadCopy)?,
    }
    Ok(())
}

/// Why a token stands for nothing.
pub(super) enum Flaw {
    /// No match has this length.
    Length(u32),
    BadCopy(BadCopy),
}
