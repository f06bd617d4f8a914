//! The story of a code that is worked out as a table, one row for each word.

use std::sync::Arc;

use crate::codec::shared::symbol_code::inputs::CodeInputs;
use crate::codec::shared::symbol_code::results::{BLOCKS, CODE};
use crate::codec::shared::symbol_code::words as say;
use crate::codec::shared::trie::Trie;
use crate::lang::{Text, common};
use crate::math::Words;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Value};

/// The tree is drawn from the latest words only.
const MOST_WORDS_DRAWN: usize = 256;

/// What a code says of its rows. `turn` counts them in the order of the table.
pub(crate) trait Working: Send + Sync {
    /// The block that a row is for.
    fn block(&self, turn: usize) -> usize;

    fn rule(&self) -> Text;

    /// The columns between the probability and the word.
    fn header(&self) -> Vec<Text>;

    fn cells(&self, turn: usize, word: &[u8]) -> Vec<Text>;

    fn explain(&self, turn: usize, word: &[u8]) -> Step;

    /// A picture for the row, in place of the code's tree.
    fn picture(&self, _turn: Option<usize>) -> Option<Pane> {
        None
    }
}

pub(crate) struct Rows<W> {
    pub(crate) inputs: CodeInputs,
    pub(crate) code: Arc<Words>,
    pub(crate) working: W,
}

impl<W: Working> Rows<W> {
    fn word(&self, turn: usize) -> &[u8] {
        self.code.get(self.working.block(turn))
    }

    fn name(&self, turn: usize) -> Text {
        self.inputs.name(self.working.block(turn))
    }

    fn opening_step(&self) -> Step {
        Step::new(self.inputs.introduction().then(self.working.rule())).gives(&[&BLOCKS], 0)
    }

    fn word_step(&self, turn: usize) -> Step {
        let word = self.word(turn);
        let step = if self.code.len() == 1 { Step::new(say::lone_symbol()) } else { self.working.explain(turn, word) };
        step.routine(turn > 0)
            .gives(&[&CODE], self.working.block(turn))
            .asks(common::ask_word(self.name(turn)), Value::word(word))
    }

    fn table(&self, done: usize) -> Pane {
        let mut header = vec![self.inputs.heading(), "p".into()];
        header.extend(self.working.header());
        header.push(common::word());
        Pane::table(say::code(), Table::around(header, self.code.len(), done, |turn| self.row(turn, done)))
    }

    fn row(&self, turn: usize, done: usize) -> Vec<Cell> {
        let mut texts = vec![self.name(turn), self.inputs.probability(self.working.block(turn))];
        if turn < done {
            let word = self.word(turn);
            texts.extend(self.working.cells(turn, word));
            texts.push(word.into());
        }
        Cell::row(texts, Emphasis::progress(turn, done))
    }

    fn tree(&self, done: usize) -> Pane {
        let first = done.saturating_sub(MOST_WORDS_DRAWN);
        let words = Words::gather((first..done).map(|turn| self.word(turn))).expect("they are part of the code");
        let newest = if done == 0 { None } else { Some(self.word(done - 1)) };
        let tree = Trie::new(Arc::new(words)).view(newest, |drawn| self.name(first + drawn));
        let title = if first > 0 { say::latest_tree(MOST_WORDS_DRAWN) } else { say::code_tree() };
        Pane::forest(title, tree)
    }
}

impl<W: Working> Chapter for Rows<W> {
    fn title(&self) -> Text {
        common::building()
    }

    fn steps(&self) -> usize {
        self.code.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 { self.opening_step() } else { self.word_step(at - 1) }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let picture = self.working.picture(at.checked_sub(1)).unwrap_or_else(|| self.tree(at));
        vec![self.table(at), picture]
    }
}
