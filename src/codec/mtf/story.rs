//! One step for each move.

use std::sync::Arc;

use super::algorithm::{List, Move};
use super::method::{self, LOOK_UP, MOVE, START};
use super::results::{INDICES, REPEATED};
use super::words as say;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Joint, Text, common};
use crate::math::{Alphabet, Symbol};
use crate::problem::common::DECODED;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Replay, Rules, Step, Table, Value};

pub(super) struct Moving {
    alphabet: Arc<Alphabet>,
    moves: Vec<Move>,
    lists: Replay<List>,
    direction: Direction,
    first_index: u32,
}

impl Moving {
    pub(super) fn new(alphabet: &Arc<Alphabet>, moves: Vec<Move>, direction: Direction, first_index: u32) -> Self {
        let bytes_in_a_list = size_of::<Symbol>() * alphabet.len();
        let lists = Replay::new(List::new(alphabet), moves.len(), bytes_in_a_list);
        Self { alphabet: alphabet.clone(), moves, lists, direction, first_index }
    }

    fn move_step(&self, turn: usize) -> Step {
        let Move { symbol, place } = self.moves[turn];
        let name = self.alphabet.name(symbol);
        let index = place + self.first_index;
        let sentence = if place == 0 { say::stays(name.clone(), index) } else { say::moves(name.clone(), index) };
        let is_repeated = place == 0 && turn > 0;
        let step = Step::new(sentence).applies(&[LOOK_UP, MOVE]).routine(true).point(REPEATED, is_repeated);
        match self.direction {
            Direction::Encoding => step.gives(&[&INDICES], turn).asks(say::ask_place(name), Value::integer(index)),
            Direction::Decoding => step.gives(&[&DECODED], turn).asks(common::ask_symbol(), Value::Name(name)),
        }
    }

    fn input_and_output(&self, turn: usize) -> [Text; 2] {
        let Move { symbol, place } = self.moves[turn];
        let name = Text::from(self.alphabet.name(symbol));
        let index = Text::from(place + self.first_index);
        match self.direction {
            Direction::Encoding => [name, index],
            Direction::Decoding => [index, name],
        }
    }

    /// The last of `done` moves, and the list that they leave.
    fn row(&self, done: usize, emphasis: Emphasis) -> Vec<Cell> {
        let [input, output] = if done == 0 { [Text::Empty, Text::Empty] } else { self.input_and_output(done - 1) };
        let list = self.lists.at(
            done,
            |list, turn| list.move_to_front(self.moves[turn].place),
            |list| tape::rest_of(&self.alphabet, &list.symbols, 0),
        );
        Cell::row([input, output, list], emphasis)
    }
}

impl Chapter for Moving {
    fn title(&self) -> Text {
        self.direction.title()
    }

    fn rules(&self) -> Rules {
        method::rules(self.direction, self.first_index)
    }

    fn steps(&self) -> usize {
        self.moves.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at > 0 {
            return self.move_step(at - 1);
        }
        Step::new(say::start(Text::list(
            self.alphabet.symbols().map(|symbol| self.alphabet.name(symbol)),
            Joint::Comma,
        )))
        .applies(&[START])
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let header = vec![common::input(), common::output(), say::list_after()];
        let table = Table::around(header, at + 1, at, |done| self.row(done, Emphasis::active_if(done == at)));
        let tape = tape::by_item(self.moves.len(), at, |turn| self.input_and_output(turn));
        vec![Pane::table(common::working(), table), tape]
    }
}
