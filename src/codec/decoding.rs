//! What the decoders of word-by-word codes share: reading digits, and knowing when to stop.

use super::Fault;
use super::common::{COUNT, DECODE};
use crate::lang::{Text, input};
use crate::math::{Alphabet, Limit, Symbol};

/// Reads words from a string of digits, and says where one that is at fault starts.
pub(crate) struct Reader<'a> {
    digits: &'a [u8],
    position: usize,
    word_start: usize,
    count: Option<usize>,
}

impl<'a> Reader<'a> {
    /// `count` is the number of symbols to decode, if it is known.
    pub(crate) fn new(digits: &'a [u8], count: Option<usize>) -> Self {
        Self { digits, position: 0, word_start: 0, count }
    }

    /// Starts a word, unless the `decoded` symbols so far are all that there is to decode.
    #[inline]
    pub(crate) fn next_word(&mut self, decoded: usize) -> Result<bool, Fault> {
        self.word_start = self.position;
        match self.count {
            Some(count) if decoded >= count => Ok(false),
            Some(count) if self.is_done() => Err(Fault::of(&COUNT, input::too_few_symbols(decoded, count))),
            _ => Ok(Limit::Message.admit(decoded + usize::from(!self.is_done())).map(|_| !self.is_done())?),
        }
    }

    pub(crate) fn is_done(&self) -> bool {
        self.position == self.digits.len()
    }

    pub(crate) fn position(&self) -> usize {
        self.position
    }

    #[inline]
    pub(crate) fn digit(&mut self) -> Result<u8, Fault> {
        let Some(&digit) = self.digits.get(self.position) else {
            return Err(Fault::of(&DECODE, input::ends_inside_word(self.word(), self.word_start + 1)));
        };
        self.position += 1;
        Ok(digit)
    }

    /// An integer on `width` bits, 64 at most.
    #[inline]
    pub(crate) fn bits(&mut self, width: usize) -> Result<u64, Fault> {
        (0..width).try_fold(0, |value, _| Ok(value << 1 | u64::from(self.digit()?)))
    }

    /// A symbol, by its index in binary.
    pub(crate) fn literal(&mut self, alphabet: &Alphabet) -> Result<Symbol, Fault> {
        let index = self.bits(alphabet.literal_width())?;
        if index < alphabet.len() as u64 {
            Ok(index as Symbol)
        } else {
            Err(self.refuse(input::no_such_symbol(index, alphabet.len())))
        }
    }

    /// Reads `digit` as long as it repeats, then the digit that ends the run. Gives the length of the run.
    pub(crate) fn run(&mut self, digit: u8) -> Result<usize, Fault> {
        let mut length = 0;
        while self.digit()? == digit {
            length += 1;
        }
        Ok(length)
    }

    /// The digits read of the current word.
    pub(crate) fn word(&self) -> &'a [u8] {
        &self.digits[self.word_start..self.position]
    }

    /// Refuses the current word.
    pub(crate) fn refuse(&self, reason: Text) -> Fault {
        Fault::of(&DECODE, input::bad_word(self.word(), self.word_start + 1, reason))
    }
}
