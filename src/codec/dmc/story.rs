//! DMC's steps: one for each symbol, and one more for each cloning.

use std::sync::Arc;

use super::algorithm::{self, Cloning, Thresholds, Transition};
use super::machine::{Arrow, Machine, START};
use super::pictures::{self, ArrowId, Highlight, count_text, state_name};
use super::results::{CLONING, STATES, THIRD_STATE};
use super::words as say;
use crate::codec::shared::pieces;
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Text, common, text};
use crate::math::{Alphabet, Notation, Number};
use crate::problem::Message;
use crate::problem::common::{BITS, COST, DECODED, RATE};
use crate::trace::{Chapter, Pane, Replay, Step, Value};

/// The tape of a longer message is too wide for a figure.
const MOST_SYMBOLS_IN_A_FIGURE: usize = 40;

pub(super) struct Coding {
    alphabet: Arc<Alphabet>,
    thresholds: Thresholds,
    message: Message,
    /// One for each symbol.
    transitions: Vec<Transition>,
    /// Where each symbol's steps start, counted from the step after the opening.
    starts: Vec<usize>,
    machines: Replay<Machine>,
    final_states: usize,
    stream: Stream,
    cost: f64,
}

/// A number is the place of a symbol in the message.
#[derive(Clone, Copy)]
enum Moment {
    Opening,
    Coding(usize),
    Cloning(usize, Cloning),
    Closing,
}

impl Coding {
    pub(super) fn new(
        alphabet: &Arc<Alphabet>,
        thresholds: Thresholds,
        message: Message,
        transitions: Vec<Transition>,
        stream: Stream,
        cost: f64,
    ) -> Self {
        let starts = pieces::starts(transitions.iter().map(steps_for));
        let clonings = transitions.iter().filter(|transition| transition.cloning.is_some()).count();
        let final_states = 1 + clonings;
        let bytes_in_a_machine = final_states * alphabet.len() * size_of::<Arrow>();
        let machines = Replay::new(Machine::new(alphabet.len()), message.len(), bytes_in_a_machine);
        let alphabet = alphabet.clone();
        Self { alphabet, thresholds, message, transitions, starts, machines, final_states, stream, cost }
    }

    fn moment(&self, at: usize) -> Moment {
        if at == 0 {
            return Moment::Opening;
        }
        let (place, step_of_symbol) = pieces::locate(&self.starts, at - 1);
        let Some(transition) = self.transitions.get(place) else { return Moment::Closing };
        match transition.cloning {
            Some(cloning) if step_of_symbol == 1 => Moment::Cloning(place, cloning),
            _ => Moment::Coding(place),
        }
    }

    fn opening(&self) -> Step {
        let Thresholds { arrow, other_arrows } = self.thresholds;
        let most_states = Machine::most_states(self.alphabet.len());
        Step::new(say::start(count_text(arrow), count_text(other_arrows), most_states))
    }

    fn coding(&self, place: usize) -> Step {
        let Transition { from, to, weight, total, cloning, .. } = self.transitions[place];
        let symbol = self.symbol_name(place);
        let share = text!(count_text(weight), " / ", count_text(total));
        let cost = (total as f64 / weight as f64).log2();
        let step = match self.stream.direction() {
            Direction::Encoding => {
                let probability = Value::Exact(Number::ratio(weight, total), Notation::Fractions);
                Step::new(say::codes(state_name(from), &symbol, share, cost))
                    .gives(&[&BITS], place)
                    .asks(common::ask_probability(symbol), probability)
            }
            Direction::Decoding => {
                Step::new(say::reads(state_name(from), symbol, share, cost)).gives(&[&DECODED], place)
            }
        };
        step.then_if(cloning.is_none(), || say::follows(state_name(to))).routine(self.message.len() > 12)
    }

    fn cloning(&self, place: usize, cloning: Cloning) -> Step {
        let Transition { from, to, weight, .. } = self.transitions[place];
        let from_other_arrows = cloning.total_before - weight;
        let sentence = say::clones(
            self.symbol_name(place),
            state_name(from),
            count_text(weight),
            state_name(cloning.original),
            count_text(from_other_arrows),
            state_name(to),
        );
        Step::new(sentence).point(CLONING, true).point(THIRD_STATE, to > 1)
    }

    fn closing(&self) -> Step {
        let sentence = say::grown(self.final_states).then(self.stream.closing(self.message.len(), self.cost));
        Step::new(sentence).gives(&[&STATES, &COST, &RATE], 0)
    }

    fn machine_panes(&self, moment: Moment) -> Vec<Pane> {
        match moment {
            Moment::Opening => self.machine_after(0, Highlight { arrow: None, state: Some(START) }),
            // A cloning has its own step, so the step before it shows the machine as it was.
            Moment::Coding(place) if self.transitions[place].cloning.is_some() => {
                let state = Some(self.transitions[place].from);
                self.machine_after(place, Highlight { arrow: Some(self.arrow_taken(place)), state })
            }
            Moment::Coding(place) | Moment::Cloning(place, _) => {
                let state = Some(self.transitions[place].to);
                self.machine_after(place + 1, Highlight { arrow: Some(self.arrow_taken(place)), state })
            }
            Moment::Closing => self.machine_after(self.message.len(), Highlight { arrow: None, state: None }),
        }
    }

    /// The pictures of the machine once it has learnt from so many symbols.
    fn machine_after(&self, symbols: usize, highlight: Highlight) -> Vec<Pane> {
        self.machines.at(
            symbols,
            |machine, place| {
                algorithm::learn(machine, self.thresholds, self.message[place]);
            },
            |machine| pictures::panes(machine, &self.alphabet, highlight),
        )
    }

    fn tape(&self, moment: Moment) -> Pane {
        let done = match moment {
            Moment::Opening => 0,
            Moment::Coding(place) | Moment::Cloning(place, _) => place + 1,
            Moment::Closing => self.message.len(),
        };
        self.stream.tape(
            self.message.len(),
            done,
            matches!(moment, Moment::Closing),
            |place| self.transitions[place].bits as usize,
            |place| self.symbol_name(place),
        )
    }

    fn arrow_taken(&self, place: usize) -> ArrowId {
        ArrowId { from: self.transitions[place].from, symbol: self.message[place] }
    }

    fn symbol_name(&self, place: usize) -> Text {
        self.alphabet.name(self.message[place]).into()
    }
}

fn steps_for(transition: &Transition) -> usize {
    if transition.cloning.is_some() { 2 } else { 1 }
}

impl Chapter for Coding {
    fn title(&self) -> Text {
        self.stream.direction().title()
    }

    fn steps(&self) -> usize {
        self.starts[self.message.len()] + 2
    }

    fn step(&self, at: usize) -> Step {
        match self.moment(at) {
            Moment::Opening => self.opening(),
            Moment::Coding(place) => self.coding(place),
            Moment::Cloning(place, cloning) => self.cloning(place, cloning),
            Moment::Closing => self.closing(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let moment = self.moment(at);
        let mut panes = self.machine_panes(moment);
        panes.push(self.tape(moment));
        panes
    }

    fn figures(&self) -> Vec<Pane> {
        let mut panes = self.machine_panes(Moment::Closing);
        if self.message.len() <= MOST_SYMBOLS_IN_A_FIGURE {
            panes.push(self.tape(Moment::Closing));
        }
        panes.into_iter().map(Pane::at_rest).collect()
    }
}
