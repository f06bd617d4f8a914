//! Building Huffman's tree.
//!
//! The sheet keeps one list by falling weight and merges its last entries. New nodes come out by rising weight, so
//! that list is the merge of two sorted ones, the old nodes and the new, and nothing needs inserting.

use std::cmp::Ordering;
use std::ops::AddAssign;

use crate::math::{Limit, Natural, Words, watch};

/// Where a new node goes among those of its weight.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Merged {
    High,
    Low,
}

/// Which child gets the digit 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Zero {
    Heavier,
    Lighter,
}

/// The leaves of weight 0 that let every merge take `radix` nodes.
pub(crate) fn dummies(symbols: usize, radix: u8) -> usize {
    let gained = usize::from(radix) - 1;
    (gained - (symbols - 1) % gained) % gained
}

/// Nodes are numbered: the symbols, then the dummies, then the new nodes as they are made.
#[derive(Clone)]
pub(crate) struct Tree<W = Natural> {
    weights: Vec<W>,
    /// The children of each new node in turn, `radix` at a time, from the bottom of the list up.
    taken: Vec<u32>,
    pub(crate) symbols: usize,
    pub(crate) leaves: usize,
    pub(crate) radix: usize,
    pub(crate) merged: Merged,
}

impl<W: Ord + Clone + Default + for<'a> AddAssign<&'a W>> Tree<W> {
    /// `picks` are the nodes of the first merges, where a student chose them.
    pub(crate) fn build(weights: &[W], dummies: usize, radix: u8, merged: Merged, picks: &[Vec<usize>]) -> Self {
        let (symbols, leaves) = (weights.len(), weights.len() + dummies);
        let mut tree = Self {
            weights: Vec::with_capacity(2 * leaves),
            taken: Vec::with_capacity(2 * leaves),
            symbols,
            leaves,
            radix: radix.into(),
            merged,
        };
        tree.weights.extend_from_slice(weights);
        tree.weights.resize(leaves, W::default());

        let mut old: Vec<usize> = (0..leaves).collect();
        watch::sort_by(&mut old, |&a, &b| tree.weights[b].cmp(&tree.weights[a]));
        for picked in picks {
            let (children, rest): (Vec<usize>, _) = old.iter().partition(|node| picked.contains(node));
            old = rest;
            old.push(tree.join(children.into_iter().rev()));
            old.sort_by(|&a, &b| tree.order(a, b));
        }

        let mut new = Vec::with_capacity(leaves);
        let (mut next, mut reversed_to) = (0, 0);
        let mut children = Vec::with_capacity(tree.radix);
        while old.len() + new.len() - next > 1 {
            watch::tick(new.len(), leaves);
            while children.len() < tree.radix {
                let old_is_last = match (old.last(), new.get(next)) {
                    (Some(&old), Some(&new)) => tree.order(new, old) == Ordering::Less,
                    (None, None) => break,
                    (old, _) => old.is_some(),
                };
                if old_is_last {
                    children.extend(old.pop());
                    continue;
                }
                // With `Low`, the newest of equal nodes is last. None can join them once one is taken.
                if merged == Merged::Low && next == reversed_to {
                    reversed_to +=
                        new[next..].iter().take_while(|&&node| tree.weights[node] == tree.weights[new[next]]).count();
                    new[next..reversed_to].reverse();
                }
                children.push(new[next]);
                next += 1;
            }
            new.push(tree.join(children.drain(..)));
        }
        tree
    }

    fn join(&mut self, children: impl Iterator<Item = usize>) -> usize {
        let mut sum = W::default();
        for child in children {
            sum += &self.weights[child];
            self.taken.push(child as u32);
        }
        self.weights.push(sum);
        self.root()
    }

    /// The order of the list: `Less` if `a` stands above `b`.
    #[inline]
    pub(crate) fn order(&self, a: usize, b: usize) -> Ordering {
        let newest_first = self.merged == Merged::High && a.max(b) >= self.leaves;
        self.weights[b].cmp(&self.weights[a]).then(if newest_first { b.cmp(&a) } else { a.cmp(&b) })
    }

    pub(crate) fn weight(&self, node: usize) -> &W {
        &self.weights[node]
    }

    pub(crate) fn root(&self) -> usize {
        self.weights.len() - 1
    }

    pub(crate) fn merges(&self) -> usize {
        self.weights.len() - self.leaves
    }

    pub(crate) fn parent_made_by(&self, merge: usize) -> usize {
        self.leaves + merge
    }

    /// In the order of their digits.
    pub(crate) fn children(&self, node: usize, zero: Zero) -> Vec<usize> {
        let taken =
            node.checked_sub(self.leaves).and_then(|merge| self.taken.chunks(self.radix).nth(merge)).unwrap_or(&[]);
        let children = taken.iter().map(|&child| child as usize);
        if zero == Zero::Lighter { children.collect() } else { children.rev().collect() }
    }

    /// Each node's parent, and its digit under that parent. The root is its own parent.
    pub(crate) fn parents(&self, zero: Zero) -> Vec<(usize, u8)> {
        let mut parents = vec![(self.root(), 0); self.weights.len()];
        for (merge, children) in self.taken.chunks(self.radix).enumerate() {
            for (place, &child) in children.iter().enumerate() {
                let digit = if zero == Zero::Lighter { place } else { children.len() - 1 - place };
                parents[child as usize] = (self.parent_made_by(merge), digit as u8);
            }
        }
        parents
    }

    /// The length of each symbol's word.
    pub(crate) fn lengths(&self) -> Vec<u32> {
        let mut depths = vec![u32::from(self.merges() == 0); self.weights.len()];
        for (merge, children) in self.taken.chunks(self.radix).enumerate().rev() {
            children.iter().for_each(|&child| depths[child as usize] = depths[self.parent_made_by(merge)] + 1);
        }
        depths.truncate(self.symbols);
        depths
    }

    /// The digits from the root down to a node. A lone symbol gets the word 0.
    pub(crate) fn word(&self, parents: &[(usize, u8)], node: usize) -> Vec<u8> {
        let upward =
            std::iter::successors(Some(parents[node]), |&(parent, _)| (parent != self.root()).then(|| parents[parent]));
        let mut word: Vec<u8> = upward.map(|(_, digit)| digit).collect();
        word.reverse();
        word
    }

    pub(crate) fn words(&self, zero: Zero) -> Result<Words, Limit> {
        Limit::OutputDigits.admit(self.lengths().iter().map(|&length| length as usize).sum())?;
        let parents = self.parents(zero);
        Words::gather((0..self.symbols).map(|symbol| self.word(&parents, symbol)))
    }
}
