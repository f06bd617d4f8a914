//! Finding an allowed code that gives a student's phrases or words. The message is cut from its start, and where it
//! reaches a tied leaf, both choices are tried.

use std::collections::{BTreeMap, HashSet};

use super::ties::{Known, Ties};
use crate::codec::tunstall::dictionary::Rank;
use crate::codec::tunstall::phrase_code::{PhraseCode, WordIndex};
use crate::math::{Digits, Symbol};
use crate::trace::Value;

/// In tied leaves looked at. Work done by hand comes nowhere near.
const MOST_WORK: usize = 1 << 23;

/// What the code must make of the message. One of them at least is given.
pub(super) struct Clues {
    pub(super) phrases: Option<Vec<Vec<Symbol>>>,
    pub(super) words: Option<Vec<Digits>>,
}

pub(super) struct Search<'a> {
    pub(super) ours: &'a PhraseCode,
    pub(super) ties: &'a Ties,
    pub(super) message: &'a [Symbol],
    pub(super) clues: &'a Clues,
}

/// One way to explain the first phrases.
#[derive(Clone)]
pub(super) struct Attempt {
    /// In the message.
    position: usize,
    phrases_done: usize,
    known: Known,
    /// The word that each phrase has had, where any is allowed.
    words: BTreeMap<Vec<Symbol>, Digits>,
}

pub(super) enum Finding {
    Explained(Attempt),
    /// No code explains more than this many phrases.
    FailsAt(usize),
    GaveUp,
}

impl Search<'_> {
    pub(super) fn run(&self) -> Finding {
        let start = Attempt { position: 0, phrases_done: 0, known: self.ties.nothing_known(), words: BTreeMap::new() };
        let mut pending = vec![start];
        let mut furthest = 0;
        let mut work = 0;
        while let Some(mut attempt) = pending.pop() {
            work += 1 + self.ties.leaves.len() + attempt.words.len();
            if work > MOST_WORK {
                return Finding::GaveUp;
            }
            furthest = furthest.max(attempt.phrases_done);
            let rest = self.message.get(attempt.position..).unwrap_or_default();
            if rest.is_empty() {
                if attempt.phrases_done == self.clues.len() {
                    return Finding::Explained(attempt);
                }
                continue;
            }
            let rank = self.ties.stem.first_phrase_of(rest).expect("our own code has cut the message");
            match self.ties.leaves.binary_search(&rank) {
                Ok(place) if attempt.known.is_split[place].is_none() => {
                    for is_split in [false, true] {
                        attempt.known.is_split[place] = Some(is_split);
                        pending.push(attempt.clone());
                    }
                }
                _ => pending.extend(self.take_phrase(attempt, rank)),
            }
        }
        Finding::FailsAt(furthest)
    }

    /// Goes one phrase further, if the clues allow. `rank` is the leaf of the stem that the message reaches.
    fn take_phrase(&self, mut attempt: Attempt, rank: Rank) -> Option<Attempt> {
        let place = self.ties.leaves.binary_search(&rank);
        let mut phrase = self.ties.stem.phrase(rank);
        let mut child = 0;
        if place.is_ok_and(|place| attempt.known.is_split[place] == Some(true)) {
            // Past the end of the message, the padding is the first symbol.
            child = self.message.get(attempt.position + phrase.len()).copied().unwrap_or(0);
            phrase.push(child);
        }
        if let Some(phrases) = &self.clues.phrases
            && *phrases.get(attempt.phrases_done)? != phrase
        {
            return None;
        }
        attempt.position += phrase.len();
        if let Some(words) = &self.clues.words {
            let word = words.get(attempt.phrases_done).filter(|word| self.ours.is_word(word))?;
            if self.ours.allows_any_words {
                attempt.give_word(phrase, word)?;
            } else {
                let tied_before = place.unwrap_or_else(|place| place);
                let splits = self.splits_to_reach(word, rank + child)?;
                if *attempt.known.splits_before[tied_before].get_or_insert(splits) != splits {
                    return None;
                }
            }
        }
        attempt.known.settle()?;
        attempt.phrases_done += 1;
        Some(attempt)
    }

    /// Each split before a phrase raises its index by the leaves gained. This many raise `least_index` to a word's.
    fn splits_to_reach(&self, word: &[u8], least_index: Rank) -> Option<usize> {
        let raised_by = WordIndex::of(self.ours).number_of(word).checked_sub(least_index as usize)?;
        // A given dictionary may have a single symbol.
        let leaves_gained = (self.ours.alphabet.len() - 1).max(1);
        (raised_by % leaves_gained == 0).then_some(raised_by / leaves_gained)
    }

    /// A whole code for an attempt that explains everything. Phrases that it did not meet take the words left, in order.
    pub(super) fn code_of(&self, attempt: &Attempt) -> Value {
        let is_split = attempt.known.settle().expect("the attempt was checked at each phrase");
        let taken: HashSet<&Digits> = attempt.words.values().collect();
        let our_words = self.ours.dictionary.ranks().map(|rank| self.ours.word(rank));
        let mut words_left = our_words.filter(|word| !taken.contains(word));
        let mut entries = Vec::new();
        for phrase in self.ties.phrases(&is_split, &self.ours.alphabet) {
            let word = attempt.words.get(&phrase).cloned().or_else(|| words_left.next());
            entries
                .push((self.ours.alphabet.spell(&phrase), Value::Word(word.expect("we have a word for each phrase"))));
        }
        Value::Map(entries.into_iter().collect())
    }
}

impl Clues {
    fn len(&self) -> usize {
        match &self.words {
            Some(words) => words.len(),
            None => self.phrases.as_ref().map_or(0, Vec::len),
        }
    }
}

impl Attempt {
    /// `None` if the phrase has had another word, or the word another phrase.
    fn give_word(&mut self, phrase: Vec<Symbol>, word: &Digits) -> Option<()> {
        if self.words.iter().any(|(earlier, its_word)| (*earlier == phrase) != (its_word == word)) {
            return None;
        }
        self.words.insert(phrase, word.clone());
        Some(())
    }
}
