//! A step for each index that is written in bits.

use std::sync::Arc;

use super::learning::Learning;
use crate::codec::lzw::method::{self, LARGEST, WRITE};
use crate::codec::lzw::words as say;
use crate::codec::shared::tape::Direction;
use crate::codec::shared::{awaiting, lempel_ziv};
use crate::lang::{Text, common, text};
use crate::math::Words;
use crate::problem::common::{BITS, WORDS};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value};

pub(crate) struct Packing {
    pub(crate) learning: Arc<Learning>,
    pub(crate) words: Arc<Words>,
}

impl Packing {
    fn widens(&self) -> bool {
        self.learning.numbering.fixed_width.is_none()
    }

    fn opening_step(&self) -> Step {
        match self.learning.numbering.fixed_width {
            Some(bits) => Step::new(say::one_width(bits)).applies(&[WRITE]),
            None => Step::new(say::widths_grow()).applies(&[LARGEST]),
        }
    }

    fn index_step(&self, turn: usize) -> Step {
        let learning = &self.learning;
        let index = learning.index_at(turn);
        let word = self.words.get(turn);
        let step = if self.widens() {
            Step::new(say::writes(index, learning.numbering.last_index(turn), word)).applies(&[LARGEST])
        } else {
            Step::new(say::writes_in_width(index, word))
        };
        step.applies(&[WRITE])
            .works(learning.working(turn, word, Direction::Encoding))
            .routine(true)
            .gives(&[&WORDS, &BITS], turn)
            .asks(say::ask_word(index), Value::word(word))
    }

    fn table_pane(&self, focus: usize, row: impl FnMut(usize) -> Vec<Cell>) -> Pane {
        let index = text!(common::index(), " ", Text::formula("j"));
        let mut header = vec![common::phrase(), index];
        if self.widens() {
            header.push(Text::formula("m"));
        }
        header.push(common::word());
        Pane::table(say::codewords(), Table::around(header, self.words.len(), focus, row))
    }

    fn row(&self, turn: usize, is_written: bool, emphasis: Emphasis) -> Vec<Cell> {
        let learning = &self.learning;
        let mut texts = vec![learning.phrase(turn).into(), learning.index_at(turn).into()];
        if self.widens() {
            texts.push(learning.numbering.last_index(turn).into());
        }
        if is_written {
            texts.push(self.words.get(turn).into());
        }
        Cell::row(texts, emphasis)
    }
}

impl Chapter for Packing {
    fn title(&self) -> Text {
        say::writing()
    }

    fn rules(&self) -> Rules {
        method::packing(self.learning.numbering)
    }

    fn steps(&self) -> usize {
        self.words.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            self.opening_step()
        } else if at <= self.words.len() {
            self.index_step(at - 1)
        } else {
            let symbols = self.learning.starts[self.words.len()];
            lempel_ziv::encoder_ending(&self.learning.alphabet, &self.words, symbols)
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.table_pane(at, |turn| self.row(turn, turn < at, Emphasis::progress(turn, at)))]
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(next) = at.checked_sub(1) else { return Vec::new() };
        vec![self.table_pane(next, |turn| {
            let emphasis = if turn <= next { Emphasis::Plain } else { Emphasis::Faint };
            let mut row = self.row(turn, turn < next, emphasis);
            if turn == next {
                row.push(awaiting::unknown());
            }
            row
        })]
    }
}
