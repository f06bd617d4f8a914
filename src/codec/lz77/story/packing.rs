//! A step for each token that is written in bits, or read from them.

use std::sync::Arc;

use crate::codec::lz77::method::{self, FIELDS, WIDTHS};
use crate::codec::lz77::results::token_value;
use crate::codec::lz77::token::{Token, TokenFormat};
use crate::codec::lz77::words as say;
use crate::codec::shared::awaiting;
use crate::codec::shared::lempel_ziv::{self, SYMBOL_BITS};
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common, named};
use crate::math::{Digits, Words};
use crate::problem::common::{BITS, WORDS};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Tint, Value};

pub(crate) struct Packing {
    pub(crate) format: TokenFormat,
    pub(crate) tokens: Arc<Vec<Token>>,
    pub(crate) words: Arc<Words>,
    /// What the decoder was given. `None` for the encoder.
    pub(crate) digits: Option<Arc<Digits>>,
    /// The length of the message.
    pub(crate) symbols: usize,
}

impl Packing {
    fn direction(&self) -> Direction {
        Direction::of(&self.digits)
    }

    fn value(&self, turn: usize) -> Value {
        token_value(&self.format.alphabet, self.tokens[turn])
    }

    /// The bits of a token's distance, length and symbol.
    fn fields(&self, turn: usize) -> [&[u8]; 3] {
        let (distance, rest) = self.words.get(turn).split_at(self.format.distance_bits());
        let (length, symbol) = rest.split_at(self.format.length_bits());
        [distance, length, symbol]
    }

    fn opening_step(&self) -> Step {
        let format = &self.format;
        Step::new(say::same_widths(format.token_bits())).applies(&[WIDTHS, SYMBOL_BITS]).works([
            lempel_ziv::width("w_d", named("W", format.window) + 1u8, format.distance_bits()),
            lempel_ziv::width("w_ℓ", named("A", format.lookahead), format.length_bits()),
            lempel_ziv::symbol_width(&format.alphabet),
        ])
    }

    fn token_step(&self, turn: usize) -> Step {
        let token = self.tokens[turn];
        let value = self.value(turn);
        let word = self.words.get(turn);
        let direction = self.direction();
        let step = match direction {
            Direction::Encoding => Step::new(say::writes(value.text(), word))
                .gives(&[&WORDS, &BITS], turn)
                .asks(common::ask_word(value.text()), Value::word(word)),
            Direction::Decoding => Step::new(say::reads(word, value.text())).asks(say::ask_token(), value),
        };
        let [distance, length, symbol] = self.fields(turn);
        step.applies(&[FIELDS])
            .works(lempel_ziv::field("d", token.distance.into(), distance, direction))
            .works(lempel_ziv::field("ℓ", token.length.into(), length, direction))
            .works(lempel_ziv::symbol_field(&self.format.alphabet, token.next, symbol, direction))
            .routine(true)
    }

    fn table_pane(&self, done: usize) -> Pane {
        self.table_of(done, |turn| self.row(turn, Emphasis::progress(turn, done)))
    }

    fn table_of(&self, rows: usize, row: impl FnMut(usize) -> Vec<Cell>) -> Pane {
        let header = vec![say::token(), say::distance(), say::length(), common::symbol()];
        Pane::table(say::codewords(), Table::around(header, rows, rows, row))
    }

    fn row(&self, turn: usize, emphasis: Emphasis) -> Vec<Cell> {
        let [distance, length, symbol] = self.fields(turn).map(|bits| Cell::new(Text::digits(bits), emphasis));
        let token = Cell::new(self.value(turn).text(), emphasis);
        vec![token, distance.tinted(Tint::Match), length.tinted(Tint::Match), symbol.tinted(Tint::Literal)]
    }

    /// The row of the token that comes next, which shows how wide each field is.
    fn blank_row(&self, turn: usize) -> Vec<Cell> {
        let token = self.direction().pick(self.value(turn).text(), "?".into());
        let [distance, length, symbol] = self.fields(turn).map(|bits| Text::plain("·".repeat(bits.len())));
        Cell::row([token, distance, length, symbol], Emphasis::Active)
    }

    fn tape_pane(&self, done: usize) -> Pane {
        tape::either_way(&self.words, &self.digits, done, |turn| self.value(turn).text())
    }
}

impl Chapter for Packing {
    fn title(&self) -> Text {
        self.direction().pick(say::writing(), say::reading())
    }

    fn rules(&self) -> Rules {
        method::packing(self.direction())
    }

    /// The decoder's closing step comes once it has expanded the tokens.
    fn steps(&self) -> usize {
        self.tokens.len() + self.direction().pick(2, 1)
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            self.opening_step()
        } else if at <= self.tokens.len() {
            self.token_step(at - 1)
        } else {
            lempel_ziv::encoder_ending(&self.format.alphabet, self.words.digits.len(), self.symbols)
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let done = at.min(self.tokens.len());
        vec![self.table_pane(done), self.tape_pane(done)]
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(turn) = at.checked_sub(1) else { return Vec::new() };
        if turn == self.tokens.len() {
            return self.views(turn);
        }
        let row = |row: usize| if row < turn { self.row(row, Emphasis::Plain) } else { self.blank_row(row) };
        vec![self.table_of(turn + 1, row), awaiting::next_output(self.tape_pane(turn))]
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.table_pane(self.tokens.len()).at_rest()]
    }
}
