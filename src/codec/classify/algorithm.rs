//! Sardinas and Patterson's test (1953) of whether a code is decipherable.
//!
//! When two readings of one string have started differently, what the longer has read beyond the shorter dangles.
//! The code is ambiguous exactly when something can dangle that is a word: with it, the shorter reading catches up.

use std::collections::HashSet;

use super::dangling::{self, Effort, Overhang};
use crate::codec::shared::log::Log;
use crate::codec::shared::trie::Trie;
use crate::math::{Digits, Limit};

/// The code must be regular. The last round in the log is empty, or holds a word.
pub(super) fn is_decipherable(trie: &Trie, log: &mut Log<Round>) -> Result<bool, Limit> {
    let mut seen = SeenSuffixes::default();
    let mut round = first_round(trie, &mut seen)?;
    // Only new suffixes are kept, and each is the end of some word, so the rounds come to an end.
    while !round.is_empty() && word_in(&round, trie).is_none() {
        let next = next_round(trie, &round, &mut seen)?;
        log.see(|| round);
        round = next;
    }
    let no_suffix_is_a_word = round.is_empty();
    log.see(|| round);
    Ok(no_suffix_is_a_word)
}

/// Where a word begins another, the rest dangles.
fn first_round(trie: &Trie, seen: &mut SeenSuffixes) -> Result<Round, Limit> {
    let mut round = Round::new();
    for (index, word) in trie.code.iter().enumerate() {
        for overhang in dangling::past_other_words(trie, index) {
            seen.add_if_new(&mut round, word, overhang)?;
        }
    }
    Ok(round)
}

/// Sets each suffix of the last round against each word. Where one begins the other, the rest dangles.
fn next_round(trie: &Trie, last: &Round, seen: &mut SeenSuffixes) -> Result<Round, Limit> {
    let mut round = Round::new();
    for suffix in last {
        for overhang in dangling::against_each_word(trie, &suffix.digits) {
            seen.add_if_new(&mut round, &suffix.digits, overhang)?;
        }
    }
    Ok(round)
}

/// The index of the word that the first such suffix of a round is.
pub(super) fn word_in(round: &Round, trie: &Trie) -> Option<usize> {
    round.iter().find_map(|suffix| trie.find(&suffix.digits))
}

/// The suffixes that dangle for the first time.
pub(super) type Round = Vec<Suffix>;

pub(super) struct Suffix {
    pub(super) digits: Digits,
    /// The earlier suffix, or in the first round the word, that gave it.
    pub(super) from: Digits,
    /// The index of the word that `from` was set against.
    pub(super) word: usize,
}

#[derive(Default)]
struct SeenSuffixes {
    suffixes: HashSet<Digits>,
    effort: Effort,
}

impl SeenSuffixes {
    fn add_if_new(&mut self, round: &mut Round, from: &[u8], overhang: Overhang) -> Result<(), Limit> {
        let Overhang { word, rest } = overhang;
        self.effort.spend(from.len() + rest.len())?;
        if !rest.is_empty() && self.suffixes.insert(rest.into()) {
            round.push(Suffix { digits: rest.into(), from: from.into(), word });
        }
        Ok(())
    }
}
