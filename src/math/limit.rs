//! The sizes past which work is refused.

/// Something whose size is capped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Limit {
    FileBytes,
    /// Symbols, blocks, Tunstall phrases and table cells.
    Entries,
    /// Symbols in a message, for the methods whose numbers or trees grow with it.
    ShortMessage,
    Message,
    TracedMessage,
    OutputDigits,
    /// Steps or entries in the parts of an exercise that are solved, when one more is to be.
    Parts,
    /// Items in a result that has several for each symbol.
    ListItems,
    /// Counts in a model with contexts.
    ModelEntries,
    /// Phrases in a dictionary that grows with the message.
    PhraseEntries,
    NumberDigits,
    /// Bits in one exact intermediate number.
    NumberBits,
    /// Bits in all the exact numbers of a problem.
    ExactBits,
    /// Elementary steps, for the methods that scan a list for each symbol.
    Work,
}

impl Limit {
    pub(crate) const fn max(self) -> usize {
        match self {
            Self::FileBytes | Self::Entries => 1 << 20,
            Self::Parts => 1_500_000,
            Self::ShortMessage => 10_000,
            Self::Message | Self::ListItems => 1 << 24,
            Self::TracedMessage => 1_000_000,
            Self::OutputDigits => 1 << 28,
            Self::ModelEntries => 1 << 23,
            Self::PhraseEntries => 12_000_000,
            Self::NumberDigits => 1_000,
            Self::NumberBits => 1 << 18,
            Self::ExactBits => 1 << 30,
            Self::Work => (u32::MAX as usize).saturating_add(1 << 26),
        }
    }

    /// Passes `size` on if it is within the limit. Callers saturate where a size could overflow.
    pub(crate) fn admit(self, size: usize) -> Result<usize, Self> {
        if size <= self.max() { Ok(size) } else { Err(self) }
    }
}
