//! From a number to its bits.

use crate::codec::binary::algorithm::{Doubling, Expansion};
use crate::codec::binary::method::{self, END, LOWER_HALF, PERIOD, START, UPPER_HALF};
use crate::codec::binary::rest::Rest;
use crate::codec::binary::results::{BIT_COUNT, ENDS, EXPANSION, FIRST_BITS, REPEATS, expansion_value};
use crate::codec::binary::words as say;
use crate::lang::{Expr, Relation, Text, Working, common, named, text};
use crate::math::{Notation, Number};
use crate::trace::{Cell, Chapter, Choice, Emphasis, Pane, Replay, Rules, Step, Table, Tape, Value};

/// The doublings, then the whole expansion if it is not too long.
pub(crate) struct Expanding {
    notation: Notation,
    doublings: Vec<Doubling>,
    rests: Replay<Rest>,
    expansion: Option<Expansion>,
}

impl Expanding {
    pub(crate) fn new(
        number: Number,
        notation: Notation,
        doublings: Vec<Doubling>,
        expansion: Option<Expansion>,
    ) -> Self {
        let bytes_in_a_rest = 2 * number.size().div_ceil(8);
        let rests = Replay::new(Rest::new(&number), doublings.len(), bytes_in_a_rest);
        Self { notation, doublings, rests, expansion }
    }

    /// The rest after this many doublings.
    fn rest_after(&self, doublings: usize) -> Number {
        self.rests.at(doublings, |rest, earlier| repeat(self.doublings[earlier], rest), Rest::to_number)
    }

    fn rest(&self, doublings: usize) -> Text {
        Text::Number(self.rest_after(doublings), self.notation)
    }

    fn doubling_step(&self, turn: usize) -> Step {
        let bit = self.doublings[turn].bit;
        let rest = self.rest(turn);
        let twice = Expr::from(2u8) * named(name_of_rest(turn), &rest);
        let (sentence, rule, relation, next_rest) = if bit == 1 {
            (say::one(turn + 1), UPPER_HALF, Relation::AtLeast, twice - 1u8)
        } else {
            (say::zero(turn + 1), LOWER_HALF, Relation::Below, twice)
        };
        let test = Working::given(name_of_rest(turn), rest).is(relation, Working::constant(Text::share(1u8, 2u8)));
        let options = vec![Text::digits(&[0]), Text::digits(&[1])];
        let step = Step::new(sentence)
            .applies(&[rule])
            .works([test, Working::new(name_of_rest(turn + 1), next_rest, self.rest(turn + 1))])
            .routine(true)
            .gives(&[&FIRST_BITS], turn)
            .chooses(say::choose_bit(turn + 1), Choice { options, right: bit.into(), advice: say::look_at_half() })
            .asks(say::ask_rest(turn + 1), Value::Exact(self.rest_after(turn + 1), self.notation));
        if turn + 1 == self.doublings.len() { step.gives(&[&BIT_COUNT], 0) } else { step }
    }

    fn expansion_step(&self) -> Step {
        let expansion = self.expansion.as_ref().expect("the story ends at the last bit unless there is an expansion");
        let last = expansion.len();
        let in_binary = expansion_value(expansion).brief();
        let is_further_on = last > self.doublings.len();
        let preface = if is_further_on { say::goes_on(last) } else { Text::Empty };
        let step = if expansion.period.is_empty() {
            Step::new(preface.then(say::ends(last, self.rest(0), in_binary))).applies(&[END]).point(ENDS, true)
        } else {
            let sentence = say::repeats(last, expansion.head.len(), expansion.period.len(), self.rest(0), in_binary);
            Step::new(preface.then(sentence)).applies(&[PERIOD]).point(REPEATS, true)
        };
        step.gives(&[&EXPANSION], 0)
    }

    fn bit(&self, turn: usize) -> Text {
        Text::digits(&[self.doublings[turn].bit])
    }

    /// The `done` first doublings, with one turn singled out. If that is the next, it has only the rest to double.
    fn panes(&self, done: usize, active: Option<usize>) -> Vec<Pane> {
        let emphasis = |turn: usize| Emphasis::active_if(active == Some(turn));
        let header = vec![Text::formula("i"), say::rest(), common::bit_unit(1u8), say::next_rest()];
        let rows = done + usize::from(active == Some(done));
        let table = Table::around(header, rows, done, |turn| {
            let mut texts = vec![(turn + 1).into(), self.rest(turn)];
            if turn < done {
                texts.extend([self.bit(turn), self.rest(turn + 1)]);
            }
            Cell::row(texts, emphasis(turn))
        });
        let column = |turn: usize| vec![Cell::new(self.bit(turn), emphasis(turn))];
        let tape = Tape::around(vec![Text::with_point("0.")], done, done, column);
        vec![Pane::table(common::working(), table), Pane::tape(say::bits(), tape)]
    }
}

fn name_of_rest(doublings: usize) -> Text {
    text!("r_(", doublings, ")")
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

    fn rules(&self) -> Rules {
        method::expanding()
    }

    fn steps(&self) -> usize {
        let closing_steps = if self.expansion.is_some() { 1 } else { 0 };
        1 + self.doublings.len() + closing_steps
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            Step::new(say::start(self.rest(0))).applies(&[START])
        } else if at <= self.doublings.len() {
            self.doubling_step(at - 1)
        } else {
            self.expansion_step()
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let doublings = self.doublings.len();
        match at {
            0 => self.panes(0, Some(0)),
            _ if at <= doublings => self.panes(at, Some(at - 1)),
            _ => self.panes(doublings, None),
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        match at {
            0 => Vec::new(),
            _ if at <= self.doublings.len() => self.panes(at - 1, Some(at - 1)),
            _ => self.views(at),
        }
    }
}
