//! The machine as a graph and as a table.

use std::ops::Range;

use super::machine::{Machine, State, UNIT};
use super::words as say;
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

pub(super) fn panes(machine: &Machine, alphabet: &Alphabet, highlight: Highlight) -> Vec<Pane> {
    let pictures = Pictures { machine, alphabet, highlight };
    vec![Pane::graph(say::machine(), pictures.graph()), Pane::table(say::counts(), pictures.table())]
}

/// To two decimals at most.
pub(super) fn count_text(units: u64) -> Text {
    Text::Rounded(units as f64 / UNIT as f64, 2)
}

pub(super) fn state_name(state: State) -> Text {
    text!("s", state + 1)
}

struct Pictures<'a> {
    machine: &'a Machine,
    alphabet: &'a Alphabet,
    highlight: Highlight,
}

impl Pictures<'_> {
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

    fn table(&self) -> Table {
        let mut header = vec![Text::Empty];
        for symbol in self.symbols_shown() {
            header.push(self.alphabet.name(symbol).into());
        }
        Table::around(header, self.machine.states(), self.states_in_focus()[0], |state| self.row(state as State))
    }

    fn row(&self, from: State) -> Vec<Cell> {
        let mut cells = vec![self.label(from)];
        for symbol in self.symbols_shown() {
            let arrow = self.machine.arrows(from)[symbol as usize];
            let text = text!(count_text(arrow.count), " → ", state_name(arrow.target));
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
