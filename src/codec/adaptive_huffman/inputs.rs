//! Reading the alphabet, the literals and the message, each of which may depend on the others.

use std::sync::Arc;

use super::algorithm::literals::{Literals, Phased};
use super::keys::{LITERAL_CODE, LITERALS};
use super::words as say;
use crate::codec::shared::symbol_code::prefix_clash;
use crate::codec::shared::trie::Trie;
use crate::lang::common;
use crate::math::{Alphabet, Digits, Name, Symbol, Words};
use crate::problem::common::{ALPHABET, ENCODE, ENCODE_FILE};
use crate::problem::tabular::{Doubts, Holds};
use crate::problem::{At, Fault, Job, Message, Raw};

pub(super) struct AdaptiveInputs {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) literals: Arc<Literals>,
    pub(super) message: Option<Message>,
}

impl AdaptiveInputs {
    pub(super) fn read(job: &mut Job) -> Result<Self, Fault> {
        let table = job.optional_with_doubts(&LITERALS, LiteralTable::read)?;
        let (alphabet, message) = match &table {
            Some(table) if !job.has(&ALPHABET) => {
                let alphabet = Arc::new(table.alphabet().at(&LITERALS)?);
                let message = message_over(job, &alphabet)?;
                (alphabet, message)
            }
            _ => job.alphabet_and_message()?,
        };
        let literals = match &table {
            Some(table) => Literals::Given(table.prefix_code(&alphabet).at(&LITERALS)?),
            None => coded_indices(job, &alphabet)?,
        };
        Ok(Self { alphabet, literals: Arc::new(literals), message })
    }
}

fn coded_indices(job: &mut Job, alphabet: &Arc<Alphabet>) -> Result<Literals, Fault> {
    let is_phased = job.choice(&LITERAL_CODE, [false, true])?;
    match Phased::of(alphabet.len()) {
        Some(phased) if is_phased => Ok(Literals::Phased(phased)),
        _ => Ok(Literals::Indices(alphabet.clone())),
    }
}

fn message_over(job: &mut Job, alphabet: &Arc<Alphabet>) -> Result<Option<Message>, Fault> {
    match job.written_or_file(&ENCODE, &ENCODE_FILE)? {
        Some(written) => Ok(Some(written.over(alphabet)?)),
        None => Ok(None),
    }
}

/// The literals as they were typed: a word for each name.
struct LiteralTable<'a> {
    whole: &'a Raw,
    names: Vec<Raw>,
    words: Vec<Raw>,
}

impl<'a> LiteralTable<'a> {
    fn read(whole: &'a Raw, doubts: &mut Doubts) -> Result<Self, Fault> {
        match whole.series(Holds::Words(2), doubts)? {
            Some((names, words)) if names.len() == words.len() => Ok(Self { whole, names, words }),
            _ => Err(whole.fault(say::literals_form())),
        }
    }

    /// The symbols that it names, for a problem that gives no alphabet.
    fn alphabet(&self) -> Result<Alphabet, Fault> {
        self.whole.alphabet(self.names.iter())
    }

    fn prefix_code(&self, alphabet: &Alphabet) -> Result<Trie, Fault> {
        let mut words = vec![Digits::default(); alphabet.len()];
        for (name, word) in self.names.iter().zip(&self.words) {
            let typed = name.as_str()?;
            let Some(symbol) = alphabet.find_typed(typed) else {
                return Err(name.fault(say::literal_stranger(Name::of(typed))));
            };
            words[symbol as usize] = word.digits(2)?;
        }
        if let Some(symbol) = words.iter().position(|word| word.is_empty()) {
            return Err(common::no_word(alphabet.name(symbol as Symbol)).into());
        }
        let trie = Trie::new(Arc::new(Words::gather(words)?));
        if let Some((reason, _)) = prefix_clash(&trie, |symbol| alphabet.name(symbol as Symbol).into()) {
            return Err(reason.into());
        }
        Ok(trie)
    }
}
