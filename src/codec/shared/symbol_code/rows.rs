//! The trace of a code that is worked out as a table, one row for each word.

use std::sync::Arc;

use super::{BLOCKS, CODE, CodeInputs, words as say};
use crate::codec::shared::trie::Trie;
use crate::lang::{Text, common};
use crate::math::Words;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Value};

/// What a code says of its rows. `turn` counts them in the order of the table.
pub(crate) trait Working: Send + Sync {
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
    pub(crate) plan: CodeInputs,
    /// The blocks, in the order of the table.
    pub(crate) order: Vec<usize>,
    pub(crate) code: Arc<Words>,
    pub(crate) working: W,
}

impl<W: Working> Chapter for Rows<W> {
    fn title(&self) -> Text {
        common::building()
    }

    fn steps(&self) -> usize {
        self.order.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let Some(turn) = at.checked_sub(1) else {
            return Step::new(self.plan.introduction().then(self.working.rule())).gives(&[&BLOCKS], 0);
        };
        let (block, word) = (self.order[turn], self.code.get(self.order[turn]));
        let step = if self.order.len() == 1 { Step::new(say::lone_symbol()) } else { self.working.explain(turn, word) };
        step.routine(turn > 0).gives(&[&CODE], block).asks(common::ask_word(self.plan.name(block)), Value::word(word))
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        /// The tree is drawn from the latest words only.
        const DRAWN: usize = 256;
        let (plan, code) = (&self.plan, &self.code);
        let header = [vec![plan.heading(), "p".into()], self.working.header(), vec![common::word()]].concat();
        let table = Table::around(header, self.order.len(), at, |turn| {
            let (block, word) = (self.order[turn], code.get(self.order[turn]));
            let worked =
                if turn < at { [self.working.cells(turn, word), vec![word.into()]].concat() } else { Vec::new() };
            Cell::row(
                [plan.name(block), plan.probability(block)].into_iter().chain(worked),
                Emphasis::progress(turn, at),
            )
        });
        let picture = self.working.picture(at.checked_sub(1)).unwrap_or_else(|| {
            let blocks = &self.order[at.saturating_sub(DRAWN)..at];
            let trie =
                Trie::new(Arc::new(Words::gather(blocks.iter().map(|&block| code.get(block))).unwrap_or_default()));
            Pane::forest(
                if at > DRAWN { say::latest_tree(DRAWN) } else { say::code_tree() },
                trie.view(blocks.last().map(|&block| code.get(block)), |word| plan.name(blocks[word])),
            )
        });
        vec![Pane::table(say::code(), table), picture]
    }
}
