//! How the symbols share the slots: the first step of both directions, and the table that stays beside the others.

use super::run::Run;
use crate::codec::rans::method::SLOTS;
use crate::codec::rans::words as say;
use crate::lang::{Expr, Text, Working, common, named, text};
use crate::math::Symbol;
use crate::trace::{Cell, Emphasis, Pane, Step, Table};

/// The table has every cumulative count, so only those of the first symbols are worked out.
const MOST_SYMBOLS_WORKED: usize = 4;

pub(super) fn step(run: &Run) -> Step {
    let counts = run.coder.counts.counts();
    let sum = Expr::sum(counts.len(), |index| counts[index].into());
    let mut step = Step::new(say::shares(run.alphabet.name(0))).applies(&[SLOTS]).works([Working::new(
        "M",
        sum,
        run.coder.counts.total(),
    )]);
    for symbol in 1..counts.len().min(MOST_SYMBOLS_WORKED) {
        step = step.works([cumulative_count(run, symbol as Symbol)]);
    }
    step
}

/// For any symbol but the first.
fn cumulative_count(run: &Run, symbol: Symbol) -> Working {
    let of = |letter: &'static str, symbol: Symbol| text!(letter, "(", run.alphabet.name(symbol), ")");
    let previous = run.coder.counts.slice(symbol - 1);
    let formula = named(of("c", symbol - 1), previous.before) + named(of("f", symbol - 1), previous.weight);
    Working::new(of("c", symbol), formula, run.coder.counts.slice(symbol).before)
}

/// Each symbol's slots, with one symbol singled out.
pub(super) fn table(run: &Run, active: Option<Symbol>) -> Pane {
    let header = vec![common::symbol(), Text::formula("f"), Text::formula("c"), say::slots()];
    let table = Table::around(header, run.alphabet.len(), active.unwrap_or(0) as usize, |index| {
        let symbol = index as Symbol;
        Cell::row(row(run, symbol), Emphasis::active_if(active == Some(symbol)))
    });
    Pane::table(say::counts(run.coder.counts.total()), table)
}

fn row(run: &Run, symbol: Symbol) -> [Text; 4] {
    let slice = run.coder.counts.slice(symbol);
    let slots = text!(slice.before, " … ", slice.end() - 1);
    [run.alphabet.name(symbol).into(), slice.weight.into(), slice.before.into(), slots]
}
