//! The tape that most traces show: a message over its code words, or the other way round.

use std::sync::Arc;

use crate::lang::{Expr, Text, Working, common, text};
use crate::math::{Alphabet, Digits, Symbol, Words};
use crate::trace::{Cell, Emphasis, Pane, Tape};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Direction {
    Encoding,
    Decoding,
}

impl Direction {
    /// A trace that holds digits to read is a decoder's.
    pub(crate) fn of<T>(digits: &Option<T>) -> Self {
        if digits.is_some() { Self::Decoding } else { Self::Encoding }
    }

    pub(crate) fn pick<T>(self, encoding: T, decoding: T) -> T {
        if self == Self::Encoding { encoding } else { decoding }
    }

    pub(crate) fn title(self) -> Text {
        self.pick(common::encoding(), common::decoding())
    }
}

/// The items of an input, each over what it gives once it is among the `done` first.
pub(crate) fn by_item(len: usize, done: usize, item: impl Fn(usize) -> [Text; 2]) -> Pane {
    input_over_output(len, done, |index| {
        let [input, output] = item(index);
        let texts = if index < done { vec![input, output] } else { vec![input] };
        Cell::row(texts, Emphasis::progress(index, done))
    })
}

/// Symbols over their words.
pub(crate) fn by_symbol(words: &Words, done: usize, symbol: impl Fn(usize) -> Text) -> Pane {
    by_item(words.len(), done, |index| [symbol(index), words.get(index).into()])
}

/// The `done` first pieces of an input, each over what it gives, then the `rest` of the input, still uncut.
pub(crate) fn by_piece(done: usize, piece: impl Fn(usize) -> [Text; 2], rest: Text) -> Pane {
    let columns = if rest.is_empty() { done } else { done + 1 };
    input_over_output(columns, done, |index| {
        if index < done {
            Cell::row(piece(index), Emphasis::progress(index, done))
        } else {
            vec![Cell::new(&rest, Emphasis::Faint)]
        }
    })
}

fn input_over_output(columns: usize, done: usize, column: impl FnMut(usize) -> Vec<Cell>) -> Pane {
    let captions = vec![common::input(), common::output()];
    Pane::tape(common::message(), Tape::around(captions, columns, done, column))
}

/// The `done` first words of `digits`, each over what it decodes to. Where the others end is not shown.
pub(crate) fn by_word(words: &Words, digits: &[u8], done: usize, symbol: impl Fn(usize) -> Text) -> Pane {
    let read = if done == 0 { 0 } else { words.span(done - 1).end };
    let unread = &digits[read.min(digits.len())..];
    by_piece(done, |index| [words.get(index).into(), symbol(index)], Text::digits(unread))
}

/// `by_symbol` for an encoder, `by_word` for a decoder of the digits given.
pub(crate) fn either_way(
    words: &Words,
    decoding: &Option<Arc<Digits>>,
    done: usize,
    symbol: impl Fn(usize) -> Text,
) -> Pane {
    match decoding {
        Some(digits) => by_word(words, digits, done, symbol),
        None => by_symbol(words, done, symbol),
    }
}

/// The start of what is left of a message, for `by_piece`.
pub(crate) fn rest_of(alphabet: &Alphabet, message: &[Symbol], from: usize) -> Text {
    const SHOWN: usize = 40;
    let rest = &message[from.min(message.len())..];
    match rest.len() {
        0 => Text::Empty,
        1..=SHOWN => alphabet.spell(rest).into(),
        _ => text!(alphabet.spell(&rest[..SHOWN]), "…"),
    }
}

/// For a message cut into phrases: `by_piece` with the `rest` of it for an encoder, `by_word` for a decoder.
pub(crate) fn by_phrase(
    words: &Words,
    decoding: &Option<Arc<Digits>>,
    done: usize,
    phrase: impl Fn(usize) -> Text,
    rest: Text,
) -> Pane {
    match decoding {
        Some(digits) => by_word(words, digits, done, phrase),
        None => by_piece(done, |index| [phrase(index), words.get(index).into()], rest),
    }
}

/// The lengths of binary words, added up. Those that follow one another with one length make one term.
pub(crate) fn size_working(words: &Words) -> Option<Working> {
    if words.len() < 2 {
        return None;
    }
    let lengths: Vec<usize> = words.iter().map(<[u8]>::len).collect();
    let runs: Vec<&[usize]> = lengths.chunk_by(|before, next| before == next).collect();
    let terms = Expr::sum(runs.len(), |run| match runs[run] {
        [length] => Expr::from(*length),
        alike => Expr::from(alike.len()) * alike[0],
    });
    let size = words.digits.len();
    Some(Working::new("L", terms, size).then(common::bit_unit(size)))
}

/// The bits of an arithmetic coder, which belong to no symbol in particular.
pub(crate) enum Stream {
    Written(Arc<Words>),
    Read(Arc<Digits>),
}

impl Stream {
    pub(crate) fn direction(&self) -> Direction {
        if matches!(self, Self::Read(_)) { Direction::Decoding } else { Direction::Encoding }
    }

    pub(crate) fn digits(&self) -> &[u8] {
        match self {
            Self::Written(words) => &words.digits,
            Self::Read(digits) => digits,
        }
    }

    /// The `done` first of some symbols, each with the bits that it settled. `end` says where a symbol's bits end,
    /// and once the stream has `ended`, the last symbol takes those that are left.
    pub(crate) fn tape(
        &self,
        symbols: usize,
        done: usize,
        ended: bool,
        end: impl Fn(usize) -> usize,
        symbol: impl Fn(usize) -> Text,
    ) -> Pane {
        let digits = self.digits();
        let start = |index: usize| match index {
            0 => 0,
            _ if ended && index == done => digits.len(),
            _ => end(index - 1).min(digits.len()),
        };
        let bits = |index: usize| Text::digits(&digits[start(index)..start(index + 1)]);
        match self {
            // A decoder that is given a number has no bits to read.
            Self::Read(_) if digits.is_empty() => {
                let found = |index: usize| Cell::row([symbol(index)], Emphasis::progress(index, done));
                Pane::tape(common::message(), Tape::around(vec![common::output()], done, done, found))
            }
            Self::Read(_) => by_piece(done, |index| [bits(index), symbol(index)], Text::digits(&digits[start(done)..])),
            Self::Written(_) => by_item(symbols, done, |index| {
                let settled = if index < done { bits(index) } else { Text::Empty };
                [symbol(index), settled]
            }),
        }
    }

    /// The last words of an adaptive model's trace.
    pub(crate) fn closing(&self, symbols: usize) -> Text {
        match self {
            Self::Written(words) => common::costs_written(symbols, words.digits.len()),
            Self::Read(_) => common::decoded_count(symbols).then(common::costs_read()),
        }
    }
}
