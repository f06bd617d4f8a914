//! The steps, and the lines of working, that are the same in either chapter.

use super::letters::{Ends, of_symbol};
use crate::codec::arithmetic::method::{COUNT, CUMULATE, SCALE, STOP, rule_of};
use crate::codec::arithmetic::results::{S3, SCALING};
use crate::codec::arithmetic::words::{self, steps as say};
use crate::codec::shared::coder::Rescale;
use crate::lang::{Expr, Relation, Text, Working, named};
use crate::math::{Alphabet, Notation, Number, Symbol};
use crate::trace::Step;

/// In a longer message, a symbol's steps are routine: a handout's table says enough.
pub(super) const MOST_SYMBOLS_TOLD: usize = 8;

/// Of a larger alphabet, only the first sums and the last are worked out.
const MOST_SUMS_WORKED: Symbol = 6;
const FIRST_SUMS: Symbol = 3;

/// The table of `F`. `weight` gives the term that a symbol adds, and `letter` is what the rules call it.
pub(super) fn cumulating(
    alphabet: &Alphabet,
    is_adaptive: bool,
    letter: &'static str,
    weight: impl Fn(Symbol) -> Text,
    ends: impl Fn(Symbol) -> Ends,
) -> Step {
    let symbols = alphabet.len() as Symbol;
    let worked: Vec<Symbol> = if symbols <= MOST_SUMS_WORKED {
        (0..symbols).collect()
    } else {
        (0..FIRST_SUMS).chain([symbols - 1]).collect()
    };
    let mut lines = Vec::new();
    for symbol in worked {
        let ends = ends(symbol);
        let term = named(of_symbol(letter, alphabet, symbol), weight(symbol));
        let sum = if symbol == 0 { term } else { ends.named_start() + term };
        lines.push(Working::new(ends.end_name, sum, ends.end));
    }
    Step::new(say::shares_end_to_end()).then_if(is_adaptive, say::equal_at_first).applies(&[CUMULATE]).works(lines)
}

/// The test that a decoder's position lies in a share.
pub(super) fn within(ends: &Ends, position: impl Into<Expr>) -> Working {
    Working::given(&ends.start_name, &ends.start)
        .is(Relation::AtMost, Working::given("t", position))
        .is(Relation::Below, Working::given(&ends.end_name, &ends.end))
}

/// `count` and `total` are those that the symbol was coded with.
pub(super) fn counting(alphabet: &Alphabet, symbol: Symbol, count: u64, total: u64) -> Step {
    let name = of_symbol("n", alphabet, symbol);
    let raised = Working::new(&name, named(&name, count) + 1u8, count + 1);
    let total = Working::new("T", named("T", total) + 1u8, total + 1);
    Step::new(say::counted(alphabet.name(symbol))).applies(&[COUNT]).works([raised, total]).routine(true)
}

pub(super) fn scaling(rescale: Rescale, sentence: Text) -> Step {
    Step::new(sentence)
        .applies(&[SCALE, rule_of(rescale)])
        .routine(true)
        .point(SCALING, true)
        .point(S3, rescale == Rescale::S3)
}

/// Adds to a scaling what it does to an encoder's output, given the bits that it wrote and those pending after it.
pub(super) fn with_output(step: Step, rescale: Rescale, written: &[u8], pending: usize) -> Step {
    if rescale == Rescale::S3 {
        let one_more = Working::new("u", named("u", pending - 1) + 1u8, pending);
        return Step { sentence: step.sentence.then(say::waits()), ..step }.works([one_more]);
    }
    Step { sentence: step.sentence.then(writing(written)), ..step }
}

/// A bit, and the pending bits that it releases.
pub(super) fn writing(written: &[u8]) -> Text {
    let (own_bit, opposites) = written.split_at(1);
    if opposites.is_empty() {
        say::writes(own_bit)
    } else {
        say::writes_with_pending(own_bit, opposites.len(), opposites)
    }
}

/// `None` for an empty message.
pub(super) fn rate(bits: usize, symbols: usize) -> Option<Working> {
    if symbols == 0 {
        return None;
    }
    let rate = Text::Number(Number::ratio(bits, symbols), Notation::Decimals);
    Some(Working::new(words::rate(), Expr::from(bits) / symbols, &rate).then(words::per_symbol(rate)))
}

pub(super) fn stopping(symbols: usize) -> Step {
    Step::new(say::stops(symbols)).applies(&[STOP])
}
