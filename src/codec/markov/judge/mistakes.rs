//! The known mistakes in counting a text, and in taking the mean of its contexts' entropies.

use std::sync::Arc;

use super::counts::{Counts, Formula, entropy_of_row, mean, total};
use crate::codec::markov::machine::Machine;
use crate::codec::markov::sample::Sample;
use crate::codec::markov::words::verdicts as say;
use crate::math::Symbol;
use crate::trace::{Mistake, Outcome};

static LOOPED: Mistake = Mistake { name: "text-as-loop", message: say::looped };
static PREDECESSORS: Mistake = Mistake { name: "predecessors", message: say::predecessors };
static NO_OVERLAP: Mistake = Mistake { name: "windows-without-overlap", message: say::no_overlap };
static COUNTED_LATE: Mistake = Mistake { name: "counted-after-the-move", message: say::counted_late };
static UNWEIGHTED: Mistake = Mistake { name: "unweighted-mean", message: say::unweighted };
static WHOLE_LENGTH: Mistake = Mistake { name: "divided-by-whole-length", message: say::whole_length };
static OF_BLOCKS: Mistake = Mistake { name: "entropy-of-blocks", message: say::of_blocks };

/// A text is not counted again in each wrong way if it has more symbols than this, over all its orders.
const MOST_RECOUNTED: usize = 20_000;

type Miscount = fn(&Sample) -> Counts;

fn miscounts(sample: &Sample) -> Vec<(&'static Mistake, Miscount)> {
    if sample.text.len() * sample.tallies.len() > MOST_RECOUNTED {
        Vec::new()
    } else if sample.machine.is_some() {
        vec![(&COUNTED_LATE, after_the_move)]
    } else {
        vec![(&LOOPED, in_a_loop), (&PREDECESSORS, predecessors), (&PREDECESSORS, backwards), (&NO_OVERLAP, in_blocks)]
    }
}

pub(super) fn in_counts(outcome: &mut Outcome, sample: &Arc<Sample>) {
    for (mistake, miscount) in miscounts(sample) {
        // The first test knows a whole table, whatever contexts it has. The second knows one row or one count.
        let ours = sample.clone();
        outcome.mistaken_if(mistake, move |answer| Counts::read(&ours, answer) == Some(miscount(&ours)));
        let ours = sample.clone();
        outcome.mistaken_as(mistake, move || Some(miscount(&ours).in_our_rows(&ours)));
    }
}

pub(super) fn in_entropies(outcome: &mut Outcome, sample: &Arc<Sample>) {
    let formulas: [(&'static Mistake, Formula); 4] = [
        (&WHOLE_LENGTH, over_whole_length),
        (&UNWEIGHTED, plain_mean),
        (&UNWEIGHTED, plain_sum),
        (&OF_BLOCKS, of_blocks),
    ];
    for (mistake, formula) in formulas {
        let ours = sample.clone();
        outcome.mistaken_as(mistake, move || Some(Counts::of(&ours).entropies(&ours, formula)));
    }
    for (mistake, miscount) in miscounts(sample) {
        let ours = sample.clone();
        outcome.mistaken_as(mistake, move || Some(miscount(&ours).entropies(&ours, mean)));
    }
}

/// At each order, counts the last symbol of each of its `windows` in the context of the others.
fn count_windows(sample: &Sample, windows: impl Fn(usize) -> Vec<Vec<Symbol>>) -> Counts {
    let mut counts = Counts::default();
    for order in 0..sample.tallies.len() {
        for window in windows(order) {
            counts.add(order, sample.alphabet.spell(&window[..order]), sample.alphabet.name(window[order]), 1.0);
        }
    }
    counts
}

fn in_a_loop(sample: &Sample) -> Counts {
    count_windows(sample, |order| {
        let looped: Vec<Symbol> = sample.text.iter().copied().cycle().take(sample.text.len() + order).collect();
        looped.windows(order + 1).map(<[Symbol]>::to_vec).collect()
    })
}

fn predecessors(sample: &Sample) -> Counts {
    let first_symbol_last = |window: &[Symbol]| [&window[1..], &window[..1]].concat();
    count_windows(sample, |order| sample.text.windows(order + 1).map(first_symbol_last).collect())
}

/// As `predecessors`, with the contexts spelt from right to left too.
fn backwards(sample: &Sample) -> Counts {
    let reversed: Vec<Symbol> = sample.text.iter().rev().copied().collect();
    count_windows(sample, |order| reversed.windows(order + 1).map(<[Symbol]>::to_vec).collect())
}

fn in_blocks(sample: &Sample) -> Counts {
    count_windows(sample, |order| sample.text.chunks_exact(order + 1).map(<[Symbol]>::to_vec).collect())
}

fn after_the_move(sample: &Sample) -> Counts {
    let machine = sample.machine.as_ref().expect("the text was counted by state");
    let mut counts = Counts::default();
    let mut state = Machine::START;
    for &symbol in sample.text.iter() {
        state = machine.next(state, symbol).expect("the text took this arrow");
        counts.add(0, machine.states.name(state), sample.alphabet.name(symbol), 1.0);
    }
    counts
}

fn over_whole_length(rows: &[Vec<f64>], length: f64) -> f64 {
    mean(rows, length) * total(rows) / length
}

fn plain_sum(rows: &[Vec<f64>], _length: f64) -> f64 {
    rows.iter().map(|row| entropy_of_row(row)).sum()
}

fn plain_mean(rows: &[Vec<f64>], length: f64) -> f64 {
    plain_sum(rows, length) / rows.len() as f64
}

fn of_blocks(rows: &[Vec<f64>], _length: f64) -> f64 {
    entropy_of_row(&rows.concat())
}
