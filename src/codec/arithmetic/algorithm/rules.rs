//! The ways in which encoders differ.

use crate::codec::shared::coder::PendingBits;

#[derive(Clone, Copy)]
pub(crate) struct Rules {
    pub(crate) scalings: Scalings,
    pub(crate) counting: Counting,
    pub(crate) pending_bits: PendingBits,
}

/// Which intervals are doubled.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Scalings {
    Never,
    /// S1 and S2.
    Halves,
    /// S1, S2 and S3.
    HalvesAndMiddle,
}

/// When an adaptive encoder counts a symbol.
#[derive(Clone, Copy)]
pub(crate) enum Counting {
    AfterCoding,
    /// A known mistake: no decoder could follow, as it does not know the symbol yet.
    BeforeCoding,
}
