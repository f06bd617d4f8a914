//! Sources with memory (Markov, 1913; Shannon, 1948).
//!
//! The distribution of a symbol depends on its context: the k symbols before it at order k, or a machine's state.
//! Counting a text gives that distribution for each context. From the counts come an entropy, and new text.

use super::machine::{Machine, State};
use super::tally::{Context, Counter, Pair, Row, Tally};
use crate::codec::shared::log::Log;
use crate::math::{Dice, Limit, Symbol, watch};

/// For each order from 0, how often each symbol follows each context.
pub(super) fn count_orders(text: &[Symbol], highest_order: usize) -> Result<Vec<Tally>, Limit> {
    let mut tallies = Vec::new();
    let mut room = Limit::ModelEntries.max();
    // For each place in the text, the context that starts there. It grows by a symbol at each order.
    let mut contexts = vec![EMPTY_CONTEXT; text.len()];
    for order in 0..=highest_order {
        let mut counter = Counter::with_room(room);
        for (start, &symbol) in text.iter().skip(order).enumerate() {
            watch::tick(start, text.len());
            let longer_context = counter.add(contexts[start], symbol, start + order)?;
            contexts[start] = longer_context;
        }
        let tally = counter.finish();
        room -= tally.pair_count();
        tallies.push(tally);
    }
    Ok(tallies)
}

/// How often each symbol is read in each state of a machine.
pub(super) fn count_states(text: &[Symbol], machine: &Machine, log: &mut Log<Move>) -> Result<Tally, WalkError> {
    let mut counter = Counter::with_room(Limit::ModelEntries.max());
    let mut state = Machine::START;
    for (position, &symbol) in text.iter().enumerate() {
        watch::tick(position, text.len());
        counter.add(state, symbol, position).map_err(WalkError::PastLimit)?;
        let Some(next) = machine.next(state, symbol) else {
            return Err(WalkError::NoArrow { state, symbol, position });
        };
        log.see(|| Move { from: state, symbol, to: next });
        state = next;
    }
    Ok(counter.finish())
}

/// H(symbol | context) = Σ P(c) × H(symbol | c), over the contexts c. In bits.
pub(super) fn conditional_entropy(tally: &Tally, log: &mut Log<Term>) -> f64 {
    let bits: f64 = tally.rows().map(|row| bits_in_context(row, log)).sum();
    // At an order as high as the text is long, nothing was counted. An empty sum is −0, and must not be divided by 0.
    bits.max(0.0) / f64::from(tally.total().max(1))
}

/// What all the symbols that follow one context hold together.
fn bits_in_context(row: Row, log: &mut Log<Term>) -> f64 {
    let term = Term::of(row);
    log.see(|| term);
    f64::from(term.count) * term.entropy
}

/// New text. Each symbol is drawn from the counts of the longest context that the text has seen followed.
pub(super) fn draw_by_order(tallies: &[Tally], length: usize, dice: &mut Dice, log: &mut Log<Draw>) -> Vec<Symbol> {
    let mut drawn = Vec::with_capacity(length);
    // The counts of each context that the new text ends with, from order 0 up.
    let mut rows = vec![tallies[0].row(0)];
    while drawn.len() < length {
        watch::tick(drawn.len(), length);
        let order = rows.len() - 1;
        let pair = rows[order].draw(dice);
        drawn.push(pair.symbol);
        log.see(|| Draw { order, pair });
        rows = rows_after(pair.symbol, &rows, tallies);
    }
    drawn
}

/// Each context grows by the symbol, and moves up an order.
fn rows_after<'a>(symbol: Symbol, rows: &[Row], tallies: &'a [Tally]) -> Vec<Row<'a>> {
    let mut after = Vec::with_capacity(tallies.len());
    after.push(tallies[0].row(0));
    for (row, next_tally) in rows.iter().zip(&tallies[1..]) {
        let pair = row.pair_with(symbol).expect("what follows a context follows its shorter endings too");
        match next_tally.row_of(pair.longer_context) {
            Some(longer) => after.push(longer),
            // It came only at the very end of the text. So then did every longer context that ends with it.
            None => break,
        }
    }
    after
}

/// New text. Each symbol is drawn from the counts of the state that those before it lead to.
pub(super) fn draw_by_state(
    tally: &Tally,
    machine: &Machine,
    length: usize,
    dice: &mut Dice,
    log: &mut Log<Draw>,
) -> Vec<Symbol> {
    let mut drawn = Vec::with_capacity(length);
    let first_row = tally.row_of(Machine::START).expect("the text is not empty");
    let mut state = Machine::START;
    while drawn.len() < length {
        watch::tick(drawn.len(), length);
        // From a state that the text never left, the machine starts afresh.
        let row = tally.row_of(state).unwrap_or(first_row);
        let pair = row.draw(dice);
        drawn.push(pair.symbol);
        log.see(|| Draw { order: 0, pair });
        state = machine.next(row.context(), pair.symbol).expect("the text took this arrow");
    }
    drawn
}

/// The only context of order 0.
const EMPTY_CONTEXT: Context = 0;

/// A machine read a symbol, and followed its arrow.
#[derive(Clone, Copy)]
pub(super) struct Move {
    pub(super) from: State,
    pub(super) symbol: Symbol,
    pub(super) to: State,
}

/// What one context adds to the entropy.
#[derive(Clone, Copy)]
pub(super) struct Term {
    /// How many symbols were counted in it.
    pub(super) count: u32,
    /// Of those symbols.
    pub(super) entropy: f64,
}

impl Term {
    pub(super) fn of(row: Row) -> Self {
        Self { count: row.total(), entropy: row.entropy() }
    }
}

/// A symbol was drawn in a context.
#[derive(Clone, Copy)]
pub(super) struct Draw {
    /// Which tally it came from. A machine has only one.
    pub(super) order: usize,
    pub(super) pair: Pair,
}

/// Why a machine could not read the whole text.
pub(super) enum WalkError {
    NoArrow { state: State, symbol: Symbol, position: usize },
    PastLimit(Limit),
}
