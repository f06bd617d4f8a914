//! A problem of adaptive Huffman coding, in words.

use super::algorithm::literals::{Literals, Phased};
use super::algorithm::siblings::{Mending, Method};
use super::inputs::AdaptiveInputs;
use super::keys::{KEEP_ESCAPE, LITERAL_CODE, LITERALS, METHOD, ZERO};
use super::words::statement as say;
use super::words::{literal, literals};
use crate::codec::huffman::algorithm::Zero;
use crate::lang::{common, statement};
use crate::math::Symbol;
use crate::problem::common::{BITS, DECODED, RATE, WORDS};
use crate::problem::{Headings, Job};
use crate::trace::{Cell, Pane, Role, Tape};

/// The literals of a larger alphabet are given by their rule.
const MOST_LITERALS_LISTED: usize = 16;

/// With no `mending`, the tree is rebuilt.
pub(super) fn state(job: &mut Job, inputs: &AdaptiveInputs, zero: Zero, mending: Option<Mending>) {
    state_literals(job, inputs);
    job.state(Role::Method, &[], say::adaptive_code());
    match mending {
        None => state_rebuilding(job, zero),
        Some(mending) => state_mending(job, mending, inputs.alphabet.len()),
    }
    job.pose(&WORDS, say::ask_words(), say::words_hint());
    job.pose(&BITS, statement::ask_bits(), say::bits_hint());
    job.pose(&RATE, statement::ask_rate(), statement::rate_hint());
    job.pose(&DECODED, statement::ask_decoded(), say::decoding_hint());
}

fn state_literals(job: &mut Job, inputs: &AdaptiveInputs) {
    let symbols = inputs.alphabet.len();
    let rule = match &*inputs.literals {
        Literals::Given(_) => {
            let headings = Headings::new(literals(), common::symbol(), literal());
            return job.state_table(&[&LITERALS], say::literal_table(), headings);
        }
        Literals::Indices(alphabet) => say::literal_rule(alphabet.literal_width()),
        Literals::Phased(Phased { e, r: 0 }) => say::phased_alike(symbols, *e),
        Literals::Phased(Phased { e, r }) => say::phased_rule(2 * r, e + 1, *r, *e),
    };
    if symbols <= MOST_LITERALS_LISTED {
        job.state(Role::Data, &[], say::literal_table()).with_figure(literal_table(inputs));
    }
    job.state(Role::Data, &[&LITERAL_CODE], rule);
}

fn literal_table(inputs: &AdaptiveInputs) -> Pane {
    let column = |index: usize| {
        let symbol = index as Symbol;
        vec![Cell::plain(inputs.alphabet.name(symbol)), Cell::plain(&inputs.literals.of(symbol))]
    };
    Pane::tape(literals(), Tape::around(vec![common::symbol(), literal()], inputs.alphabet.len(), 0, column))
}

fn state_rebuilding(job: &mut Job, zero: Zero) {
    job.state(Role::Method, &[&METHOD, &KEEP_ESCAPE], say::rebuild()).apart();
    let bits = match zero {
        Zero::Lighter => say::last_entry_gets_zero(),
        Zero::Heavier => say::last_entry_gets_one(),
    };
    job.state(Role::Method, &[&ZERO], bits);
}

/// What the two methods share is in facts apart, so that an exercise which compares them tells it once.
fn state_mending(job: &mut Job, mending: Mending, symbols: usize) {
    job.state(Role::Method, &[&METHOD], say::numbered_tree()).apart();
    let bits = match mending.zero {
        Zero::Lighter => say::lower_number_gets_zero(),
        Zero::Heavier => say::higher_number_gets_zero(),
    };
    job.state(Role::Method, &[&ZERO], bits);
    let escape = if mending.keeps_escape {
        say::escape_stays()
    } else {
        say::escape_goes().then_if(symbols == 1, say::lone_symbol)
    };
    job.state(Role::Method, &[&KEEP_ESCAPE], escape);
    let update = match mending.method {
        Method::Fgk => say::fgk(),
        Method::Vitter => say::vitter(),
    };
    job.state(Role::Method, &[&METHOD], update).apart();
}
