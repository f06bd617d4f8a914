//! What an answer shows of a student's code: all of it, some of its words, or only the digits of a message.

use crate::math::{Digits, Limit, Words};
use crate::trace::Value;

pub(crate) struct Sample<'a> {
    pub(crate) blocks: &'a [usize],
    /// The words of those blocks, run together.
    pub(crate) digits: &'a [u8],
    /// The same words, if the answer sets them apart.
    pub(crate) words: Option<&'a Words>,
}

impl<'a> Sample<'a> {
    pub(super) fn of_words(blocks: &'a [usize], words: &'a Words) -> Self {
        Self { blocks, digits: &words.digits, words: Some(words) }
    }

    /// `test` of an answer that gives the words of `blocks`, apart or run together.
    pub(super) fn examine<T>(given: &Value, blocks: &[usize], test: impl FnOnce(&Sample) -> Option<T>) -> Option<T> {
        match code_of(given) {
            Some(words) if words.len() == blocks.len() => test(&Sample::of_words(blocks, &words)),
            Some(_) => None,
            None => test(&Sample { blocks, digits: given.as_digits()?, words: None }),
        }
    }

    pub(crate) fn comes_from(&self, code: &Words) -> bool {
        let written = self.blocks.iter().map(|&block| code.get(block));
        match self.words {
            Some(words) => written.eq(words.iter()),
            None => written.flatten().eq(self.digits),
        }
    }

    /// Whether the answer leaves it possible that the word of a block has this length.
    pub(crate) fn allows_length(&self, block: usize, length: usize) -> bool {
        let Some(words) = self.words else { return true };
        let first_turn = self.blocks.iter().position(|&other| other == block);
        first_turn.is_none_or(|turn| words.get(turn).len() == length)
    }

    /// The word that it shows for each block, if it can be cut by the lengths of `code`.
    pub(crate) fn cut_like(&self, code: &Words) -> Option<Vec<Option<&'a [u8]>>> {
        let mut shown = vec![None; code.len()];
        let mut rest = self.digits;
        for (turn, &block) in self.blocks.iter().enumerate() {
            let (word, after) = rest.split_at_checked(code.get(block).len())?;
            let is_cut_elsewhere = self.words.is_some_and(|words| words.get(turn) != word);
            if is_cut_elsewhere || *shown[block].get_or_insert(word) != word {
                return None;
            }
            rest = after;
        }
        rest.is_empty().then_some(shown)
    }
}

/// The words of a code that an answer gives, or a ruling adopted.
pub(crate) fn code_of(value: &Value) -> Option<Words> {
    let words = value.each(|word| word.as_digits().map(Digits::from))?;
    Words::gather(words).ok()
}

/// The lengths that an answer gives, if they are all whole numbers that a word could have.
pub(super) fn lengths_of(value: &Value) -> Option<Vec<u32>> {
    value.each(|length| length.to_u64().filter(|&length| length <= Limit::NumberBits.max() as u64)?.try_into().ok())
}
