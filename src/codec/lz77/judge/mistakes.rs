//! The known mistakes of LZ77. Each is told by undoing it, so that it is found however ties were broken.

use super::attempt::Attempt;
use super::parsing::Parsing;
use crate::codec::lz77::token::{Token, TokenFormat};
use crate::codec::lz77::words::verdicts as say;
use crate::codec::shared::lempel_ziv::judging;
use crate::codec::shared::sliding::judging::{
    DISTANCE_FROM_ZERO, NOT_PADDED, POSITION, SWAPPED, ways_to_count_positions,
};
use crate::codec::shared::sliding::matcher::{Matcher, Tie};
use crate::math::{Digits, Symbol, index_width};
use crate::trace::{Mistake, Value};

static SYMBOL_COUNTED: Mistake = Mistake { name: "symbol-in-length", message: say::symbol_counted };
static SYMBOL_NOT_PASSED: Mistake = Mistake { name: "symbol-not-passed", message: say::symbol_not_passed };
static LENGTH_TOO_WIDE: Mistake = Mistake { name: "length-too-wide", message: say::length_too_wide };
static DISTANCE_TOO_NARROW: Mistake = Mistake { name: "distance-too-narrow", message: say::distance_too_narrow };

pub(super) fn in_tokens(ours: &Parsing, theirs: &[Attempt]) -> Option<&'static Mistake> {
    if is_valid_once(ours, theirs, |token, _| Some(token)) {
        return None;
    }
    if is_valid_once(ours, theirs, |token, _| Some(Attempt { distance: token.length, length: token.distance, ..token }))
    {
        return Some(&SWAPPED);
    }
    if stays_on_the_symbol(ours, theirs) {
        return Some(&SYMBOL_NOT_PASSED);
    }
    let without_symbol = |token: Attempt, _| Some(Attempt { length: token.length.saturating_sub(1), ..token });
    if is_valid_once(ours, theirs, without_symbol) {
        return Some(&SYMBOL_COUNTED);
    }
    if is_valid_once(ours, theirs, |token, _| Some(Attempt { distance: token.distance.checked_add(1)?, ..token })) {
        return Some(&DISTANCE_FROM_ZERO);
    }
    if gives_positions(ours, theirs) { Some(&POSITION) } else { None }
}

/// Whether the tokens are valid once each is mended. `mend` is also given the token's position.
fn is_valid_once(ours: &Parsing, theirs: &[Attempt], mend: impl Fn(Attempt, u64) -> Option<Attempt>) -> bool {
    if theirs.len() != ours.tokens.len() {
        return false;
    }
    let mut position = ours.start;
    for (&attempt, our_token) in theirs.iter().zip(ours.tokens.iter()) {
        let mended = mend(attempt, position as u64);
        if !mended.is_some_and(|mended| is_match_of(ours, mended, position, our_token.length as usize)) {
            return false;
        }
        position += our_token.length as usize + 1;
    }
    true
}

fn is_match_of(ours: &Parsing, theirs: Attempt, position: usize, length: usize) -> bool {
    theirs.length == length as u64
        && ours.check_reach(theirs, position).is_ok()
        && ours.writes_what_comes(theirs, position)
}

fn gives_positions(ours: &Parsing, theirs: &[Attempt]) -> bool {
    ways_to_count_positions(ours.format.reach.window).iter().any(|distance_of| {
        is_valid_once(ours, theirs, |token, position| {
            Some(Attempt { distance: distance_of(token.distance, position), ..token })
        })
    })
}

/// After a match, the next token starts on the symbol that has just been sent.
fn stays_on_the_symbol(ours: &Parsing, theirs: &[Attempt]) -> bool {
    let format = &ours.format;
    let mut matcher = Matcher::new(&ours.text, format.reach.window, Tie::Nearest).overlapping(format.reach.may_overlap);
    let mut position = ours.start;
    let mut has_sent_the_last = false;
    for &attempt in theirs {
        if position >= ours.text.len() {
            return false;
        }
        let in_view = format.lookahead.min(ours.text.len() - position);
        let Ok(longest) = matcher.longest_match(position, in_view - 1) else { return false };
        if !is_match_of(ours, attempt, position, longest.length) {
            return false;
        }
        has_sent_the_last = position + longest.length + 1 == ours.text.len();
        position += longest.length.max(1);
    }
    has_sent_the_last
}

pub(super) fn in_codewords(ours: &Parsing, codewords: &[Value]) -> Option<&'static Mistake> {
    let format = &ours.format;
    let bits = judging::run_together(codewords)?;
    if bits.iter().any(|&digit| digit > 1) {
        return None;
    }
    let distance_bits = format.distance_bits();
    let length_bits = format.length_bits();
    let is_valid = |attempts: Option<Vec<Attempt>>| {
        attempts.is_some_and(|attempts| is_valid_once(ours, &attempts, |token, _| Some(token)))
    };

    let as_written = read(&bits, [distance_bits, length_bits], format);
    // Right bits that are cut in the wrong places show no mistake.
    if is_valid(as_written.clone()) {
        return None;
    }
    if let Some(mistake) = as_written.and_then(|attempts| in_tokens(ours, &attempts)) {
        return Some(mistake);
    }
    let length_first = read(&bits, [length_bits, distance_bits], format);
    if length_first.is_some_and(|attempts| in_tokens(ours, &attempts).is_some_and(|found| found.name == SWAPPED.name)) {
        return Some(&SWAPPED);
    }
    if is_valid(read(&bits, [distance_bits, index_width(format.lookahead as u64 + 1)], format)) {
        return Some(&LENGTH_TOO_WIDE);
    }
    if is_valid(read(&bits, [index_width(format.reach.window as u64), length_bits], format)) {
        return Some(&DISTANCE_TOO_NARROW);
    }
    if is_unpadded(ours, &bits) { Some(&NOT_PADDED) } else { None }
}

/// The tokens in `bits`, if their two numbers had these widths.
fn read(bits: &[u8], widths: [usize; 2], format: &TokenFormat) -> Option<Vec<Attempt>> {
    let mut attempts = Vec::new();
    for codeword in bits.chunks(widths[0] + widths[1] + format.symbol_bits()) {
        let (first, rest) = codeword.split_at_checked(widths[0])?;
        let (second, symbol) = rest.split_at_checked(widths[1])?;
        if symbol.len() < format.symbol_bits() {
            return None;
        }
        let next = Some(judging::symbol_in(symbol, &format.alphabet).ok()?);
        attempts.push(Attempt { distance: judging::number_in(first), length: judging::number_in(second), next });
    }
    Some(attempts)
}

/// Our own distances and lengths, each on no more bits than it needs.
fn is_unpadded(ours: &Parsing, bits: &[u8]) -> bool {
    let mut unpadded = Digits::default();
    for token in ours.tokens.iter() {
        for number in [token.distance, token.length] {
            unpadded.push_bits(number.into(), judging::bare_width(number.into()));
        }
        unpadded.push_bits(token.next.into(), ours.format.symbol_bits());
    }
    unpadded[..] == *bits
}

/// The message that comes of copying only what was written before each token. `None` if a copy then starts nowhere.
pub(crate) fn copies_cut_short(tokens: &[Token], history: &[Symbol]) -> Option<Vec<Symbol>> {
    let mut text = history.to_vec();
    for token in tokens {
        let source = text.len().checked_sub(token.distance as usize)?;
        text.extend_from_within(source..source + token.length.min(token.distance) as usize);
        text.push(token.next);
    }
    Some(text.split_off(history.len()))
}
