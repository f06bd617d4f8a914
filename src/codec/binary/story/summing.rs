//! From bits to the number that they spell.

use crate::codec::binary::algorithm::Addition;
use crate::codec::binary::method::{self, ADDITION, EMPTY_SUM};
use crate::codec::binary::results::NUMBER;
use crate::codec::binary::words as say;
use crate::lang::{Expr, Text, Working, common, named, text};
use crate::math::Notation;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value};

pub(crate) struct Summing {
    pub(crate) additions: Vec<Addition>,
}

impl Summing {
    /// Of this many bits.
    fn sum_of(&self, bits: usize) -> Text {
        match bits {
            0 => 0u8.into(),
            _ => Text::Number(self.additions[bits - 1].sum.clone(), Notation::Decimals),
        }
    }

    /// Places are counted from 1.
    fn addition_step(&self, place: usize) -> Step {
        let bit = self.additions[place - 1].bit;
        let sentence = if bit == 1 { say::adds(place) } else { say::adds_nothing(place) };
        let worth = Expr::from(2u8).pow(-Expr::from(place));
        let sum = named(indexed("x", place - 1), self.sum_of(place - 1)) + named(indexed("b", place), bit) * worth;
        // The value is a single item, and counting down to it leads a wrong answer to the last step.
        let bits_to_come = self.additions.len() - place;
        let step = Step::new(sentence)
            .then_if(bits_to_come == 0, say::last_sum)
            .applies(&[ADDITION])
            .works([Working::new(indexed("x", place), sum, self.sum_of(place))])
            .routine(true)
            .gives(&[&NUMBER], bits_to_come);
        // A 0 leaves nothing to work out.
        if bit == 0 {
            return step;
        }
        step.asks(say::ask_sum(place), Value::Exact(self.additions[place - 1].sum.clone(), Notation::Decimals))
    }

    fn row(&self, turn: usize, at: usize) -> Vec<Cell> {
        let place = turn + 1;
        let bit = Text::digits(&[self.additions[turn].bit]);
        let worth = Text::formula(text!("2^(−", place, ")"));
        let sum = if turn < at { self.sum_of(place) } else { Text::Empty };
        Cell::row([bit, worth, sum], Emphasis::progress(turn, at))
    }
}

fn indexed(letter: &'static str, index: usize) -> Text {
    text!(letter, "_(", index, ")")
}

impl Chapter for Summing {
    fn title(&self) -> Text {
        common::decoding()
    }

    fn rules(&self) -> Rules {
        method::summing()
    }

    fn steps(&self) -> usize {
        self.additions.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 { Step::new(say::summing()).applies(&[EMPTY_SUM]) } else { self.addition_step(at) }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let header = vec![common::bit_unit(1u8), common::weight(), common::total()];
        let table = Table::around(header, self.additions.len(), at, |turn| self.row(turn, at));
        vec![Pane::table(common::working(), table)]
    }
}
