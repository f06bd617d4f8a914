//! A problem of adaptive Huffman coding, in words.

use super::algorithm::literals::Literals;
use super::algorithm::siblings::Method;
use super::inputs::AdaptiveInputs;
use super::keys::{LITERALS, METHOD};
use super::words::statement as say;
use super::words::{literal, literals};
use crate::lang::{common, statement};
use crate::math::Symbol;
use crate::problem::common::{BITS, DECODED, RATE, WORDS};
use crate::problem::{Headings, Job};
use crate::trace::{Cell, Pane, Role, Tape};

/// The literals of a larger alphabet are given by their rule.
const MOST_LITERALS_LISTED: usize = 16;

/// With no `method`, the tree is rebuilt.
pub(super) fn state(job: &mut Job, inputs: &AdaptiveInputs, method: Option<Method>) {
    state_literals(job, inputs);
    job.state(Role::Method, &[], say::adaptive_code());
    match method {
        None => _ = job.state(Role::Method, &[&METHOD], say::rebuild()).apart(),
        Some(method) => state_mending(job, method, inputs.alphabet.len()),
    }
    job.pose(&WORDS, say::ask_words(), say::words_hint());
    job.pose(&BITS, statement::ask_bits(), say::bits_hint());
    job.pose(&RATE, statement::ask_rate(), statement::rate_hint());
    job.pose(&DECODED, statement::ask_decoded(), say::decoding_hint());
}

fn state_literals(job: &mut Job, inputs: &AdaptiveInputs) {
    match &*inputs.literals {
        Literals::Given(_) => {
            let headings = Headings::new(literals(), common::symbol(), literal());
            job.state_table(&[&LITERALS], say::literal_table(), headings);
        }
        Literals::Indices(alphabet) if alphabet.len() <= MOST_LITERALS_LISTED => {
            job.state(Role::Data, &[], say::literal_table()).with_figure(literal_table(inputs));
        }
        Literals::Indices(alphabet) => {
            job.state(Role::Data, &[], say::literal_rule(alphabet.literal_width()));
        }
    }
}

fn literal_table(inputs: &AdaptiveInputs) -> Pane {
    let column = |index: usize| {
        let symbol = index as Symbol;
        vec![Cell::plain(inputs.alphabet.name(symbol)), Cell::plain(&inputs.literals.of(symbol))]
    };
    Pane::tape(literals(), Tape::around(vec![common::symbol(), literal()], inputs.alphabet.len(), 0, column))
}

/// What the two methods share is a fact apart, so that an exercise which compares them tells it once.
fn state_mending(job: &mut Job, method: Method, symbols: usize) {
    job.state(Role::Method, &[&METHOD], say::numbered_tree().then_if(symbols == 1, say::lone_symbol)).apart();
    let update = match method {
        Method::Fgk => say::fgk(),
        Method::Vitter => say::vitter(),
    };
    job.state(Role::Method, &[&METHOD], update).apart();
}
