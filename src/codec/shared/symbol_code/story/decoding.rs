//! One step for each digit that is read.

use std::sync::Arc;

use super::code_panes;
use crate::codec::shared::symbol_code::coding::Coded;
use crate::codec::shared::symbol_code::inputs::CodeInputs;
use crate::codec::shared::symbol_code::method::{self, DESCEND, LOOK_AHEAD, RECOGNISE, START, STOP};
use crate::codec::shared::symbol_code::words as say;
use crate::codec::shared::tape;
use crate::codec::shared::trie::Trie;
use crate::lang::{Text, common};
use crate::math::{Digits, Limit, Words};
use crate::problem::common::DECODED;
use crate::trace::{Chapter, Pane, Rules, Step, Value};

pub(crate) struct Decoding {
    inputs: CodeInputs,
    trie: Trie,
    is_prefix_code: bool,
    digits: Arc<Digits>,
    coded: Vec<Coded>,
    /// The word read at each turn.
    words: Words,
    /// The length of the message, which `count` may have cut short.
    symbols: usize,
}

/// How far the decoder is into a word.
struct Walk<'a> {
    /// How many words come before it.
    turn: usize,
    read: &'a [u8],
    is_complete: bool,
}

impl Decoding {
    pub(crate) fn new(
        inputs: &CodeInputs,
        trie: Trie,
        digits: Arc<Digits>,
        coded: Vec<Coded>,
        symbols: usize,
    ) -> Result<Self, Limit> {
        let words = Words::gather(coded.iter().map(|coded| trie.code.get(coded.block())))?;
        let is_prefix_code = trie.clash().is_none();
        Ok(Self { inputs: inputs.clone(), trie, is_prefix_code, digits, coded, words, symbols })
    }

    fn walk_after(&self, digits_read: usize) -> Walk<'_> {
        if digits_read == 0 {
            return Walk { turn: 0, read: &[], is_complete: false };
        }
        let turn = self.words.word_at(digits_read - 1);
        let span = self.words.span(turn);
        Walk { turn, read: &self.digits[span.start..digits_read], is_complete: digits_read == span.end }
    }

    fn opening_step(&self) -> Step {
        if self.is_prefix_code {
            Step::new(say::decoding_starts()).applies(&[START])
        } else {
            Step::new(say::decoding_looks_ahead()).applies(&[LOOK_AHEAD, START])
        }
    }

    fn digit_step(&self, walk: &Walk) -> Step {
        let digit = &walk.read[walk.read.len() - 1..];
        if !walk.is_complete {
            return self.descending_step(digit, walk.read);
        }
        let blocks = &self.inputs.blocks;
        let name = blocks.name(self.coded[walk.turn].block());
        let is_last = walk.turn + 1 == self.coded.len();
        let mut step = Step::new(say::reaches_leaf(digit, walk.read, name.clone()))
            .then_if(is_last, || self.closing())
            .applies(&[DESCEND, RECOGNISE])
            .asks(say::ask_leaf(), Value::Name(name));
        for place in 0..blocks.size {
            step = step.gives(&[&DECODED], walk.turn * blocks.size + place);
        }
        if is_last { step.applies(&[STOP]) } else { step.routine(true) }
    }

    fn descending_step(&self, digit: &[u8], read: &[u8]) -> Step {
        if !self.is_prefix_code && self.trie.find(read).is_some() {
            return Step::new(say::passes_word(digit, read)).applies(&[LOOK_AHEAD, DESCEND]).routine(true);
        }
        Step::new(say::goes_down(digit, read)).applies(&[DESCEND]).routine(true)
    }

    fn closing(&self) -> Text {
        let symbols_dropped = self.coded.len() * self.inputs.blocks.size - self.symbols;
        let digits_unread = self.digits.len() - self.words.digits.len();
        common::all_decoded(self.symbols, symbols_dropped, digits_unread)
    }

    fn tape(&self, digits_read: usize) -> Pane {
        let walk = self.walk_after(digits_read);
        let words_begun = if digits_read == 0 { 0 } else { walk.turn + 1 };
        let unread = Text::digits(&self.digits[digits_read..]);
        tape::by_piece(words_begun, |turn| self.word_and_name(turn, &walk), unread)
    }

    fn word_and_name(&self, turn: usize, walk: &Walk) -> [Text; 2] {
        if turn == walk.turn && !walk.is_complete {
            return [walk.read.into(), Text::Empty];
        }
        [self.words.get(turn).into(), self.inputs.name(self.coded[turn].block())]
    }
}

impl Chapter for Decoding {
    fn title(&self) -> Text {
        common::decoding()
    }

    fn rules(&self) -> Rules {
        method::decoding(self.is_prefix_code)
    }

    fn steps(&self) -> usize {
        self.words.digits.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 { self.opening_step() } else { self.digit_step(&self.walk_after(at)) }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let walk = self.walk_after(at);
        let block = if walk.is_complete { Some(self.coded[walk.turn].block()) } else { None };
        vec![
            code_panes::tree(&self.inputs, &self.trie, Some(walk.read)),
            code_panes::table(&self.inputs, &self.trie.code, block),
            self.tape(at),
        ]
    }

    /// After a whole codeword, the walk is back at the root.
    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(digits_read) = at.checked_sub(1) else { return Vec::new() };
        let walk = self.walk_after(digits_read);
        let read = if walk.is_complete { &[] } else { walk.read };
        vec![
            code_panes::tree(&self.inputs, &self.trie, Some(read)),
            code_panes::table(&self.inputs, &self.trie.code, None),
            self.tape(digits_read),
        ]
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.tape(self.words.digits.len()).at_rest()]
    }
}
