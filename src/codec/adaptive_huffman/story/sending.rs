//! The steps in which a symbol's bits are sent or read: a path, then a literal if the symbol is new.

use crate::codec::adaptive_huffman::algorithm::Turn;
use crate::codec::adaptive_huffman::algorithm::literals::{Literals, Phased};
use crate::codec::adaptive_huffman::method::{LITERAL, PATH};
use crate::codec::adaptive_huffman::words::{self, steps as say};
use crate::codec::shared::tape::Direction;
use crate::lang::{Expr, Relation, Text, Working, common, named};
use crate::math::{Alphabet, Name, Symbol};
use crate::problem::common::{BITS, DECODED, WORDS};
use crate::trace::{Cell, Emphasis, Pane, Step, Table, Tint, Value};

/// One symbol of the message, and its bits.
pub(super) struct Sending<'a> {
    pub(super) alphabet: &'a Alphabet,
    pub(super) literals: &'a Literals,
    pub(super) direction: Direction,
    /// Its place in the message.
    pub(super) index: usize,
    pub(super) turn: Turn,
    pub(super) bits: &'a [u8],
}

impl Sending<'_> {
    /// To the symbol's leaf, or to the escape.
    pub(super) fn path(&self) -> &[u8] {
        let literal_length = if self.turn.is_new { self.literals.of(self.turn.symbol).len() } else { 0 };
        &self.bits[..self.bits.len() - literal_length]
    }

    fn literal(&self) -> &[u8] {
        &self.bits[self.path().len()..]
    }

    fn name(&self) -> Name {
        self.alphabet.name(self.turn.symbol)
    }

    pub(super) fn path_step(&self) -> Step {
        let step = match self.direction {
            Direction::Encoding => self.path_sent(),
            Direction::Decoding => self.path_read().applies(&[PATH]),
        };
        // The literal's step recalls the escape.
        step.routine(self.turn.is_new)
    }

    /// The task covers the literal too, since seeing that one is needed is part of it.
    fn path_sent(&self) -> Step {
        let sentence = match self.path() {
            path if !self.turn.is_new => say::known(self.name(), path),
            [] => say::empty_escape(self.name()),
            path => say::escape(self.name(), path),
        };
        let rules = if self.turn.is_new { &[PATH, LITERAL][..] } else { &[PATH] };
        let step = Step::new(sentence).applies(rules).gives(&[&WORDS, &BITS], self.index);
        step.asks(say::ask_bits(self.name()), Value::word(self.bits))
    }

    fn path_read(&self) -> Step {
        match self.path() {
            path if !self.turn.is_new => self.symbol_found(say::known_read(path, self.name())),
            [] => Step::new(say::empty_escape_read()),
            path => Step::new(say::escape_read(path)),
        }
    }

    fn symbol_found(&self, sentence: Text) -> Step {
        Step::new(sentence).gives(&[&DECODED], self.index).asks(common::ask_symbol(), Value::Name(self.name()))
    }

    pub(super) fn literal_step(&self) -> Step {
        let step = match self.direction {
            Direction::Encoding => Step::new(say::literal(self.name(), self.literal()))
                .then_if(!self.path().is_empty(), || say::with_escape(self.path(), self.bits))
                .gives(&[&WORDS, &BITS], self.index),
            Direction::Decoding => self.symbol_found(say::literal_read(self.literal(), self.name())),
        };
        step.applies(&[LITERAL]).works(self.index_in_binary())
    }

    /// A literal from a table is only looked up.
    fn index_in_binary(&self) -> Option<Working> {
        let index = self.turn.symbol;
        let in_binary = Expr::in_base(self.literal(), 2);
        match self.literals {
            Literals::Given(_) => None,
            Literals::Indices(_) => Some(match self.direction {
                Direction::Encoding => Working::new(common::index(), index, in_binary),
                Direction::Decoding => Working::new(common::index(), in_binary, index),
            }),
            Literals::Phased(phased) => Some(self.phased_index(*phased, in_binary)),
        }
    }

    fn phased_index(&self, phased: Phased, in_binary: Expr) -> Working {
        let index = u64::from(self.turn.symbol);
        let r = named("r", phased.r);
        if phased.is_long(index) {
            let working = match self.direction {
                Direction::Encoding => Working::new("i", index, in_binary),
                Direction::Decoding => Working::new("i", in_binary, index),
            };
            return working.is(Relation::Below, Working::new(Text::Empty, Expr::from(2u8) * r, 2 * phased.r));
        }
        match self.direction {
            Direction::Encoding => Working::new(Text::Empty, named("i", index) - r, in_binary).via(index - phased.r),
            Direction::Decoding => Working::new("i", in_binary + r, index),
        }
    }

    /// Until the literal `is_told`, nothing in the table points to it.
    pub(super) fn literal_table(&self, is_told: bool) -> Pane {
        let marked = is_told.then_some(self.turn.symbol as usize);
        let row = |index: usize| {
            let symbol = index as Symbol;
            let emphasis = Emphasis::active_if(marked == Some(index));
            let literal = Cell::new(Text::digits(&self.literals.of(symbol)), emphasis).tinted(Tint::Literal);
            vec![Cell::new(self.alphabet.name(symbol), emphasis), literal]
        };
        let header = vec![common::symbol(), words::literal()];
        Pane::table(words::literals(), Table::around(header, self.alphabet.len(), marked.unwrap_or(0), row))
    }
}
