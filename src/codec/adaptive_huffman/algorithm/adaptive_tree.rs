//! What the encoder and the decoder ask of a tree, however it is kept up to date.

use crate::codec::shared::reader::{ReadError, Reader};
use crate::math::{Digits, Limit, Symbol};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Leaf {
    Symbol(Symbol),
    /// It stands for all the symbols that have not come yet. The papers call it the 0-node.
    Escape,
}

pub(crate) trait AdaptiveTree: Clone {
    /// One step of an update.
    type Change: Copy;

    const LONGEST_MESSAGE: Limit;

    fn has_leaf(&self, symbol: Symbol) -> bool;

    /// Appends the path from the root to a leaf.
    fn write(&self, leaf: Leaf, out: &mut Digits);

    /// Follows bits from the root to a leaf.
    fn read(&self, reader: &mut Reader) -> Result<Leaf, ReadError>;

    /// Counts a symbol. `see` is called after each change, with the tree as it is at that moment.
    fn update(&mut self, symbol: Symbol, see: &mut impl FnMut(&Self, Self::Change));

    /// The steps spent so far that the message's length does not bound.
    fn work(&self) -> usize;
}
