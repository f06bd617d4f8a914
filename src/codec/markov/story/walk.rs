//! A text's way through a machine: the first few symbols one by one, each state's counts and entropy, the mean.

use std::sync::Arc;

use super::counts::{Counts, Phase, text_tape};
use crate::codec::markov::algorithm::{Move, Term};
use crate::codec::markov::machine::{Arrow, Machine, State};
use crate::codec::markov::method::{self, COUNT, MOVE, ROW_ENTROPY, START};
use crate::codec::markov::results::CONTEXTS;
use crate::codec::markov::sample::Sample;
use crate::codec::markov::tally::{Counter, Tally};
use crate::codec::markov::words as say;
use crate::lang::{Text, text};
use crate::problem::common::ENTROPY;
use crate::trace::{Cell, Chapter, Choice, Emphasis, Graph, Pane, Rules, Step, Value};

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

/// What a step is about. The moves come between the start and the first counts.
enum Stage {
    Move(Move),
    Tally(Phase),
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

    fn rules(&self) -> Rules {
        method::counting_by_state()
    }

    fn steps(&self) -> usize {
        1 + self.moves.len() + Phase::steps(self.terms.len())
    }

    fn step(&self, at: usize) -> Step {
        match self.stage(at) {
            Stage::Move(taken) => self.move_step(at - 1, taken),
            Stage::Tally(Phase::Start) => self.start_step(),
            Stage::Tally(Phase::Counts(index)) => self.counts_step(index),
            Stage::Tally(Phase::RowEntropy(index)) => self.counts().asked_if_small(self.state_entropy_step(index)),
            Stage::Tally(Phase::Mean) => self.counts().asked_if_small(self.entropy_step()),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        match self.stage(at) {
            Stage::Move(taken) => self.views_on_the_way(at, Highlight::Move(taken)),
            Stage::Tally(Phase::Start) => self.views_on_the_way(at, Highlight::State(Machine::START)),
            Stage::Tally(phase) => self.views_at_the_end(phase, phase.row()),
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(previous) = at.checked_sub(1) else { return Vec::new() };
        match (self.stage(previous), self.stage(at)) {
            (_, Stage::Move(next)) => self.views_on_the_way(previous, Highlight::State(next.from)),
            (Stage::Tally(reached), Stage::Tally(next)) => self.views_at_the_end(reached, next.row()),
            (Stage::Move(_), Stage::Tally(_)) => self.views(previous),
        }
    }

    fn figures(&self) -> Vec<Pane> {
        let mut panes = Vec::new();
        if self.machine.states.len() <= Graph::MOST_STATES {
            panes.push(self.graph(Highlight::Nothing, Some(self.tally()), Graph::MOST_STATES));
        }
        panes.push(table(&self.counts(), Phase::Mean, None));
        panes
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

    fn counts(&self) -> Counts<'_> {
        Counts { sample: &self.sample, order: 0, tally: self.tally(), terms: &self.terms }
    }

    fn stage(&self, at: usize) -> Stage {
        if (1..=self.moves.len()).contains(&at) {
            return Stage::Move(self.moves[at - 1]);
        }
        Stage::Tally(Phase::at(at.saturating_sub(self.moves.len()), self.terms.len()))
    }

    fn start_step(&self) -> Step {
        let first = self.machine.states.name(Machine::START);
        Step::new(say::machine_start(first, self.sample.text.len())).applies(&[START])
    }

    fn move_step(&self, position: usize, taken: Move) -> Step {
        let from = Text::from(self.machine.states.name(taken.from));
        let to = Text::from(self.machine.states.name(taken.to));
        let symbol = Text::from(self.sample.alphabet.name(taken.symbol));
        let mut step = Step::new(say::moves(&from, &symbol, &to)).applies(&[MOVE]).routine(true);
        // In a short text, the walk itself shows a state's counts in full.
        let index = self.tally().index_of(taken.from).expect("a symbol was read there");
        let visits = self.moves[..=position].iter().filter(|earlier| earlier.from == taken.from).count();
        if visits == self.terms[index].count as usize {
            step = step.gives(&[&CONTEXTS], index);
        }

        let prompt = say::ask_state(symbol, from);
        let states = &self.machine.states;
        if states.len() > Graph::MOST_STATES {
            return step.asks(prompt, Value::Name(states.name(taken.to)));
        }
        let options = states.symbols().map(|state| states.name(state).into()).collect();
        step.chooses(prompt, Choice { options, right: taken.to as usize, advice: say::state_advice() })
    }

    fn counts_step(&self, index: usize) -> Step {
        let counts = self.counts();
        let unread = self.sample.text.len() - self.moves.len();
        let opening = (index == 0 && unread > 0).then(|| say::rest_is_read(unread));
        Step::new(Text::from(opening).then(say::state_sees(counts.name(index), counts.listed(index))))
            .applies(&[COUNT])
            .works([counts.total_working(counts.total_name(index), index)])
            .gives(&[&CONTEXTS], index)
    }

    fn state_entropy_step(&self, index: usize) -> Step {
        let counts = self.counts();
        let row = self.tally().row(index);
        let step = if row.is_certain() {
            Step::new(say::certain_in(counts.name(index), self.sample.alphabet.name(row.pairs[0].symbol)))
        } else {
            Step::new(say::doubt_in(counts.name(index), row.pairs.len()))
                .asks(say::ask_state_entropy(counts.name(index)), Value::Real(self.terms[index].entropy))
        };
        step.applies(&[ROW_ENTROPY]).works([counts.entropy_working(counts.entropy_name(index), index)])
    }

    fn entropy_step(&self) -> Step {
        let counts = self.counts();
        Step::new(say::mean_of_states())
            .then_if(counts.has_certain_row(), say::zeros_left_out)
            .applies(counts.rules_of_mean())
            .works(counts.mean_working("H".into(), self.entropy))
            .gives(&[&ENTROPY], 0)
            .asks(say::ask_machine_entropy(), Value::Real(self.entropy))
    }

    /// With the counts of the `done` first moves.
    fn views_on_the_way(&self, done: usize, highlight: Highlight) -> Vec<Pane> {
        let tally = tally_of(&self.moves[..done]);
        let terms: Vec<Term> = tally.rows().map(Term::of).collect();
        let active_row = match highlight {
            Highlight::Move(taken) => tally.index_of(taken.from),
            Highlight::State(_) | Highlight::Nothing => None,
        };
        // A move has read its symbol, and a state awaits the next.
        let reached = if matches!(highlight, Highlight::Move(_)) { done } else { done + 1 };
        let tape = text_tape(&self.sample, done, |position| Emphasis::progress(position, reached));
        let counts = Counts { sample: &self.sample, order: 0, tally: &tally, terms: &terms };
        let graph = self.graph(highlight, None, Graph::MOST_STATES_IN_TEXT);
        vec![graph, tape, table(&counts, Phase::Counts(terms.len()), active_row)]
    }

    /// With the counts of the whole text.
    fn views_at_the_end(&self, phase: Phase, active_row: Option<usize>) -> Vec<Pane> {
        let mut panes = vec![table(&self.counts(), phase, active_row)];
        let most = Graph::MOST_STATES_IN_TEXT;
        if let Some(index) = active_row {
            panes.push(self.graph(Highlight::State(self.tally().row(index).context()), None, most));
        } else if self.machine.states.len() <= most {
            panes.push(self.graph(Highlight::Nothing, None, most));
        }
        panes
    }

    /// The whole machine if it has no more states than `most`, and else the neighbours of the state at hand.
    fn graph(&self, highlight: Highlight, tally: Option<&Tally>, most: usize) -> Pane {
        let state = |state: usize| self.state_cell(state as State, highlight);
        let arrows = |from: usize| self.arrows_from(from as State, tally, highlight);
        if self.machine.states.len() <= most {
            return Pane::graph(say::machine_title(), Graph::whole(self.machine.states.len(), state, arrows));
        }
        let focus = match highlight {
            Highlight::Nothing => vec![Machine::START as usize],
            Highlight::State(state) => vec![state as usize],
            Highlight::Move(taken) => vec![taken.from as usize, taken.to as usize],
        };
        Pane::graph(say::neighbours(), Graph::around(&focus, state, arrows))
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
    fn arrows_from(&self, state: State, tally: Option<&Tally>, highlight: Highlight) -> Vec<(usize, Cell)> {
        let arrows = self.machine.arrows_from(state).iter().take(MOST_ARROWS);
        arrows.map(|arrow| (arrow.to as usize, arrow_label(state, arrow, tally, highlight))).collect()
    }
}

fn table(counts: &Counts, phase: Phase, active_row: Option<usize>) -> Pane {
    counts.pane([say::state(), say::symbols_read()], phase, active_row)
}

fn tally_of(moves: &[Move]) -> Tally {
    let mut counter = Counter::with_room(moves.len());
    for (position, taken) in moves.iter().enumerate() {
        counter.add(taken.from, taken.symbol, position).expect("a move makes one pair at most");
    }
    counter.finish()
}

/// The arrow's symbol and, with a tally, how often it has been taken.
fn arrow_label(from: State, arrow: &Arrow, tally: Option<&Tally>, highlight: Highlight) -> Cell {
    let is_active = match highlight {
        Highlight::Move(taken) => taken.from == from && Some(taken.symbol) == arrow.symbol,
        Highlight::State(_) | Highlight::Nothing => false,
    };
    let label = match tally {
        Some(tally) => text!(arrow.label.clone(), ":", arrow.symbol.map_or(0, |symbol| tally.count(from, symbol))),
        None => arrow.label.clone().into(),
    };
    Cell::new(label, Emphasis::active_if(is_active))
}
