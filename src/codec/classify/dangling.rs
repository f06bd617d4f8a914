//! Setting digits against every word of a code at once, by one walk down its tree.

use crate::codec::shared::trie::Trie;
use crate::math::{Limit, watch};

/// Of some digits and a word, one begins the other.
#[derive(Clone, Copy)]
pub(super) struct Overhang<'a> {
    /// The index of the word.
    pub(super) word: usize,
    /// What the longer has beyond the shorter. It is empty if they are equal.
    pub(super) rest: &'a [u8],
}

/// The other words that begin the word of this index, shortest first.
pub(super) fn past_other_words(trie: &Trie, index: usize) -> Vec<Overhang<'_>> {
    let digits = trie.code.get(index);
    let mut overhangs = Vec::new();
    for branch in trie.path(digits) {
        // Of any number of equal words, two are enough to show an ambiguity.
        for word in trie.ending(branch).take(2) {
            if word != index {
                overhangs.push(Overhang { word, rest: &digits[branch.depth..] });
            }
        }
    }
    overhangs
}

/// The words that begin `digits`, then those that `digits` begins.
pub(super) fn against_each_word<'a>(trie: &'a Trie, digits: &'a [u8]) -> Vec<Overhang<'a>> {
    let mut overhangs = Vec::new();
    let path = trie.path(digits);
    for &branch in &path {
        for word in trie.ending(branch) {
            overhangs.push(Overhang { word, rest: &digits[branch.depth..] });
        }
    }
    // If the walk used all the digits, the longer words lie below where it stopped.
    if let Some(&end) = path.get(digits.len()) {
        for word in trie.below(end) {
            let rest = &trie.code.get(word)[digits.len()..];
            if !rest.is_empty() {
                overhangs.push(Overhang { word, rest });
            }
        }
    }
    overhangs
}

/// Counts the digits handled, which a long code can make quadratic.
#[derive(Default)]
pub(super) struct Effort(usize);

impl Effort {
    /// What keeping a suffix costs besides its digits.
    const OVERHEAD: usize = 64;

    pub(super) fn spend(&mut self, digits: usize) -> Result<(), Limit> {
        watch::checkpoint();
        self.0 = Limit::OutputDigits.admit(self.0 + digits + Self::OVERHEAD)?;
        Ok(())
    }
}
