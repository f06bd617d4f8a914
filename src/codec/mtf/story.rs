//! One step for each move.

use std::sync::Arc;

use super::algorithm::{List, Move};
use super::method::{self, LOOK_UP, MOVE, START};
use super::results::{INDICES, REPEATED};
use super::words as say;
use crate::codec::shared::awaiting;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Joint, Text, common};
use crate::math::{Alphabet, Symbol};
use crate::problem::common::DECODED;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Replay, Rules, Step, Table, Tape, Value};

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
            Direction::Decoding => step.gives(&[&DECODED], turn).asks(say::ask_symbol(index), Value::Name(name)),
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

    /// What `look` makes of the list after `done` moves.
    fn with_list<T>(&self, done: usize, look: impl FnOnce(&List) -> T) -> T {
        self.lists.at(done, |list, turn| list.move_to_front(self.moves[turn].place), look)
    }

    /// The list after `done` moves, under its places. The tape keeps the `focus` in sight.
    fn list_pane(&self, done: usize, focus: usize, marked: Option<usize>) -> Pane {
        let tape = self.with_list(done, |list| {
            Tape::around(vec![say::place(), common::symbol()], list.symbols.len(), focus, |place| {
                let symbol = self.alphabet.name(list.symbols[place]);
                let index = Cell::new(place + self.first_index as usize, Emphasis::Faint);
                vec![index, Cell::new(symbol, Emphasis::active_if(marked == Some(place)))]
            })
        });
        Pane::tape(say::list(), tape)
    }

    /// A row for the starting list, then one for each move. Those after the `done` first have only their input.
    fn table_pane(&self, done: usize, is_asking: bool) -> Pane {
        let header = vec![common::input(), common::output(), say::list_after()];
        let table = Table::around(header, self.moves.len() + 1, done, |row| {
            if row <= done {
                return self.row(row, Emphasis::active_if(row == done && !is_asking));
            }
            let [input, _] = self.input_and_output(row - 1);
            if is_asking && row == done + 1 {
                vec![Cell::plain(input), awaiting::unknown()]
            } else {
                vec![Cell::new(input, Emphasis::Faint)]
            }
        });
        Pane::table(common::working(), table)
    }

    /// The last of `done` moves, and the list that they leave.
    fn row(&self, done: usize, emphasis: Emphasis) -> Vec<Cell> {
        let [input, output] = if done == 0 { [Text::Empty, Text::Empty] } else { self.input_and_output(done - 1) };
        let list = self.with_list(done, |list| tape::rest_of(&self.alphabet, &list.symbols, 0));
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
        let moved = if at > 0 { Some(0) } else { None };
        vec![self.list_pane(at, 0, moved), self.table_pane(at, false)]
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(turn) = at.checked_sub(1) else { return Vec::new() };
        vec![self.list_pane(turn, self.moves[turn].place as usize, None), self.table_pane(turn, true)]
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.table_pane(self.moves.len(), false).at_rest()]
    }
}
