//! How often each symbol follows each context or state.

use rustc_hash::FxHashMap;

use crate::math::{Dice, Limit, Symbol, entropy_of_counts};

#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub(super) context: u32,
    pub(super) symbol: Symbol,
    pub(super) count: u32,
    /// Its rank by first appearance. It is the number of the context that it makes at the next order.
    pub(super) id: u32,
    /// Where its symbol first follows its context.
    pub(super) first: u32,
}

#[derive(Default)]
pub(super) struct Counter {
    ids: FxHashMap<(u32, Symbol), u32>,
    pairs: Vec<Pair>,
}

impl Counter {
    /// Counts a pair seen at `position`, and gives its id. `room` is how many pairs may be kept.
    #[inline]
    pub(super) fn add(&mut self, context: u32, symbol: Symbol, position: usize, room: usize) -> Result<u32, Limit> {
        let next = self.pairs.len() as u32;
        let id = *self.ids.entry((context, symbol)).or_insert(next);
        if id == next {
            if self.pairs.len() == room {
                return Err(Limit::ModelEntries);
            }
            self.pairs.push(Pair { context, symbol, count: 0, id, first: position as u32 });
        }
        self.pairs[id as usize].count += 1;
        Ok(id)
    }

    pub(super) fn finish(self) -> Tally {
        let Self { mut pairs, ids } = self;
        drop(ids);
        pairs.sort_unstable_by_key(|pair| (pair.context, pair.id));
        let starts =
            (0..=pairs.len()).filter(|&at| at == 0 || at == pairs.len() || pairs[at - 1].context != pairs[at].context);
        let mut tally = Tally { starts: starts.map(|at| at as u32).collect(), pairs, entropy: 0.0 };
        let weighted: f64 =
            (0..tally.len()).map(|row| f64::from(total(tally.row(row))) * entropy(tally.row(row))).sum();
        tally.entropy = weighted.max(0.0) / f64::from(total(&tally.pairs).max(1));
        tally
    }
}

/// A row for each context that some symbol follows.
pub(super) struct Tally {
    pub(super) pairs: Vec<Pair>,
    starts: Vec<u32>,
    /// Of a symbol given its context.
    pub(super) entropy: f64,
}

impl Tally {
    pub(super) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub(super) fn row(&self, row: usize) -> &[Pair] {
        &self.pairs[self.starts[row] as usize..self.starts[row + 1] as usize]
    }

    /// Empty if nothing follows the context.
    pub(super) fn following(&self, context: u32) -> &[Pair] {
        let bound = |context: u32| self.pairs.partition_point(|pair| pair.context < context);
        &self.pairs[bound(context)..bound(context + 1)]
    }
}

pub(super) fn total(row: &[Pair]) -> u32 {
    row.iter().map(|pair| pair.count).sum()
}

pub(super) fn entropy(row: &[Pair]) -> f64 {
    entropy_of_counts(row.iter().map(|pair| pair.count.into()))
}

/// One pair of a row that is not empty, in proportion to its count.
pub(super) fn draw(row: &[Pair], dice: &mut Dice) -> Pair {
    row[dice.weighted(row.iter().map(|pair| pair.count as usize))]
}
