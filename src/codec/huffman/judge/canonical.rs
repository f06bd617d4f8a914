//! Canonical codes, whose lengths leave no choice of codewords.

use crate::codec::huffman::assign::canonical_words;
use crate::codec::shared::mcmillan;
use crate::codec::shared::symbol_code::{CodeInputs, Sample, word_lengths};
use crate::math::{Natural, Words};

const MOST_EXCHANGES: usize = 256;

/// The first block, in the order of the count, whose codeword is not the canonical one.
pub(super) fn first_departure(code: &Words, radix: u8) -> Option<usize> {
    let lengths = word_lengths(code);
    let canonical = canonical_words(&lengths, radix).ok()?;
    mcmillan::shortest_first(&lengths).into_iter().find(|&block| code.get(block) != canonical.get(block))
}

/// A canonical code that the sample comes from. Blocks of equal weight may exchange their `lengths`.
pub(super) fn code_giving(inputs: &CodeInputs, lengths: Vec<u32>, sample: &Sample) -> Option<Words> {
    let exchanged = exchanges(lengths, &inputs.blocks.weights);
    let mut codes = exchanged.iter().filter_map(|lengths| canonical_words(lengths, inputs.radix).ok());
    codes.find(|code| sample.comes_from(code))
}

fn exchanges(lengths: Vec<u32>, weights: &[Natural]) -> Vec<Vec<u32>> {
    let mut found = vec![lengths];
    for second in 1..weights.len() {
        // Each way to arrange the blocks before `second` gives a new one for each equal that it can trade with.
        for earlier in 0..found.len() {
            for first in 0..second {
                if found.len() < MOST_EXCHANGES && weights[first] == weights[second] {
                    let mut exchanged = found[earlier].clone();
                    exchanged.swap(first, second);
                    if !found.contains(&exchanged) {
                        found.push(exchanged);
                    }
                }
            }
        }
    }
    found
}
