//! A step for each run that the encoder counts.

use std::sync::Arc;

use crate::codec::rle::algorithm::Ending;
use crate::codec::rle::cutting::Cutting;
use crate::codec::rle::method::{self, COUNT, FULL, SEND, START};
use crate::codec::rle::results::{LONE_SYMBOL, RUNS, SPLIT};
use crate::codec::rle::words as say;
use crate::codec::shared::awaiting;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, Working, common, named};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Tape};

pub(crate) struct Counting {
    pub(crate) cutting: Arc<Cutting>,
    /// One for each run.
    pub(crate) endings: Vec<Ending>,
}

impl Counting {
    fn run_step(&self, turn: usize) -> Step {
        let cutting = &self.cutting;
        let count = cutting.runs[turn].count;
        let run = cutting.value(turn).text();
        let is_split = self.endings[turn] == Ending::Split;
        let step = if is_split {
            Step::new(say::is_full(cutting.symbol(turn), count, run)).applies(&[FULL])
        } else if count == 1 {
            Step::new(say::stands_alone(cutting.symbol(turn), run))
        } else {
            Step::new(say::comes(cutting.symbol(turn), count, run))
        };
        let first = cutting.position(turn) + 1;
        let next = Working::new(Text::Empty, named("p", first) + named("ℓ", count), first + count as usize);
        step.applies(&[COUNT, SEND])
            .works((turn + 1 < cutting.runs.len()).then(|| next.then(say::next_position())))
            .routine(!is_split)
            .point(SPLIT, is_split)
            .point(LONE_SYMBOL, count == 1)
            .gives(&[&RUNS], turn)
            .asks(say::ask_run_at(first), cutting.value(turn))
    }

    /// The symbols under their positions, with those from `start` to `end` marked.
    fn tape(&self, start: usize, end: usize) -> Pane {
        let cutting = &self.cutting;
        let column = |place: usize| {
            let emphasis = if place < start { Emphasis::Faint } else { Emphasis::active_if(place < end) };
            vec![
                Cell::new(place + 1, Emphasis::Faint),
                Cell::new(cutting.alphabet.name(cutting.message[place]), emphasis),
            ]
        };
        Pane::tape(
            common::message(),
            Tape::around(vec![Text::formula("p"), common::symbol()], cutting.message.len(), start, column),
        )
    }

    fn table(&self, rows: usize, row: impl FnMut(usize) -> Vec<Cell>) -> Pane {
        let header = vec![Text::formula("p"), say::run(), say::text()];
        Pane::table(say::runs(), Table::around(header, rows, rows, row))
    }

    fn row(&self, turn: usize, emphasis: Emphasis) -> Vec<Cell> {
        let cutting = &self.cutting;
        let start = cutting.position(turn);
        let text = tape::rest_of(&cutting.alphabet, &cutting.message[..cutting.position(turn + 1)], start);
        Cell::row([(start + 1).into(), cutting.value(turn).text(), text], emphasis)
    }
}

impl Chapter for Counting {
    fn title(&self) -> Text {
        Direction::Encoding.title()
    }

    fn rules(&self) -> Rules {
        method::counting(self.cutting.code)
    }

    fn steps(&self) -> usize {
        self.cutting.runs.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            Step::new(say::start(self.cutting.message.len())).applies(&[START])
        } else {
            self.run_step(at - 1)
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![
            self.tape(self.cutting.position(at.saturating_sub(1)), self.cutting.position(at)),
            self.table(at, |turn| self.row(turn, Emphasis::progress(turn, at))),
        ]
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(turn) = at.checked_sub(1) else { return Vec::new() };
        let start = self.cutting.position(turn);
        let row = |row: usize| {
            if row < turn { self.row(row, Emphasis::Plain) } else { vec![Cell::plain(start + 1), awaiting::unknown()] }
        };
        vec![self.tape(start, start + 1), self.table(at, row)]
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.table(self.cutting.runs.len(), |turn| self.row(turn, Emphasis::Plain))]
    }
}
