//! For each symbol, a step that codes it and a step for each change to the tree.

use std::sync::Arc;

use super::literals::Literals;
use super::{Change, INNER_MOVE, MOVE, Tree, words as say};
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common};
use crate::math::{Digits, Words};
use crate::problem::Message;
use crate::problem::common::{BITS, DECODED, RATE, WORDS};
use crate::trace::{Chapter, Pane, Replay, Step, Value};

pub(super) struct Coding<T> {
    trees: Replay<T>,
    literals: Arc<Literals>,
    message: Message,
    words: Arc<Words>,
    digits: Option<Arc<Digits>>,
    /// Where each symbol's steps start, after the first step.
    starts: Vec<usize>,
}

impl<T: Tree> Coding<T> {
    pub(super) fn new(
        start: T,
        literals: Arc<Literals>,
        message: Message,
        words: Arc<Words>,
        digits: Option<Arc<Digits>>,
        changes: Vec<usize>,
    ) -> Self {
        let starts = crate::codec::shared::pieces::starts(changes.into_iter().map(|changes| changes + 1));
        Self {
            trees: Replay::new(start, message.len(), literals.alphabet.len() * 40),
            literals,
            message,
            words,
            digits,
            starts,
        }
    }

    /// Reads the tree as it is before the symbol of this index.
    fn before<R>(&self, index: usize, read: impl FnOnce(&T) -> R) -> R {
        self.trees.at(index, |tree, index| tree.update(self.message[index], &mut |_, _| {}), read)
    }

    /// Reads the tree after a symbol's change of this number, from 1.
    fn after<R: Default>(&self, index: usize, change: usize, read: impl Fn(&T, Change) -> R) -> R {
        let (mut seen, mut result) = (0, R::default());
        self.before(index, T::clone).update(self.message[index], &mut |tree, made| {
            seen += 1;
            if seen == change {
                result = read(tree, made);
            }
        });
        result
    }

    fn name(&self, index: usize) -> Text {
        self.literals.alphabet.name(self.message[index]).into()
    }

    fn coding(&self, index: usize) -> Step {
        let (symbol, name, word) = (self.message[index], self.name(index), self.words.get(index));
        let mut literal = Digits::default();
        self.literals.write(symbol, &mut literal);
        let escape = (!self.before(index, |tree| tree.knows(symbol))).then(|| &word[..word.len() - literal.len()]);
        let sentence = match (Direction::of(&self.digits), escape) {
            (Direction::Encoding, None) => say::known(&name, word),
            (Direction::Encoding, Some([])) => say::first(&name, word),
            (Direction::Encoding, Some(escape)) => say::new(&name, escape, &literal),
            (Direction::Decoding, None) => say::known_read(word, &name),
            (Direction::Decoding, Some([])) => say::first_read(word, &name),
            (Direction::Decoding, Some(escape)) => say::new_read(escape, &literal, &name),
        };
        match self.digits {
            None => Step::new(sentence).gives(&[&WORDS, &BITS], index).asks(common::ask_word(name), Value::word(word)),
            Some(_) => Step::new(sentence)
                .gives(&[&DECODED], index)
                .asks(common::ask_symbol(), Value::Name(self.literals.alphabet.name(symbol))),
        }
    }

    fn changing(&self, index: usize, tree: &T, change: Change) -> Step {
        let label = |node: usize| tree.label(&self.literals.alphabet, node);
        match change {
            Change::Rebuilt(count) => Step::new(say::rebuilt(self.name(index), count)).routine(true),
            Change::Split(_) => Step::new(say::split(self.name(index))).routine(true),
            Change::TookEscape(_) => Step::new(say::took_escape(self.name(index))),
            Change::Swapped { from, to, among_leaves } => {
                let sentence = if among_leaves { say::leaf_swapped } else { say::swapped };
                Step::new(sentence(label(to), label(from))).point(MOVE, true)
            }
            Change::Slid { from, to, is_inner } => {
                let sentence =
                    if is_inner { say::inner_slid(from - to, label(to)) } else { say::leaf_slid(from - to, label(to)) };
                Step::new(sentence).point(MOVE, true).point(INNER_MOVE, is_inner)
            }
            Change::Raised(weight) => Step::new(say::raised(self.name(index), weight)).routine(true),
        }
    }
}

impl<T: Tree> Chapter for Coding<T> {
    fn title(&self) -> Text {
        Direction::of(&self.digits).title()
    }

    fn steps(&self) -> usize {
        self.starts[self.message.len()] + 2
    }

    fn step(&self, at: usize) -> Step {
        let (symbols, used) = (self.message.len(), self.words.digits.len());
        match (
            at.checked_sub(1).map(|position| crate::codec::shared::pieces::locate(&self.starts, position)),
            &self.digits,
        ) {
            (None, _) => Step::new(self.before(0, T::rule)),
            (Some((index, _)), None) if index == symbols => {
                Step::new(common::all_bits(used, symbols)).gives(&[&RATE], 0)
            }
            (Some((index, _)), Some(digits)) if index == symbols => {
                Step::new(common::all_decoded(symbols, 0, digits.len() - used))
            }
            (Some((index, 0)), _) => self.coding(index),
            (Some((index, change)), _) => self.after(index, change, |tree, change| self.changing(index, tree, change)),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let alphabet = &self.literals.alphabet;
        let (index, change) =
            at.checked_sub(1).map_or((0, 0), |position| crate::codec::shared::pieces::locate(&self.starts, position));
        let symbol = self.message.get(index).copied().filter(|_| at > 0);
        let mut panes = match change {
            0 => self.before(index, |tree| {
                tree.views(alphabet, symbol.map(|symbol| tree.knows(symbol).then_some(symbol)), &[])
            }),
            _ => self.after(index, change, |tree, change| match change {
                Change::Swapped { from, to, .. } => tree.views(alphabet, None, &[to, from]),
                Change::Slid { to: place, .. } | Change::Split(place) | Change::TookEscape(place) => {
                    tree.views(alphabet, None, &[place])
                }
                Change::Rebuilt(_) | Change::Raised(_) => tree.views(alphabet, Some(symbol), &[]),
            }),
        };
        panes.push(tape::either_way(&self.words, &self.digits, index + usize::from(symbol.is_some()), |index| {
            self.name(index)
        }));
        panes
    }
}
