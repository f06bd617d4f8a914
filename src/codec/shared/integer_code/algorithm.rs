//! Coding a list of integers, with a prefix code that has a word for each: the words are simply laid end to end.

use crate::codec::shared::log::Log;
use crate::codec::shared::reader::{DecodeError, Reader};
use crate::math::{Digits, Limit, Words, watch};

/// Each integer must be from `code.least()` to `LARGEST`.
pub(crate) fn encode(code: impl IntegerCode, integers: &[u64], log: &mut Log<Coded>) -> Result<Words, Limit> {
    // One unary word can be longer than memory, so the words are measured before any is written.
    Limit::OutputDigits.admit(total_length(code, integers))?;

    let mut words = Words::default();
    for (index, &integer) in integers.iter().enumerate() {
        watch::tick(index, integers.len());
        code.write(integer, &mut words.digits);
        words.end_word()?;
        log.see(|| Coded { integer, length: words.get(index).len() });
    }
    Ok(words)
}

/// Reads `count` words, or without a count all that there are.
pub(crate) fn decode<Code: IntegerCode>(
    code: Code,
    bits: &[u8],
    count: Option<usize>,
    log: &mut Log<Coded>,
) -> Result<Vec<u64>, DecodeError<Code::Flaw>> {
    let mut reader = Reader::new(bits, count);
    let mut integers = Vec::new();
    while reader.next_word(integers.len())? {
        watch::tick_at(integers.len(), reader.position(), bits.len());
        let integer = code.read(&mut reader)?;
        integers.push(integer);
        log.see(|| Coded { integer, length: reader.word().len() });
    }
    Ok(integers)
}

fn total_length(code: impl IntegerCode, integers: &[u64]) -> usize {
    let mut total: u64 = 0;
    for &integer in integers {
        total = total.saturating_add(code.length(integer));
    }
    total.try_into().unwrap_or(usize::MAX)
}

/// The largest integer that is coded. It leaves room to add a few of them without overflow.
pub(crate) const LARGEST: u64 = 1 << 62;

/// A binary prefix code with a word for each integer from `least` on.
pub(crate) trait IntegerCode: Copy {
    /// Why its decoder may refuse a word.
    type Flaw;

    fn write(self, integer: u64, out: &mut Digits);

    /// Refuses an integer past `LARGEST`.
    fn read(self, reader: &mut Reader) -> Result<u64, DecodeError<Self::Flaw>>;

    /// The length of a word, found without writing it.
    fn length(self, integer: u64) -> u64;

    fn least(self) -> u64;
}

/// An integer was written as a word, or read from one.
#[derive(Clone, Copy)]
pub(crate) struct Coded {
    pub(crate) integer: u64,
    /// Of the word, in bits.
    pub(crate) length: usize,
}
