//! Bounds on the rate of a Huffman code, in code digits for each source symbol.

use crate::math::Blocks;

/// Shannon's theorem: the mean length of a block's codeword is less than one digit above the block's entropy.
#[derive(Clone, Copy)]
pub(super) struct ShannonBounds {
    pub(super) entropy: f64,
    pub(super) upper: f64,
}

impl ShannonBounds {
    pub(super) fn of(blocks: &Blocks, radix: u8) -> Self {
        let entropy = blocks.source.entropy() / f64::from(radix).log2();
        Self { entropy, upper: entropy + 1.0 / blocks.size as f64 }
    }
}

/// Gallager's constant: 1 − log₂ e + log₂ log₂ e, to three decimals.
pub(super) const SLACK: f64 = 0.086;

/// Gallager (1978): in binary, the mean length exceeds the entropy by at most the greatest probability, plus 0.086 if
/// that is below 1/2.
pub(super) struct GallagerBound {
    pub(super) likeliest_block: usize,
    /// What is added to the greatest probability, if anything is.
    pub(super) slack: Option<f64>,
    pub(super) upper: f64,
}

impl GallagerBound {
    pub(super) fn of(blocks: &Blocks, entropy: f64) -> Self {
        let likeliest_block = likeliest(blocks);
        let is_below_half = &blocks.weights[likeliest_block] * 2u8 < blocks.total;
        let slack = is_below_half.then_some(SLACK);
        let excess = blocks.probability(likeliest_block).to_f64() + slack.unwrap_or(0.0);
        Self { likeliest_block, slack, upper: entropy + excess / blocks.size as f64 }
    }
}

/// The first, if there are several.
fn likeliest(blocks: &Blocks) -> usize {
    let mut likeliest = 0;
    for (block, weight) in blocks.weights.iter().enumerate() {
        if *weight > blocks.weights[likeliest] {
            likeliest = block;
        }
    }
    likeliest
}
