//! A text's way through a machine: the first few symbols one by one, then each state's counts, then the entropy.

use std::sync::Arc;

use super::counts::{CountsTable, counts_text, text_tape, weighted_sum};
use crate::codec::markov::algorithm::{Move, Term};
use crate::codec::markov::machine::{Arrow, Machine, State};
use crate::codec::markov::results::CONTEXTS;
use crate::codec::markov::sample::Sample;
use crate::codec::markov::tally::{Counter, Tally};
use crate::codec::markov::words as say;
use crate::lang::{Text, common, text};
use crate::problem::common::ENTROPY;
use crate::trace::{Cell, Chapter, Emphasis, Graph, Pane, Step, Value};

const MOST_MOVES: usize = 24;
const MOST_ARROWS: usize = 256;

pub(in crate::codec::markov) struct Walk {
    sample: Arc<Sample>,
    machine: Arc<Machine>,
    /// Only those that have a step.
    moves: Vec<Move>,
    /// One for each state in which a symbol was read.
    terms: Vec<Term>,
    entropy: f64,
}

/// What a step is about.
enum Stage {
    Start,
    Move(Move),
    /// A state's counts, by their index in the tally.
    Row(usize),
    Entropy,
}

/// What the graph picks out.
#[derive(Clone, Copy)]
enum Highlight {
    Nothing,
    State(State),
    /// An arrow, and the state that it leads to.
    Move(Move),
}

impl Chapter for Walk {
    fn title(&self) -> Text {
        say::machine_title()
    }

    fn steps(&self) -> usize {
        self.moves.len() + self.terms.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        match self.stage(at) {
            Stage::Start => self.start_step(),
            Stage::Move(taken) => self.move_step(taken),
            Stage::Row(index) => self.row_step(index),
            Stage::Entropy => self.entropy_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        match self.stage(at) {
            Stage::Start => self.views_on_the_way(at, Highlight::State(Machine::START)),
            Stage::Move(taken) => self.views_on_the_way(at, Highlight::Move(taken)),
            Stage::Row(index) => {
                let state = self.tally().row(index).context();
                self.views_at_the_end(Highlight::State(state), Some(index))
            }
            Stage::Entropy => self.views_at_the_end(Highlight::Nothing, None),
        }
    }
}

impl Walk {
    /// `period` is the length of the text before it was repeated. Twice through that shows the pattern.
    pub(in crate::codec::markov) fn new(
        sample: &Arc<Sample>,
        period: usize,
        moves: &[Move],
        terms: Vec<Term>,
        entropy: f64,
    ) -> Self {
        let machine = sample.machine.clone().expect("the text was counted by state");
        let shown = moves.len().min(2 * period).min(MOST_MOVES);
        Self { sample: sample.clone(), machine, moves: moves[..shown].to_vec(), terms, entropy }
    }

    /// Of the whole text.
    fn tally(&self) -> &Tally {
        &self.sample.tallies[0]
    }

    fn stage(&self, at: usize) -> Stage {
        if at == 0 {
            return Stage::Start;
        }
        if at <= self.moves.len() {
            return Stage::Move(self.moves[at - 1]);
        }
        let index = at - 1 - self.moves.len();
        if index < self.terms.len() { Stage::Row(index) } else { Stage::Entropy }
    }

    fn start_step(&self) -> Step {
        let states = &self.machine.states;
        Step::new(say::machine_start(states.len(), states.name(Machine::START), self.sample.text.len()))
    }

    fn move_step(&self, taken: Move) -> Step {
        let from = self.machine.states.name(taken.from);
        let to = self.machine.states.name(taken.to);
        let symbol = self.sample.alphabet.name(taken.symbol);
        Step::new(say::moves(from, symbol.clone(), to.clone()))
            .routine(true)
            .asks(say::ask_state(symbol), Value::Name(to))
    }

    fn row_step(&self, index: usize) -> Step {
        let row = self.tally().row(index);
        let state = self.machine.states.name(row.context());
        let counts = counts_text(&self.sample.alphabet, row);
        Step::new(say::state_sees(state, counts, self.terms[index].entropy)).gives(&[&CONTEXTS], index)
    }

    fn entropy_step(&self) -> Step {
        let terms = weighted_sum(&self.terms, self.tally().total());
        Step::new(say::machine_entropy(terms, self.entropy))
            .gives(&[&ENTROPY], 0)
            .asks(common::ask_entropy(), Value::Real(self.entropy))
    }

    /// With the counts of the `done` first moves.
    fn views_on_the_way(&self, done: usize, highlight: Highlight) -> Vec<Pane> {
        let tally = tally_of(&self.moves[..done]);
        let terms: Vec<Term> = tally.rows().map(Term::of).collect();
        let active_row = match highlight {
            Highlight::Move(taken) => tally.index_of(taken.from),
            Highlight::State(_) | Highlight::Nothing => None,
        };
        let tape = text_tape(&self.sample, done, |position| Emphasis::progress(position, done));
        vec![self.graph(&tally, highlight), self.table(&tally, &terms, active_row), tape]
    }

    /// With the counts of the whole text.
    fn views_at_the_end(&self, highlight: Highlight, active_row: Option<usize>) -> Vec<Pane> {
        vec![self.graph(self.tally(), highlight), self.table(self.tally(), &self.terms, active_row)]
    }

    fn table(&self, tally: &Tally, terms: &[Term], active_row: Option<usize>) -> Pane {
        let table = CountsTable { sample: &self.sample, order: 0, tally, terms, rows_filled: terms.len(), active_row };
        table.pane(say::state())
    }

    fn graph(&self, tally: &Tally, highlight: Highlight) -> Pane {
        let focus = match highlight {
            Highlight::Nothing => Machine::START,
            Highlight::State(state) => state,
            Highlight::Move(taken) => taken.from,
        };
        let graph = Graph::around(
            self.machine.states.len(),
            &[focus as usize],
            |state| self.state_cell(state as State, highlight),
            |state| self.arrows_from(state as State, tally, highlight),
        );
        Pane::graph(say::machine_title(), graph)
    }

    fn state_cell(&self, state: State, highlight: Highlight) -> Cell {
        let is_active = match highlight {
            Highlight::Nothing => false,
            Highlight::State(highlighted) => highlighted == state,
            Highlight::Move(taken) => taken.to == state,
        };
        Cell::new(self.machine.states.name(state), Emphasis::active_if(is_active))
    }

    /// Where each arrow leads, and its label.
    fn arrows_from(&self, state: State, tally: &Tally, highlight: Highlight) -> Vec<(usize, Cell)> {
        let arrows = self.machine.arrows_from(state).iter().take(MOST_ARROWS);
        arrows.map(|arrow| (arrow.to as usize, arrow_label(state, arrow, tally, highlight))).collect()
    }
}

fn tally_of(moves: &[Move]) -> Tally {
    let mut counter = Counter::with_room(moves.len());
    for (position, taken) in moves.iter().enumerate() {
        counter.add(taken.from, taken.symbol, position).expect("a move makes one pair at most");
    }
    counter.finish()
}

/// The arrow's symbol, and how often it has been taken.
fn arrow_label(from: State, arrow: &Arrow, tally: &Tally, highlight: Highlight) -> Cell {
    let count = match arrow.symbol {
        Some(symbol) => tally.count(from, symbol),
        None => 0,
    };
    let is_active = match highlight {
        Highlight::Move(taken) => taken.from == from && Some(taken.symbol) == arrow.symbol,
        Highlight::State(_) | Highlight::Nothing => false,
    };
    Cell::new(text!(arrow.label.clone(), ":", count), Emphasis::active_if(is_active))
}
