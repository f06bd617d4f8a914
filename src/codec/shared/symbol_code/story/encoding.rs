//! One step for each block of the message, and one to add up the lengths.

use std::sync::Arc;

use super::code_panes;
use crate::codec::shared::symbol_code::coding::Coded;
use crate::codec::shared::symbol_code::inputs::CodeInputs;
use crate::codec::shared::symbol_code::method::{self, JOIN, TAKE, WRITE};
use crate::codec::shared::symbol_code::words as say;
use crate::codec::shared::tape;
use crate::codec::shared::trie::Trie;
use crate::lang::{Expr, Text, Working, common};
use crate::math::Words;
use crate::problem::common::{BITS, SIZE, WORDS};
use crate::trace::{Chapter, Pane, Rules, Step, Value};

pub(crate) struct Encoding {
    pub(crate) inputs: CodeInputs,
    pub(crate) trie: Trie,
    pub(crate) coded: Vec<Coded>,
    /// The word written at each turn.
    pub(crate) words: Arc<Words>,
    /// The length of the message.
    pub(crate) symbols: usize,
}

impl Encoding {
    fn opening_step(&self) -> Step {
        let blocks = &self.inputs.blocks;
        if blocks.size == 1 {
            return Step::new(say::encoding_starts(self.symbols)).applies(&[TAKE]);
        }
        let missing = self.coded.len() * blocks.size - self.symbols;
        Step::new(say::encoding_blocks(self.symbols, self.coded.len()))
            .then_if(missing > 0, || say::padded(missing, blocks.source.alphabet.name(0)))
            .applies(&[TAKE])
    }

    fn word_step(&self, turn: usize) -> Step {
        let name = self.name(turn);
        let word = self.words.get(turn);
        let step =
            Step::new(say::takes_word(&name, word)).applies(&[WRITE]).routine(true).gives(&[&WORDS, &BITS], turn);
        // A codeword is only looked up, so once is enough.
        let has_come_before = self.coded[..turn].iter().any(|earlier| earlier.block() == self.coded[turn].block());
        if has_come_before { step } else { step.asks(common::ask_word(name), Value::word(word)) }
    }

    fn closing_step(&self) -> Step {
        let digits = self.words.digits.len();
        let unit = common::digit_unit(self.inputs.radix, digits);
        let step = Step::new(common::all_coded(digits, &unit, self.symbols)).applies(&[JOIN]).gives(&[&SIZE], 0);
        if self.coded.len() < 2 {
            return step;
        }
        let lengths = Expr::sum(self.coded.len(), |turn| self.words.get(turn).len().into());
        step.works([Working::new(common::length(), lengths, digits).then(unit)])
    }

    fn name(&self, turn: usize) -> Text {
        self.inputs.name(self.coded[turn].block())
    }

    fn tape(&self, done: usize) -> Pane {
        tape::by_symbol(&self.words, done, |turn| self.name(turn))
    }
}

impl Chapter for Encoding {
    fn title(&self) -> Text {
        common::encoding()
    }

    fn rules(&self) -> Rules {
        method::encoding(self.inputs.blocks.size)
    }

    fn steps(&self) -> usize {
        self.coded.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            self.opening_step()
        } else if at <= self.coded.len() {
            self.word_step(at - 1)
        } else {
            self.closing_step()
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let latest = if at == 0 { None } else { self.coded.get(at - 1) };
        let block = latest.map(|coded| coded.block());
        let word = block.map(|block| self.trie.code.get(block));
        vec![
            code_panes::table(&self.inputs, &self.trie.code, block),
            code_panes::tree(&self.inputs, &self.trie, word),
            if at <= self.coded.len() { self.tape(at) } else { self.tape(self.coded.len()).at_rest() },
        ]
    }

    /// The marks of the last codeword would only mislead. The tree keeps the next leaf in sight.
    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(done) = at.checked_sub(1) else { return Vec::new() };
        let mut panes: Vec<Pane> = self.views(at).into_iter().take(2).map(Pane::at_rest).collect();
        panes.push(self.tape(done));
        panes
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.tape(self.coded.len()).at_rest()]
    }
}
