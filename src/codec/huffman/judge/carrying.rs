//! Going on with Huffman's method from a student's own probabilities, dummies or sums.

use std::sync::Arc;

use super::merges::{Merges, closeness};
use crate::codec::huffman::algorithm::{Merged, Zero};
use crate::codec::huffman::assign::{Assign, canonical_words};
use crate::codec::huffman::choices::Choices;
use crate::codec::huffman::results::{DUMMIES, MERGES};
use crate::codec::shared::symbol_code::{BLOCKS, CODE, CodeInputs, Lengths, MOST_WORDS_BY_HAND, word_lengths};
use crate::math::{Closeness, Digits, Notation, Number, Words};
use crate::problem::Job;
use crate::trace::{Output, Value};

pub(super) fn declare(job: &mut Job, inputs: &CodeInputs, merges: &Merges, choices: Choices) {
    if !(2..=MOST_WORDS_BY_HAND).contains(&inputs.blocks.len()) {
        return;
    }
    let mut earlier: Vec<&Output> = vec![&BLOCKS, &DUMMIES];
    earlier.retain(|output| job.outcome(output).is_some());
    let carrier = Carrier { inputs: inputs.clone(), merges: merges.clone(), choices };

    if !earlier.is_empty() {
        let outcome = job.outcome(&MERGES).expect("the merges are put before they are judged");
        for scale in merges.scales() {
            let carrier = carrier.clone();
            outcome.follows(&earlier, move |theirs| carrier.merges_from(theirs, &scale));
        }
    }
    earlier.push(&MERGES);
    let outcome = job.outcome(&CODE).expect("the code is reported before it is judged");
    // The digits on the branches are the student's to choose, even where the problem says how the solution does.
    for zero in [Zero::Heavier, Zero::Lighter] {
        let carrier = Carrier { choices: Choices { zero, ..choices }, ..carrier.clone() };
        outcome.follows(&earlier, move |theirs| carrier.code_from(theirs));
    }
}

/// It is given the blocks if there are any, then the dummies beyond binary, then the merges if it needs them.
#[derive(Clone)]
struct Carrier {
    inputs: CodeInputs,
    merges: Merges,
    choices: Choices,
}

impl Carrier {
    fn merges_from(&self, theirs: &[Value], scale: &Number) -> Option<Value> {
        let mut sheet = self.first_list(theirs, |theirs, _| theirs.number().cloned())?;
        let mut weights = Vec::new();
        while sheet.list.len() > 1 {
            let parent = sheet.merge_the_last();
            weights.push(Value::Exact(&parent.weight * scale, Notation::Decimals));
            sheet.put_back(parent);
        }
        Some(Value::List(weights.into_iter().collect()))
    }

    /// `None` if it is optimal after all: such a code is judged by itself.
    fn code_from(&self, theirs: &[Value]) -> Option<Value> {
        let mut sheet = self.first_list(theirs, unrounded)?;
        let sums: Vec<Value> = theirs.last()?.items()?.iter().collect();
        let scale = self.merges.scale_of(&sums);
        let mut sums = sums.iter();
        while sheet.list.len() > 1 {
            let mut parent = sheet.merge_the_last();
            parent.weight = unrounded(sums.next()?, &parent.weight * &scale)? / &scale;
            sheet.put_back(parent);
        }
        let code = sheet.code()?;
        let blocks = &self.inputs.blocks;
        let mean = |lengths: &[u32]| Some(Lengths::new(lengths, &blocks.weights).ok()?.mean(blocks));
        if mean(&word_lengths(&code))? == mean(&self.merges.tree.lengths())? {
            return None;
        }
        Some(self.inputs.code_value(Arc::new(code)))
    }

    /// `read` is given the student's probability of a block, and ours.
    fn first_list(&self, theirs: &[Value], read: fn(&Value, Number) -> Option<Number>) -> Option<Sheet> {
        let blocks = &self.inputs.blocks;
        let mut theirs = theirs.iter();
        let their_blocks = if blocks.size > 1 { theirs.next() } else { None };
        let dummies = if self.choices.radix > 2 { theirs.next()?.to_u64()? } else { 0 };
        if dummies > u64::from(Digits::MAX_RADIX) {
            return None;
        }
        let mut list = Vec::new();
        for block in 0..blocks.len() {
            let weight = match their_blocks {
                Some(their_blocks) => read(&their_blocks.item(block)?, blocks.probability(block))?,
                None => blocks.probability(block),
            };
            list.push(Entry { weight, blocks: vec![block] });
        }
        list.sort_by(|a, b| b.weight.cmp(&a.weight));
        for _ in 0..dummies {
            list.push(Entry { weight: Number::ZERO, blocks: Vec::new() });
        }
        Some(Sheet { list, words: vec![Vec::new(); blocks.len()], choices: self.choices })
    }
}

/// A rounding is no slip, and must not excuse a code.
fn unrounded(theirs: &Value, exact: Number) -> Option<Number> {
    if closeness(theirs, &exact) == Closeness::Right { Some(exact) } else { theirs.number().cloned() }
}

/// The list as it is kept on paper, where a wrong sum can put a node anywhere.
struct Sheet {
    list: Vec<Entry>,
    /// The digits that each block has been given so far, from its leaf up.
    words: Vec<Vec<u8>>,
    choices: Choices,
}

struct Entry {
    weight: Number,
    blocks: Vec<usize>,
}

impl Sheet {
    fn merge_the_last(&mut self) -> Entry {
        let mut taken = self.list.split_off(self.list.len().saturating_sub(self.choices.radix.into()));
        if self.choices.zero == Zero::Lighter {
            taken.reverse();
        }
        let mut parent = Entry { weight: Number::ZERO, blocks: Vec::new() };
        for (digit, child) in (0..).zip(taken) {
            for &block in &child.blocks {
                self.words[block].push(digit);
            }
            parent.weight = parent.weight + &child.weight;
            parent.blocks.extend(child.blocks);
        }
        parent
    }

    fn put_back(&mut self, parent: Entry) {
        let place = match self.choices.merged {
            Merged::High => self.list.partition_point(|entry| entry.weight > parent.weight),
            Merged::Low => self.list.partition_point(|entry| entry.weight >= parent.weight),
        };
        self.list.insert(place, parent);
    }

    fn code(&self) -> Option<Words> {
        let from_the_root = self.words.iter().map(|word| Digits::from_iter(word.iter().rev().copied()));
        let code = Words::gather(from_the_root).ok()?;
        match self.choices.assign {
            Assign::Tree => Some(code),
            Assign::Canonical => canonical_words(&word_lengths(&code), self.choices.radix).ok(),
        }
    }
}
