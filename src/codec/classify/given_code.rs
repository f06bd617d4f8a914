//! Reading the code that a problem gives, and matching its words with the blocks of a source.

use super::words as say;
use crate::lang::{common, input};
use crate::math::{Alphabet, Blocks, Digits, Limit, Name, Words};
use crate::problem::tabular::{Doubts, Holds};
use crate::problem::{Fault, Raw};

/// A code as it was written. It has a word at least, and no word is empty.
pub(super) struct GivenCode {
    /// `None` if the words come alone.
    names: Option<Alphabet>,
    words: Words,
}

impl GivenCode {
    pub(super) fn read(raw: &Raw, radix: u8, doubts: &mut Doubts) -> Result<Self, Fault> {
        let (names, written_words) = match raw.series(Holds::Words(radix), doubts)? {
            Some(series) => series,
            None => (Vec::new(), raw.words()?),
        };
        Limit::Entries.admit(written_words.len())?;
        let mut words = Words::default();
        for (index, written) in written_words.iter().enumerate() {
            words.push(&read_word(written, index + 1, radix)?)?;
        }
        if words.len() == 0 {
            return Err(raw.fault(say::no_words()));
        }
        let names = if names.is_empty() { None } else { Some(raw.alphabet(names.iter())?) };
        Ok(Self { names, words })
    }

    pub(super) fn len(&self) -> usize {
        self.words.len()
    }

    pub(super) fn has_names(&self) -> bool {
        self.names.is_some()
    }

    /// The symbols that the words are for, when no source names them.
    pub(super) fn alphabet(&self) -> Alphabet {
        match &self.names {
            Some(names) => names.clone(),
            None => Alphabet::new((0..self.len()).map(Alphabet::default_name)).expect("default names all differ"),
        }
    }

    /// A word for each block, in their order. A code for single symbols is extended by concatenation.
    pub(super) fn for_blocks(&self, blocks: &Blocks) -> Result<Words, Fault> {
        let alphabet = &blocks.source.alphabet;
        if self.len() != alphabet.len() {
            let word_of_block = self.words_for((0..blocks.len()).map(|block| blocks.name(block)))?;
            return Ok(Words::gather(word_of_block)?);
        }
        let word_of_symbol = self.words_for(alphabet.symbols().map(|symbol| alphabet.name(symbol)))?;
        let mut code = Words::default();
        for block in 0..blocks.len() {
            for symbol in blocks.symbols(block) {
                code.digits.extend(word_of_symbol[symbol as usize]);
            }
            code.end_word()?;
        }
        Ok(code)
    }

    /// The word of each name. None may be missing, and none left over.
    fn words_for(&self, names: impl Iterator<Item = Name>) -> Result<Vec<&[u8]>, Fault> {
        let mut words = Vec::new();
        for (position, name) in names.enumerate() {
            match self.index_of(&name, position) {
                Some(index) if index < self.len() => words.push(self.words.get(index)),
                _ => return Err(common::no_word(name).into()),
            }
        }
        if words.len() != self.len() {
            return Err(say::too_many_words(self.len(), words.len()).into());
        }
        Ok(words)
    }

    /// Words that come without names are taken in order.
    fn index_of(&self, name: &Name, position: usize) -> Option<usize> {
        let Some(names) = &self.names else { return Some(position) };
        let index = names.find(&name.text).or_else(|| names.find_typed(&name.shown()))?;
        Some(index as usize)
    }
}

/// `number` counts the words from 1.
fn read_word(written: &Raw, number: usize, radix: u8) -> Result<Digits, Fault> {
    match written.digits(radix) {
        Ok(digits) if digits.is_empty() => Err(written.fault(say::empty_word(number))),
        Ok(digits) => Ok(digits),
        Err(fault) => Err(Fault { message: input::in_item(number, fault.message), ..fault }),
    }
}
