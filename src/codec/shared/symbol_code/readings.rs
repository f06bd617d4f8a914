//! The ways to cut a string of digits into words, for a code that need not be a prefix code.

use crate::codec::shared::trie::Trie;
use crate::math::{Words, watch};

/// For each position in a string, from 0 to its length: how the digits before it can be read.
pub(crate) struct Readings(Vec<Arrival>);

#[derive(Clone, Copy)]
struct Arrival {
    ways: Ways,
    /// The last word of one of those ways, if there is any.
    last_word: u32,
}

/// A count of readings. Past two, the number does not matter.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ways {
    None,
    One,
    Several,
}

impl Ways {
    fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self::None, ways) | (ways, Self::None) => ways,
            _ => Self::Several,
        }
    }
}

impl Readings {
    pub(crate) fn new(trie: &Trie, digits: &[u8]) -> Self {
        let mut arrivals = vec![Arrival { ways: Ways::None, last_word: 0 }; digits.len() + 1];
        // No digits are read in one way: as no words.
        arrivals[0].ways = Ways::One;
        for start in 0..digits.len() {
            watch::tick(start, digits.len());
            let ways_here = arrivals[start].ways;
            if ways_here == Ways::None {
                continue;
            }
            // Each word that starts here carries those readings on to where it ends.
            for branch in trie.path(&digits[start..]) {
                // Two equal words already make several readings, so a third changes nothing.
                for word in trie.ending(branch).take(2) {
                    let end = &mut arrivals[start + branch.depth];
                    end.ways = end.ways.plus(ways_here);
                    end.last_word = word as u32;
                }
            }
        }
        Self(arrivals)
    }

    pub(crate) fn of_all_the_digits(&self) -> Ways {
        self.0[self.digit_count()].ways
    }

    /// The most digits that any reading covers.
    pub(super) fn furthest(&self) -> usize {
        self.0.iter().rposition(|arrival| arrival.ways != Ways::None).expect("the start is always reached")
    }

    /// The words of a string that has one reading, found from its end backwards.
    pub(crate) fn only_reading(&self, code: &Words) -> Vec<usize> {
        let mut words = Vec::new();
        let mut end = self.digit_count();
        while end > 0 {
            let word = self.0[end].last_word as usize;
            words.push(word);
            end -= code.get(word).len();
        }
        words.reverse();
        words
    }

    fn digit_count(&self) -> usize {
        self.0.len() - 1
    }
}
