//! What a problem must settle for its Huffman code to be just one code.

use super::algorithm::{Merged, Zero};
use super::assign::Assign;

#[derive(Clone, Copy)]
pub(super) struct Choices {
    pub(super) radix: u8,
    pub(super) merged: Merged,
    pub(super) zero: Zero,
    pub(super) assign: Assign,
}
