//! The machine as a table and as a graph, and the counts that a cloning shares out.

use std::ops::Range;

use super::counts::{brief, state_name};
use crate::codec::dmc::machine::{Arrow, Machine, State};
use crate::codec::dmc::words as say;
use crate::lang::{Text, text};
use crate::math::{Alphabet, Symbol};
use crate::trace::{Cell, Emphasis, Graph, Pane, Table, window};

const MOST_COLUMNS: usize = 6;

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
}

impl Pictures<'_> {
    pub(super) fn table_pane(&self) -> Pane {
        Pane::table(say::counts(), self.table())
    }

    pub(super) fn graph_pane(&self) -> Pane {
        Pane::graph(say::machine(), self.graph())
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

    fn graph(&self) -> Graph {
        Graph::around(
            self.machine.states(),
            &self.states_in_focus(),
            |state| self.label(state as State),
            |state| self.arrows_from(state as State),
        )
    }

    /// Each with its target.
    fn arrows_from(&self, from: State) -> Vec<(usize, Cell)> {
        let mut arrows = Vec::new();
        for symbol in self.symbols_shown() {
            let target = self.machine.arrows(from)[symbol as usize].target;
            let label = Cell::new(self.alphabet.name(symbol), self.emphasis(ArrowId { from, symbol }));
            arrows.push((target as usize, label));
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
        Table::around(self.header(), self.machine.states(), self.states_in_focus()[0], |state| self.row(state as State))
    }

    fn row(&self, from: State) -> Vec<Cell> {
        let mut cells = vec![self.label(from)];
        for symbol in self.symbols_shown() {
            let arrow = self.machine.arrows(from)[symbol as usize];
            let text = text!(brief(arrow.count), " → ", state_name(arrow.target));
            cells.push(Cell::new(text, self.emphasis(ArrowId { from, symbol })));
        }
        cells
    }

    /// The states to keep in sight when not all fit, the most wanted first.
    fn states_in_focus(&self) -> Vec<usize> {
        let mut states = Vec::new();
        if let Some(arrow) = self.highlight.arrow {
            states.push(arrow.from as usize);
        }
        if let Some(state) = self.highlight.state {
            states.push(state as usize);
        }
        states.push(self.machine.current() as usize);
        states
    }

    fn symbols_shown(&self) -> Range<Symbol> {
        let centre = self.highlight.arrow.map_or(0, |arrow| arrow.symbol);
        let shown = window(self.alphabet.len(), centre as usize, MOST_COLUMNS);
        shown.start as Symbol..shown.end as Symbol
    }

    fn label(&self, state: State) -> Cell {
        Cell::new(state_name(state), Emphasis::active_if(self.highlight.state == Some(state)))
    }

    fn emphasis(&self, arrow: ArrowId) -> Emphasis {
        Emphasis::active_if(self.highlight.arrow == Some(arrow))
    }
}
