//! A shortest string with two readings.
//!
//! The search meets the same dangling suffixes as Sardinas and Patterson's test. It takes them by the length of the
//! string read so far, not round by round, so the first ambiguity that it finds is a shortest.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};

use super::dangling::{self, Effort, Overhang};
use crate::codec::shared::trie::Trie;
use crate::math::{Digits, Limit, Words};

/// `None` if the code is decipherable.
pub(super) fn shortest(trie: &Trie) -> Result<Option<Ambiguity>, Limit> {
    let mut effort = Effort::default();
    let mut trails = Trails::default();
    let mut shortest_first = BinaryHeap::new();

    // Two readings part where one takes a word, and the other a word that begins it.
    for (index, digits) in trie.code.iter().enumerate() {
        for Overhang { word, rest } in dangling::past_other_words(trie, index) {
            effort.spend(rest.len())?;
            let first = trails.add(None, index);
            let trail = trails.add(Some(first), word);
            shortest_first.push(Reverse(Race { length: digits.len(), trail, lead: rest }));
        }
    }

    let mut seen = HashSet::new();
    while let Some(Reverse(race)) = shortest_first.pop() {
        if race.lead.is_empty() {
            return Ok(Some(Ambiguity::of(&trails.words(race.trail), &trie.code)));
        }
        if !seen.insert(race.lead) {
            continue;
        }
        // The reading that is behind takes a word. The string grows only if that takes it past the other.
        for Overhang { word, rest } in dangling::against_each_word(trie, race.lead) {
            effort.spend(rest.len())?;
            let growth = trie.code.get(word).len().saturating_sub(race.lead.len());
            let trail = trails.add(Some(race.trail), word);
            shortest_first.push(Reverse(Race { length: race.length + growth, trail, lead: rest }));
        }
    }
    Ok(None)
}

/// Two readings of one string that have started differently. Races are ordered by length, then by age.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Race<'a> {
    /// The digits that the reading in front has read.
    length: usize,
    /// The words that the two have taken.
    trail: Trail,
    /// What dangles: the digits that the reading behind has yet to read.
    lead: &'a [u8],
}

/// A list of words, known by the place of its last link in `Trails`.
type Trail = usize;

/// Lists of words that share their beginnings, so that making one longer copies nothing.
#[derive(Default)]
struct Trails(Vec<Link>);

struct Link {
    before: Option<Trail>,
    word: usize,
}

impl Trails {
    fn add(&mut self, before: Option<Trail>, word: usize) -> Trail {
        self.0.push(Link { before, word });
        self.0.len() - 1
    }

    fn words(&self, trail: Trail) -> Vec<usize> {
        let mut words = Vec::new();
        let mut rest = Some(trail);
        while let Some(last) = rest {
            words.push(self.0[last].word);
            rest = self.0[last].before;
        }
        words.reverse();
        words
    }
}

/// A string, and its two readings as lists of words.
pub(super) struct Ambiguity {
    pub(super) digits: Digits,
    pub(super) first: Vec<usize>,
    pub(super) second: Vec<usize>,
}

impl Ambiguity {
    /// Deals out the words of a race: each was taken by the reading that was behind.
    fn of(words: &[usize], code: &Words) -> Self {
        let mut digits = Digits::default();
        let mut first = Vec::new();
        let mut second = Vec::new();
        let mut read_by_second = 0;
        for &word in words {
            if read_by_second < digits.len() {
                second.push(word);
                read_by_second += code.get(word).len();
            } else {
                first.push(word);
                digits.extend(code.get(word));
            }
        }
        Self { digits, first, second }
    }
}
