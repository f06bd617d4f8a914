//! The two ways from a Huffman tree to its words.

use super::algorithm::Tree;
use crate::codec::shared::mcmillan;
use crate::math::{Limit, Words};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Assign {
    /// Each word is read along the branches.
    Tree,
    /// Only the lengths are kept.
    Canonical,
}

impl Assign {
    pub(super) fn words(self, tree: &Tree) -> Result<Words, Limit> {
        match self {
            Self::Tree => tree.words(),
            Self::Canonical => canonical_words(&tree.lengths(), tree.radix() as u8),
        }
    }
}

/// The words that counting upward gives to these lengths, shortest first.
pub(super) fn canonical_words(lengths: &[u32], radix: u8) -> Result<Words, Limit> {
    mcmillan::code(lengths, &mcmillan::shortest_first(lengths), radix)
}
