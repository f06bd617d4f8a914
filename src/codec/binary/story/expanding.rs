//! One step for each bit, whether it comes out of a doubling or goes into a sum.

use super::algorithm::{Addition, Doubling, Expansion};
use super::rest::Rest;
use super::results::{ENDS, EXPANSION, FIRST_BITS, NUMBER, REPEATS, expansion_value};
use super::words as say;
use crate::lang::{Text, common, text};
use crate::math::{Notation, Number};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Replay, Step, Table, Tape, Value};

/// The doublings, then the whole expansion if it is not too long.
pub(super) struct Expanding {
    number: Number,
    notation: Notation,
    doublings: Vec<Doubling>,
    rests: Replay<Rest>,
    expansion: Option<Expansion>,
}

impl Expanding {
    pub(super) fn new(
        number: Number,
        notation: Notation,
        doublings: Vec<Doubling>,
        expansion: Option<Expansion>,
    ) -> Self {
        let bytes_in_a_rest = 2 * number.size().div_ceil(8);
        let rests = Replay::new(Rest::new(&number), doublings.len(), bytes_in_a_rest);
        Self { number, notation, doublings, rests, expansion }
    }

    fn rest_before(&self, turn: usize) -> Number {
        self.rests.at(turn, |rest, earlier| repeat(self.doublings[earlier], rest), Rest::to_number)
    }

    fn written(&self, number: &Number) -> Text {
        Text::Number(number.clone(), self.notation)
    }

    fn doubling_step(&self, turn: usize) -> Step {
        let bit = self.doublings[turn].bit;
        let rest = self.rest_before(turn);
        let twice = &rest + &rest;
        let sentence = if bit == 1 {
            let kept = &twice - &Number::ONE;
            say::one(self.written(&rest), self.written(&twice), self.written(&kept))
        } else {
            say::zero(self.written(&rest), self.written(&twice))
        };
        Step::new(sentence).routine(true).gives(&[&FIRST_BITS], turn).asks(say::ask_bit(), Value::word(&[bit]))
    }

    fn expansion_step(&self) -> Step {
        let expansion = self.expansion.as_ref().expect("the story ends at the last bit unless there is an expansion");
        let number = self.written(&self.number);
        let in_binary = expansion_value(expansion).brief();
        let step = if expansion.period.is_empty() {
            Step::new(say::ends(expansion.head.len(), number, in_binary)).point(ENDS, true)
        } else {
            Step::new(say::repeats(expansion.period.len(), number, in_binary)).point(REPEATS, true)
        };
        step.gives(&[&EXPANSION], 0)
    }

    fn row(&self, turn: usize, at: usize) -> Vec<Cell> {
        let rest = self.rest_before(turn);
        let twice = &rest + &rest;
        let bit = Text::digits(&[self.doublings[turn].bit]);
        Cell::row([(turn + 1).into(), self.written(&rest), self.written(&twice), bit], Emphasis::progress(turn, at))
    }

    fn tape_column(&self, turn: usize, at: usize) -> Vec<Cell> {
        let bit = Text::digits(&[self.doublings[turn].bit]);
        vec![Cell::new(bit, Emphasis::progress(turn, at))]
    }
}

/// Does to a rest what was done at one turn.
fn repeat(doubling: Doubling, rest: &mut Rest) {
    rest.double();
    rest.subtract(doubling.bit);
}

impl Chapter for Expanding {
    fn title(&self) -> Text {
        say::doubling()
    }

    fn steps(&self) -> usize {
        let closing_steps = if self.expansion.is_some() { 1 } else { 0 };
        1 + self.doublings.len() + closing_steps
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            Step::new(say::start(self.written(&self.number)))
        } else if at <= self.doublings.len() {
            self.doubling_step(at - 1)
        } else {
            self.expansion_step()
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let done = at.min(self.doublings.len());
        let header = vec!["#".into(), "r".into(), "2r".into(), common::bit_unit(1u8)];
        let table = Table::around(header, done, done, |turn| self.row(turn, at));
        let tape = Tape::around(vec![Text::with_point("0.")], done, done, |turn| self.tape_column(turn, at));
        vec![Pane::table(common::working(), table), Pane::tape(say::bits(), tape)]
    }
}

pub(super) struct Summing {
    pub(super) additions: Vec<Addition>,
}

impl Summing {
    fn sum_after(&self, turn: usize) -> Text {
        Text::Number(self.additions[turn].sum.clone(), Notation::Decimals)
    }

    fn addition_step(&self, turn: usize) -> Step {
        let place = turn + 1;
        let sentence = if self.additions[turn].bit == 1 {
            say::adds(place, worth(place), self.sum_after(turn))
        } else {
            say::adds_nothing(place, self.sum_after(turn))
        };
        // The value is a single item, and counting down to it leads a wrong answer to the last step.
        let bits_to_come = self.additions.len() - place;
        Step::new(sentence).routine(true).gives(&[&NUMBER], bits_to_come)
    }

    fn row(&self, turn: usize, at: usize) -> Vec<Cell> {
        let bit = Text::digits(&[self.additions[turn].bit]);
        let sum = if turn < at { self.sum_after(turn) } else { Text::Empty };
        Cell::row([bit, worth(turn + 1), sum], Emphasis::progress(turn, at))
    }
}

/// Of a 1 at this place after the point, counted from 1.
fn worth(place: usize) -> Text {
    text!("2^-", place)
}

impl Chapter for Summing {
    fn title(&self) -> Text {
        common::decoding()
    }

    fn steps(&self) -> usize {
        self.additions.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 { Step::new(say::summing()) } else { self.addition_step(at - 1) }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let header = vec![common::bit_unit(1u8), common::weight(), common::total()];
        let table = Table::around(header, self.additions.len(), at, |turn| self.row(turn, at));
        vec![Pane::table(common::working(), table)]
    }
}
