//! The fixed codewords that name a symbol the first time it comes.

use std::sync::Arc;

use crate::codec::shared::reader::{ReadError, Reader};
use crate::codec::shared::trie::Trie;
use crate::math::{Alphabet, Digits, Symbol};

pub(crate) enum Literals {
    /// A symbol's index in the alphabet, in binary.
    Indices(Arc<Alphabet>),
    /// A prefix code that the problem gives.
    Given(Trie),
}

impl Literals {
    pub(crate) fn write(&self, symbol: Symbol, out: &mut Digits) {
        match self {
            Self::Indices(alphabet) => out.push_bits(symbol.into(), alphabet.literal_width()),
            Self::Given(trie) => out.extend(trie.code.get(symbol as usize)),
        }
    }

    pub(crate) fn of(&self, symbol: Symbol) -> Digits {
        let mut literal = Digits::default();
        self.write(symbol, &mut literal);
        literal
    }

    pub(super) fn read(&self, reader: &mut Reader) -> Result<Symbol, ReadError> {
        match self {
            Self::Indices(alphabet) => reader.literal(alphabet),
            Self::Given(trie) => Ok(trie.read_word(reader)? as Symbol),
        }
    }
}
