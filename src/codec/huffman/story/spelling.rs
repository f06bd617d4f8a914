//! The steps that give each symbol its codeword, once the tree is built.

use crate::codec::huffman::algorithm::NodeId;
use crate::codec::huffman::assign::Assign;
use crate::codec::huffman::method::{DEPTHS, FIRST_WORD, NEXT_WORD, READ};
use crate::codec::huffman::words as say;
use crate::codec::shared::mcmillan;
use crate::codec::shared::symbol_code::{CODE, CodeInputs, word_lengths, words as symbol_code};
use crate::lang::{Expr, Text, Working, common, named};
use crate::math::Words;
use crate::trace::{Cell, Emphasis, Pane, Step, Table, Value};

pub(super) struct Spelling {
    inputs: CodeInputs,
    assign: Assign,
    code: Words,
    /// The symbols, as they get their codewords.
    order: Vec<NodeId>,
}

impl Spelling {
    pub(super) fn new(inputs: &CodeInputs, assign: Assign, code: Words) -> Self {
        let order = match assign {
            Assign::Tree => (0..code.len()).collect(),
            Assign::Canonical => mcmillan::shortest_first(&word_lengths(&code)),
        };
        Self { inputs: inputs.clone(), assign, code, order }
    }

    pub(super) fn symbol(&self, turn: usize) -> NodeId {
        self.order[turn]
    }

    pub(super) fn depths_step() -> Step {
        Step::new(say::depths()).applies(&[DEPTHS])
    }

    pub(super) fn codeword_step(&self, turn: usize) -> Step {
        let symbol = self.symbol(turn);
        let name = self.inputs.name(symbol);
        let word = self.code.get(symbol);
        let step = match self.assign {
            _ if self.order.len() == 1 => Step::new(symbol_code::lone_symbol()).applies(&[READ]),
            Assign::Tree => Step::new(say::tree_word(&name, word)).applies(&[READ]).routine(turn > 0),
            Assign::Canonical if turn == 0 => Step::new(say::first_word(&name, word)).applies(&[FIRST_WORD]),
            Assign::Canonical => self.counting_step(turn),
        };
        step.gives(&[&CODE], symbol).asks(common::ask_word(name), Value::word(word))
    }

    /// A canonical codeword comes from the one before it.
    fn counting_step(&self, turn: usize) -> Step {
        let radix = self.inputs.radix;
        let name = self.inputs.name(self.symbol(turn));
        let word = self.code.get(self.symbol(turn));
        let previous = self.code.get(self.symbol(turn - 1));
        let sentence = match word.len() - previous.len() {
            0 => say::next_word(name, word),
            zeros => say::next_longer_word(name, zeros, word),
        };
        let shift = Expr::from(radix).pow(named("ℓ", word.len()) - named("ℓ′", previous.len()));
        let formula = (named("c′", Expr::in_base(previous, radix)) + 1u8) * shift;
        Step::new(sentence).applies(&[NEXT_WORD]).works([Working::new("c", formula, Expr::in_base(word, radix))])
    }

    /// The symbols, with the codewords of the `done` first. The last of those stands out.
    pub(super) fn table(&self, done: usize) -> Pane {
        self.listing(done, done)
    }

    /// The row of this turn stands out, and is still without its codeword.
    pub(super) fn table_before(&self, turn: usize) -> Pane {
        self.listing(turn + 1, turn)
    }

    fn listing(&self, begun: usize, done: usize) -> Pane {
        let measure = match self.assign {
            Assign::Tree => common::weight(),
            Assign::Canonical => Text::formula("ℓ"),
        };
        let header = vec![self.inputs.heading(), measure, common::word()];
        Pane::table(
            symbol_code::code(),
            Table::around(header, self.order.len(), begun, |turn| self.row(turn, begun, done)),
        )
    }

    fn row(&self, turn: usize, begun: usize, done: usize) -> Vec<Cell> {
        let symbol = self.symbol(turn);
        let word = self.code.get(symbol);
        let measure = match self.assign {
            Assign::Tree => self.inputs.weight(&self.inputs.blocks.weights[symbol]),
            Assign::Canonical => word.len().into(),
        };
        let word = if turn < done { Text::digits(word) } else { Text::Empty };
        Cell::row([self.inputs.name(symbol), measure, word], Emphasis::progress(turn, begun))
    }
}
