//! One step for each codeword that is read.

use std::sync::Arc;

use super::parsing::{Parsing, Progress};
use crate::codec::lz78::format::Pair;
use crate::codec::lz78::method::{self, CODEWORD, LAST_PHRASE, NEW_PHRASE, START, WIDTH};
use crate::codec::lz78::words as say;
use crate::codec::shared::awaiting;
use crate::codec::shared::lempel_ziv::{self, SYMBOL_BITS};
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common};
use crate::math::Digits;
use crate::problem::common::UNFINISHED;
use crate::trace::{Chapter, Pane, Rules, Step, Value};

pub(crate) struct Decoding {
    pub(crate) parsing: Parsing,
    pub(crate) digits: Arc<Digits>,
    /// How many symbols are kept.
    pub(crate) symbols: usize,
}

impl Decoding {
    fn opening_step(&self) -> Step {
        let symbol_width = lempel_ziv::symbol_width(&self.parsing.alphabet);
        Step::new(say::decoding_starts()).applies(&[START, SYMBOL_BITS]).works([symbol_width])
    }

    fn codeword_step(&self, turn: usize) -> Step {
        let parsing = &self.parsing;
        let Pair { index, symbol } = parsing.pairs[turn];
        let word = parsing.words.get(turn);
        let phrase = parsing.phrase(turn);
        let sentence = match symbol.map(|symbol| parsing.alphabet.name(symbol)) {
            Some(symbol) => say::reads(word, index, parsing.name(index), symbol, turn + 1, phrase.clone()),
            None => say::reads_unfinished(word, index, phrase.clone()),
        };
        let is_unfinished = symbol.is_none();
        let places = parsing.starts[turn]..parsing.starts[turn + 1];
        lempel_ziv::giving_symbols(Step::new(sentence), places)
            .applies(&[WIDTH, CODEWORD, if is_unfinished { LAST_PHRASE } else { NEW_PHRASE }])
            .works(parsing.working(turn, Direction::Decoding))
            .routine(!is_unfinished)
            .point(UNFINISHED, is_unfinished)
            .asks(common::ask_phrase(), Value::Name(phrase))
    }

    fn tape_pane(&self, done: usize) -> Pane {
        tape::by_word(&self.parsing.words, &self.digits, done, |turn| self.parsing.phrase(turn).into())
    }

    fn closing_step(&self) -> Step {
        let parsing = &self.parsing;
        let spare_symbols = parsing.starts[parsing.turns()] - self.symbols;
        let spare_digits = self.digits.len() - parsing.words.digits.len();
        lempel_ziv::decoder_ending(self.symbols, spare_symbols, spare_digits)
    }
}

impl Chapter for Decoding {
    fn title(&self) -> Text {
        Direction::Decoding.title()
    }

    fn rules(&self) -> Rules {
        method::coding(self.parsing.format().index_width, Direction::Decoding)
    }

    fn steps(&self) -> usize {
        self.parsing.turns() + 2
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            self.opening_step()
        } else if at <= self.parsing.turns() {
            self.codeword_step(at - 1)
        } else {
            self.closing_step()
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let parsing = &self.parsing;
        let is_codeword_step = (1..=parsing.turns()).contains(&at);
        let progress =
            if is_codeword_step { Progress::after(at - 1) } else { Progress::at_rest(at.min(parsing.turns())) };
        vec![parsing.table_pane(progress), self.tape_pane(progress.codewords), parsing.tree_pane(progress)]
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let parsing = &self.parsing;
        let Some(turn) = at.checked_sub(1) else { return Vec::new() };
        if turn == parsing.turns() {
            return self.views(at);
        }
        let tape = awaiting::next_output(self.tape_pane(turn));
        vec![parsing.table_before_phrase(turn, turn), tape, parsing.tree_pane(Progress::at_rest(turn))]
    }

    fn figures(&self) -> Vec<Pane> {
        self.parsing.figures()
    }
}
