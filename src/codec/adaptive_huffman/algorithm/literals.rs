//! The fixed codewords that name a symbol the first time it comes.

use std::sync::Arc;

use crate::codec::shared::reader::{ReadError, Reader};
use crate::codec::shared::trie::Trie;
use crate::math::{Alphabet, Digits, Symbol};

pub(crate) enum Literals {
    /// A symbol's index in the alphabet, in binary.
    Indices(Arc<Alphabet>),
    Phased(Phased),
    /// A prefix code that the problem gives.
    Given(Trie),
}

impl Literals {
    pub(crate) fn write(&self, symbol: Symbol, out: &mut Digits) {
        match self {
            Self::Indices(alphabet) => out.push_bits(symbol.into(), alphabet.literal_width()),
            Self::Phased(phased) => phased.write(symbol.into(), out),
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
            Self::Phased(phased) => Ok(phased.read(reader)? as Symbol),
            Self::Given(trie) => Ok(trie.read_word(reader)? as Symbol),
        }
    }
}

/// The indices of 2^e + r symbols, with r < 2^e, in a prefix code that leaves no word unused.
#[derive(Clone, Copy)]
pub(crate) struct Phased {
    pub(crate) e: usize,
    pub(crate) r: u64,
}

impl Phased {
    /// `None` for a lone symbol, whose word would be empty.
    pub(crate) fn of(symbols: usize) -> Option<Self> {
        let e = symbols.checked_ilog2().filter(|&e| e > 0)? as usize;
        Some(Self { e, r: (symbols - (1 << e)) as u64 })
    }

    pub(crate) fn is_long(self, index: u64) -> bool {
        index < 2 * self.r
    }

    fn write(self, index: u64, out: &mut Digits) {
        if self.is_long(index) {
            out.push_bits(index, self.e + 1);
        } else {
            out.push_bits(index - self.r, self.e);
        }
    }

    fn read(self, reader: &mut Reader) -> Result<u64, ReadError> {
        // The long words start with the r smallest values of e bits.
        let start = reader.bits(self.e)?;
        if start < self.r { Ok(2 * start + reader.bits(1)?) } else { Ok(start + self.r) }
    }
}
