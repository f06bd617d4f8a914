//! DMC's steps: one for each symbol, and one more for each cloning.

use std::sync::Arc;

use super::machine::{Machine, UNIT};
use super::{CLONED_CLONE, CLONING, Event, STATES, words as say};
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Text, common, text};
use crate::math::{Alphabet, Notation, Number, Symbol};
use crate::problem::Message;
use crate::problem::common::{BITS, COST, DECODED, RATE};
use crate::trace::{Cell, Chapter, Emphasis, Graph, Pane, Replay, Step, Table, Value, window};

const MOST_COLUMNS: usize = 6;

pub(super) struct Coding {
    machines: Replay<Machine>,
    alphabet: Arc<Alphabet>,
    message: Message,
    events: Vec<Event>,
    /// Where each symbol's steps start, after the first step.
    starts: Vec<usize>,
    stream: Stream,
    cost: f64,
    thresholds: [u64; 2],
}

/// A count, to two decimals at most.
fn count(units: u64) -> Text {
    Text::Rounded(units as f64 / UNIT as f64, 2)
}

fn state(state: u32) -> Text {
    text!("s", state + 1)
}

impl Coding {
    pub(super) fn new(
        start: Machine,
        alphabet: Arc<Alphabet>,
        message: Message,
        events: Vec<Event>,
        stream: Stream,
        cost: f64,
    ) -> Self {
        let starts =
            crate::codec::shared::pieces::starts(events.iter().map(|event| 1 + usize::from(event.cloned.is_some())));
        let size = (starts[events.len()] - events.len() + 1) * alphabet.len() * 16;
        Self {
            thresholds: start.thresholds,
            machines: Replay::new(start, message.len(), size),
            alphabet,
            message,
            events,
            starts,
            stream,
            cost,
        }
    }

    fn name(&self, index: usize) -> Text {
        self.alphabet.name(self.message[index]).into()
    }

    fn coding(&self, index: usize) -> Step {
        let event = self.events[index];
        let (share, cost) =
            (text!(count(event.weight), " / ", count(event.total)), (event.total as f64 / event.weight as f64).log2());
        let sentence = match self.stream.direction() {
            Direction::Encoding => say::codes(state(event.from), self.name(index), share, cost),
            Direction::Decoding => say::reads(state(event.from), self.name(index), share, cost),
        };
        let step = Step::new(sentence)
            .then_if(event.cloned.is_none(), || say::follows(state(event.to)))
            .routine(self.events.len() > 12);
        match self.stream.direction() {
            Direction::Encoding => {
                let probability = Value::Exact(Number::ratio(event.weight, event.total), Notation::Fractions);
                step.gives(&[&BITS], index).asks(common::ask_probability(self.name(index)), probability)
            }
            Direction::Decoding => step.gives(&[&DECODED], index),
        }
    }

    fn pictures(&self, machine: &Machine, taken: Option<(u32, Symbol)>, marked: &[u32]) -> Vec<Pane> {
        let is_taken = |from: u32, symbol: usize| taken == Some((from, symbol as Symbol));
        let columns = window(self.alphabet.len(), taken.map_or(0, |(_, symbol)| symbol as usize), MOST_COLUMNS);
        let name = |symbol: usize| Text::from(self.alphabet.name(symbol as Symbol));
        let arrows = |from: usize| {
            let arrow = |symbol: usize| {
                (
                    machine.arrows(from as u32)[symbol].to as usize,
                    Cell::new(name(symbol), Emphasis::active_if(is_taken(from as u32, symbol))),
                )
            };
            columns.clone().map(arrow).collect()
        };
        let label = |id: usize| Cell::new(state(id as u32), Emphasis::active_if(marked.contains(&(id as u32))));
        let focus: Vec<usize> =
            taken.map(|(from, _)| from).iter().chain(marked).chain(&[machine.current]).map(|&id| id as usize).collect();
        let row = |id: usize| {
            let cell = |symbol: usize| {
                let arrow = machine.arrows(id as u32)[symbol];
                Cell::new(
                    text!(count(arrow.count), " → ", state(arrow.to)),
                    Emphasis::active_if(is_taken(id as u32, symbol)),
                )
            };
            [label(id)].into_iter().chain(columns.clone().map(cell)).collect()
        };
        let header = [Text::Empty].into_iter().chain(columns.clone().map(name)).collect();
        vec![
            Pane::graph(say::machine(), Graph::around(machine.states(), &focus, label, arrows)),
            Pane::table(say::counts(), Table::around(header, machine.states(), focus[0], row)),
        ]
    }
}

impl Chapter for Coding {
    fn title(&self) -> Text {
        self.stream.direction().title()
    }

    fn steps(&self) -> usize {
        self.starts[self.events.len()] + 2
    }

    fn step(&self, at: usize) -> Step {
        let Some((index, after)) =
            at.checked_sub(1).map(|position| crate::codec::shared::pieces::locate(&self.starts, position))
        else {
            return Step::new(say::start(
                count(self.thresholds[0]),
                count(self.thresholds[1]),
                Machine::most_states(self.alphabet.len()),
            ));
        };
        match self.events.get(index).map(|event| (event, event.cloned)) {
            None => {
                let states = self.starts[index] - index + 1;
                Step::new(say::grown(states).then(self.stream.closing(index, self.cost)))
                    .gives(&[&STATES, &COST, &RATE], 0)
            }
            Some((event, Some((target, total)))) if after == 1 => Step::new(say::clones(
                self.name(index),
                state(event.from),
                count(event.weight),
                state(target),
                count(total - event.weight),
                state(event.to),
            ))
            .point(CLONING, true)
            .point(CLONED_CLONE, event.to > 1),
            Some(_) => self.coding(index),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (index, after) =
            at.checked_sub(1).map_or((0, 0), |position| crate::codec::shared::pieces::locate(&self.starts, position));
        let event = self.events.get(index).filter(|_| at > 0);
        let done = index + usize::from(event.is_some());
        // A cloning has its own step, so the step before it shows the machine as it was.
        let is_before = event.is_some_and(|event| event.cloned.is_some() && after == 0);
        let marked = match event {
            Some(event) if is_before => vec![event.from],
            Some(event) => vec![event.to],
            None => vec![0; usize::from(at == 0)],
        };
        let advance = |machine: &mut Machine, index: usize| {
            machine.clone_target(self.message[index]);
            machine.follow(self.message[index]);
        };
        let taken = event.map(|event| (event.from, self.message[index]));
        let mut panes =
            self.machines.at(done - usize::from(is_before), advance, |machine| self.pictures(machine, taken, &marked));
        panes.push(self.stream.tape(
            self.message.len(),
            done,
            at + 1 == self.steps(),
            |index| self.events[index].bits as usize,
            |index| self.name(index),
        ));
        panes
    }

    fn figures(&self) -> Vec<Pane> {
        self.views(self.steps() - 1)
            .into_iter()
            .take(if self.events.len() > 40 { 2 } else { 3 })
            .map(Pane::at_rest)
            .collect()
    }
}
