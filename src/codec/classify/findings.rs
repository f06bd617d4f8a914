//! What kind of code a given one is.

use std::sync::Arc;

use super::ambiguity::{self, Ambiguity};
use crate::codec::shared::symbol_code::lengths::{Lengths, word_lengths};
use crate::codec::shared::trie::{Clash, Trie};
use crate::math::{Limit, Natural, Words};

/// Each property that the code lacks comes with what shows it.
pub(super) struct Findings {
    pub(super) trie: Trie,
    pub(super) lengths: Lengths,
    /// `None` if it is regular.
    pub(super) twins: Option<Clash>,
    /// `None` if it is a prefix code.
    pub(super) clash: Option<Clash>,
    /// `None` if it is decipherable.
    pub(super) ambiguity: Option<Ambiguity>,
}

impl Findings {
    pub(super) fn of(code: &Arc<Words>, weights: &[Natural]) -> Result<Self, Limit> {
        let trie = Trie::new(code.clone());
        let lengths = Lengths::new(&word_lengths(code), weights)?;
        let ambiguity = ambiguity::shortest(&trie)?;
        Ok(Self { twins: trie.twins(), clash: trie.clash(), trie, lengths, ambiguity })
    }

    pub(super) fn is_regular(&self) -> bool {
        self.twins.is_none()
    }

    pub(super) fn is_prefix_code(&self) -> bool {
        self.clash.is_none()
    }

    pub(super) fn is_decipherable(&self) -> bool {
        self.ambiguity.is_none()
    }
}

/// What a channel carries each second, when it sends the code's digits.
#[derive(Clone, Copy)]
pub(super) struct Flow {
    pub(super) digits: f64,
    /// The bits of information in a symbol.
    pub(super) entropy: f64,
    /// The digits that a symbol takes.
    pub(super) rate: f64,
    /// Bits of information.
    pub(super) bits: f64,
}

impl Flow {
    pub(super) fn new(digits: f64, entropy: f64, rate: f64) -> Self {
        Self { digits, entropy, rate, bits: digits * entropy / rate }
    }
}
