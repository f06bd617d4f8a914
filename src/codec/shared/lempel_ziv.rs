//! What the three Lempel-Ziv codes tell alike: fields written in binary, and how a trace ends.

pub(crate) mod judging;
pub(crate) mod tuples;
mod words;
pub(crate) mod yours;

use std::ops::Range;

use self::words as say;
use super::phrases::{Dictionary, EMPTY, Id};
use super::tape::{self, Direction};
use crate::lang::{Expr, Text, Working, common, named, statement};
use crate::math::{Alphabet, Symbol, Words};
use crate::problem::Job;
use crate::problem::common::{BITS, DECODED, RATE, SIZE, WORDS};
use crate::trace::{Cell, Choice, Emphasis, Pane, Rule, Rules, Step, Tape, Worksheet};

pub(crate) const SYMBOL_BITS: Rule = Rule("symbol bits");
const ENDING: Rule = Rule("ending");

/// A decision among more than these is not put to a student.
pub(crate) const MOST_OPTIONS: usize = 9;
/// A larger dictionary is no hand work.
const MOST_PHRASES: Id = 400;

pub(crate) fn add_symbol_rule(rules: &mut Rules) {
    rules.add(SYMBOL_BITS, say::symbol_rule());
}

/// The rule of `encoder_ending` or of `decoder_ending`.
pub(crate) fn add_ending_rule(rules: &mut Rules, direction: Direction) {
    rules.add(ENDING, direction.pick(say::rate_rule(), say::stop_rule()));
}

pub(crate) fn symbol_fact(alphabet: &Alphabet) -> Text {
    say::symbol_fact(alphabet.literal_width())
}

pub(crate) fn pose_rate(job: &mut Job) {
    job.pose(&RATE, statement::ask_rate(), statement::rate_hint());
}

/// The codewords, and the bits that they make, are written a row for each. `working` adds what comes before one.
pub(crate) fn declare_codeword_worksheets(job: &mut Job, working: impl Fn(Worksheet) -> Worksheet) {
    for output in [&WORDS, &BITS] {
        let worksheet = Worksheet::of_items([common::word()]).open_ended();
        job.outcome(output).expect("it was put").answered_in(working(worksheet));
    }
}

/// Asks which of the phrases up to `newest` is the `longest` to come next. Those that start like it are offered.
pub(crate) fn choosing_phrase(
    step: Step,
    alphabet: &Alphabet,
    dictionary: &Dictionary,
    newest: Id,
    longest: Id,
) -> Step {
    if longest == EMPTY || newest > MOST_PHRASES {
        return step;
    }
    let first = dictionary.first_symbol(longest);
    let alike: Vec<Id> = (1..=newest).filter(|&id| dictionary.first_symbol(id) == first).collect();
    if alike.len() > MOST_OPTIONS {
        return step;
    }
    let choice = Choice {
        options: alike.iter().map(|&id| dictionary.name(alphabet, id).into()).collect(),
        right: alike.iter().position(|&id| id == longest).expect("it is a known phrase"),
        advice: say::longest_advice(),
    };
    step.chooses(say::ask_longest(), choice)
}

/// The width of a field that may hold so many `values`.
pub(crate) fn width(name: &'static str, values: Expr, bits: usize) -> Working {
    Working::new(name, values.log2().ceil(), bits)
}

/// The width of a field that has one value only, and is given a bit all the same.
pub(crate) fn raised_width(name: &'static str, values: Expr, bits: usize) -> Working {
    Working::new(name, values.log2().ceil().max(1u8), bits)
}

pub(crate) fn symbol_width(alphabet: &Alphabet) -> Working {
    let symbols = named("N", alphabet.len());
    let bits = alphabet.literal_width();
    if alphabet.len() == 1 { raised_width("w_x", symbols, bits) } else { width("w_x", symbols, bits) }
}

/// A number written in binary, or read from it. A field of no bits has nothing to show.
pub(crate) fn field(name: impl Into<Text>, value: u64, bits: &[u8], direction: Direction) -> Option<Working> {
    if bits.is_empty() {
        return None;
    }
    let binary = Expr::in_base(bits, 2);
    Some(match direction {
        Direction::Encoding => Working::new(name, value, binary),
        Direction::Decoding => Working::new(name, binary, value),
    })
}

pub(crate) fn symbol_field(alphabet: &Alphabet, symbol: Symbol, bits: &[u8], direction: Direction) -> Option<Working> {
    // The decoder has yet to find out which symbol it is.
    let name = direction.pick(Text::from(alphabet.name(symbol)), Text::formula("x"));
    field(say::place_of(name), symbol.into(), bits, direction)
}

/// The places of the symbols, with the one that is `sent` marked.
pub(crate) fn alphabet_pane(alphabet: &Alphabet, sent: Option<Symbol>) -> Pane {
    let sent = sent.map(|symbol| symbol as usize);
    let tape = Tape::around(vec![common::symbol(), say::place()], alphabet.len(), sent.unwrap_or(0), |place| {
        Cell::row([alphabet.name(place as Symbol).into(), place.into()], Emphasis::active_if(sent == Some(place)))
    });
    Pane::tape(say::alphabet(), tape)
}

pub(crate) fn encoder_ending(alphabet: &Alphabet, words: &Words, symbols: usize) -> Step {
    let bits = words.digits.len();
    let mut sentence = common::all_bits(bits, symbols);
    let mut working = None;
    if symbols > 0 {
        let rate = bits as f64 / symbols as f64;
        let division = named("L", bits) / named("n", symbols);
        sentence = sentence.then(say::against_fixed_length(alphabet.literal_width()));
        working = Some(Working::new(say::rate(), division, rate).then(say::rate_unit(rate)));
    }
    Step::new(sentence).applies(&[ENDING]).works(tape::size_working(words)).works(working).gives(&[&SIZE, &RATE], 0)
}

/// A decoder's step, as the one that gives each symbol at these places of the message.
pub(crate) fn giving_symbols(step: Step, places: Range<usize>) -> Step {
    places.fold(step, |step, place| step.gives(&[&DECODED], place))
}

/// The last phrase may run past the count that was asked for, and leave digits unread.
pub(crate) fn decoder_ending(symbols: usize, spare_symbols: usize, spare_digits: usize) -> Step {
    Step::new(common::all_decoded(symbols, spare_symbols, spare_digits)).applies(&[ENDING])
}
