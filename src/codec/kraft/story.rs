//! The sum, then a step for each word that finds room, and one for the first that does not.

use std::sync::Arc;

use super::algorithm::Turn;
use super::method::{self, ADD_UP, COMPARE, FULL_TREE, SHARE};
use super::results::{CLOSE, CODE_WORDS, FEASIBLE, SUM};
use super::words as say;
use crate::codec::shared::symbol_code::{
    Lengths, ORDER, kraft_share, kraft_working, mcmillan_step, words as symbol_code,
};
use crate::codec::shared::trie::Trie;
use crate::lang::{Expr, Text, Working, common, named};
use crate::math::{Notation, Number, Words};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value};

/// The steps before the first turn: the shares, their sum, and the verdict.
const OPENING: usize = 3;

/// The tree is drawn from the latest words only.
const MOST_WORDS_DRAWN: usize = 100;

pub(super) struct Filling {
    pub(super) radix: u8,
    pub(super) groups: Lengths,
    pub(super) sum: Number,
    pub(super) turns: Vec<Turn>,
    /// The words of the first turns, until the tree was full.
    pub(super) placed: Words,
}

impl Filling {
    /// `None` if the tree was full by then.
    fn word(&self, turn: usize) -> Option<&[u8]> {
        if turn < self.placed.len() { Some(self.placed.get(turn)) } else { None }
    }

    fn word_before(&self, turn: usize) -> Option<&[u8]> {
        self.word(turn.checked_sub(1)?)
    }

    /// The shortest codeword serves as the example.
    fn share_step(&self) -> Step {
        let length = self.turns[0].length;
        let formula = Expr::from(self.radix).pow(-named("ℓ", length));
        let share = Working::new(say::share(), formula, kraft_share(length as usize, self.radix));
        Step::new(say::start()).applies(&[SHARE]).works([share.then(say::for_length(length))])
    }

    fn sum_step(&self) -> Step {
        let distance_from_one = (&self.sum - &Number::ONE).abs();
        Step::new(say::sum())
            .applies(&[ADD_UP])
            .works([kraft_working(&self.groups, self.radix)])
            .gives(&[&SUM], 0)
            .asks(say::ask_sum(), Value::Exact(self.sum.clone(), Notation::Fractions))
            .point(CLOSE, distance_from_one <= Number::ratio(1u8, 8u8))
    }

    fn verdict_step(&self) -> Step {
        let sentence = if self.sum <= Number::ONE { say::fits() } else { say::overflows() };
        let prompt = say::ask_feasible(Text::Number(self.sum.clone(), Notation::Fractions));
        Step::new(sentence)
            .applies(&[COMPARE])
            .gives(&[&FEASIBLE], 0)
            .asks(prompt, Value::Bool(self.sum <= Number::ONE))
    }

    fn turn_step(&self, turn: usize) -> Step {
        let Turn { index, length } = self.turns[turn];
        let whose_turn = say::turn(index + 1, length);
        let Some(word) = self.word(turn) else {
            let last = self.placed.get(turn - 1);
            return Step::new(whose_turn.then(say::no_room(last))).applies(&[ORDER, FULL_TREE]);
        };
        let mut step = mcmillan_step(self.word_before(turn), word, self.radix);
        step.sentence = whose_turn.then(step.sentence);
        step.applies(&[ORDER]).routine(true).gives(&[&CODE_WORDS], index).asks(say::ask_word(length), Value::word(word))
    }

    fn table(&self, done: usize) -> Pane {
        let header = vec!["#".into(), Text::formula("ℓ"), say::share(), common::word()];
        Pane::table(say::words(), Table::around(header, self.turns.len(), done, |turn| self.row(turn, done)))
    }

    fn row(&self, turn: usize, done: usize) -> Vec<Cell> {
        let Turn { index, length } = self.turns[turn];
        let mut word = Text::Empty;
        let mut emphasis = Emphasis::progress(turn, done);
        if turn < done {
            match self.word(turn) {
                Some(digits) => word = Text::digits(digits),
                None => emphasis = Emphasis::Excluded,
            }
        }
        Cell::row([(index + 1).into(), length.into(), kraft_share(length as usize, self.radix), word], emphasis)
    }

    fn tree(&self, done: usize) -> Pane {
        let end = done.min(self.placed.len());
        let first = end.saturating_sub(MOST_WORDS_DRAWN);
        let words = Words::gather((first..end).map(|turn| self.placed.get(turn))).expect("they were all placed");
        let trie = Trie::new(Arc::new(words));
        let tree = trie.view(self.word_before(done), |drawn| say::number(self.turns[first + drawn].index + 1));
        Pane::forest(symbol_code::code_tree(), tree)
    }
}

impl Chapter for Filling {
    fn title(&self) -> Text {
        say::filling()
    }

    fn rules(&self) -> Rules {
        method::filling(self.radix)
    }

    fn steps(&self) -> usize {
        let turns_told = self.turns.len().min(self.placed.len() + 1);
        OPENING + turns_told
    }

    fn step(&self, at: usize) -> Step {
        match at {
            0 => self.share_step(),
            1 => self.sum_step(),
            2 => self.verdict_step(),
            _ => self.turn_step(at - OPENING),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let turns_done = (at + 1).saturating_sub(OPENING);
        let mut panes = vec![self.table(turns_done)];
        if turns_done > 0 {
            panes.push(self.tree(turns_done));
        }
        panes
    }
}
