//! Adaptive Huffman coding (Faller, 1973; Gallager, 1978): both sides keep the Huffman tree of the counts so far.
//!
//! A symbol is coded with the tree as it stands, and only then counted, so the decoder always has the same tree. A
//! symbol that has no leaf yet is sent as the codeword of the escape, a leaf of weight 0, and then as a literal.
//!
//! `rebuild` makes a new tree for each symbol, as the sheet does. `fgk` and `vitter` mend the one that they have.

pub(super) mod adaptive_tree;
mod fgk;
mod incremental;
pub(super) mod literals;
pub(super) mod rebuild;
pub(super) mod siblings;
pub(super) mod ties;
mod vitter;

use self::adaptive_tree::{AdaptiveTree, Leaf};
use self::literals::Literals;
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::{DecodeError, Reader};
use crate::math::{Limit, Symbol, Words, watch};

pub(super) fn encode(
    mut tree: impl AdaptiveTree,
    literals: &Literals,
    message: &[Symbol],
    log: &mut Log<Turn>,
) -> Result<Words, Limit> {
    let mut words = Words::default();
    for &symbol in message {
        watch::tick(words.len(), message.len());
        let is_new = !tree.has_leaf(symbol);
        if is_new {
            tree.write(Leaf::Escape, &mut words.digits);
            literals.write(symbol, &mut words.digits);
        } else {
            tree.write(Leaf::Symbol(symbol), &mut words.digits);
        }
        words.end_word()?;
        let changes = update(&mut tree, symbol)?;
        log.see(|| Turn { symbol, is_new, changes });
    }
    Ok(words)
}

/// Reads `count` symbols, or else all the bits.
pub(super) fn decode<T: AdaptiveTree>(
    mut tree: T,
    literals: &Literals,
    bits: &[u8],
    count: Option<usize>,
    log: &mut Log<Turn>,
) -> Result<Decoded, DecodeError<Flaw>> {
    let mut reader = Reader::new(bits, count);
    let mut message = Vec::new();
    let mut words = Words::default();
    while reader.next_word(message.len())? {
        let length = T::LONGEST_MESSAGE.admit(message.len() + 1)?;
        watch::tick(length, count.unwrap_or(bits.len()));
        let leaf = tree.read(&mut reader)?;
        let symbol = match leaf {
            Leaf::Symbol(symbol) => symbol,
            Leaf::Escape => literals.read(&mut reader)?,
        };
        let is_new = leaf == Leaf::Escape;
        if is_new && tree.has_leaf(symbol) {
            return Err(reader.refuse(Flaw::NotNew));
        }
        let changes = update(&mut tree, symbol)?;
        log.see(|| Turn { symbol, is_new, changes });
        message.push(symbol);
        words.push(reader.word())?;
    }
    Ok(Decoded { message, words })
}

/// Counts a symbol, and says how many changes to the tree that took.
pub(super) fn update(tree: &mut impl AdaptiveTree, symbol: Symbol) -> Result<u16, Limit> {
    let mut changes = 0;
    tree.update(symbol, &mut |_, _| changes += 1);
    Limit::Work.admit(tree.work())?;
    Ok(changes)
}

/// A symbol was coded, and then counted.
#[derive(Clone, Copy)]
pub(super) struct Turn {
    pub(super) symbol: Symbol,
    pub(super) is_new: bool,
    /// How many changes the update made: a few for each level of the tree, or one for each merge.
    pub(super) changes: u16,
}

pub(super) struct Decoded {
    pub(super) message: Vec<Symbol>,
    /// The bits that each symbol was read from.
    pub(super) words: Words,
}

pub(super) enum Flaw {
    /// An escape is followed by the literal of a symbol that has a leaf.
    NotNew,
}
