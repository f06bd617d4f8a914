//! The hard points. The results are those of every symbol code.

/// A probability is a power of the radix, so its length is not rounded.
pub(super) const EXACT_POWER: &str = "exact power";

pub(super) const IN_BLOCKS: &str = "blocks";
