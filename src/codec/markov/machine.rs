//! A state machine: in each state, a symbol's arrow leads to the next.

use rustc_hash::FxHashMap;

use crate::math::{Alphabet, Name, Symbol};

/// A state's position among the machine's `states`.
pub(super) type State = u32;

pub(super) struct Machine {
    pub(super) states: Alphabet,
    /// For each state, its arrows in the order that they were written.
    arrows: Vec<Vec<Arrow>>,
    /// The same arrows, found at once by state and symbol. Those of symbols that the text lacks are left out.
    targets: FxHashMap<(State, Symbol), State>,
}

pub(super) struct Arrow {
    pub(super) label: Name,
    /// `None` if the text has no such symbol.
    pub(super) symbol: Option<Symbol>,
    pub(super) to: State,
}

impl Machine {
    pub(super) const START: State = 0;

    pub(super) fn without_arrows(states: Alphabet) -> Self {
        let arrows = std::iter::repeat_with(Vec::new).take(states.len()).collect();
        Self { states, arrows, targets: FxHashMap::default() }
    }

    pub(super) fn add_arrow(&mut self, from: State, arrow: Arrow) {
        if let Some(symbol) = arrow.symbol {
            self.targets.insert((from, symbol), arrow.to);
        }
        self.arrows[from as usize].push(arrow);
    }

    pub(super) fn arrows_from(&self, state: State) -> &[Arrow] {
        &self.arrows[state as usize]
    }

    pub(super) fn next(&self, state: State, symbol: Symbol) -> Option<State> {
        self.targets.get(&(state, symbol)).copied()
    }
}
