//! What the decoders of word-by-word codes share: reading digits, and knowing when to stop.

use crate::math::{Alphabet, Digits, Limit, Symbol};

/// The digits read of a word that is at fault.
#[derive(Debug)]
pub(crate) struct BadWord {
    pub(crate) digits: Digits,
    /// Where it starts, from 1.
    pub(crate) position: usize,
}

/// What can go wrong in any decoder.
#[derive(Debug)]
pub(crate) enum ReadError {
    /// The digits ended between two words, before all the symbols that were asked for.
    TooFewSymbols {
        decoded: usize,
        wanted: usize,
    },
    /// The same, for an arithmetic decoder, whose bits are not cut into words.
    TooFewBits {
        decoded: usize,
        wanted: usize,
    },
    EndsInsideWord(BadWord),
    /// No word of a prefix code starts with these digits.
    NoSuchWord(BadWord),
    /// A symbol's index lies past the end of the alphabet.
    NoSuchSymbol {
        word: BadWord,
        index: u64,
        alphabet_size: usize,
    },
    /// The same, for an arithmetic decoder that finds a symbol bit by bit. `number` counts the symbols from 1.
    NoSuchLiteral {
        number: usize,
        index: u64,
        alphabet_size: usize,
    },
    PastLimit(Limit),
}

impl From<Limit> for ReadError {
    fn from(limit: Limit) -> Self {
        Self::PastLimit(limit)
    }
}

/// For a decoder that has reasons of its own, its `Flaw`s, to refuse a word.
#[derive(Debug)]
pub(crate) enum DecodeError<Flaw> {
    Reading(ReadError),
    Refused(BadWord, Flaw),
}

impl<Flaw> From<ReadError> for DecodeError<Flaw> {
    fn from(error: ReadError) -> Self {
        Self::Reading(error)
    }
}

impl<Flaw> From<Limit> for DecodeError<Flaw> {
    fn from(limit: Limit) -> Self {
        Self::Reading(limit.into())
    }
}

/// For a decoder that is given a list of tokens or indices, and no digits.
pub(crate) enum ListError<Flaw> {
    /// `number` counts the items from 1.
    Refused {
        number: usize,
        flaw: Flaw,
    },
    PastLimit(Limit),
}

impl<Flaw> From<Limit> for ListError<Flaw> {
    fn from(limit: Limit) -> Self {
        Self::PastLimit(limit)
    }
}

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
    pub(crate) fn next_word(&mut self, decoded: usize) -> Result<bool, ReadError> {
        self.word_start = self.position;
        match self.count {
            Some(wanted) if decoded >= wanted => Ok(false),
            Some(wanted) if self.is_done() => Err(ReadError::TooFewSymbols { decoded, wanted }),
            None if self.is_done() => {
                Limit::Message.admit(decoded)?;
                Ok(false)
            }
            _ => {
                Limit::Message.admit(decoded + 1)?;
                Ok(true)
            }
        }
    }

    pub(crate) fn is_done(&self) -> bool {
        self.position == self.digits.len()
    }

    pub(crate) fn position(&self) -> usize {
        self.position
    }

    #[inline]
    pub(crate) fn digit(&mut self) -> Result<u8, ReadError> {
        let Some(&digit) = self.digits.get(self.position) else {
            return Err(ReadError::EndsInsideWord(self.bad_word()));
        };
        self.position += 1;
        Ok(digit)
    }

    /// An integer on `width` bits, 64 at most.
    #[inline]
    pub(crate) fn bits(&mut self, width: usize) -> Result<u64, ReadError> {
        let mut value = 0;
        for _ in 0..width {
            value = 2 * value + u64::from(self.digit()?);
        }
        Ok(value)
    }

    /// A symbol, by its index in binary.
    pub(crate) fn literal(&mut self, alphabet: &Alphabet) -> Result<Symbol, ReadError> {
        let index = self.bits(alphabet.literal_width())?;
        if index >= alphabet.len() as u64 {
            return Err(ReadError::NoSuchSymbol { word: self.bad_word(), index, alphabet_size: alphabet.len() });
        }
        Ok(index as Symbol)
    }

    /// Reads `digit` as long as it repeats, then the digit that ends the run. Gives the length of the run.
    pub(crate) fn run(&mut self, digit: u8) -> Result<usize, ReadError> {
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

    /// Refuses the current word, which is in no prefix code that the decoder has.
    pub(crate) fn no_such_word(&self) -> ReadError {
        ReadError::NoSuchWord(self.bad_word())
    }

    /// Refuses the current word, for a reason of the codec's own.
    pub(crate) fn refuse<Flaw>(&self, flaw: Flaw) -> DecodeError<Flaw> {
        DecodeError::Refused(self.bad_word(), flaw)
    }

    fn bad_word(&self) -> BadWord {
        BadWord { digits: self.word().into(), position: self.word_start + 1 }
    }
}
