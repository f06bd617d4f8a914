//! How often each symbol follows each context or state.
//!
//! A context is never spelt out. A context of order k + 1 is one of order k and a symbol, which is a pair that was
//! counted at order k. So it goes by that pair's number, and counting is as quick at any order.

use rustc_hash::FxHashMap;

use crate::math::{Dice, Limit, Symbol, entropy_of_counts};

/// The number of a context among those of its order, or a machine's state.
pub(super) type Context = u32;

/// A context, and a symbol that follows it at least once.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub(super) context: Context,
    pub(super) symbol: Symbol,
    pub(super) count: u32,
    /// The context that the two make at the next order. Pairs are numbered as they first appear.
    pub(super) longer_context: Context,
    /// Where in the text the symbol first follows the context.
    first_position: u32,
}

/// A tally that is being made.
pub(super) struct Counter {
    /// Each pair's place in `pairs`, which is its number.
    numbers: FxHashMap<(Context, Symbol), Context>,
    pairs: Vec<Pair>,
    /// How many pairs may be kept.
    room: usize,
}

impl Counter {
    pub(super) fn with_room(room: usize) -> Self {
        Self { numbers: FxHashMap::default(), pairs: Vec::new(), room }
    }

    /// Counts the symbol at `position` in a context. Gives the longer context that the two make.
    #[inline]
    pub(super) fn add(&mut self, context: Context, symbol: Symbol, position: usize) -> Result<Context, Limit> {
        let unused_number = self.pairs.len() as Context;
        let number = *self.numbers.entry((context, symbol)).or_insert(unused_number);
        if number == unused_number {
            if self.pairs.len() == self.room {
                return Err(Limit::ModelEntries);
            }
            self.pairs.push(Pair {
                context,
                symbol,
                count: 0,
                longer_context: number,
                first_position: position as u32,
            });
        }
        self.pairs[number as usize].count += 1;
        Ok(number)
    }

    pub(super) fn finish(self) -> Tally {
        // The hash table is the larger part of the memory, and has served.
        drop(self.numbers);
        let mut pairs = self.pairs;
        pairs.sort_unstable_by_key(|pair| (pair.context, pair.longer_context));

        let mut row_starts = vec![0];
        let mut end = 0;
        for row in pairs.chunk_by(|a, b| a.context == b.context) {
            end += row.len() as u32;
            row_starts.push(end);
        }
        let total = pairs.iter().map(|pair| pair.count).sum();
        Tally { pairs, row_starts, total }
    }
}

/// A row for each context that some symbol follows.
pub(super) struct Tally {
    /// By context, and within a context by first appearance.
    pairs: Vec<Pair>,
    /// Where each row starts among the pairs, then where the last one ends.
    row_starts: Vec<u32>,
    total: u32,
}

impl Tally {
    pub(super) fn row_count(&self) -> usize {
        self.row_starts.len() - 1
    }

    pub(super) fn pair_count(&self) -> usize {
        self.pairs.len()
    }

    /// How many symbols were counted.
    pub(super) fn total(&self) -> u32 {
        self.total
    }

    pub(super) fn row(&self, index: usize) -> Row<'_> {
        let start = self.row_starts[index] as usize;
        let end = self.row_starts[index + 1] as usize;
        Row { pairs: &self.pairs[start..end] }
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        (0..self.row_count()).map(|index| self.row(index))
    }

    /// The index of a context's row. `None` if nothing follows the context.
    pub(super) fn index_of(&self, context: Context) -> Option<usize> {
        let starts = &self.row_starts[..self.row_count()];
        starts.binary_search_by_key(&context, |&start| self.pairs[start as usize].context).ok()
    }

    pub(super) fn row_of(&self, context: Context) -> Option<Row<'_>> {
        Some(self.row(self.index_of(context)?))
    }

    /// How often a symbol follows a context.
    pub(super) fn count(&self, context: Context, symbol: Symbol) -> u32 {
        let Some(row) = self.row_of(context) else { return 0 };
        row.pair_with(symbol).map_or(0, |pair| pair.count)
    }
}

/// All that follows one context.
#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    /// Never empty.
    pub(super) pairs: &'a [Pair],
}

impl Row<'_> {
    pub(super) fn context(self) -> Context {
        self.pairs[0].context
    }

    /// Where in the text a symbol first follows the context.
    pub(super) fn first_position(self) -> usize {
        self.pairs[0].first_position as usize
    }

    pub(super) fn pair_with(self, symbol: Symbol) -> Option<Pair> {
        self.pairs.iter().find(|pair| pair.symbol == symbol).copied()
    }

    pub(super) fn total(self) -> u32 {
        self.pairs.iter().map(|pair| pair.count).sum()
    }

    /// Whether only one symbol ever follows the context.
    pub(super) fn is_certain(self) -> bool {
        self.pairs.len() == 1
    }

    pub(super) fn entropy(self) -> f64 {
        entropy_of_counts(self.pairs.iter().map(|pair| pair.count.into()))
    }

    /// One pair, with a chance in proportion to its count.
    pub(super) fn draw(self, dice: &mut Dice) -> Pair {
        let counts = self.pairs.iter().map(|pair| pair.count as usize);
        self.pairs[dice.weighted(counts)]
    }
}
