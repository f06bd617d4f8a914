//! Canonical codes, whose lengths leave no choice of codewords.

use crate::codec::huffman::assign::canonical_words;
use crate::codec::shared::mcmillan;
use crate::codec::shared::symbol_code::{CodeInputs, Sample, exchanges, word_lengths};
use crate::math::Words;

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
