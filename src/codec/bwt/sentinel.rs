//! The mark that may be added to the end of a text, so that no two rotations are equal.

use std::sync::Arc;

use crate::math::{Alphabet, Symbol};
use crate::problem::Message;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sentinel {
    SortsFirst,
    SortsLast,
}

impl Sentinel {
    pub(super) const NAME: &str = "$";
    /// What other books write for it.
    pub(super) const OTHER_MARKS: [char; 8] = ['#', '§', '¤', '@', '⊥', '⊣', '■', '␃'];

    pub(super) fn symbol_in(placed: &Alphabet) -> Symbol {
        placed.find(Self::NAME).expect("the sentinel has been placed in the alphabet")
    }

    /// The alphabet with the sentinel in its place, wherever it stood before.
    pub(super) fn placed_in(self, typed: &Alphabet) -> Alphabet {
        let mut alphabet = Alphabet::default();
        if self == Self::SortsFirst {
            alphabet.add(Self::NAME);
        }
        for symbol in typed.symbols() {
            let name = typed.name(symbol).text;
            if name != Self::NAME {
                alphabet.add(&name);
            }
        }
        if self == Self::SortsLast {
            alphabet.add(Self::NAME);
        }
        alphabet
    }
}

/// A message over the `typed` alphabet, as the same message over the one with the sentinel `placed` in it.
pub(super) fn renumbered(mut message: Message, typed: &Alphabet, placed: &Alphabet) -> Message {
    let mut numbers: Vec<Symbol> = Vec::new();
    for symbol in typed.symbols() {
        let name = typed.name(symbol).text;
        numbers.push(placed.find(&name).expect("placing the sentinel keeps every symbol"));
    }
    for symbol in Arc::make_mut(&mut message) {
        *symbol = numbers[*symbol as usize];
    }
    message
}
