//! A dictionary with a word for each phrase.

use std::collections::HashMap;
use std::sync::Arc;

use super::dictionary::{Clash, Dictionary, Rank};
use super::tree::NodeId;
use crate::math::{Alphabet, Digits, Limit, Name, Natural, Notation, Number, Symbol, Words};

/// Clones share the dictionary.
#[derive(Clone)]
pub(super) struct PhraseCode {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) dictionary: Arc<Dictionary>,
    pub(super) radix: u8,
    pub(super) word_length: usize,
    pub(super) numbering: Numbering,
    /// Whether the problem lets the phrases have any distinct words.
    pub(super) allows_any_words: bool,
    /// The way the source was written.
    pub(super) notation: Notation,
}

/// Which word goes with which phrase.
#[derive(Clone)]
pub(super) enum Numbering {
    /// A phrase's word is its rank, written in the radix.
    ByRank,
    /// The words that a student gave, in the order of the phrases.
    Listed(Arc<Words>),
}

impl PhraseCode {
    pub(super) fn word(&self, rank: Rank) -> Digits {
        match &self.numbering {
            Numbering::ByRank if self.radix == 2 => Digits::of_bits(rank.into(), self.word_length),
            Numbering::ByRank => Digits::of_natural(&rank.into(), self.radix, self.word_length),
            Numbering::Listed(words) => words.get(rank as usize).into(),
        }
    }

    /// The words for a message that has been cut into phrases.
    pub(super) fn words(&self, ranks: &[Rank]) -> Result<Words, Limit> {
        Limit::OutputDigits.admit(ranks.len().saturating_mul(self.word_length))?;
        Words::gather(ranks.iter().map(|&rank| self.word(rank)))
    }

    /// Whether these digits are as many as a word has, and of its radix.
    pub(super) fn is_word(&self, digits: &[u8]) -> bool {
        digits.len() == self.word_length && digits.iter().all(|&digit| digit < self.radix)
    }

    pub(super) fn node_name(&self, node: NodeId) -> Name {
        self.alphabet.spell(&self.dictionary.tree.spell(node))
    }

    pub(super) fn phrase_name(&self, rank: Rank) -> Name {
        self.node_name(self.dictionary.node_of(rank))
    }

    /// How many words there are.
    pub(super) fn room(&self) -> Natural {
        Natural::from(self.radix).pow(self.word_length)
    }

    /// Whether there is a word for each phrase.
    pub(super) fn fits(&self) -> bool {
        Natural::from(self.dictionary.len()) <= self.room()
    }

    pub(super) fn examine(&self) -> Examination {
        Examination { gap: self.dictionary.gap(self.alphabet.len()), clash: self.dictionary.clash(), fits: self.fits() }
    }
}

/// The digits spent on each symbol of the source. The mean length of a phrase must not be zero.
pub(super) fn rate(word_length: usize, mean_length: &Number) -> Number {
    Number::whole(word_length) / mean_length
}

/// What was found on checking the three things that make a dictionary admissible.
pub(super) struct Examination {
    pub(super) gap: Option<Vec<Symbol>>,
    pub(super) clash: Option<Clash>,
    pub(super) fits: bool,
}

impl Examination {
    /// Every message that is long enough begins with a phrase.
    pub(super) fn is_valid(&self) -> bool {
        self.gap.is_none()
    }

    /// No phrase begins another.
    pub(super) fn is_instantaneous(&self) -> bool {
        self.clash.is_none()
    }

    pub(super) fn is_admissible(&self) -> bool {
        self.is_valid() && self.is_instantaneous() && self.fits
    }
}

/// Leads from a word back to the rank of its phrase.
pub(super) enum WordIndex<'a> {
    ByRank { radix: u8 },
    Listed(HashMap<&'a [u8], usize>),
}

impl<'a> WordIndex<'a> {
    pub(super) fn of(code: &'a PhraseCode) -> Self {
        match &code.numbering {
            Numbering::ByRank => Self::ByRank { radix: code.radix },
            Numbering::Listed(words) => Self::Listed(words.iter().zip(0..).collect()),
        }
    }

    /// A word that no phrase has gives a number past the last rank.
    pub(super) fn number_of(&self, word: &[u8]) -> usize {
        match self {
            Self::ByRank { radix } => {
                let mut number: usize = 0;
                for &digit in word {
                    number = number.saturating_mul(usize::from(*radix)).saturating_add(usize::from(digit));
                }
                number
            }
            Self::Listed(ranks) => ranks.get(word).copied().unwrap_or(usize::MAX),
        }
    }
}
