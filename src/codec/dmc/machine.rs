//! DMC's state machine: counts on its arrows, and states that are cloned as they get busy.

use crate::codec::shared::coder::{Seek, Slice, scale};
use crate::math::{Limit, Symbol};

/// Counts are whole multiples of `1 / UNIT`, since true fractions would grow without end.
pub(super) const UNIT: u64 = 256;

#[derive(Clone, Copy)]
pub(super) struct Arrow {
    pub(super) count: u64,
    pub(super) to: u32,
}

#[derive(Clone)]
pub(super) struct Machine {
    symbols: usize,
    /// State by state.
    arrows: Vec<Arrow>,
    totals: Vec<u64>,
    /// For an arrow's count, and for what its target has had from elsewhere.
    pub(super) thresholds: [u64; 2],
    pub(super) current: u32,
}

impl Machine {
    pub(super) fn new(symbols: usize, thresholds: [u64; 2]) -> Self {
        Self {
            symbols,
            arrows: vec![Arrow { count: UNIT, to: 0 }; symbols],
            totals: vec![UNIT * symbols as u64],
            thresholds,
            current: 0,
        }
    }

    /// Cloning stops when the machine has this many states.
    pub(super) fn most_states(symbols: usize) -> usize {
        (Limit::Entries.max() / symbols).clamp(1, 1 << 16)
    }

    pub(super) fn states(&self) -> usize {
        self.totals.len()
    }

    pub(super) fn arrows(&self, state: u32) -> &[Arrow] {
        &self.arrows[state as usize * self.symbols..][..self.symbols]
    }

    pub(super) fn total(&self, state: u32) -> u64 {
        self.totals[state as usize]
    }

    #[inline]
    pub(super) fn find(&self, seek: Seek) -> (Symbol, Slice) {
        let (arrows, mut end) = (self.arrows(self.current), 0);
        let symbol = (0..arrows.len() - 1).find(|&symbol| {
            end += arrows[symbol].count;
            seek.hits(symbol as Symbol, end)
        });
        let (total, weight) = (self.total(self.current), arrows[symbol.unwrap_or(arrows.len() - 1)].count);
        (
            symbol.unwrap_or(arrows.len() - 1) as Symbol,
            Slice { before: if symbol.is_some() { end - weight } else { end }, weight, total },
        )
    }

    /// Clones the target of a symbol's arrow if both thresholds are reached. Gives that target and its total before.
    #[inline]
    pub(super) fn clone_target(&mut self, symbol: Symbol) -> Option<(u32, u64)> {
        let place = self.current as usize * self.symbols + symbol as usize;
        let Arrow { count, to } = self.arrows[place];
        let total = self.total(to);
        if count < self.thresholds[0]
            || total < count + self.thresholds[1]
            || self.states() == Self::most_states(self.symbols)
        {
            return None;
        }
        for old in (to as usize * self.symbols..).take(self.symbols) {
            let share = scale(self.arrows[old].count, count, total).max(1);
            self.arrows[old].count = (self.arrows[old].count - share).max(1);
            self.arrows.push(Arrow { count: share, to: self.arrows[old].to });
        }
        let new = self.states() as u32;
        self.totals.push(self.arrows(new).iter().map(|arrow| arrow.count).sum());
        self.totals[to as usize] = self.arrows(to).iter().map(|arrow| arrow.count).sum();
        self.arrows[place].to = new;
        Some((to, total))
    }

    /// Raises the count of a symbol's arrow, and follows it.
    #[inline]
    pub(super) fn follow(&mut self, symbol: Symbol) {
        let arrow = &mut self.arrows[self.current as usize * self.symbols + symbol as usize];
        arrow.count += UNIT;
        self.totals[self.current as usize] += UNIT;
        self.current = arrow.to;
    }
}
