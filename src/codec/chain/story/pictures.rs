//! The transitions as a graph and as a table.

use crate::codec::chain::source::MarkovSource;
use crate::codec::chain::transitions::State;
use crate::codec::chain::words as say;
use crate::lang::text;
use crate::trace::{Cell, Emphasis, Graph, Pane, Table};

/// The transitions that a step looks at.
#[derive(Clone, Copy)]
pub(super) enum Marked {
    Nothing,
    Into(State),
    From(State),
}

impl Marked {
    fn state(self) -> Option<State> {
        match self {
            Self::Nothing => None,
            Self::Into(state) | Self::From(state) => Some(state),
        }
    }

    fn emphasis(self, from: State, to: State) -> Emphasis {
        match self {
            Self::Nothing => Emphasis::Plain,
            Self::Into(state) => Emphasis::active_if(to == state),
            Self::From(state) => Emphasis::active_if(from == state),
        }
    }
}

/// `None` if there are too many states for a drawing to help.
pub(super) fn graph(source: &MarkovSource, marked: Marked) -> Option<Pane> {
    let chain = &source.transitions;
    if chain.states() > Graph::MOST_STATES {
        return None;
    }
    let state = |state: State| Cell::new(source.name(state), Emphasis::active_if(marked.state() == Some(state)));
    let arrow = |from: State, to: State| (to, Cell::new(source.number(chain.get(from, to)), marked.emphasis(from, to)));
    let arrows = |from: State| chain.successors(from).map(|to| arrow(from, to)).collect();
    Some(Pane::graph(say::graph(), Graph::whole(chain.states(), state, arrows)))
}

pub(super) fn table(source: &MarkovSource, marked: Marked) -> Pane {
    let mut header = vec![text!(say::statement::from(), " \\ ", say::statement::to())];
    header.extend(source.states().map(|state| source.name(state).into()));
    let row = |from: State| {
        let cell = |to: State| Cell::new(source.number(source.transitions.get(from, to)), marked.emphasis(from, to));
        [Cell::plain(source.name(from))].into_iter().chain(source.states().map(cell)).collect()
    };
    Pane::table(say::transitions(), Table::around(header, source.states().len(), marked.state().unwrap_or(0), row))
}
