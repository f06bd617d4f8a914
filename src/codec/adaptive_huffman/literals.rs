//! The fixed words that name a symbol the first time it comes.

use std::sync::Arc;

use super::{LITERALS, words as say};
use crate::codec::shared::reader::Reader;
use crate::codec::shared::symbol_code::prefix_clash;
use crate::codec::shared::trie::Trie;
use crate::lang::common;
use crate::math::{Alphabet, Digits, Name, Symbol, Words};
use crate::problem::common::{ALPHABET, ENCODE, ENCODE_FILE};
use crate::problem::tabular::Holds;
use crate::problem::{At, Fault, Job, Message, Raw};

pub(super) struct Literals {
    pub(super) alphabet: Arc<Alphabet>,
    /// Without it, a literal is the symbol's index.
    code: Option<Trie>,
}

impl Literals {
    /// Also the message. Where literals are given and no alphabet is, their symbols are the alphabet.
    pub(super) fn read(job: &mut Job) -> Result<(Arc<Self>, Option<Message>), Fault> {
        let given =
            job.optional_with_doubts(&LITERALS, |raw, doubts| match raw.series(Holds::Words(2), doubts)? {
                Some((names, words)) if names.len() == words.len() => {
                    Ok((raw, names.into_iter().zip(words).collect::<Vec<_>>()))
                }
                _ => Err(raw.fault(say::literals_form())),
            })?;
        let (alphabet, message) = match &given {
            Some((raw, pairs)) if !job.has(&ALPHABET) => {
                let alphabet = Arc::new(raw.alphabet(pairs.iter().map(|(name, _)| name)).at(&LITERALS)?);
                let message =
                    job.written_or_file(&ENCODE, &ENCODE_FILE)?.map(|written| written.over(&alphabet)).transpose()?;
                (alphabet, message)
            }
            _ => job.alphabet_and_message()?,
        };
        let code = given.map(|(_, pairs)| code(&alphabet, &pairs)).transpose().at(&LITERALS)?;
        Ok((Arc::new(Self { alphabet, code }), message))
    }

    pub(super) fn write(&self, symbol: Symbol, out: &mut Digits) {
        match &self.code {
            Some(trie) => out.extend(trie.code.get(symbol as usize)),
            None => out.push_bits(symbol.into(), self.alphabet.literal_width()),
        }
    }

    pub(super) fn take(&self, reader: &mut Reader) -> Result<Symbol, Fault> {
        match &self.code {
            Some(trie) => Ok(trie.take(reader)? as Symbol),
            None => Ok(reader.literal(&self.alphabet)?),
        }
    }
}

fn code(alphabet: &Alphabet, pairs: &[(Raw, Raw)]) -> Result<Trie, Fault> {
    let mut words = vec![Digits::default(); alphabet.len()];
    for (name, word) in pairs {
        let symbol = alphabet
            .find_typed(name.as_str()?)
            .ok_or_else(|| name.fault(say::literal_stranger(Name::of(name.as_str().unwrap_or_default()))))?;
        words[symbol as usize] = word.digits(2)?;
    }
    if let Some(symbol) = words.iter().position(|word| word.is_empty()) {
        return Err(common::no_word(alphabet.name(symbol as Symbol)).into());
    }
    let trie = Trie::new(Arc::new(Words::gather(words)?));
    prefix_clash(&trie, |symbol| alphabet.name(symbol as Symbol).into())
        .map_or(Ok(trie), |(reason, _)| Err(reason.into()))
}
