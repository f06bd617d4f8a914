//! Judging a student's code: any optimal one is a Huffman code for some choice of ties and labels.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::words as say;
use crate::codec::shared::mcmillan;
use crate::codec::shared::symbol_code::{
    CodeInputs, Lengths, Objection, Rules, same_tree, word_lengths, words as symbol_code,
};
use crate::codec::shared::trie::{Branch, Trie};
use crate::lang::{Joint, Text};
use crate::math::{Digits, Natural, Words};
use crate::trace::Value;

/// Searching among the optimal codes is for sources that can be worked by hand.
const MOST_SYMBOLS: usize = 64;
const MOST_PROFILES: usize = 512;
const MOST_TRIALS: usize = 200_000;

pub(super) struct Optimal {
    pub(super) plan: CodeInputs,
    pub(super) least_variance: bool,
    /// Whether the problem leaves the tie rule open.
    pub(super) any_variance: bool,
    pub(super) canonical: bool,
}

impl Rules for Optimal {
    fn objection(&self, code: &Trie, ours: &Trie) -> Option<Objection> {
        let blocks = &self.plan.blocks;
        let lengths = word_lengths(&code.code);
        let (Ok(theirs), Ok(best)) =
            (Lengths::new(&lengths, &blocks.weights), Lengths::new(&word_lengths(&ours.code), &blocks.weights))
        else {
            return Some((say::far_too_long(), None));
        };
        let both = |number| Text::Both(number, blocks.source.notation);
        if theirs.mean(blocks) != best.mean(blocks) {
            let (reason, at) = self.first_bad_merge(code).unwrap_or_default();
            return Some((say::can_be_beaten(both(theirs.mean(blocks))).then(reason), at));
        }
        if self.least_variance && theirs.variance(blocks) > best.variance(blocks) {
            return Some((say::variance_can_be_beaten(both(theirs.variance(blocks))), None));
        }
        let is_canonical = || {
            let canonical = mcmillan::code(&lengths, &mcmillan::shortest_first(&lengths), self.plan.radix);
            canonical
                .is_ok_and(|canonical| same_tree(code, &Trie::new(Arc::new(canonical)), |block| &blocks.weights[block]))
        };
        (self.canonical && !is_canonical()).then(|| (say::not_canonical(), None))
    }

    fn explain(&self, ours: &Words, message: &[usize], digits: &[u8]) -> Option<Words> {
        let mut trials = MOST_TRIALS;
        let best = Lengths::new(&word_lengths(ours), &self.plan.blocks.weights).ok()?.variance(&self.plan.blocks);
        let mut profiles = self
            .profiles()
            .into_iter()
            .filter(|lengths| !self.least_variance || self.variance(lengths) == Some(best.clone()));
        profiles.find_map(|lengths| {
            let words = vec![None; lengths.len()];
            Search { plan: &self.plan, lengths, words, trials: &mut trials }.from(message, digits)
        })
    }

    fn allows_variance(&self, variance: &Value) -> bool {
        let Value::Typed(typed) = variance else { return false };
        self.any_variance
            && self.profiles().iter().filter_map(|lengths| self.variance(lengths)).any(|exact| typed.stands_for(&exact))
    }
}

impl Optimal {
    fn variance(&self, lengths: &[u32]) -> Option<crate::math::Number> {
        Some(Lengths::new(lengths, &self.plan.blocks.weights).ok()?.variance(&self.plan.blocks))
    }

    /// Replays the merges of a student's tree from the lightest up, and stops at the first that passed over a node.
    fn first_bad_merge(&self, code: &Trie) -> Option<Objection> {
        let (blocks, radix) = (&self.plan.blocks, usize::from(self.plan.radix));
        let weight = |branch: Branch| code.below(branch).map(|block| &blocks.weights[block]).sum::<Natural>();
        let name = |branch: Branch| {
            Text::Sequence(vec![
                Text::join(code.below(branch).take(8).map(|block| self.plan.name(block)), "+"),
                " (".into(),
                self.plan.weight(&weight(branch)),
                ")".into(),
            ])
        };
        let (leaves, mut inner): (Vec<Branch>, Vec<Branch>) =
            code.branches().into_iter().partition(|&branch| code.children(branch).is_empty());
        if let Some(&lone) = inner.iter().find(|&&branch| code.children(branch).len() == 1) {
            let block = code.below(lone).next()?;
            return Some((symbol_code::needless_digit(lone.depth + 1, self.plan.name(block)), Some(block)));
        }
        inner.sort_by_cached_key(|&branch| weight(branch));
        let key = |branch: Branch| (weight(branch), code.below(branch).next());
        let mut waiting: BTreeMap<_, Branch> = leaves.into_iter().map(|leaf| (key(leaf), leaf)).collect();
        let dummies = super::tree::dummies(blocks.len(), self.plan.radix);
        for (merge, &branch) in inner.iter().enumerate() {
            let children = code.children(branch);
            children.iter().for_each(|&child| _ = waiting.remove(&key(child)));
            let names = Text::list(children.iter().map(|&child| name(child)), Joint::And);
            let heaviest = children.iter().copied().max_by_key(|&child| weight(child))?;
            if let Some((_, &lighter)) =
                waiting.first_key_value().filter(|((lightest, _), _)| *lightest < weight(heaviest))
            {
                return Some((say::bad_merge(merge + 1, names, name(lighter)), code.below(heaviest).min()));
            }
            if children.len() != radix - if merge == 0 { dummies } else { 0 } {
                return Some((say::bad_merge_size(merge + 1, names), code.below(branch).min()));
            }
            waiting.insert(key(branch), branch);
        }
        None
    }

    /// The lengths of the optimal codes, but for exchanges between equal weights.
    fn profiles(&self) -> Vec<Vec<u32>> {
        let blocks = &self.plan.blocks;
        if !(2..=MOST_SYMBOLS).contains(&blocks.len()) {
            return Vec::new();
        }
        let (order, count, radix) = (blocks.by_falling_weight(), blocks.len(), usize::from(self.plan.radix));
        // With `placed` symbols placed and `open` nodes free at this depth, either the next symbol takes one, or all
        // go one level down, which costs the weight of every symbol left.
        let deeper = |placed: usize, open: usize| (open < count - placed).then(|| (open * radix).min(count - placed));
        let mut cost: HashMap<(usize, usize), Natural> =
            (0..=count).map(|open| ((count, open), Natural::ZERO)).collect();
        let moves = |cost: &HashMap<(usize, usize), Natural>, placed: usize, open: usize| {
            let left: Natural = order[placed..].iter().map(|&block| &blocks.weights[block]).sum();
            [
                cost.get(&(placed + 1, open - 1)).cloned(),
                deeper(placed, open).and_then(|open| Some(cost.get(&(placed, open))? + left)),
            ]
        };
        for placed in (0..count).rev() {
            for open in (1..=count - placed).rev() {
                let best = moves(&cost, placed, open).into_iter().flatten().min();
                cost.extend(best.map(|best| ((placed, open), best)));
            }
        }
        let mut profiles = Vec::new();
        let mut pending = vec![(0, radix.min(count), 1, vec![0; count])];
        while let Some((placed, open, depth, mut lengths)) = pending.pop().filter(|_| profiles.len() < MOST_PROFILES) {
            if placed == count {
                profiles.push(lengths);
                continue;
            }
            let [take, descend] =
                moves(&cost, placed, open).map(|next| next.is_some() && next.as_ref() == cost.get(&(placed, open)));
            pending.extend(
                deeper(placed, open).filter(|_| descend).map(|open| (placed, open, depth + 1, lengths.clone())),
            );
            lengths[order[placed]] = depth;
            pending.extend(take.then_some((placed + 1, open - 1, depth, lengths)));
        }
        profiles
    }
}

/// Looks for a prefix code of given lengths under which a message has given digits.
struct Search<'a> {
    plan: &'a CodeInputs,
    /// Symbols of equal weight may exchange theirs.
    lengths: Vec<u32>,
    words: Vec<Option<&'a [u8]>>,
    trials: &'a mut usize,
}

impl<'a> Search<'a> {
    fn from(&mut self, mut message: &[usize], mut digits: &'a [u8]) -> Option<Words> {
        while let Some(word) = message.first().and_then(|&block| self.words[block]) {
            *self.trials = self.trials.checked_sub(1)?;
            (message, digits) = (&message[1..], digits.strip_prefix(word)?);
        }
        let Some(&block) = message.first() else { return digits.is_empty().then(|| self.complete()).flatten() };
        let weights = &self.plan.blocks.weights;
        let mut partners: Vec<usize> = (0..weights.len())
            .filter(|&other| self.words[other].is_none() && weights[other] == weights[block])
            .collect();
        partners.sort_by_key(|&other| self.lengths[other]);
        partners.dedup_by_key(|other| self.lengths[*other]);
        partners.into_iter().find_map(|partner| {
            let word = digits.get(..self.lengths[partner] as usize)?;
            if self.words.iter().flatten().any(|other| other.starts_with(word) || word.starts_with(other)) {
                return None;
            }
            self.lengths.swap(block, partner);
            self.words[block] = Some(word);
            let found = self.from(message, digits);
            self.words[block] = None;
            self.lengths.swap(block, partner);
            found
        })
    }

    /// Gives the symbols that the message does not hold the first free words, shortest first.
    fn complete(&self) -> Option<Words> {
        let mut words: Vec<Option<Digits>> = self.words.iter().map(|word| word.map(Digits::from)).collect();
        for block in mcmillan::shortest_first(&self.lengths).into_iter().filter(|&block| self.words[block].is_none()) {
            let mut pending = vec![Vec::new()];
            words[block] = loop {
                let word = pending.pop()?;
                if words.iter().flatten().any(|other| word.starts_with(other)) {
                    continue;
                }
                if word.len() < self.lengths[block] as usize {
                    pending.extend((0..self.plan.radix).rev().map(|digit| [&word[..], &[digit]].concat()));
                } else if !words.iter().flatten().any(|other| other.starts_with(&word)) {
                    break Some(word[..].into());
                }
            };
        }
        Words::gather(words.into_iter().flatten()).ok()
    }
}
