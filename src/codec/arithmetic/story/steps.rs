//! The steps, and the lines of working, that are the same in either chapter.

use super::decisions;
use super::letters::{Ends, of_symbol};
use crate::codec::arithmetic::algorithm::rules::Scalings;
use crate::codec::arithmetic::method::{COUNT, CUMULATE, MEASURE, SCALE, STOP, rule_of};
use crate::codec::arithmetic::results::{CUMULATIVE, S3, SCALING};
use crate::codec::arithmetic::words::{self, steps as say};
use crate::codec::shared::coder::Rescale;
use crate::lang::{Expr, Relation, Text, Working, common, named};
use crate::math::{Alphabet, Name, Notation, Number, Symbol};
use crate::problem::common::{RATE, SIZE};
use crate::trace::Step;

/// In a longer message, a symbol's steps are routine: a handout's table says enough.
pub(super) const MOST_SYMBOLS_TOLD: usize = 8;

/// Of a larger alphabet, only the first sums and the last are worked out.
const MOST_SUMS_WORKED: Symbol = 6;
const FIRST_SUMS: Symbol = 3;

/// The sums of a larger alphabet are too many to ask for at once.
pub(super) const MOST_SUMS_ASKED: usize = 8;
/// No one lists more sums than this by hand.
const MOST_SUMS_GIVEN: usize = 256;

/// The source, with nothing worked out from it yet.
pub(super) fn opening(is_adaptive: bool) -> Step {
    Step::new(say::in_proportion()).then_if(is_adaptive, say::equal_at_first).applies(&[CUMULATE])
}

/// The table of `F`. `weight` gives the term that a symbol adds, and `letter` is what the rules call it.
pub(super) fn cumulating(
    alphabet: &Alphabet,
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
    Step::new(say::shares_end_to_end()).applies(&[CUMULATE]).works(lines)
}

/// One table shows all the sums: that before the first symbol, and one for each symbol.
pub(super) fn giving_sums(step: Step, alphabet: &Alphabet) -> Step {
    (0..=alphabet.len().min(MOST_SUMS_GIVEN)).fold(step, |step, item| step.gives(&[&CUMULATIVE], item))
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

pub(super) fn scaling(scalings: Scalings, rescale: Rescale, sentence: Text) -> Step {
    decisions::which_scaling(Step::new(sentence), scalings, Some(rescale))
        .applies(&[SCALE, rule_of(rescale)])
        .routine(true)
        .point(SCALING, true)
        .point(S3, rescale == Rescale::S3)
}

/// The end of a symbol's scalings.
pub(super) fn settling(scalings: Scalings) -> Step {
    decisions::which_scaling(Step::new(say::no_scaling()), scalings, None).applies(&[SCALE]).routine(true)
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

/// The size and the rate of a message that is not empty.
pub(super) fn measuring(bits: usize, symbols: usize) -> Step {
    let rate = Text::Number(Number::ratio(bits, symbols), Notation::Decimals);
    let line = Working::new(words::rate(), named("L", bits) / named("n", symbols), &rate)
        .with_secret_inputs(true)
        .then(words::per_symbol(rate));
    Step::new(common::all_bits(bits, symbols)).applies(&[MEASURE]).works([line]).gives(&[&SIZE, &RATE], 0)
}

pub(super) fn stopping(symbols: usize, stop: Option<&Name>) -> Step {
    let sentence = match stop {
        Some(stop) => say::stops_at_symbol(stop.clone(), symbols),
        None => say::stops(symbols),
    };
    Step::new(sentence).applies(&[STOP])
}
