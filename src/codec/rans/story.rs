//! A step for each symbol that goes into the state, or comes out of it.

use std::sync::Arc;

use super::algorithm::{Coder, Turn};
use super::results::{SHEDS, STATES};
use super::states::States;
use super::words as say;
use crate::codec::shared::coder::Slice;
use crate::codec::shared::tape::Direction;
use crate::lang::{Text, common, text};
use crate::math::{Alphabet, Digits, Name, Natural, Symbol};
use crate::problem::common::{BITS, DECODED, RATE};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Value};

/// In a longer message, the steps are routine: a handout's table says enough.
const MOST_SYMBOLS_TOLD: usize = 8;

pub(super) struct Stacking {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) coder: Arc<Coder>,
    pub(super) turns: Vec<Turn>,
    pub(super) states: Arc<States>,
    pub(super) direction: Direction,
    /// The bits of the code.
    pub(super) length: usize,
}

/// What one symbol does to the state, as the encoder sees it. A decoder goes from `after` to `before`.
struct Passage {
    /// The symbol's place in the message.
    index: usize,
    name: Name,
    slice: Slice,
    before: Natural,
    shed: Digits,
    /// The state once it has shed its bits.
    kept: Natural,
    after: Natural,
}

impl Chapter for Stacking {
    fn title(&self) -> Text {
        self.direction.title()
    }

    fn steps(&self) -> usize {
        self.turns.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            self.opening()
        } else if at <= self.turns.len() {
            self.turn_step(at - 1)
        } else {
            self.closing()
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.working(at), self.slots(at)]
    }
}

impl Stacking {
    fn passage(&self, turn: usize) -> Passage {
        let Turn { symbol, bits } = self.turns[turn];
        let index = match self.direction {
            Direction::Encoding => turn,
            Direction::Decoding => self.turns.len() - 1 - turn,
        };
        let bits = bits as usize;
        let before = self.states.after(index);
        let kept = &before >> bits;
        let low_bits = &before - (&kept << bits);
        Passage {
            index,
            name: self.alphabet.name(symbol),
            slice: self.coder.counts.slice(symbol),
            before,
            shed: Digits::of_natural(&low_bits, 2, bits),
            kept,
            after: self.states.after(index + 1),
        }
    }

    fn empty_state(&self) -> Natural {
        self.states.after(0)
    }

    fn full_state(&self) -> Natural {
        self.states.after(self.turns.len())
    }

    fn opening(&self) -> Step {
        let total = self.coder.counts.total();
        Step::new(match self.direction {
            Direction::Encoding => {
                say::start(total, &self.empty_state()).then_if(self.coder.renormalizes, say::kept_small)
            }
            Direction::Decoding => say::decoding_starts(&self.full_state(), total),
        })
    }

    fn turn_step(&self, turn: usize) -> Step {
        let passage = self.passage(turn);
        let sheds = !passage.shed.is_empty();
        let step = match self.direction {
            Direction::Encoding => push_step(passage),
            Direction::Decoding => pop_step(passage),
        };
        step.routine(self.turns.len() > MOST_SYMBOLS_TOLD).point(SHEDS, sheds)
    }

    fn closing(&self) -> Step {
        let symbols = self.turns.len();
        match self.direction {
            Direction::Encoding => {
                let code = say::ends(&self.full_state()).then_if(self.coder.renormalizes, say::then_shed);
                Step::new(code.then(common::all_bits(self.length, symbols))).gives(&[&BITS, &RATE], 0)
            }
            Direction::Decoding => Step::new(say::unstacked(&self.empty_state()).then(common::decoded_count(symbols))),
        }
    }

    /// The state at the start, and after each turn so far.
    fn working(&self, at: usize) -> Pane {
        let done = at.min(self.turns.len());
        let header = self.working_columns(common::symbol(), common::bit_unit(2u8), "x".into());
        let table = Table::around(header, done + 1, done, |row| {
            Cell::row(self.working_row(row), Emphasis::active_if(row == at))
        });
        Pane::table(common::working(), table)
    }

    fn working_row(&self, done: usize) -> Vec<Text> {
        if done == 0 {
            let state = match self.direction {
                Direction::Encoding => self.empty_state(),
                Direction::Decoding => self.full_state(),
            };
            return self.working_columns(common::start(), Text::Empty, Text::from(&state));
        }
        let passage = self.passage(done - 1);
        let state = self.direction.pick(&passage.after, &passage.before);
        self.working_columns(passage.name.into(), Text::from(&passage.shed), state.into())
    }

    fn working_columns(&self, symbol: Text, shed: Text, state: Text) -> Vec<Text> {
        if self.coder.renormalizes { vec![symbol, shed, state] } else { vec![symbol, state] }
    }

    /// Each symbol's slots, with the symbol of this step singled out.
    fn slots(&self, at: usize) -> Pane {
        let is_turn = (1..=self.turns.len()).contains(&at);
        let active = if is_turn { Some(self.turns[at - 1].symbol as usize) } else { None };
        let header = vec![common::symbol(), "f".into(), "c".into(), say::slots()];
        let table = Table::around(header, self.alphabet.len(), active.unwrap_or(0), |row| {
            Cell::row(self.slots_row(row as Symbol), Emphasis::active_if(active == Some(row)))
        });
        Pane::table(say::counts(), table)
    }

    fn slots_row(&self, symbol: Symbol) -> [Text; 4] {
        let slice = self.coder.counts.slice(symbol);
        let slots = text!(slice.before, " … ", slice.end() - 1);
        [self.alphabet.name(symbol).into(), slice.weight.into(), slice.before.into(), slots]
    }
}

fn push_step(passage: Passage) -> Step {
    let Passage { index, name, slice, before, shed, kept, after } = passage;
    let shedding = if shed.is_empty() { Text::Empty } else { say::sheds(2 * slice.weight, &before, &shed, &kept) };
    let quotient = &kept / slice.weight;
    let formula = text!(&quotient, " × ", slice.total, " + ", slice.before, " + ", &kept % slice.weight);
    let pushing = say::pushes(name.clone(), slice.weight, &kept, formula, &after);
    Step::new(shedding.then(pushing)).gives(&[&STATES], index).asks(say::ask_state(name), Value::integer(after))
}

fn pop_step(passage: Passage) -> Step {
    let Passage { index, name, slice, before, shed, kept, after } = passage;
    let quotient = &after / slice.total;
    let slot = &after % slice.total;
    let formula = text!(&quotient, " × ", slice.weight, " + ", slot, " − ", slice.before);
    Step::new(say::pops(&after, slice.total, slot, name.clone(), formula, &kept))
        .then_if(!shed.is_empty(), || say::refills(&shed, &before))
        .gives(&[&DECODED], index)
        .asks(say::ask_symbol(), Value::Name(name))
}
