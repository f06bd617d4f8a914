//! The chapter in which tokens or runs are written in bits field by field, or read from them.

use std::sync::Arc;

use super::tape::{self, Direction};
use super::{awaiting, lempel_ziv, words as say};
use crate::lang::{Text, common};
use crate::math::{Alphabet, Digits, Symbol, Words};
use crate::problem::common::{BITS, WORDS};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Tint, Value};

/// What a codec says of its items. `turn` counts them from 0.
pub(crate) trait Items: Send + Sync {
    fn alphabet(&self) -> &Alphabet;

    fn title(&self, direction: Direction) -> Text;

    /// An encoder's end with `lempel_ziv::add_ending_rule`.
    fn rules(&self, direction: Direction) -> Rules;

    /// Works out the widths of the fields.
    fn opening_step(&self) -> Step;

    /// What an item is called, over its column.
    fn heading(&self) -> Text;

    /// The heading and the colour of each field.
    fn columns(&self) -> Vec<(Text, Tint)>;

    fn value(&self, turn: usize) -> Value;

    /// The one that the item holds, if it holds any.
    fn symbol(&self, turn: usize) -> Option<Symbol>;

    /// One for each column, and 0 for a field that this item lacks.
    fn widths(&self, turn: usize) -> Vec<usize>;

    /// Adds to a step the rules and the working that tie an item to the bits of its `fields`.
    fn explain(&self, step: Step, turn: usize, fields: &[&[u8]], direction: Direction) -> Step;

    /// Asks a decoder for the next item.
    fn prompt(&self) -> Text;

    /// Whether finding the widths is part of coding an item, so that they are not shown beforehand.
    fn widths_vary(&self) -> bool;
}

pub(crate) struct Packing<I> {
    pub(crate) items: I,
    pub(crate) words: Arc<Words>,
    /// What the decoder was given. `None` for the encoder.
    pub(crate) digits: Option<Arc<Digits>>,
    /// The length of the message.
    pub(crate) symbols: usize,
}

impl<I: Items> Packing<I> {
    fn direction(&self) -> Direction {
        Direction::of(&self.digits)
    }

    fn fields(&self, turn: usize) -> Vec<&[u8]> {
        let mut rest = self.words.get(turn);
        let widths = self.items.widths(turn).into_iter();
        widths.map(|width| rest.split_off(..width).expect("a word is its fields in a row")).collect()
    }

    fn item_step(&self, turn: usize) -> Step {
        let value = self.items.value(turn);
        let word = self.words.get(turn);
        let step = match self.direction() {
            Direction::Encoding => Step::new(say::writes(value.text(), word))
                .gives(&[&WORDS, &BITS], turn)
                .asks(common::ask_word(value.text()), Value::word(word)),
            Direction::Decoding => Step::new(say::reads(word, value.text())).asks(self.items.prompt(), value),
        };
        self.items.explain(step, turn, &self.fields(turn), self.direction()).routine(true)
    }

    fn table_pane(&self, done: usize) -> Pane {
        self.table_of(done, |turn| self.row(turn, Emphasis::progress(turn, done)))
    }

    fn table_of(&self, rows: usize, row: impl FnMut(usize) -> Vec<Cell>) -> Pane {
        let mut header = vec![self.items.heading()];
        header.extend(self.items.columns().into_iter().map(|(heading, _)| heading));
        Pane::table(say::codewords(), Table::around(header, rows, rows, row))
    }

    fn row(&self, turn: usize, emphasis: Emphasis) -> Vec<Cell> {
        let mut cells = vec![Cell::new(self.items.value(turn).text(), emphasis)];
        for (bits, (_, tint)) in self.fields(turn).into_iter().zip(self.items.columns()) {
            cells.push(Cell::new(Text::digits(bits), emphasis).tinted(tint));
        }
        cells
    }

    /// The row of the item that comes next. It shows how wide each field is, if that is known.
    fn blank_row(&self, turn: usize) -> Vec<Cell> {
        let mut texts = vec![self.direction().pick(self.items.value(turn).text(), "?".into())];
        if !self.items.widths_vary() {
            texts.extend(self.items.widths(turn).into_iter().map(|width| Text::plain("·".repeat(width))));
        } else if self.direction() == Direction::Encoding {
            texts.push("?".into());
        }
        Cell::row(texts, Emphasis::Active)
    }

    fn tape_pane(&self, done: usize) -> Pane {
        tape::either_way(&self.words, &self.digits, done, |turn| self.items.value(turn).text())
    }
}

impl<I: Items> Chapter for Packing<I> {
    fn title(&self) -> Text {
        self.items.title(self.direction())
    }

    fn rules(&self) -> Rules {
        self.items.rules(self.direction())
    }

    /// The decoder's closing step comes once it has expanded the items.
    fn steps(&self) -> usize {
        self.words.len() + self.direction().pick(2, 1)
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            self.items.opening_step()
        } else if at <= self.words.len() {
            self.item_step(at - 1)
        } else {
            lempel_ziv::encoder_ending(self.items.alphabet(), &self.words, self.symbols)
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let done = at.min(self.words.len());
        vec![self.table_pane(done), self.tape_pane(done)]
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(turn) = at.checked_sub(1) else { return Vec::new() };
        if turn == self.words.len() {
            return self.views(turn);
        }
        let row = |row: usize| if row < turn { self.row(row, Emphasis::Plain) } else { self.blank_row(row) };
        let mut panes = vec![self.table_of(turn + 1, row), awaiting::next_output(self.tape_pane(turn))];
        let alphabet = lempel_ziv::alphabet_pane(self.items.alphabet(), self.items.symbol(turn));
        panes.push(alphabet.at_rest());
        panes
    }

    fn prepares_the_next(&self) -> bool {
        self.direction() == Direction::Decoding
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.table_pane(self.words.len()).at_rest()]
    }
}
