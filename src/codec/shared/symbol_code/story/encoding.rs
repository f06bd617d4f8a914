//! One step for each block of the message.

use std::sync::Arc;

use super::code_panes;
use crate::codec::shared::symbol_code::coding::Coded;
use crate::codec::shared::symbol_code::inputs::CodeInputs;
use crate::codec::shared::symbol_code::words as say;
use crate::codec::shared::tape;
use crate::codec::shared::trie::Trie;
use crate::lang::{Text, common};
use crate::math::Words;
use crate::problem::common::{BITS, WORDS};
use crate::trace::{Chapter, Pane, Step, Value};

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
    fn opening(&self) -> Text {
        match self.inputs.blocks.size {
            1 => say::encoding_starts(self.symbols),
            size => say::encoding_blocks(self.symbols, size),
        }
    }

    fn word_step(&self, turn: usize) -> Step {
        let name = self.name(turn);
        let word = self.words.get(turn);
        let is_last = turn + 1 == self.coded.len();
        let sentence = self.padding(turn).then(say::takes_word(&name, word)).then_if(is_last, || self.closing());
        Step::new(sentence)
            .routine(!is_last)
            .gives(&[&WORDS, &BITS], turn)
            .asks(common::ask_word(name), Value::word(word))
    }

    /// Says how a block that runs past the end of the message is filled.
    fn padding(&self, turn: usize) -> Text {
        let blocks = &self.inputs.blocks;
        let end = (turn + 1) * blocks.size;
        if end <= self.symbols {
            return Text::Empty;
        }
        say::padded(end - self.symbols, blocks.source.alphabet.name(0), self.symbols)
    }

    fn closing(&self) -> Text {
        let digits = self.words.digits.len();
        common::all_coded(digits, common::digit_unit(self.inputs.radix, digits), self.symbols)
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

    fn steps(&self) -> usize {
        self.coded.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 { Step::new(self.opening()) } else { self.word_step(at - 1) }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let block = if at == 0 { None } else { Some(self.coded[at - 1].block()) };
        let word = block.map(|block| self.trie.code.get(block));
        vec![
            code_panes::table(&self.inputs, &self.trie.code, block),
            code_panes::tree(&self.inputs, &self.trie, word),
            self.tape(at),
        ]
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.tape(self.coded.len()).at_rest()]
    }
}
