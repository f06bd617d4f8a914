//! Sardinas and Patterson's test (1953).
//!
//! When two readings of one string have started differently, what the longer has read beyond the shorter dangles.
//! The code is ambiguous exactly when something can dangle that is a word.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};

use crate::codec::shared::trie::Trie;
use crate::math::{Digits, Limit, watch};

/// A suffix, from a `word` and the earlier suffix or word that it is set against.
#[derive(Clone)]
pub(super) struct Suffix {
    pub(super) digits: Digits,
    pub(super) from: Digits,
    pub(super) word: usize,
}

/// A string, and its two readings as lists of words.
pub(super) struct Ambiguity {
    pub(super) digits: Digits,
    pub(super) readings: [Vec<usize>; 2],
}

/// Counts the digits handled, which a long code can make quadratic.
struct Effort(usize);

impl Effort {
    fn spend(&mut self, digits: usize) -> Result<(), Limit> {
        watch::checkpoint();
        self.0 = Limit::OutputDigits.admit(self.0 + digits + 64)?;
        Ok(())
    }
}

/// The words that begin `digits` or that `digits` begins, each with what then dangles.
fn overhangs<'a>(trie: &'a Trie, digits: &'a [u8]) -> Vec<(usize, &'a [u8])> {
    let path = trie.path(digits);
    let shorter = path.iter().flat_map(|&branch| trie.ending(branch).map(move |word| (word, &digits[branch.depth..])));
    let below = path.get(digits.len()).into_iter().flat_map(|&branch| trie.below(branch));
    shorter
        .chain(below.map(|word| (word, &trie.code.get(word)[digits.len()..])).filter(|(_, rest)| !rest.is_empty()))
        .collect()
}

/// For each word, what dangles when another that it begins with is read in its place.
fn beginnings(trie: &Trie) -> impl Iterator<Item = (usize, usize, &[u8])> {
    trie.code.iter().enumerate().flat_map(move |(long, digits)| {
        let shorter = trie.path(digits).into_iter().flat_map(|branch| trie.ending(branch).take(2).collect::<Vec<_>>());
        shorter
            .filter(move |&short| short != long)
            .map(move |short| (long, short, &digits[trie.code.get(short).len()..]))
    })
}

/// The new suffixes of each round. The last round is empty, or holds a word.
pub(super) fn rounds(trie: &Trie) -> Result<Vec<Vec<Suffix>>, Limit> {
    let (mut seen, mut effort) = (HashSet::new(), Effort(0));
    let mut keep = |round: &mut Vec<Suffix>, from: &[u8], word: usize, digits: &[u8]| {
        effort.spend(from.len() + digits.len())?;
        if !digits.is_empty() && seen.insert(Digits::from(digits)) {
            round.push(Suffix { digits: digits.into(), from: from.into(), word });
        }
        Ok(())
    };
    let mut round = Vec::new();
    beginnings(trie).try_for_each(|(long, short, rest)| keep(&mut round, trie.code.get(long), short, rest))?;
    let mut rounds = Vec::new();
    while !round.is_empty() && round.iter().all(|suffix| word_of(trie, &suffix.digits).is_none()) {
        let mut next = Vec::new();
        for suffix in &round {
            overhangs(trie, &suffix.digits)
                .into_iter()
                .try_for_each(|(word, rest)| keep(&mut next, &suffix.digits, word, rest))?;
        }
        rounds.push(std::mem::replace(&mut round, next));
    }
    rounds.push(round);
    Ok(rounds)
}

pub(super) fn word_of(trie: &Trie, digits: &[u8]) -> Option<usize> {
    trie.ending(*trie.path(digits).get(digits.len())?).next()
}

/// Explores the same suffixes by the length of the string read so far, so the first ambiguity found is a shortest.
pub(super) fn shortest_ambiguity(trie: &Trie) -> Result<Option<Ambiguity>, Limit> {
    // Each word read, with the index of the one read before it.
    let mut trail: Vec<(usize, Option<usize>)> = Vec::new();
    let (mut pending, mut seen, mut effort) = (BinaryHeap::new(), HashSet::new(), Effort(0));
    for (long, short, rest) in beginnings(trie) {
        effort.spend(rest.len())?;
        trail.extend([(long, None), (short, Some(trail.len()))]);
        pending.push(Reverse((trie.code.get(long).len(), trail.len() - 1, rest)));
    }
    while let Some(Reverse((length, last, dangling))) = pending.pop() {
        if dangling.is_empty() {
            let words: Vec<usize> =
                std::iter::successors(Some(last), |&at| trail[at].1).map(|at| trail[at].0).collect();
            let mut readings = [(Digits::default(), Vec::new()), (Digits::default(), Vec::new())];
            for word in words.into_iter().rev() {
                let behind = &mut readings[usize::from(readings[1].0.len() < readings[0].0.len())];
                behind.0.extend(trie.code.get(word));
                behind.1.push(word);
            }
            let [(digits, first), (_, second)] = readings;
            return Ok(Some(Ambiguity { digits, readings: [first, second] }));
        }
        if seen.insert(dangling) {
            for (word, rest) in overhangs(trie, dangling) {
                effort.spend(rest.len())?;
                trail.push((word, Some(last)));
                pending.push(Reverse((
                    length + trie.code.get(word).len().saturating_sub(dangling.len()),
                    trail.len() - 1,
                    rest,
                )));
            }
        }
    }
    Ok(None)
}

pub(super) fn reads_two_ways(trie: &Trie, digits: &[u8]) -> bool {
    let mut ways = vec![0u8; digits.len() + 1];
    ways[0] = 1;
    for start in 0..digits.len() {
        for branch in trie.path(&digits[start..]) {
            ways[start + branch.depth] =
                (ways[start + branch.depth] + ways[start] * trie.ending(branch).take(2).count() as u8).min(2);
        }
    }
    ways[digits.len()] > 1
}
