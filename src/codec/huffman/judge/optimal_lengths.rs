//! The word lengths of every optimal code, found by dynamic programming.
//!
//! A tree is filled from the root down, with the symbols by falling weight. At each point there are two moves: the next
//! symbol takes a free node of this depth, or all the free nodes fork, which makes the word of every symbol that is
//! left one digit longer. The optimal codes are the cheapest ways through.

use std::collections::HashMap;

use crate::math::{Blocks, Natural};

/// This is for sources that can be worked by hand.
const MOST_SYMBOLS: usize = 64;
const MOST_CODES: usize = 512;

/// For each optimal code, the length of each block's word. Codes that only exchange equal weights are given once.
pub(super) fn optimal_lengths(blocks: &Blocks, radix: u8, max_length: Option<u32>) -> Vec<Vec<u32>> {
    let symbols = blocks.len();
    if !(2..=MOST_SYMBOLS).contains(&symbols) {
        return Vec::new();
    }
    let order = blocks.by_falling_weight();
    let forks_left = max_length.map(|limit| (limit as usize).min(symbols) - 1);
    let costs = Costs::new(blocks, &order, radix, forks_left);

    let below_the_root = Stage { placed: 0, free: symbols.min(radix.into()), forks_left };
    let mut pending = vec![PartialCode { stage: below_the_root, depth: 1, lengths: vec![0; symbols] }];
    let mut codes = Vec::new();
    while codes.len() < MOST_CODES
        && let Some(PartialCode { stage, depth, mut lengths }) = pending.pop()
    {
        if stage.placed == symbols {
            codes.push(lengths);
            continue;
        }
        let least = &costs.least[&stage];
        if costs.by_forking(stage).as_ref() == Some(least) {
            pending.push(PartialCode { stage: costs.forked(stage), depth: depth + 1, lengths: lengths.clone() });
        }
        if costs.by_placing(stage).as_ref() == Some(least) {
            lengths[order[stage.placed]] = depth;
            pending.push(PartialCode { stage: stage.with_one_placed(), depth, lengths });
        }
    }
    codes
}

struct PartialCode {
    stage: Stage,
    depth: u32,
    /// Those of the symbols that are placed.
    lengths: Vec<u32>,
}

/// All that the cost of finishing a tree depends on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Stage {
    /// How many symbols have their leaves.
    placed: usize,
    /// How many nodes are free at this depth. More than there are symbols left would be of no use, and are not counted.
    free: usize,
    /// How much deeper the tree may go. `None` if there is no limit.
    forks_left: Option<usize>,
}

impl Stage {
    fn with_one_placed(self) -> Self {
        Self { placed: self.placed + 1, free: self.free - 1, ..self }
    }
}

struct Costs {
    /// The least that finishing the tree adds to the weighted sum of its lengths. A dead end has no entry.
    least: HashMap<Stage, Natural>,
    /// The symbols' weights, heaviest first.
    weights: Vec<Natural>,
    radix: usize,
}

impl Costs {
    fn new(blocks: &Blocks, order: &[usize], radix: u8, most_forks: Option<usize>) -> Self {
        let weights = order.iter().map(|&block| blocks.weights[block].clone()).collect();
        let mut costs = Self { least: HashMap::new(), weights, radix: radix.into() };
        match most_forks {
            Some(most) => (0..=most).for_each(|forks_left| costs.add_stages(Some(forks_left))),
            None => costs.add_stages(None),
        }
        costs
    }

    /// A move leads to more symbols placed, or to more nodes free and fewer forks left. Those stages are costed first.
    fn add_stages(&mut self, forks_left: Option<usize>) {
        let symbols = self.weights.len();
        self.least.insert(Stage { placed: symbols, free: 0, forks_left }, Natural::ZERO);
        for placed in (0..symbols).rev() {
            for free in (1..=symbols - placed).rev() {
                let stage = Stage { placed, free, forks_left };
                let moves = [self.by_placing(stage), self.by_forking(stage)];
                if let Some(least) = moves.into_iter().flatten().min() {
                    self.least.insert(stage, least);
                }
            }
        }
    }

    /// The least cost from `stage` if the next symbol takes a free node.
    fn by_placing(&self, stage: Stage) -> Option<Natural> {
        self.least.get(&stage.with_one_placed()).cloned()
    }

    /// The least cost from `stage` if the free nodes fork. That is no move once there is a node for each symbol left.
    fn by_forking(&self, stage: Stage) -> Option<Natural> {
        let weights_left = &self.weights[stage.placed..];
        if stage.free >= weights_left.len() || stage.forks_left == Some(0) {
            return None;
        }
        let cost_below = self.least.get(&self.forked(stage))?;
        Some(cost_below + weights_left.iter().sum::<Natural>())
    }

    fn forked(&self, stage: Stage) -> Stage {
        let symbols_left = self.weights.len() - stage.placed;
        let forks_left = stage.forks_left.map(|forks| forks - 1);
        Stage { placed: stage.placed, free: symbols_left.min(stage.free * self.radix), forks_left }
    }
}
