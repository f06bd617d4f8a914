//! For each symbol, a step that codes it and a step for each change to the tree.

mod rebuilt;
mod shown_tree;
mod siblings;

use std::sync::Arc;

pub(super) use self::shown_tree::ShownTree;
use super::algorithm::Turn;
use super::algorithm::adaptive_tree::Leaf;
use super::algorithm::literals::Literals;
use super::inputs::AdaptiveInputs;
use super::words as say;
use crate::codec::shared::pieces;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common};
use crate::math::{Alphabet, Digits, Name, Words};
use crate::problem::common::{BITS, DECODED, RATE, WORDS};
use crate::trace::{Chapter, Pane, Replay, Step, Value};

/// About what a tree takes for each symbol of the alphabet.
const BYTES_PER_SYMBOL: usize = 40;

pub(super) struct Coding<T> {
    alphabet: Arc<Alphabet>,
    literals: Arc<Literals>,
    turns: Vec<Turn>,
    /// One for each turn.
    words: Arc<Words>,
    /// What a decoder was given. An encoder has `None`.
    bits_to_decode: Option<Arc<Digits>>,
    trees: Replay<T>,
    /// Where each turn's steps start, not counting the opening step.
    starts: Vec<usize>,
}

/// What a step is about. Turns and their changes are counted from 0.
enum Moment {
    Opening,
    Coding { turn: usize },
    Changing { turn: usize, change: usize },
    Closing,
}

/// A change, and the tree as it was just after it.
struct Snapshot<T: ShownTree> {
    change: T::Change,
    tree: T,
}

impl<T: ShownTree> Coding<T> {
    pub(super) fn new(
        inputs: &AdaptiveInputs,
        start: &T,
        turns: Vec<Turn>,
        words: Arc<Words>,
        bits_to_decode: Option<Arc<Digits>>,
    ) -> Self {
        let alphabet = inputs.alphabet.clone();
        let trees = Replay::new(start.clone(), turns.len(), alphabet.len() * BYTES_PER_SYMBOL);
        let starts = pieces::starts(turns.iter().map(|turn| 1 + usize::from(turn.changes)));
        Self { alphabet, literals: inputs.literals.clone(), turns, words, bits_to_decode, trees, starts }
    }

    fn moment(&self, at: usize) -> Moment {
        if at == 0 {
            return Moment::Opening;
        }
        let (turn, step_of_turn) = pieces::locate(&self.starts, at - 1);
        if turn == self.turns.len() {
            Moment::Closing
        } else if step_of_turn == 0 {
            Moment::Coding { turn }
        } else {
            Moment::Changing { turn, change: step_of_turn - 1 }
        }
    }

    fn read_tree_before<R>(&self, turn: usize, read: impl FnOnce(&T) -> R) -> R {
        self.trees.at(turn, |tree, earlier| tree.update(self.turns[earlier].symbol, &mut |_, _| {}), read)
    }

    /// A log of every change would be too large, so a turn's update is made again, and watched.
    fn snapshot(&self, turn: usize, wanted_change: usize) -> Snapshot<T> {
        let mut tree = self.read_tree_before(turn, T::clone);
        let mut changes_seen = 0;
        let mut snapshot = None;
        tree.update(self.turns[turn].symbol, &mut |tree, change| {
            if changes_seen == wanted_change {
                snapshot = Some(Snapshot { change, tree: tree.clone() });
            }
            changes_seen += 1;
        });
        snapshot.expect("an update makes the same changes each time")
    }

    fn name(&self, turn: usize) -> Name {
        self.alphabet.name(self.turns[turn].symbol)
    }

    /// A new symbol's word, cut into the escape's word and the literal.
    fn escape_and_literal(&self, turn: usize) -> (&[u8], &[u8]) {
        let mut literal = Digits::default();
        self.literals.write(self.turns[turn].symbol, &mut literal);
        let word = self.words.get(turn);
        word.split_at(word.len() - literal.len())
    }

    fn encoding_step(&self, turn: usize) -> Step {
        let name = self.name(turn);
        let word = self.words.get(turn);
        let sentence = if self.turns[turn].is_new {
            match self.escape_and_literal(turn) {
                ([], literal) => say::first(name.clone(), literal),
                (escape, literal) => say::new(name.clone(), escape, literal),
            }
        } else {
            say::known(name.clone(), word)
        };
        Step::new(sentence).gives(&[&WORDS, &BITS], turn).asks(common::ask_word(name), Value::word(word))
    }

    fn decoding_step(&self, turn: usize) -> Step {
        let name = self.name(turn);
        let sentence = if self.turns[turn].is_new {
            match self.escape_and_literal(turn) {
                ([], literal) => say::first_read(literal, name.clone()),
                (escape, literal) => say::new_read(escape, literal, name.clone()),
            }
        } else {
            say::known_read(self.words.get(turn), name.clone())
        };
        Step::new(sentence).gives(&[&DECODED], turn).asks(common::ask_symbol(), Value::Name(name))
    }

    fn closing_step(&self) -> Step {
        let symbols = self.turns.len();
        let bits_used = self.words.digits.len();
        match &self.bits_to_decode {
            None => Step::new(common::all_bits(bits_used, symbols)).gives(&[&RATE], 0),
            Some(bits) => Step::new(common::all_decoded(symbols, 0, bits.len() - bits_used)),
        }
    }

    fn tree_views(&self, moment: &Moment) -> Vec<Pane> {
        match *moment {
            Moment::Opening => self.views_before(0, None),
            Moment::Coding { turn } => {
                let Turn { symbol, is_new, .. } = self.turns[turn];
                let leaf = if is_new { Leaf::Escape } else { Leaf::Symbol(symbol) };
                self.views_before(turn, Some(leaf))
            }
            Moment::Changing { turn, change } => {
                let Snapshot { change, tree } = self.snapshot(turn, change);
                tree.change_views(&self.alphabet, self.turns[turn].symbol, change)
            }
            Moment::Closing => self.views_before(self.turns.len(), None),
        }
    }

    fn views_before(&self, turn: usize, leaf: Option<Leaf>) -> Vec<Pane> {
        self.read_tree_before(turn, |tree| tree.views(&self.alphabet, leaf))
    }

    fn tape(&self, moment: &Moment) -> Pane {
        let coded = match *moment {
            Moment::Opening => 0,
            Moment::Coding { turn } | Moment::Changing { turn, .. } => turn + 1,
            Moment::Closing => self.turns.len(),
        };
        tape::either_way(&self.words, &self.bits_to_decode, coded, |turn| self.name(turn).into())
    }
}

impl<T: ShownTree> Chapter for Coding<T> {
    fn title(&self) -> Text {
        Direction::of(&self.bits_to_decode).title()
    }

    fn steps(&self) -> usize {
        self.starts[self.turns.len()] + 2
    }

    fn step(&self, at: usize) -> Step {
        match self.moment(at) {
            Moment::Opening => Step::new(self.read_tree_before(0, T::rule)),
            Moment::Coding { turn } => match Direction::of(&self.bits_to_decode) {
                Direction::Encoding => self.encoding_step(turn),
                Direction::Decoding => self.decoding_step(turn),
            },
            Moment::Changing { turn, change } => {
                let Snapshot { change, tree } = self.snapshot(turn, change);
                tree.change_step(&self.alphabet, self.turns[turn].symbol, change)
            }
            Moment::Closing => self.closing_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let moment = self.moment(at);
        let mut panes = self.tree_views(&moment);
        panes.push(self.tape(&moment));
        panes
    }
}
