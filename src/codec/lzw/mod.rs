//! Welch's variant of LZ78 (1984): the dictionary starts with the alphabet, so only indices are sent.

mod algorithm;
mod judge;
mod keys;
mod method;
mod numbering;
mod results;
mod statement;
mod story;
#[cfg(test)]
mod tests;
mod words;
mod worksheets;
mod yours;

use std::sync::Arc;

use self::algorithm::{Decoded, Turn};
use self::judge::Cutting;
use self::keys::{DECODE_INDICES, FIRST_INDEX, INDEX_WIDTH, MOST_FIRST_INDEX, RESERVED};
use self::numbering::{Numbering, UnknownIndex};
use self::results::{INDICES, USED_AT_ONCE};
use self::story::{Decoding, Encoding, Learning, Packing, ReceivedBits};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::phrases::{Dictionary, Id};
use crate::lang::Text;
use crate::math::{Alphabet, Dice, Digits, Limit};
use crate::problem::common::{
    ALPHABET, BITS, CHARACTERS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, PHRASES, RATE, SIZE, WORDS,
};
use crate::problem::{At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level, Message, Setting};
use crate::trace::{Output, Value};

pub(super) static CODEC: Codec = Codec {
    name: "lzw",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[
        &ALPHABET,
        &FIRST_INDEX,
        &RESERVED,
        &INDEX_WIDTH,
        &ENCODE,
        &ENCODE_FILE,
        &CHARACTERS,
        &DECODE,
        &DECODE_INDICES,
        &COUNT,
    ],
    outputs: &[&Output::extra(PHRASES.name, PHRASES.label), &INDICES, &WORDS, &BITS, &SIZE, &RATE, &DECODED],
    mistakes: &[],
    example: &[("alphabet", "ab"), ("encode", "abababa")],
    drill: Drill { draft, points: [&[], &[USED_AT_ONCE], &[USED_AT_ONCE]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[] }],
    sweeps: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabet, message) = job.alphabet_and_message()?;
    let numbering = Numbering {
        first_index: read_first_index(job)?,
        alphabet_size: alphabet.len(),
        reserved: job.size(&RESERVED)? as u64,
        fixed_width: read_fixed_width(job)?,
    };
    if (numbering.capacity() as usize) < alphabet.len() {
        let last = numbering.reserved_indices().end - 1;
        return Err(Fault::of(&INDEX_WIDTH, say::too_narrow(last, numbering.width(0))));
    }
    statement::state(job, numbering);
    if let Some(message) = message {
        encode(job, &alphabet, numbering, message)?;
    }
    decode(job, &alphabet, numbering)
}

fn read_first_index(job: &mut Job) -> Result<u64, Fault> {
    // Its named values are numbers too, so anything else is best refused as no number.
    job.optional(&FIRST_INDEX, |raw| raw.integer(0, MOST_FIRST_INDEX))?;
    match job.setting(&FIRST_INDEX)? {
        Setting::Named(place) => Ok(place as u64),
        Setting::Integer(index) => Ok(index),
    }
}

fn read_fixed_width(job: &mut Job) -> Result<Option<usize>, Fault> {
    match job.setting(&INDEX_WIDTH)? {
        Setting::Named(_) => Ok(None),
        Setting::Integer(0) => Err(Fault::of(&INDEX_WIDTH, say::no_width())),
        Setting::Integer(bits) => Ok(Some(bits as usize)),
    }
}

fn encode(job: &mut Job, alphabet: &Arc<Alphabet>, numbering: Numbering, message: Message) -> Result<(), Fault> {
    let mut log = Log::new(job.traces(message.len()));
    let encoded = algorithm::encode(alphabet, &message, numbering, &mut log)?;
    let dictionary = Arc::new(encoded.dictionary);
    let sent = Arc::new(encoded.sent);
    let indices = sent.iter().map(|&id| numbering.index(id));
    let words = Arc::new(numbering.words(indices)?);

    job.put(&PHRASES, || phrase_list(alphabet.clone(), dictionary.clone(), sent.clone()));
    job.put(&INDICES, || index_list(numbering, sent.clone()));
    job.put_words_from(&words, &INDICES, move |indices| judge::words_of_indices(indices, numbering));
    job.put_rate(words.digits.len(), message.len());
    let cutting = Cutting {
        alphabet: alphabet.clone(),
        numbering,
        message: message.clone(),
        dictionary: dictionary.clone(),
        sent,
        words: words.clone(),
    };
    let cutting = Arc::new(cutting);
    judge::attach(job, &cutting);
    worksheets::declare(job, &cutting);

    if let Some(turns) = log.events() {
        let learning = Arc::new(Learning::new(alphabet, numbering, dictionary, turns));
        job.chapter(Encoding { learning: learning.clone(), message });
        job.chapter(Packing { learning, words });
    }
    Ok(())
}

fn phrase_list(alphabet: Arc<Alphabet>, dictionary: Arc<Dictionary>, sent: Arc<Vec<Id>>) -> Value {
    Value::list(sent.len(), move |turn| Value::Name(dictionary.name(&alphabet, sent[turn])))
}

fn index_list(numbering: Numbering, sent: Arc<Vec<Id>>) -> Value {
    Value::list(sent.len(), move |turn| Value::integer(numbering.index(sent[turn])))
}

fn decode(job: &mut Job, alphabet: &Arc<Alphabet>, numbering: Numbering) -> Result<(), Fault> {
    // Whether the message is short enough to trace is known only once it is decoded.
    let mut log = Log::new(job.request.trace);
    let Some(Reception { decoded, digits }) = decode_indices_or_bits(job, numbering, &mut log)? else { return Ok(()) };
    let mut message = decoded.message;
    message.truncate(job.count_within(message.len())?);
    let message = Arc::new(message);
    job.put_decoded(alphabet, &message);
    job.encode_answers(if digits.is_some() { &WORDS } else { &INDICES });
    // A code is held to one length, whether it comes as bits or as indices.
    Limit::OutputDigits.admit(numbering.total_width(decoded.turns))?;

    if job.traces(message.len())
        && let Some(turns) = log.events()
    {
        let indices = turns.iter().map(|turn| numbering.index(turn.phrase));
        let bits = match digits {
            Some(digits) => Some(ReceivedBits { digits, words: numbering.words(indices)? }),
            None => None,
        };
        let learning = Learning::new(alphabet, numbering, Arc::new(decoded.dictionary), turns);
        job.chapter(Decoding { learning, bits, symbols: message.len() });
    }
    Ok(())
}

struct Reception {
    decoded: Decoded,
    /// `None` if the indices were given as numbers.
    digits: Option<Arc<Digits>>,
}

/// `None` if the problem gives neither.
fn decode_indices_or_bits(
    job: &mut Job,
    numbering: Numbering,
    log: &mut Log<Turn>,
) -> Result<Option<Reception>, Fault> {
    job.at_most_one(&DECODE, &DECODE_INDICES)?;
    if let Some(indices) = job.integers(&DECODE_INDICES, 0, u64::MAX)? {
        let decoded = algorithm::decode_indices(&indices, numbering, log);
        let decoded = decoded.map_err(|error| error.into_fault(explain)).at(&DECODE_INDICES)?;
        return Ok(Some(Reception { decoded, digits: None }));
    }
    if let Some(digits) = job.code_digits(2)? {
        let decoded = algorithm::decode_bits(&digits, job.count()?, numbering, log);
        let decoded = decoded.map_err(|error| error.into_fault(explain)).at(&DECODE)?;
        return Ok(Some(Reception { decoded, digits: Some(digits) }));
    }
    Ok(None)
}

fn explain(flaw: UnknownIndex) -> Text {
    match flaw {
        UnknownIndex::Outside { index, first, last } => say::unknown_index(index, first, last),
        UnknownIndex::Reserved(index) => say::reserved_index(index),
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let letters = level.pick([2, 2, 3]);
    let length = level.pick([6..=8, 10..=12, 14..=16]);
    let mut draft = drafts::over_alphabet(dice, letters, length);
    draft.extend(drafts::fixed([("first_index", "0")]));
    draft
}
