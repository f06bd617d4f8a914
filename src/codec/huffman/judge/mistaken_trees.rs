//! The trees that come of merging the wrong nodes.

use std::collections::BTreeSet;

use super::merges::Merges;
use crate::codec::huffman::algorithm::Padding;
use crate::codec::huffman::results::MERGES;
use crate::codec::huffman::words::verdicts as say;
use crate::codec::shared::symbol_code::{CodeInputs, Lengths, Likeness, word_lengths};
use crate::math::{Natural, Number, Words};
use crate::problem::{Job, Mistake};

pub(crate) static NO_DUMMIES: Mistake = Mistake { name: "no-dummies", message: say::no_dummies };
static NOT_SORTED_AGAIN: Mistake = Mistake { name: "not-sorted-again", message: say::not_sorted_again };
static NEVER_SORTED: Mistake = Mistake { name: "never-sorted", message: say::never_sorted };
static HEAVIEST_FIRST: Mistake = Mistake { name: "heaviest-first", message: say::heaviest_first };
static LEAVES_FIRST: Mistake = Mistake { name: "leaves-first", message: say::leaves_first };

/// This is for sources that can be worked by hand.
const MOST_SYMBOLS: usize = 40;
const MOST_FORESTS: usize = 64;

/// A way to get Huffman's method wrong.
#[derive(Clone, Copy, PartialEq)]
enum Habit {
    NoDummies,
    /// A new node stays at the end of the list.
    NotSortedAgain,
    /// The same, and the list is in the source's order.
    NeverSorted,
    HeaviestFirst,
    /// A new node goes to the head of the list.
    LeavesFirst,
}

pub(super) fn name_them(job: &mut Job, inputs: &CodeInputs, merges: &Merges) {
    if !(3..=MOST_SYMBOLS).contains(&inputs.blocks.len()) {
        return;
    }
    let habits = [
        (&NO_DUMMIES, Habit::NoDummies),
        (&NOT_SORTED_AGAIN, Habit::NotSortedAgain),
        (&NEVER_SORTED, Habit::NeverSorted),
        (&HEAVIEST_FIRST, Habit::HeaviestFirst),
        (&LEAVES_FIRST, Habit::LeavesFirst),
    ];
    for (mistake, habit) in habits {
        let builder = Builder { inputs: inputs.clone(), merges: merges.clone(), habit };
        let for_merges = builder.clone();
        let outcome = job.outcome(&MERGES).expect("the merges are put before they are judged");
        outcome.mistaken_if(mistake, move |given| for_merges.merges.are_given(&for_merges.merged_weights(), given));
        // A student who has shown a valid code did not build it wrongly.
        if job.request.own.is_none() {
            inputs.name_mistake(job, mistake, Likeness::Tree, move || builder.codes());
        }
    }
}

/// A tree, in which only their weights tell the leaves apart. A dummy is a leaf of weight 0.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Node {
    weight: Natural,
    children: Vec<Node>,
}

impl Node {
    fn leaf(weight: &Natural) -> Self {
        Self { weight: weight.clone(), children: Vec::new() }
    }

    fn over(children: Vec<Node>) -> Self {
        Self { weight: children.iter().map(|child| &child.weight).sum(), children }
    }
}

#[derive(Clone)]
struct Builder {
    inputs: CodeInputs,
    merges: Merges,
    habit: Habit,
}

impl Builder {
    /// Those that are not optimal: a habit that does no harm explains nothing.
    fn codes(&self) -> Vec<Words> {
        let trees = match self.habit {
            Habit::NoDummies => self.trees_under_every_tie(),
            _ => vec![self.nodes_made().pop().expect("three symbols take a merge")],
        };
        let blocks = &self.inputs.blocks;
        let mean = |lengths: &[u32]| Lengths::new(lengths, &blocks.weights).ok().map(|lengths| lengths.mean(blocks));
        let least = mean(&self.merges.tree.lengths());
        let mut codes: Vec<Words> = trees.iter().filter_map(|tree| self.code_of(tree)).collect();
        codes.retain(|code| mean(&word_lengths(code)) != least);
        codes
    }

    /// As probabilities.
    fn merged_weights(&self) -> Vec<Number> {
        let total = &self.inputs.blocks.total;
        self.nodes_made().into_iter().map(|node| Number::ratio(node.weight, total.clone())).collect()
    }

    /// The merges are made at its end.
    fn first_list(&self) -> Vec<Node> {
        let mut list: Vec<Node> = self.inputs.blocks.weights.iter().map(Node::leaf).collect();
        match self.habit {
            Habit::NeverSorted => {}
            Habit::HeaviestFirst => list.sort(),
            _ => list.sort_by(|a, b| b.cmp(a)),
        }
        if self.habit != Habit::NoDummies {
            let dummies = Padding::Dummies.dummies(list.len(), self.inputs.radix);
            list.resize(list.len() + dummies, Node::leaf(&Natural::ZERO));
        }
        list
    }

    /// In the order of the merges.
    fn nodes_made(&self) -> Vec<Node> {
        let mut list = self.first_list();
        let mut made = Vec::new();
        while list.len() > 1 {
            let parent = Node::over(list.split_off(list.len().saturating_sub(self.inputs.radix.into())));
            let place = match self.habit {
                Habit::NoDummies => list.partition_point(|node| node.weight > parent.weight),
                Habit::LeavesFirst => 0,
                Habit::NotSortedAgain | Habit::NeverSorted | Habit::HeaviestFirst => list.len(),
            };
            list.insert(place, parent.clone());
            made.push(parent);
        }
        made
    }

    /// Always merges the lightest, in every way that ties allow.
    fn trees_under_every_tie(&self) -> Vec<Node> {
        let mut forests = vec![self.first_list()];
        while forests[0].len() > 1 {
            let mut merged = BTreeSet::new();
            for forest in forests {
                merged.extend(ways_to_merge(forest, self.inputs.radix.into()));
            }
            forests = merged.into_iter().take(MOST_FORESTS).collect();
        }
        forests.into_iter().flatten().collect()
    }

    /// Each leaf goes to the first block of its weight that has none.
    fn code_of(&self, tree: &Node) -> Option<Words> {
        let weights = &self.inputs.blocks.weights;
        let mut words = vec![Vec::new(); weights.len()];
        let mut pending = vec![(tree, Vec::new())];
        while let Some((node, path)) = pending.pop() {
            for (digit, child) in (0..).zip(&node.children) {
                pending.push((child, [&path[..], &[digit]].concat()));
            }
            if node.children.is_empty()
                && let Some(block) =
                    (0..weights.len()).find(|&block| weights[block] == node.weight && words[block].is_empty())
            {
                words[block] = path;
            }
        }
        Words::gather(words).ok()
    }
}

/// The forests that one merge of the lightest trees can leave. Each is sorted, so that equal ones are seen to be.
fn ways_to_merge(forest: Vec<Node>, radix: usize) -> Vec<Vec<Node>> {
    let count = radix.min(forest.len());
    // What is left, and what has been taken so far.
    let mut ways = BTreeSet::from([(forest, Vec::new())]);
    for _ in 0..count {
        let mut longer = BTreeSet::new();
        for (left, taken) in ways.iter().take(MOST_FORESTS) {
            let least = left.iter().map(|node| &node.weight).min();
            for index in 0..left.len() {
                let is_a_repeat = index > 0 && left[index] == left[index - 1];
                if Some(&left[index].weight) == least && !is_a_repeat {
                    let mut left = left.clone();
                    let mut taken = taken.clone();
                    taken.push(left.remove(index));
                    taken.sort();
                    longer.insert((left, taken));
                }
            }
        }
        ways = longer;
    }
    let mut forests = Vec::new();
    for (mut left, taken) in ways {
        left.push(Node::over(taken));
        left.sort();
        forests.push(left);
    }
    forests
}
