//! How the bounds on the rate are worked from the entropy, and the slips in their formulas.

use crate::codec::huffman::bounds::{GallagerBound, SLACK};
use crate::codec::huffman::results::{GALLAGER_BOUND, SHANNON_BOUND};
use crate::codec::huffman::words::verdicts as say;
use crate::codec::shared::symbol_code::{BLOCK_ENTROPY, BLOCKS, CodeInputs};
use crate::math::{Blocks, Symbol};
use crate::problem::common::ENTROPY;
use crate::problem::{Job, Mistake};
use crate::trace::{Outcome, Value};

static LOWER_BOUND: Mistake = Mistake { name: "lower-bound", message: say::lower_bound };
static NOT_SHARED: Mistake = Mistake { name: "excess-not-shared", message: say::not_shared };
static PER_BLOCK: Mistake = Mistake { name: "bound-per-block", message: say::bound_per_block };
static ENTROPY_IN_BITS: Mistake = Mistake { name: "radix-left-out", message: say::entropy_in_bits };
static WRONG_CASE: Mistake = Mistake { name: "gallager-wrong-case", message: say::wrong_case };
static LIKELIEST_SYMBOL: Mistake = Mistake { name: "likeliest-symbol", message: say::likeliest_symbol };

pub(super) fn explain(job: &mut Job, inputs: &CodeInputs) {
    let blocks = &inputs.blocks;
    // Only a bound that is asked for is worth the logarithms.
    if !job.wants(&SHANNON_BOUND) && !job.wants(&GALLAGER_BOUND) {
        return;
    }
    let formula = Formula {
        entropy: blocks.source.entropy(),
        bits_in_a_digit: f64::from(inputs.radix).log2(),
        size: blocks.size as f64,
        excess: 1.0,
    };
    if let Some(outcome) = job.outcome(&SHANNON_BOUND) {
        formula.explain(outcome);
        // A student may take log₂ 3 for 1.58.
        let rounded = Formula { bits_in_a_digit: to_hundredths(formula.bits_in_a_digit), ..formula };
        outcome.drifts((rounded.bound() - formula.bound()).abs());
    }
    if let Some(outcome) = job.outcome(&GALLAGER_BOUND) {
        explain_gallager(outcome, blocks, formula);
    }
}

fn explain_gallager(outcome: &mut Outcome, blocks: &Blocks, shannon: Formula) {
    let gallager = GallagerBound::of(blocks, shannon.entropy);
    let greatest = blocks.probability(gallager.likeliest_block).to_f64();
    let formula = Formula { excess: greatest + gallager.slack.unwrap_or(0.0), ..shannon };
    formula.explain(outcome);
    outcome.drifts((to_hundredths(greatest) - greatest).abs() / formula.size);

    let other_case = if gallager.slack.is_some() { greatest } else { greatest + SLACK };
    gives(outcome, &WRONG_CASE, Formula { excess: other_case, ..formula }.bound());
    if blocks.size > 1 {
        let source = &blocks.source;
        let symbols = (0..source.len()).map(|symbol| source.probability(symbol as Symbol).to_f64());
        gives(outcome, &LIKELIEST_SYMBOL, Formula { excess: gallager_excess(symbols), ..formula }.bound());
        outcome.follows(&[&BLOCKS, &ENTROPY], move |theirs| {
            let excess = gallager_excess(theirs[0].each(Value::real)?.into_iter());
            Some(Value::Real(Formula { entropy: theirs[1].real()?, excess, ..formula }.bound()))
        });
    }
}

fn gallager_excess(probabilities: impl Iterator<Item = f64>) -> f64 {
    let greatest = probabilities.fold(0.0, f64::max);
    if greatest < 0.5 { greatest + SLACK } else { greatest }
}

/// What either bound is made of.
#[derive(Clone, Copy)]
struct Formula {
    /// In bits for each symbol.
    entropy: f64,
    bits_in_a_digit: f64,
    /// The symbols in a block.
    size: f64,
    /// The most that a block's codeword wastes, in digits.
    excess: f64,
}

impl Formula {
    fn bound(self) -> f64 {
        self.entropy / self.bits_in_a_digit + self.excess / self.size
    }

    fn explain(self, outcome: &mut Outcome) {
        let from_entropy = move |entropy: f64| Some(Value::Real(Self { entropy, ..self }.bound()));
        outcome.follows(&[&ENTROPY], move |theirs| from_entropy(theirs[0].real()?));
        let least_rate = Self { excess: 0.0, ..self }.bound();
        outcome.means(move |given| (given.real()? < least_rate).then(say::below_the_entropy));

        gives(outcome, &LOWER_BOUND, least_rate);
        gives(outcome, &ENTROPY_IN_BITS, Self { bits_in_a_digit: 1.0, ..self }.bound());
        if self.size > 1.0 {
            outcome.follows(&[&BLOCK_ENTROPY], move |theirs| from_entropy(theirs[0].real()? / self.size));
            gives(outcome, &NOT_SHARED, Self { size: 1.0, ..self }.bound());
            gives(outcome, &PER_BLOCK, self.bound() * self.size);
        }
    }
}

fn gives(outcome: &mut Outcome, mistake: &'static Mistake, value: f64) {
    outcome.mistaken_as(mistake, move || Some(Value::Real(value)));
}

fn to_hundredths(value: f64) -> f64 {
    (100.0 * value).round() / 100.0
}
