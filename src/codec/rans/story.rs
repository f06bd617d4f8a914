//! A step for each symbol that goes into the state, or comes out of it.

use std::sync::Arc;

use super::{Run, SHEDS, STATES, words as say};
use crate::codec::shared::coder::Slice;
use crate::codec::shared::tape::Direction;
use crate::lang::{Text, common, text};
use crate::math::{Digits, Natural};
use crate::problem::common::{BITS, DECODED, RATE};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Value};

pub(super) struct Stacking {
    pub(super) run: Arc<Run>,
    pub(super) direction: Direction,
    /// The bits of the code.
    pub(super) length: usize,
}

/// What one symbol does to the state.
struct Turn {
    index: usize,
    name: Text,
    slice: Slice,
    before: Natural,
    /// The state once it has shed its bits.
    kept: Natural,
    shed: Digits,
    after: Natural,
}

impl Stacking {
    fn turn(&self, turn: usize) -> Turn {
        let (run, coder) = (&self.run, &self.run.coder);
        let index = self.direction.pick(turn, run.message.len() - 1 - turn);
        let (before, slice) = (run.state(index), coder.counts.slice(run.message[index]));
        let excess = coder.excess(&before, slice);
        let kept = &before >> excess;
        let shed = Digits::of_natural(&(&before - (&kept << excess)), 2, excess);
        Turn {
            index,
            name: coder.alphabet.name(run.message[index]).into(),
            slice,
            before,
            kept,
            shed,
            after: run.state(index + 1),
        }
    }
}

impl Chapter for Stacking {
    fn title(&self) -> Text {
        self.direction.title()
    }

    fn steps(&self) -> usize {
        self.run.message.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        let (run, total, symbols) = (&self.run, self.run.coder.counts.total(), self.run.message.len());
        let Turn { index, name, slice, before, kept, shed, after } = match (at.checked_sub(1), self.direction) {
            (None, Direction::Encoding) => {
                return Step::new(say::start(total, &run.state(0))).then_if(run.coder.renormalizes, say::kept_small);
            }
            (None, Direction::Decoding) => return Step::new(say::decoding_starts(&run.state(symbols), total)),
            (Some(turn), _) if turn < symbols => self.turn(turn),
            (_, Direction::Encoding) => {
                let sentence = say::ends(&run.state(symbols))
                    .then_if(run.coder.renormalizes, say::then_shed)
                    .then(common::all_bits(self.length, symbols));
                return Step::new(sentence).gives(&[&BITS, &RATE], 0);
            }
            (_, Direction::Decoding) => {
                return Step::new(say::unstacked(&run.state(0)).then(common::decoded_count(symbols)));
            }
        };
        let step = match self.direction {
            Direction::Encoding => {
                let formula =
                    text!(&(&kept / slice.weight), " × ", total, " + ", slice.before, " + ", &kept % slice.weight);
                let sheds =
                    Text::Empty.then_if(!shed.is_empty(), || say::sheds(2 * slice.weight, &before, &shed, &kept));
                Step::new(sheds.then(say::pushes(&name, slice.weight, &kept, formula, &after)))
                    .gives(&[&STATES], index)
                    .asks(say::ask_state(name), Value::integer(after))
            }
            Direction::Decoding => {
                let formula = text!(&(&after / total), " × ", slice.weight, " + ", &after % total, " − ", slice.before);
                Step::new(say::pops(&after, total, &after % total, name, formula, &kept))
                    .then_if(!shed.is_empty(), || say::refills(&shed, &before))
                    .gives(&[&DECODED], index)
                    .asks(say::ask_symbol(), Value::Name(run.coder.alphabet.name(run.message[index])))
            }
        };
        step.routine(symbols > 8).point(SHEDS, !shed.is_empty())
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (coder, done) = (&self.run.coder, at.min(self.run.message.len()));
        let columns = |texts: [Text; 3]| {
            texts.into_iter().zip([true, coder.renormalizes, true]).filter(|pair| pair.1).map(|pair| pair.0)
        };
        let working = Table::around(
            columns([common::symbol(), common::bit_unit(2u8), "x".into()]).collect(),
            done + 1,
            done,
            |row| {
                let texts = match row.checked_sub(1).map(|turn| self.turn(turn)) {
                    Some(turn) => {
                        [turn.name, (&turn.shed).into(), self.direction.pick(&turn.after, &turn.before).into()]
                    }
                    None => [
                        common::start(),
                        Text::Empty,
                        (&self.run.state(self.direction.pick(0, self.run.message.len()))).into(),
                    ],
                };
                Cell::row(columns(texts), Emphasis::active_if(row == at))
            },
        );
        let symbol =
            done.checked_sub(1).filter(|_| at == done).map(|turn| self.run.message[self.turn(turn).index] as usize);
        let slots = Table::around(
            vec![common::symbol(), "f".into(), "c".into(), say::slots()],
            coder.alphabet.len(),
            symbol.unwrap_or(0),
            |index| {
                let slice = coder.counts.slice(index as u32);
                let texts = [
                    coder.alphabet.name(index as u32).into(),
                    slice.weight.into(),
                    slice.before.into(),
                    text!(slice.before, " … ", slice.before + slice.weight - 1),
                ];
                Cell::row(texts, Emphasis::active_if(symbol == Some(index)))
            },
        );
        vec![Pane::table(common::working(), working), Pane::table(say::counts(), slots)]
    }
}
