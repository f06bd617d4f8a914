//! The story of a code that is worked out as a table, one row for each codeword.

use std::sync::Arc;

use crate::codec::shared::symbol_code::inputs::CodeInputs;
use crate::codec::shared::symbol_code::method::{ORDER, lone_symbol_rules};
use crate::codec::shared::symbol_code::results::{CODE, LENGTHS};
use crate::codec::shared::symbol_code::words as say;
use crate::codec::shared::trie::Trie;
use crate::lang::{Expr, Text, Working, common};
use crate::math::Words;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value};

/// The tree is drawn from the latest words only.
const MOST_WORDS_DRAWN: usize = 256;

/// What a code says of its rows. `turn` counts them in the order of the table.
pub(crate) trait Columns: Send + Sync {
    /// One of the things that are worked out for each row.
    type Stage: Copy + 'static;

    /// In their order. The last finds the codeword.
    fn stages(&self) -> &'static [Self::Stage];

    /// The block that a row is for.
    fn block(&self, turn: usize) -> usize;

    /// They start with `ORDER`.
    fn rules(&self) -> Rules;

    /// Why the rows are in this order.
    fn opening(&self) -> Text;

    /// The columns between the probability and the codeword.
    fn header(&self) -> Vec<Text>;

    /// Those that a stage fills.
    fn cells(&self, turn: usize, stage: Self::Stage, word: &[u8]) -> Vec<Text>;

    fn explain(&self, turn: usize, stage: Self::Stage, word: &[u8]) -> Step;

    /// A picture for the row, in place of the code's tree.
    fn picture(&self, _turn: Option<usize>) -> Option<Pane> {
        None
    }
}

/// `ℓ = ⌈−log p⌉`, plus the digits that a code adds to that.
pub(crate) fn length_working(probability: Expr, information: f64, radix: u8, added: usize, length: usize) -> Working {
    // Closer than this to an integer, a logarithm is printed as that integer.
    const ROUNDING: f64 = 1e-9;
    let lengthened = |rounded: Expr| if added == 0 { rounded } else { rounded + added };
    let working = Working::new("ℓ", lengthened((-probability.log(radix)).ceil()), length);
    let shows_the_length = (information - ROUNDING).ceil() as usize + added == length;
    if shows_the_length { working.via(lengthened(Expr::from(information).ceil())) } else { working }
}

pub(crate) struct Rows<C> {
    pub(crate) inputs: CodeInputs,
    pub(crate) code: Arc<Words>,
    pub(crate) columns: C,
}

impl<C: Columns> Rows<C> {
    fn word(&self, turn: usize) -> &[u8] {
        self.code.get(self.columns.block(turn))
    }

    fn name(&self, turn: usize) -> Text {
        self.inputs.name(self.columns.block(turn))
    }

    fn is_lone_symbol(&self) -> bool {
        self.code.len() == 1
    }

    fn steps_per_row(&self) -> usize {
        if self.is_lone_symbol() { 1 } else { self.columns.stages().len() }
    }

    fn opening_step(&self) -> Step {
        let opening = if self.is_lone_symbol() { say::one_symbol() } else { self.columns.opening() };
        Step::new(self.inputs.introduction().then(opening)).applies(&[ORDER])
    }

    /// `place` counts the steps of the row.
    fn row_step(&self, turn: usize, place: usize) -> Step {
        let word = self.word(turn);
        let step = if self.is_lone_symbol() {
            Step::new(say::lone_symbol()).applies(&[ORDER]).gives(&[&LENGTHS], 0)
        } else {
            self.columns.explain(turn, self.columns.stages()[place], word).routine(turn > 0)
        };
        if place + 1 < self.steps_per_row() {
            return step;
        }
        step.gives(&[&CODE], self.columns.block(turn)).asks(common::ask_word(self.name(turn)), Value::word(word))
    }

    /// With what the steps up to `at` have found. The last of the `begun` rows stands out.
    fn table(&self, at: usize, begun: usize) -> Pane {
        let mut header = vec![self.inputs.heading(), Text::formula("p")];
        header.extend(self.columns.header());
        header.push(common::word());
        let table = Table::around(header, self.code.len(), begun, |turn| {
            Cell::row(self.row(turn, at), Emphasis::progress(turn, begun))
        });
        Pane::table(say::code(), table)
    }

    fn row(&self, turn: usize, at: usize) -> Vec<Text> {
        let word = self.word(turn);
        let steps_taken = at.saturating_sub(turn * self.steps_per_row());
        let mut texts = vec![self.name(turn), self.inputs.probability(self.columns.block(turn))];
        if self.is_lone_symbol() {
            texts.extend(self.columns.header().iter().map(|_| Text::Empty));
        } else {
            for &stage in self.columns.stages().iter().take(steps_taken) {
                texts.extend(self.columns.cells(turn, stage, word));
            }
        }
        if steps_taken >= self.steps_per_row() {
            texts.push(word.into());
        }
        texts
    }

    fn state(&self, at: usize, begun: usize) -> Vec<Pane> {
        let words_made = at / self.steps_per_row();
        let picture = self.columns.picture(begun.checked_sub(1)).unwrap_or_else(|| self.tree(words_made));
        vec![self.table(at, begun), picture]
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

impl<C: Columns> Chapter for Rows<C> {
    fn title(&self) -> Text {
        common::building()
    }

    fn rules(&self) -> Rules {
        if self.is_lone_symbol() { lone_symbol_rules() } else { self.columns.rules() }
    }

    fn steps(&self) -> usize {
        self.code.len() * self.steps_per_row() + 1
    }

    fn step(&self, at: usize) -> Step {
        match at.checked_sub(1) {
            None => self.opening_step(),
            Some(before) => self.row_step(before / self.steps_per_row(), before % self.steps_per_row()),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        self.state(at, at.div_ceil(self.steps_per_row()))
    }

    /// The row that the step works on is marked already.
    fn views_before(&self, at: usize) -> Vec<Pane> {
        if at == 0 { Vec::new() } else { self.state(at - 1, at.div_ceil(self.steps_per_row())) }
    }
}
