//! The known mistakes. Each changes one rule: what is sent, when the tree is updated, or how.

use super::tree::JudgedTree;
use crate::codec::adaptive_huffman::algorithm::adaptive_tree::{AdaptiveTree, Leaf};
use crate::codec::adaptive_huffman::algorithm::literals::Literals;
use crate::codec::adaptive_huffman::algorithm::{self, update};
use crate::codec::adaptive_huffman::words::verdicts as say;
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::{ReadError, Reader};
use crate::math::{Digits, Limit, Symbol, Words, watch};
use crate::problem::common::UPDATED_FIRST;
use crate::problem::{Job, Mistake};

static FIRST_ESCAPE: Mistake = Mistake { name: "lone-escape", message: say::first_escape };
static NO_ESCAPE: Mistake = Mistake { name: "escape-left-out", message: say::no_escape };
static NO_LITERAL: Mistake = Mistake { name: "literal-left-out", message: say::no_literal };
static UPDATED_EARLY: Mistake = Mistake { name: UPDATED_FIRST.name, message: say::updated_first };
static UPDATED_EARLY_IF_KNOWN: Mistake = Mistake { name: "updated-first-if-known", message: say::updated_first };
pub(super) static NEVER_MOVED: Mistake = Mistake { name: "nodes-never-moved", message: say::never_moved };
pub(super) static NOT_COUNTED: Mistake = Mistake { name: "known-symbols-not-counted", message: say::not_counted };

pub(crate) const MISTAKES: &[&Mistake] =
    &[&UPDATED_EARLY, &UPDATED_EARLY_IF_KNOWN, &FIRST_ESCAPE, &NO_ESCAPE, &NO_LITERAL, &NEVER_MOVED, &NOT_COUNTED];

#[derive(Clone, Copy)]
pub(crate) enum Slip {
    Sending(Sending),
    Updating(Omission),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sending {
    /// The symbol is counted first. A new one is then announced by the escape of the new tree.
    AfterUpdate,
    /// The same, but a new one is announced by the escape of the old tree.
    AfterUpdateIfKnown,
    /// The lone escape is given a 0 where it has no codeword, or no codeword where it has a 0.
    OtherFirstEscape,
    WithoutEscape,
    WithoutLiteral,
}

/// What an update leaves undone.
#[derive(Clone, Copy)]
pub(crate) enum Omission {
    /// Only a new symbol changes the tree.
    Counting,
    /// No node swaps or slides.
    Moving,
}

impl Slip {
    /// The one that this solving is to make, if any.
    pub(crate) fn made_by(job: &Job) -> Option<Self> {
        let slips = [
            (&UPDATED_EARLY, Self::Sending(Sending::AfterUpdate)),
            (&UPDATED_EARLY_IF_KNOWN, Self::Sending(Sending::AfterUpdateIfKnown)),
            (&FIRST_ESCAPE, Self::Sending(Sending::OtherFirstEscape)),
            (&NO_ESCAPE, Self::Sending(Sending::WithoutEscape)),
            (&NO_LITERAL, Self::Sending(Sending::WithoutLiteral)),
            (&NEVER_MOVED, Self::Updating(Omission::Moving)),
            (&NOT_COUNTED, Self::Updating(Omission::Counting)),
        ];
        slips.into_iter().find(|(mistake, _)| job.makes_mistake(mistake)).map(|(_, slip)| slip)
    }

    /// The words that a student who makes it would write.
    pub(super) fn encode(self, tree: impl JudgedTree, literals: &Literals, message: &[Symbol]) -> Result<Words, Limit> {
        match self {
            Self::Sending(sending) => sending.encode(tree, literals, message),
            Self::Updating(omission) => {
                algorithm::encode(Forgetful { tree, omission }, literals, message, &mut Log::off())
            }
        }
    }
}

impl Sending {
    fn encode(self, mut tree: impl AdaptiveTree, literals: &Literals, message: &[Symbol]) -> Result<Words, Limit> {
        let mut words = Words::default();
        for &symbol in message {
            watch::tick(words.len(), message.len());
            let is_new = !tree.has_leaf(symbol);
            let leaf = if is_new { Leaf::Escape } else { Leaf::Symbol(symbol) };
            let path_before = path(&tree, leaf);
            update(&mut tree, symbol)?;
            let sent_path = match self {
                Self::AfterUpdate => path(&tree, leaf),
                Self::AfterUpdateIfKnown if !is_new => path(&tree, leaf),
                Self::OtherFirstEscape if words.len() == 0 => Digits::of_bits(0, 1 - path_before.len()),
                Self::WithoutEscape if is_new => Digits::default(),
                _ => path_before,
            };
            words.digits.extend(&sent_path);
            // With no escape to stand for it, the first symbol still gets its literal.
            if is_new && (self != Self::WithoutLiteral || sent_path.is_empty()) {
                literals.write(symbol, &mut words.digits);
            }
            words.end_word()?;
        }
        Ok(words)
    }
}

fn path(tree: &impl AdaptiveTree, leaf: Leaf) -> Digits {
    let mut path = Digits::default();
    tree.write(leaf, &mut path);
    path
}

/// A tree whose updates leave something undone.
#[derive(Clone)]
pub(super) struct Forgetful<T> {
    pub(super) tree: T,
    pub(super) omission: Omission,
}

impl<T: JudgedTree> AdaptiveTree for Forgetful<T> {
    type Change = ();

    const LONGEST_MESSAGE: Limit = T::LONGEST_MESSAGE;

    fn update(&mut self, symbol: Symbol, _see: &mut impl FnMut(&Self, ())) {
        match self.omission {
            Omission::Counting if self.tree.has_leaf(symbol) => {}
            Omission::Counting => self.tree.update(symbol, &mut |_, _| {}),
            Omission::Moving => self.tree.update_in_place(symbol),
        }
    }

    fn has_leaf(&self, symbol: Symbol) -> bool {
        self.tree.has_leaf(symbol)
    }

    fn write(&self, leaf: Leaf, out: &mut Digits) {
        self.tree.write(leaf, out);
    }

    fn read(&self, reader: &mut Reader) -> Result<Leaf, ReadError> {
        self.tree.read(reader)
    }

    fn work(&self) -> usize {
        self.tree.work()
    }
}
