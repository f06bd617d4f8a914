//! Reading a problem, which either has Tunstall's algorithm grow a dictionary or gives one.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::algorithm::tie_break::TieBreak;
use super::algorithm::{self, Split};
use super::dictionary::Dictionary;
use super::keys::{DICTIONARY, LENGTH, NUMBERING};
use super::phrase_code::{Numbering, PhraseCode};
use super::words as say;
use crate::codec::shared::log::Log;
use crate::math::{Alphabet, Limit, Name, Natural, Notation, Source, Symbol, ceil_log};
use crate::problem::common::{ENCODE, ENCODE_FILE, SOURCE};
use crate::problem::{At, Fault, Job, Message, Raw};

pub(super) struct PhraseInputs {
    pub(super) code: PhraseCode,
    /// A given dictionary may come with an alphabet only.
    pub(super) source: Option<Source>,
    pub(super) message: Option<Message>,
}

pub(super) fn with_grown_dictionary(job: &mut Job, radix: u8, log: &mut Log<Split>) -> Result<PhraseInputs, Fault> {
    let (source, message) = job.positive_source_and_message()?;
    if source.len() < 2 {
        let key = if job.has(&SOURCE) { &SOURCE } else { &ENCODE };
        return Err(Fault::of(key, say::needs_two()));
    }
    let word_length = job.size(&LENGTH)?;
    let room = usize::from(radix).saturating_pow(word_length as u32);
    Limit::Entries.admit(room).at(&LENGTH)?;
    if room < source.len() {
        let needed = digits_to_number(source.len(), radix);
        return Err(Fault::of(&LENGTH, say::too_short(room, source.len(), needed)));
    }

    let tie_break = TieBreak::following(&job.request.picks);
    let dictionary = algorithm::grow(&source, room, tie_break, log).at(&LENGTH)?;
    let code = PhraseCode {
        alphabet: source.alphabet.clone(),
        dictionary: Arc::new(dictionary),
        radix,
        word_length,
        numbering: Numbering::ByRank,
        allows_any_words: allows_any_words(job)?,
        notation: source.notation,
    };
    Ok(PhraseInputs { code, source: Some(source), message })
}

pub(super) fn with_given_dictionary(job: &mut Job, radix: u8) -> Result<PhraseInputs, Fault> {
    let written = job.required(&DICTIONARY, Raw::words)?;
    let Symbols { alphabet, source, message } = read_symbols(job)?;
    let phrases = read_phrases(&written, &alphabet).at(&DICTIONARY)?;
    let word_length = match job.integer(&LENGTH)? {
        Some(length) => length as usize,
        None => digits_to_number(phrases.len(), radix).max(1),
    };
    Limit::OutputDigits.admit(phrases.len() * word_length).at(&LENGTH)?;

    let dictionary = Arc::new(Dictionary::of_phrases(phrases, source.as_ref()).at(&DICTIONARY)?);
    let notation = source.as_ref().map_or(Notation::Counts, |source| source.notation);
    let allows_any_words = allows_any_words(job)?;
    let code = PhraseCode {
        alphabet,
        dictionary,
        radix,
        word_length,
        numbering: Numbering::ByRank,
        allows_any_words,
        notation,
    };
    Ok(PhraseInputs { code, source, message })
}

fn allows_any_words(job: &mut Job) -> Result<bool, Fault> {
    job.choice(&NUMBERING, [false, true])
}

/// What a problem says of the symbols that its phrases are made of.
struct Symbols {
    alphabet: Arc<Alphabet>,
    source: Option<Source>,
    message: Option<Message>,
}

fn read_symbols(job: &mut Job) -> Result<Symbols, Fault> {
    if job.has(&SOURCE) {
        let (source, message) = job.source_and_message()?;
        return Ok(Symbols { alphabet: source.alphabet.clone(), source: Some(source), message });
    }
    let Some(alphabet) = job.given_alphabet()? else { return Err(Fault::of(&DICTIONARY, say::needs_symbols())) };
    let message = match job.written_or_file(&ENCODE, &ENCODE_FILE)? {
        Some(written) => Some(written.over(&alphabet)?),
        None => None,
    };
    Ok(Symbols { alphabet, source: None, message })
}

/// At least one phrase, with none empty and none repeated.
fn read_phrases(written: &[Raw], alphabet: &Alphabet) -> Result<Vec<Vec<Symbol>>, Fault> {
    let mut phrases = BTreeSet::new();
    for raw in written {
        let text = raw.as_str()?;
        let phrase = match alphabet.read_typed(text) {
            Ok(phrase) => phrase,
            Err(stranger) => return Err(raw.fault(say::stranger(Name::of(text), Name::of(stranger)))),
        };
        if phrase.is_empty() {
            return Err(raw.fault(say::empty_phrase()));
        }
        let is_new = phrases.insert(phrase);
        if !is_new {
            return Err(raw.fault(say::phrase_twice(Name::of(text))));
        }
    }
    if phrases.is_empty() {
        return Err(say::no_phrases().into());
    }
    Ok(phrases.into_iter().collect())
}

/// The least length of word that gives each of `count` things a word of its own.
fn digits_to_number(count: usize, radix: u8) -> usize {
    ceil_log(radix, &count.into(), &Natural::ONE)
}
