//! The steps of Huffman's construction, which merges nodes and then spells codewords, and of the bounds on its rate.

mod bounding;
mod building;
mod labels;
mod lists;
mod merging;
mod packaging;
mod spelling;
#[cfg(test)]
mod tests;
mod views;

pub(super) use self::bounding::Bounding;
pub(super) use self::building::Building;
pub(super) use self::packaging::Packaging;
