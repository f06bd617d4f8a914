//! Working out, by backtracking, the code that a student encoded a message with but did not show.

use crate::codec::shared::mcmillan;
use crate::codec::shared::symbol_code::{CodeInputs, Sample};
use crate::math::{Digits, Words};

/// How many words may be matched against the digits, over all the lengths that are tried.
const MOST_TRIALS: usize = 200_000;

pub(super) struct CodeSearch<'a> {
    inputs: &'a CodeInputs,
    sample: &'a Sample<'a>,
    /// For each block. Blocks of equal weight may exchange theirs.
    lengths: Vec<u32>,
    /// The words guessed so far, each a piece of the student's digits.
    words: Vec<Option<&'a [u8]>>,
    trials_left: usize,
}

impl<'a> CodeSearch<'a> {
    pub(super) fn new(inputs: &'a CodeInputs, sample: &'a Sample) -> Self {
        Self { inputs, sample, lengths: Vec::new(), words: Vec::new(), trials_left: MOST_TRIALS }
    }

    /// A prefix code of these lengths that the sample comes from.
    pub(super) fn find(&mut self, lengths: Vec<u32>) -> Option<Words> {
        self.words = vec![None; lengths.len()];
        self.lengths = lengths;
        self.match_rest(self.sample.blocks, self.sample.digits)
    }

    fn match_rest(&mut self, message: &[usize], mut digits: &'a [u8]) -> Option<Words> {
        for (index, &block) in message.iter().enumerate() {
            let Some(word) = self.words[block] else {
                return self.guess_first_word(&message[index..], digits);
            };
            self.trials_left = self.trials_left.checked_sub(1)?;
            digits = digits.strip_prefix(word)?;
        }
        if digits.is_empty() { self.completed_code() } else { None }
    }

    /// The first block of `message` has no word yet. Its word starts `digits`, and only its length is in doubt.
    fn guess_first_word(&mut self, message: &[usize], digits: &'a [u8]) -> Option<Words> {
        let block = message[0];
        for partner in self.partners(block) {
            let Some(word) = digits.get(..self.lengths[partner] as usize) else { continue };
            if self.clashes(word) || !self.sample.allows_length(block, word.len()) {
                continue;
            }
            self.lengths.swap(block, partner);
            self.words[block] = Some(word);
            if let Some(code) = self.match_rest(message, digits) {
                return Some(code);
            }
            self.words[block] = None;
            self.lengths.swap(block, partner);
        }
        None
    }

    /// The blocks whose length `block` could take: they have its weight and no word. One for each length, rising.
    fn partners(&self, block: usize) -> Vec<usize> {
        let weights = &self.inputs.blocks.weights;
        let mut partners = Vec::new();
        for (other, weight) in weights.iter().enumerate() {
            if self.words[other].is_none() && *weight == weights[block] {
                partners.push(other);
            }
        }
        partners.sort_by_key(|&partner| self.lengths[partner]);
        partners.dedup_by_key(|partner| self.lengths[*partner]);
        partners
    }

    fn clashes(&self, word: &[u8]) -> bool {
        self.words.iter().flatten().any(|other| other.starts_with(word) || word.starts_with(other))
    }

    /// Gives the blocks that the message does not hold the first free words, shortest first.
    fn completed_code(&self) -> Option<Words> {
        let mut words: Vec<Option<Digits>> = self.words.iter().map(|word| word.map(Digits::from)).collect();
        for block in mcmillan::shortest_first(&self.lengths) {
            if words[block].is_none() {
                let word = first_free_word(&words, self.lengths[block] as usize, self.inputs.radix)?;
                words[block] = Some(word);
            }
        }
        Words::gather(words.into_iter().flatten()).ok()
    }
}

/// The first word of this length, in dictionary order, that `taken` can gain and still be a prefix code.
fn first_free_word(taken: &[Option<Digits>], length: usize, radix: u8) -> Option<Digits> {
    let mut pending = vec![Digits::default()];
    while let Some(prefix) = pending.pop() {
        let is_below_a_word = taken.iter().flatten().any(|word| prefix.starts_with(word));
        if is_below_a_word {
            continue;
        }
        if prefix.len() < length {
            // The digit 0 is pushed last, to be tried first.
            for digit in (0..radix).rev() {
                let mut longer = prefix.clone();
                longer.push(digit);
                pending.push(longer);
            }
            continue;
        }
        let is_above_a_word = taken.iter().flatten().any(|word| word.starts_with(&prefix));
        if !is_above_a_word {
            return Some(prefix);
        }
    }
    None
}
