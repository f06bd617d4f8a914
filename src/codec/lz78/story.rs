//! One step for each phrase, between an opening and a closing step.

use std::sync::Arc;

use super::format::{Pair, WordFormat};
use super::results::{ZIV_BOUND, ZIV_SUM};
use super::{words as say, ziv};
use crate::codec::shared::phrase_tree::PhraseTree;
use crate::codec::shared::phrases::{Dictionary, Id};
use crate::codec::shared::pieces;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common};
use crate::math::{Alphabet, Digits, Name, Words};
use crate::problem::Message;
use crate::problem::common::{BITS, DECODED, PHRASES, RATE, UNFINISHED, WORDS};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Value};

/// A message beside its code.
pub(super) struct CodedMessage {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) format: WordFormat,
    pub(super) message: Message,
    pub(super) dictionary: Arc<Dictionary>,
    pub(super) words: Arc<Words>,
    /// What the decoder was given. `None` for the encoder.
    pub(super) digits: Option<Arc<Digits>>,
}

/// Turn `t`, from 0, writes or reads the word of phrase `t + 1`.
pub(super) struct Parsing {
    coded: CodedMessage,
    pairs: Vec<Pair>,
    /// Where each turn starts in the message, then where the last one ends.
    starts: Vec<usize>,
    tree: PhraseTree,
    ziv_sum: f64,
    ziv_bound: f64,
}

impl Parsing {
    pub(super) fn new(coded: CodedMessage, pairs: Vec<Pair>) -> Self {
        let lengths = (0..pairs.len()).map(|turn| coded.dictionary.length(phrase_at(&pairs, turn)));
        Self {
            starts: pieces::starts(lengths),
            tree: PhraseTree::new(&coded.alphabet, &coded.dictionary),
            ziv_sum: ziv::sum(&coded.dictionary),
            ziv_bound: ziv::bound(&coded.alphabet, &coded.message),
            coded,
            pairs,
        }
    }

    fn direction(&self) -> Direction {
        Direction::of(&self.coded.digits)
    }

    fn name(&self, id: Id) -> Name {
        self.coded.dictionary.name(&self.coded.alphabet, id)
    }

    fn phrase(&self, turn: usize) -> Name {
        self.name(phrase_at(&self.pairs, turn))
    }

    fn opening_step(&self) -> Step {
        match self.direction() {
            Direction::Encoding => Step::new(say::start()),
            Direction::Decoding => Step::new(say::decoding_starts()),
        }
    }

    fn phrase_step(&self, turn: usize) -> Step {
        let is_unfinished = self.pairs[turn].symbol.is_none();
        let step = Step::new(self.phrase_sentence(turn))
            .routine(!is_unfinished)
            .point(UNFINISHED, is_unfinished)
            .asks(common::ask_phrase(), Value::Name(self.phrase(turn)));
        match self.direction() {
            Direction::Encoding => step.gives(&[&PHRASES, &WORDS, &BITS], turn),
            Direction::Decoding => step.gives(&[&DECODED], self.starts[turn]),
        }
    }

    fn phrase_sentence(&self, turn: usize) -> Text {
        let Pair { index, symbol } = self.pairs[turn];
        let number = turn + 1;
        let phrase = self.phrase(turn);
        let word = self.coded.words.get(turn);
        let (index_bits, symbol_bits) = word.split_at(self.coded.format.index_bits(number));
        let index_bits = if index_bits.is_empty() { say::no_bits() } else { index_bits.into() };

        let Some(symbol) = symbol else {
            return match self.direction() {
                Direction::Encoding => say::unfinished(phrase, index, index_bits),
                Direction::Decoding => say::reads_unfinished(index_bits, index, phrase),
            };
        };
        let prefix = self.name(index);
        let symbol = self.coded.alphabet.name(symbol);
        match self.direction() {
            Direction::Encoding => say::new_phrase(prefix, index, symbol, number, phrase, index_bits, symbol_bits),
            Direction::Decoding => say::reads(index_bits, index, prefix, symbol_bits, symbol, number, phrase),
        }
    }

    fn encoder_closing_step(&self) -> Step {
        let symbols = self.coded.message.len();
        let bits = self.coded.words.digits.len();
        let mut sentence = common::all_bits(bits, symbols);
        if symbols > 0 {
            let rate = bits as f64 / symbols as f64;
            let entropy = self.ziv_bound / symbols as f64;
            sentence = sentence.then(say::ziv(rate, self.ziv_sum, self.ziv_bound, entropy));
        }
        Step::new(sentence).gives(&[&RATE, &ZIV_SUM, &ZIV_BOUND], 0)
    }

    fn decoder_closing_step(&self, digits: &Digits) -> Step {
        let symbols = self.coded.message.len();
        // The last phrase may run past the count that was asked for.
        let spare_symbols = self.starts[self.pairs.len()] - symbols;
        let spare_digits = digits.len() - self.coded.words.digits.len();
        Step::new(common::all_decoded(symbols, spare_symbols, spare_digits))
    }

    /// The turns that are over at step `at`.
    fn turns_done(&self, at: usize) -> usize {
        at.min(self.pairs.len())
    }

    fn table_pane(&self, at: usize) -> Pane {
        let done = self.turns_done(at);
        let header = vec!["#".into(), common::phrase(), common::index(), common::symbol(), common::word()];
        let table = Table::around(header, done, done, |turn| self.row(turn, Emphasis::progress(turn, at)));
        Pane::table(common::dictionary(), table)
    }

    fn row(&self, turn: usize, emphasis: Emphasis) -> Vec<Cell> {
        let pair = self.pairs[turn];
        let number = turn + 1;
        let symbol = match pair.symbol {
            Some(symbol) => self.coded.alphabet.name(symbol).into(),
            None => Text::Empty,
        };
        let word = self.coded.words.get(turn);
        Cell::row([number.into(), self.phrase(turn).into(), pair.index.into(), symbol, word.into()], emphasis)
    }

    fn tree_pane(&self, at: usize) -> Pane {
        let is_phrase_step = (1..=self.pairs.len()).contains(&at);
        let focus = if is_phrase_step { Some(phrase_at(&self.pairs, at - 1)) } else { None };
        self.tree.pane(self.turns_done(at) as Id, focus, Text::from)
    }

    fn tape_pane(&self, at: usize) -> Pane {
        let CodedMessage { alphabet, message, words, digits, .. } = &self.coded;
        let done = self.turns_done(at);
        let rest = tape::rest_of(alphabet, message, self.starts[done]);
        tape::by_phrase(words, digits, done, |turn| self.phrase(turn).into(), rest)
    }
}

/// The phrase that a turn cuts off: a new one, or a known one if no symbol is left to add.
fn phrase_at(pairs: &[Pair], turn: usize) -> Id {
    match pairs[turn].symbol {
        Some(_) => turn as Id + 1,
        None => pairs[turn].index,
    }
}

impl Chapter for Parsing {
    fn title(&self) -> Text {
        self.direction().title()
    }

    fn steps(&self) -> usize {
        self.pairs.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            return self.opening_step();
        }
        if at <= self.pairs.len() {
            return self.phrase_step(at - 1);
        }
        match &self.coded.digits {
            None => self.encoder_closing_step(),
            Some(digits) => self.decoder_closing_step(digits),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.table_pane(at), self.tree_pane(at), self.tape_pane(at)]
    }

    fn figures(&self) -> Vec<Pane> {
        let last = self.steps() - 1;
        vec![self.table_pane(last), self.tree_pane(last)]
    }
}
