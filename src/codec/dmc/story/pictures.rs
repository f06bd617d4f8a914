//! The machine as a table and as a graph, and the counts that a cloning shares out.

use std::ops::Range;

use super::counts::{brief, exact, state_name};
use crate::codec::dmc::machine::{Arrow, Machine, State};
use crate::codec::dmc::words as say;
use crate::lang::{Text, text};
use crate::math::{Alphabet, Symbol};
use crate::trace::{Cell, Emphasis, Graph, Pane, Table, window};

pub(super) const MOST_COLUMNS: usize = 6;

/// What the pictures single out.
#[derive(Clone, Copy)]
pub(super) struct Highlight {
    pub(super) arrow: Option<ArrowId>,
    pub(super) state: Option<State>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct ArrowId {
    pub(super) from: State,
    pub(super) symbol: Symbol,
}

pub(super) struct Pictures<'a> {
    pub(super) machine: &'a Machine,
    pub(super) alphabet: &'a Alphabet,
    pub(super) highlight: Highlight,
    /// Of a large alphabet, only the symbols around this one are shown.
    pub(super) centre: Symbol,
}

impl Pictures<'_> {
    pub(super) fn table_pane(&self) -> Pane {
        Pane::table(say::counts(), self.table())
    }

    /// The arrows of a few states. Their counts are exact, since a step works from them.
    pub(super) fn neighbours_pane(&self, states: &[State]) -> Pane {
        let focus: Vec<usize> = states.iter().map(|&state| state as usize).collect();
        let with_count = |symbol, arrow: Arrow| text!(self.alphabet.name(symbol), ": ", exact(arrow.count));
        let graph =
            Graph::around(&focus, |state| self.label(state as State), |from| self.arrows(from as State, with_count));
        let title = if self.alphabet.len() > MOST_COLUMNS { say::some_arrows() } else { say::neighbours() };
        Pane::graph(title, graph)
    }

    /// `None` if the machine has more states than `most`.
    pub(super) fn whole_pane(&self, most: usize) -> Option<Pane> {
        let states = self.machine.states();
        if states > most {
            return None;
        }
        let symbol_alone = |symbol, _| self.alphabet.name(symbol).into();
        let graph =
            Graph::whole(states, |state| self.label(state as State), |from| self.arrows(from as State, symbol_alone));
        Some(Pane::graph(say::machine(), graph))
    }

    /// The counts of a state `before` it was cloned, those of its clone, and then those that it has kept.
    pub(super) fn sharing_pane(&self, before: &[Arrow], original: State, clone: State, has_kept: bool) -> Pane {
        let counts_row = |label: Text, arrows: &[Arrow], emphasis: Emphasis| {
            let mut cells = vec![Cell::new(label, emphasis)];
            cells.extend(self.symbols_shown().map(|symbol| Cell::plain(brief(arrows[symbol as usize].count))));
            cells
        };
        let mut rows = vec![
            counts_row(say::before(state_name(original)), before, Emphasis::Plain),
            counts_row(say::as_clone(state_name(clone)), self.machine.arrows(clone), Emphasis::active_if(!has_kept)),
        ];
        if has_kept {
            rows.push(counts_row(say::after(state_name(original)), self.machine.arrows(original), Emphasis::Active));
        }
        Pane::table(say::sharing(), Table::new(self.header(), rows))
    }

    /// Each with its target.
    fn arrows(&self, from: State, label: impl Fn(Symbol, Arrow) -> Text) -> Vec<(usize, Cell)> {
        let mut arrows = Vec::new();
        for symbol in self.symbols_shown() {
            let arrow = self.machine.arrows(from)[symbol as usize];
            let label = Cell::new(label(symbol, arrow), self.emphasis(ArrowId { from, symbol }));
            arrows.push((arrow.target as usize, label));
        }
        arrows
    }

    fn header(&self) -> Vec<Text> {
        let mut header = vec![Text::Empty];
        for symbol in self.symbols_shown() {
            header.push(self.alphabet.name(symbol).into());
        }
        header
    }

    fn table(&self) -> Table {
        let focus = self.highlight.arrow.map_or(self.machine.current(), |arrow| arrow.from);
        Table::around(self.header(), self.machine.states(), focus as usize, |state| self.row(state as State))
    }

    fn row(&self, from: State) -> Vec<Cell> {
        // A cloning may be many rows away from its arrow, so only one row is ever marked.
        let marked = self.highlight.arrow.map(|arrow| arrow.from).or(self.highlight.state);
        let mut cells = vec![Cell::new(state_name(from), Emphasis::active_if(marked == Some(from)))];
        for symbol in self.symbols_shown() {
            let arrow = self.machine.arrows(from)[symbol as usize];
            let text = text!(brief(arrow.count), " → ", state_name(arrow.target));
            cells.push(Cell::new(text, self.emphasis(ArrowId { from, symbol })));
        }
        cells
    }

    fn symbols_shown(&self) -> Range<Symbol> {
        let shown = window(self.alphabet.len(), self.centre as usize, MOST_COLUMNS);
        shown.start as Symbol..shown.end as Symbol
    }

    fn label(&self, state: State) -> Cell {
        Cell::new(state_name(state), Emphasis::active_if(self.highlight.state == Some(state)))
    }

    fn emphasis(&self, arrow: ArrowId) -> Emphasis {
        Emphasis::active_if(self.highlight.arrow == Some(arrow))
    }
}
