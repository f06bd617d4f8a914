//! Encoding with a symbol code, and decoding by walking down its tree.

use super::readings::{Readings, Ways};
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::{ReadError, Reader};
use crate::codec::shared::trie::Trie;
use crate::math::{Blocks, Limit, Symbol, Words, watch};

/// Replaces each block of the message by its word.
pub(super) fn encode(blocks: &Blocks, code: &Words, message: &[Symbol], log: &mut Log<Coded>) -> Result<Words, Limit> {
    // An output that would be too long is refused before any of it is written.
    let digits = cut_into_blocks(blocks, message).map(|block| code.get(block).len()).sum();
    Limit::OutputDigits.admit(digits)?;

    let mut words = Words::default();
    for block in cut_into_blocks(blocks, message) {
        words.push(code.get(block))?;
        log.see(|| Coded::new(block));
    }
    Ok(words)
}

/// The symbols that `digits` spell, or the first `count` of them.
pub(super) fn decode(
    blocks: &Blocks,
    trie: &Trie,
    digits: &[u8],
    count: Option<usize>,
    log: &mut Log<Coded>,
) -> Result<Vec<Symbol>, Undecodable> {
    let mut message = match trie.clash() {
        None => decode_word_by_word(blocks, trie, digits, count, log)?,
        Some(_) => decode_looking_ahead(blocks, trie, digits, log)?,
    };
    if let Some(wanted) = count {
        if message.len() < wanted {
            return Err(ReadError::TooFewSymbols { decoded: message.len(), wanted }.into());
        }
        message.truncate(wanted);
    }
    Ok(message)
}

/// For a prefix code: walks down from the root, one digit at a time, and starts again at each leaf.
fn decode_word_by_word(
    blocks: &Blocks,
    trie: &Trie,
    digits: &[u8],
    count: Option<usize>,
    log: &mut Log<Coded>,
) -> Result<Vec<Symbol>, ReadError> {
    let mut reader = Reader::new(digits, count);
    let mut message = Vec::new();
    let mut words_read = 0;
    while reader.next_word(message.len())? {
        watch::tick(words_read, count.unwrap_or(digits.len()));
        let block = trie.read_word(&mut reader)?;
        words_read += 1;
        append_block(&mut message, blocks, block);
        log.see(|| Coded::new(block));
    }
    Ok(message)
}

/// For any other code: finds the one way to cut all of `digits` into words.
fn decode_looking_ahead(
    blocks: &Blocks,
    trie: &Trie,
    digits: &[u8],
    log: &mut Log<Coded>,
) -> Result<Vec<Symbol>, Undecodable> {
    admit_looking_ahead(&trie.code, digits)?;
    let readings = Readings::new(trie, digits);
    let reading = match readings.of_all_the_digits() {
        Ways::None => return Err(Undecodable::NoReading { position: readings.furthest() + 1 }),
        Ways::One => readings.only_reading(&trie.code),
        Ways::Several => return Err(Undecodable::TwoReadings),
    };
    Limit::Message.admit(reading.len() * blocks.size).map_err(ReadError::from)?;
    let mut message = Vec::new();
    for block in reading {
        append_block(&mut message, blocks, block);
        log.see(|| Coded::new(block));
    }
    Ok(message)
}

/// From each digit, the search may walk down as far as the longest word.
fn admit_looking_ahead(code: &Words, digits: &[u8]) -> Result<(), ReadError> {
    const WORK_OF_A_STEP_DOWN: usize = 16;
    let longest = code.iter().map(<[u8]>::len).max().expect("words that clash are words of the code");
    Limit::Work.admit(digits.len().saturating_mul(longest * WORK_OF_A_STEP_DOWN))?;
    Limit::Message.admit(digits.len())?;
    Ok(())
}

/// The blocks of a message. If the last is short, it is padded.
pub(super) fn cut_into_blocks(blocks: &Blocks, message: &[Symbol]) -> impl Iterator<Item = usize> {
    message.chunks(blocks.size).map(|symbols| blocks.index(symbols))
}

#[inline]
fn append_block(message: &mut Vec<Symbol>, blocks: &Blocks, block: usize) {
    if blocks.size == 1 {
        message.push(block as Symbol);
    } else {
        message.extend(blocks.symbols(block));
    }
}

/// The word of a block was written, or read.
#[derive(Clone, Copy)]
pub(crate) struct Coded {
    block: u32,
}

impl Coded {
    fn new(block: usize) -> Self {
        Self { block: block as u32 }
    }

    pub(super) fn block(self) -> usize {
        self.block as usize
    }
}

/// Why some digits give no message.
pub(super) enum Undecodable {
    Reading(ReadError),
    /// Every reading stops at this position, counted from 1, or before it.
    NoReading {
        position: usize,
    },
    TwoReadings,
}

impl From<ReadError> for Undecodable {
    fn from(error: ReadError) -> Self {
        Self::Reading(error)
    }
}
