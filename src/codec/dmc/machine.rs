//! DMC's state machine: each state has an arrow for each symbol, and each arrow a count.

use crate::codec::shared::coder::scale;
use crate::math::{Limit, Symbol};

/// Counts are whole multiples of `1 / UNIT`, since true fractions would grow without end.
pub(super) const UNIT: u64 = 256;

/// Numbered from 0, in order of creation.
pub(super) type State = u32;

pub(super) const START: State = 0;

#[derive(Clone, Copy)]
pub(super) struct Arrow {
    /// Never 0, so that any symbol can be coded in any state.
    pub(super) count: u64,
    pub(super) target: State,
}

/// What the machine predicts at each move.
#[derive(Clone, Copy)]
pub(super) enum Unit {
    Symbol {
        alphabet_size: usize,
    },
    /// A bit of a symbol's literal, which has `width` of them.
    Bit {
        width: usize,
    },
}

impl Unit {
    pub(super) fn arrows_of_a_state(self) -> usize {
        match self {
            Self::Symbol { alphabet_size } => alphabet_size,
            Self::Bit { .. } => 2,
        }
    }

    pub(super) fn moves_of_a_symbol(self) -> usize {
        match self {
            Self::Symbol { .. } => 1,
            Self::Bit { width } => width,
        }
    }

    /// On bits, one for each start of a literal, so that the machine always knows where it is in a symbol.
    pub(super) fn first_states(self) -> usize {
        (1 << self.moves_of_a_symbol()) - 1
    }

    /// Cloning stops when the machine has this many states.
    pub(super) fn most_states(self) -> usize {
        match self {
            Self::Symbol { alphabet_size } => (Limit::Entries.max() / alphabet_size).clamp(1, 1 << 16),
            Self::Bit { .. } => Limit::Entries.max(),
        }
    }
}

#[derive(Clone)]
pub(super) struct Machine {
    alphabet_size: usize,
    /// State by state, then symbol by symbol.
    arrows: Vec<Arrow>,
    /// For each state, the sum of its arrows' counts.
    totals: Vec<u64>,
    most_states: usize,
    current: State,
}

impl Machine {
    pub(super) fn new(unit: Unit) -> Self {
        let alphabet_size = unit.arrows_of_a_state();
        let states = unit.first_states();
        let mut arrows = Vec::new();
        for state in 0..states {
            for symbol in 0..alphabet_size {
                // The states of a tree are numbered level by level. Its last level, or a lone state, leads to the root.
                let child = alphabet_size * state + symbol + 1;
                arrows.push(Arrow { count: UNIT, target: if child < states { child as State } else { START } });
            }
        }
        let totals = vec![UNIT * alphabet_size as u64; states];
        Self { alphabet_size, arrows, totals, most_states: unit.most_states(), current: START }
    }

    pub(super) fn is_full(&self) -> bool {
        self.states() == self.most_states
    }

    pub(super) fn alphabet_size(&self) -> usize {
        self.alphabet_size
    }

    pub(super) fn states(&self) -> usize {
        self.totals.len()
    }

    pub(super) fn current(&self) -> State {
        self.current
    }

    pub(super) fn arrows(&self, state: State) -> &[Arrow] {
        &self.arrows[self.place_of(state, 0)..][..self.alphabet_size]
    }

    pub(super) fn total(&self, state: State) -> u64 {
        self.totals[state as usize]
    }

    /// Adds a clone of a state, with the same targets. It takes `part` of the original's total, from each arrow in
    /// proportion.
    pub(super) fn add_clone(&mut self, original: State, part: u64) -> State {
        let clone = self.states() as State;
        let total = self.total(original);
        for symbol in 0..self.alphabet_size as Symbol {
            let Arrow { count, target } = self.arrows[self.place_of(original, symbol)];
            self.arrows.push(Arrow { count: scale(count, part, total).max(1), target });
        }
        // The shares were rounded, so the total is added up afresh.
        self.totals.push(self.sum_of_counts(clone));
        clone
    }

    /// Leaves to a state what its new clone did not take.
    pub(super) fn keep_the_rest(&mut self, original: State, clone: State) {
        for symbol in 0..self.alphabet_size as Symbol {
            let share = self.arrows[self.place_of(clone, symbol)].count;
            let place = self.place_of(original, symbol);
            self.arrows[place].count = (self.arrows[place].count - share).max(1);
        }
        self.totals[original as usize] = self.sum_of_counts(original);
    }

    /// Gives a new target to the current state's arrow for a symbol.
    pub(super) fn redirect(&mut self, symbol: Symbol, target: State) {
        let place = self.place_of(self.current, symbol);
        self.arrows[place].target = target;
    }

    #[inline]
    pub(super) fn count_and_follow(&mut self, symbol: Symbol) {
        let place = self.place_of(self.current, symbol);
        self.arrows[place].count += UNIT;
        self.totals[self.current as usize] += UNIT;
        self.current = self.arrows[place].target;
    }

    fn place_of(&self, state: State, symbol: Symbol) -> usize {
        state as usize * self.alphabet_size + symbol as usize
    }

    fn sum_of_counts(&self, state: State) -> u64 {
        self.arrows(state).iter().map(|arrow| arrow.count).sum()
    }
}
