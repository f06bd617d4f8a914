//! LZ78 (Ziv and Lempel, "Compression of individual sequences via variable-rate coding", 1978).
//!
//! The message is cut into phrases, each the shortest that has not come before. So each is an earlier phrase plus one
//! symbol, and is sent as that phrase's index and that symbol.

use super::format::{EncodeError, Pair, WordFormat};
use crate::codec::shared::log::Log;
use crate::codec::shared::phrase_search::{KnownPhrase, SearchableDictionary};
use crate::codec::shared::phrases::{Dictionary, EMPTY, Id};
use crate::codec::shared::reader::{DecodeError, ListError, Reader};
use crate::math::{Alphabet, Limit, Symbol, Words, watch};

pub(super) fn encode(message: &[Symbol], format: WordFormat, log: &mut Log<Pair>) -> Result<Encoded, EncodeError> {
    let mut dictionary = SearchableDictionary::new();
    let mut words = Words::default();
    let mut unfinished = None;
    let mut position = 0;
    while position < message.len() {
        watch::tick_at(words.len(), position, message.len());

        // Find the longest known phrase that comes next.
        let mut prefix = KnownPhrase::EMPTY;
        while position < message.len()
            && let Some(longer) = dictionary.find(prefix, message[position])
        {
            prefix = longer;
            position += 1;
        }

        // Write its index and the next symbol.
        let pair = Pair { index: prefix.id, symbol: message.get(position).copied() };
        format.write(pair, &mut words)?;
        log.see(|| pair);

        // Add the longer phrase, unless the message has ended on the known one.
        if let Some(symbol) = pair.symbol {
            dictionary.add(prefix, symbol)?;
            position += 1;
        } else {
            unfinished = Some(prefix.id);
        }
    }
    Ok(Encoded { dictionary: dictionary.into_dictionary(), unfinished, words })
}

/// `count` is the number of symbols to decode, if it is known.
pub(super) fn decode(
    digits: &[u8],
    count: Option<usize>,
    alphabet: &Alphabet,
    format: WordFormat,
    log: &mut Log<Pair>,
) -> Result<Decoded, DecodeError<Flaw>> {
    let mut reader = Reader::new(digits, count);
    let mut dictionary = Dictionary::new();
    let mut words = Words::default();
    let mut message = Vec::new();
    let wanted = count.unwrap_or(usize::MAX);
    while reader.next_word(message.len())? {
        watch::tick_at(words.len(), reader.position(), digits.len());

        // Read an index, and copy its phrase.
        let index = read_index(&mut reader, format, dictionary.newest())?;
        dictionary.spell_into(index, &mut message);

        // Read the next symbol and add the longer phrase, unless the message ends on the known one.
        let is_at_end = reader.is_done() || message.len() >= wanted;
        if is_at_end && index != EMPTY {
            log.see(|| Pair { index, symbol: None });
        } else {
            let symbol = reader.literal(alphabet)?;
            message.push(symbol);
            dictionary.add(index, symbol)?;
            log.see(|| Pair { index, symbol: Some(symbol) });
        }
        words.push(reader.word())?;
    }
    message.truncate(wanted);
    Limit::Message.admit(message.len())?;
    Ok(Decoded { dictionary, words, message })
}

/// Only the last pair may lack its symbol.
pub(super) fn decode_pairs(pairs: &[Pair]) -> Result<(Dictionary, Vec<Symbol>), ListError<Flaw>> {
    let mut dictionary = Dictionary::new();
    let mut message = Vec::new();
    for (pair, number) in pairs.iter().zip(1..) {
        if pair.index > dictionary.newest() {
            let flaw = Flaw::NoSuchPhrase { index: pair.index.into(), newest: dictionary.newest() };
            return Err(ListError::Refused { number, flaw });
        }
        dictionary.spell_into(pair.index, &mut message);
        if let Some(symbol) = pair.symbol {
            message.push(symbol);
            dictionary.add(pair.index, symbol)?;
        }
        Limit::Message.admit(message.len())?;
    }
    Ok((dictionary, message))
}

/// The index in the word that comes after phrase `newest`.
fn read_index(reader: &mut Reader, format: WordFormat, newest: Id) -> Result<Id, DecodeError<Flaw>> {
    let index = reader.bits(format.index_bits(newest as usize + 1))?;
    if index > u64::from(newest) {
        return Err(reader.refuse(Flaw::NoSuchPhrase { index, newest }));
    }
    Ok(index as Id)
}

pub(super) struct Encoded {
    /// The phrases that the message is cut into, in order.
    pub(super) dictionary: Dictionary,
    /// The known phrase that follows them, if the message ends before a new one.
    pub(super) unfinished: Option<Id>,
    pub(super) words: Words,
}

pub(super) struct Decoded {
    pub(super) dictionary: Dictionary,
    /// The digits that were read, cut into words.
    pub(super) words: Words,
    pub(super) message: Vec<Symbol>,
}

/// Why a word is refused.
pub(super) enum Flaw {
    NoSuchPhrase { index: u64, newest: Id },
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::{Id, Log, Pair, Symbol, WordFormat, encode};
    use crate::codec::lz78::format::IndexWidth;
    use crate::math::Dice;

    fn cut_by_a_plain_search(text: &[Symbol]) -> Vec<Pair> {
        let mut ids = BTreeMap::from([(&text[..0], 0)]);
        let mut pairs = Vec::new();
        let mut rest = text;
        while !rest.is_empty() {
            let length = (1..=rest.len()).take_while(|&length| ids.contains_key(&rest[..length])).count();
            pairs.push(Pair { index: ids[&rest[..length]], symbol: rest.get(length).copied() });
            let (phrase, after) = rest.split_at(rest.len().min(length + 1));
            ids.insert(phrase, ids.len() as Id);
            rest = after;
        }
        pairs
    }

    #[test]
    fn a_text_is_cut_as_by_a_plain_search() {
        let format = WordFormat { index_width: IndexWidth::Growing, symbol_bits: 21 };
        for seed in 0..200 {
            let mut dice = Dice::new(seed);
            let symbols = [0, 1, 0xfffe, 0xffff, 0x1_0000, 1 << 20];
            let used = &symbols[dice.below(symbols.len())..];
            let text: Vec<Symbol> = (0..dice.below(2000)).map(|_| used[dice.below(used.len())]).collect();
            let mut log = Log::new(true);
            assert!(encode(&text, format, &mut log).is_ok(), "seed {seed}");
            assert_eq!(log.events(), Some(cut_by_a_plain_search(&text)), "seed {seed}");
        }
    }
}
