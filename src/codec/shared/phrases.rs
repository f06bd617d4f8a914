//! A dictionary in which each phrase is an earlier one plus a symbol, as LZ78 and LZW grow it.

use crate::math::{Alphabet, Limit, Name, Symbol};

/// Phrases are numbered from 1 as they come.
pub(crate) type Id = u32;

/// The empty phrase ε, which every dictionary starts with.
pub(crate) const EMPTY: Id = 0;

#[derive(Clone, Copy)]
pub(crate) struct Phrase {
    /// The phrase without its last symbol. It is always an earlier one.
    pub(crate) prefix: Id,
    pub(crate) last: Symbol,
    pub(crate) length: u32,
}

/// Leads from a number to its phrase, which is all that a decoder needs.
pub(crate) struct Dictionary {
    phrases: Vec<Phrase>,
}

impl Dictionary {
    pub(crate) fn new() -> Self {
        // Of the empty phrase, only the length has a meaning.
        let empty = Phrase { prefix: EMPTY, last: 0, length: 0 };
        Self { phrases: vec![empty] }
    }

    /// The number of the latest phrase.
    pub(crate) fn newest(&self) -> Id {
        self.phrases.len() as Id - 1
    }

    pub(crate) fn get(&self, id: Id) -> Phrase {
        self.phrases[id as usize]
    }

    pub(crate) fn length(&self, id: Id) -> usize {
        self.get(id).length as usize
    }

    /// Of a phrase that is not empty.
    pub(crate) fn first_symbol(&self, id: Id) -> Symbol {
        let mut phrase = self.get(id);
        while phrase.prefix != EMPTY {
            phrase = self.get(phrase.prefix);
        }
        phrase.last
    }

    /// Adds the phrase `prefix` followed by `last`, and gives its number.
    pub(crate) fn add(&mut self, prefix: Id, last: Symbol) -> Result<Id, Limit> {
        Limit::PhraseEntries.admit(self.phrases.len())?;
        let length = self.get(prefix).length + 1;
        self.phrases.push(Phrase { prefix, last, length });
        Ok(self.newest())
    }

    /// Adds a phrase's symbols to the end of `text`.
    pub(crate) fn spell_into(&self, mut id: Id, text: &mut Vec<Symbol>) {
        let start = text.len();
        while id != EMPTY {
            let phrase = self.get(id);
            text.push(phrase.last);
            id = phrase.prefix;
        }
        // They came from the last to the first.
        text[start..].reverse();
    }

    pub(crate) fn name(&self, alphabet: &Alphabet, id: Id) -> Name {
        let mut symbols = Vec::new();
        self.spell_into(id, &mut symbols);
        alphabet.spell(&symbols)
    }
}
