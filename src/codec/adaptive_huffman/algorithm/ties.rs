//! How a rebuilt tree breaks its ties. Any rule does, as long as the encoder and the decoder keep to the same one.

use crate::codec::huffman::algorithm::Merged;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Ties {
    pub(crate) equals: Equals,
    pub(crate) merged: Merged,
}

/// Which of two symbols of the same count is higher in the list.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Equals {
    FirstToReachIt,
    LastToReachIt,
    FirstInAlphabet,
    LastInAlphabet,
    FirstSeen,
    LastSeen,
}

impl Ties {
    pub(crate) const OF_THE_SHEET: Self = Self { equals: Equals::FirstToReachIt, merged: Merged::High };

    /// The rules that a student may have taken in place of the sheet's, the nearest to it first.
    pub(crate) fn others() -> Vec<Self> {
        use Equals::{FirstInAlphabet, FirstSeen, FirstToReachIt, LastInAlphabet, LastSeen, LastToReachIt};
        let mut rules = Vec::new();
        for equals in [FirstToReachIt, FirstInAlphabet, FirstSeen, LastToReachIt, LastInAlphabet, LastSeen] {
            rules.extend([Merged::High, Merged::Low].map(|merged| Self { equals, merged }));
        }
        rules.retain(|&rule| rule != Self::OF_THE_SHEET);
        rules
    }
}
