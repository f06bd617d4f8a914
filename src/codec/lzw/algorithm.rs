//! LZW (Welch, "A technique for high-performance data compression", 1984).
//!
//! The dictionary starts with the alphabet, so some known phrase always comes next, and only its index is sent. That
//! phrase and the symbol after it make the next entry.

use super::numbering::{Numbering, UnknownIndex};
use crate::codec::shared::log::Log;
use crate::codec::shared::phrase_search::{KnownPhrase, SearchableDictionary};
use crate::codec::shared::phrases::{Dictionary, EMPTY, Id};
use crate::codec::shared::reader::{DecodeError, ListError, Reader};
use crate::math::{Alphabet, Limit, Symbol, watch};

pub(super) fn encode(
    alphabet: &Alphabet,
    message: &[Symbol],
    numbering: Numbering,
    log: &mut Log<Turn>,
) -> Result<Encoded, Limit> {
    let mut dictionary = SearchableDictionary::new();
    for symbol in alphabet.symbols() {
        dictionary.add(KnownPhrase::EMPTY, symbol)?;
    }
    let mut sent = Vec::new();
    let mut position = 0;
    while position < message.len() {
        watch::tick_at(sent.len(), position, message.len());

        // Find the longest known phrase that comes next, and send it.
        let mut phrase = KnownPhrase::EMPTY;
        while position < message.len()
            && let Some(longer) = dictionary.find(phrase, message[position])
        {
            phrase = longer;
            position += 1;
        }
        sent.push(phrase.id);

        // Add it with the symbol after it. That symbol is not sent: it begins the next phrase.
        let added = match message.get(position) {
            Some(&symbol) if numbering.has_room_at(sent.len() - 1) => Some(dictionary.add(phrase, symbol)?),
            _ => None,
        };
        log.see(|| Turn { phrase: phrase.id, added });
    }
    Ok(Encoded { dictionary: dictionary.into_dictionary(), sent })
}

/// `count` is the number of symbols to decode, if it is known. The last phrase may run past it.
pub(super) fn decode_bits(
    digits: &[u8],
    count: Option<usize>,
    numbering: Numbering,
    log: &mut Log<Turn>,
) -> Result<Decoded, DecodeError<UnknownIndex>> {
    let mut reader = Reader::new(digits, count);
    let mut decoded = Decoded::new(numbering)?;
    while reader.next_word(decoded.message.len())? {
        let turn = decoded.turns;
        watch::tick_at(turn, reader.position(), digits.len());
        let index = reader.bits(numbering.width(turn))?;
        let phrase = numbering.phrase(index, turn).map_err(|flaw| reader.refuse(flaw))?;
        decoded.receive(phrase, log)?;
    }
    Ok(decoded)
}

pub(super) fn decode_indices(
    indices: &[u64],
    numbering: Numbering,
    log: &mut Log<Turn>,
) -> Result<Decoded, ListError<UnknownIndex>> {
    let mut decoded = Decoded::new(numbering)?;
    for (turn, &index) in indices.iter().enumerate() {
        watch::tick(turn, indices.len());
        let phrase = numbering.phrase(index, turn).map_err(|flaw| ListError::Refused { number: turn + 1, flaw })?;
        decoded.receive(phrase, log)?;
        Limit::Message.admit(decoded.message.len())?;
    }
    Ok(decoded)
}

/// What the decoder has made of the indices so far.
pub(super) struct Decoded {
    /// One entry behind the encoder's, as an entry ends with the first symbol of a phrase that is still to come.
    pub(super) dictionary: Dictionary,
    pub(super) message: Vec<Symbol>,
    /// How many phrases have been received.
    pub(super) turns: usize,
    previous: Option<Id>,
    capacity: Id,
}

impl Decoded {
    /// Takes the next phrase, which must be in the encoder's dictionary.
    fn receive(&mut self, phrase: Id, log: &mut Log<Turn>) -> Result<(), Limit> {
        let start = self.message.len();
        if phrase <= self.dictionary.newest() {
            self.dictionary.spell_into(phrase, &mut self.message);
        } else {
            // It is the entry that the decoder lacks: the previous phrase, then its own first symbol.
            let previous = self.previous.expect("the two dictionaries start alike");
            self.dictionary.spell_into(previous, &mut self.message);
            self.message.push(self.message[start]);
        }

        // The phrase's first symbol completes the entry that the encoder added a turn ago.
        let added = match self.previous {
            Some(previous) if self.dictionary.newest() < self.capacity => {
                Some(self.dictionary.add(previous, self.message[start])?)
            }
            _ => None,
        };
        log.see(|| Turn { phrase, added });
        self.previous = Some(phrase);
        self.turns += 1;
        Ok(())
    }

    fn new(numbering: Numbering) -> Result<Self, Limit> {
        let mut dictionary = Dictionary::new();
        for symbol in 0..numbering.alphabet_size as Symbol {
            dictionary.add(EMPTY, symbol)?;
        }
        Ok(Self { dictionary, message: Vec::new(), turns: 0, previous: None, capacity: numbering.capacity() })
    }
}

pub(super) struct Encoded {
    pub(super) dictionary: Dictionary,
    /// The phrases that the message is cut into.
    pub(super) sent: Vec<Id>,
}

/// A phrase was sent or received.
#[derive(Clone, Copy)]
pub(crate) struct Turn {
    pub(super) phrase: Id,
    /// The new entry. There is none at the encoder's last turn, at the decoder's first, or in a full dictionary.
    pub(super) added: Option<Id>,
}
