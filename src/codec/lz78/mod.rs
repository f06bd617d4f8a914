//! Lempel and Ziv's code of 1978: each phrase is an earlier phrase plus one symbol.

mod algorithm;
mod format;
mod judge;
mod keys;
mod method;
mod results;
mod statement;
mod story;
#[cfg(test)]
mod tests;
mod words;
mod worksheets;
mod yours;
mod ziv;

use std::sync::Arc;

use self::algorithm::Flaw;
use self::format::{EncodeError, IndexWidth, WordFormat};
use self::judge::{Cutting, TOO_NARROW, TOO_WIDE};
use self::keys::INDEX_WIDTH;
use self::results::{ZIV_BOUND, ZIV_SUM};
use self::story::{Bounding, Decoding, Encoding, Parsing};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::phrases::{Dictionary, Id};
use crate::lang::{Text, input};
use crate::math::{Alphabet, Dice, Digits};
use crate::problem::common::{
    ALPHABET, BITS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, PHRASES, RATE, UNFINISHED, WORDS,
};
use crate::problem::{At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level, Message, Setting};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "lz78",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&ALPHABET, &INDEX_WIDTH, &ENCODE, &ENCODE_FILE, &DECODE, &COUNT],
    outputs: &[&PHRASES, &WORDS, &BITS, &RATE, &ZIV_SUM, &ZIV_BOUND, &DECODED],
    mistakes: &[&TOO_WIDE, &TOO_NARROW],
    example: &[("alphabet", "ab"), ("encode", "abaababaabb")],
    drill: Drill { draft, points: [&[], &[UNFINISHED], &[UNFINISHED]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[] }],
    sweeps: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabet, message) = job.alphabet_and_message()?;
    let format = WordFormat { index_width: read_index_width(job)?, symbol_bits: alphabet.literal_width() };
    statement::state(job, &alphabet, format.index_width);
    if let Some(message) = message {
        encode(job, &alphabet, format, message)?;
    }
    if let Some(digits) = job.code_digits(2)? {
        decode(job, &alphabet, format, digits)?;
    }
    Ok(())
}

fn read_index_width(job: &mut Job) -> Result<IndexWidth, Fault> {
    let named_widths = [IndexWidth::Growing, IndexWidth::Minimal];
    match job.setting(&INDEX_WIDTH)? {
        Setting::Named(place) => Ok(named_widths[place]),
        Setting::Integer(bits) => Ok(IndexWidth::Fixed(bits as usize)),
    }
}

fn encode(job: &mut Job, alphabet: &Arc<Alphabet>, format: WordFormat, message: Message) -> Result<(), Fault> {
    let mut log = Log::new(job.traces(message.len()));
    let encoded = algorithm::encode(&message, format, &mut log).map_err(encoding_fault)?;
    let dictionary = Arc::new(encoded.dictionary);
    let words = Arc::new(judge::with_mistake(job, encoded.words, format)?);

    job.put(&PHRASES, || phrase_list(alphabet.clone(), dictionary.clone(), encoded.unfinished));
    job.put_words_from(&words, &PHRASES, {
        let alphabet = alphabet.clone();
        move |phrases| judge::words_of_phrases(phrases, &alphabet, format)
    });
    job.put_rate(words.digits.len(), message.len());
    job.put(&ZIV_SUM, || Value::Real(ziv::sum(&ziv::groups(&dictionary))));
    job.put(&ZIV_BOUND, || Value::Real(ziv::bound(alphabet, &message)));
    let cutting = Cutting {
        alphabet: alphabet.clone(),
        format,
        message: message.clone(),
        dictionary: dictionary.clone(),
        unfinished: encoded.unfinished,
        words: words.clone(),
    };
    let cutting = Arc::new(cutting);
    judge::attach(job, &cutting);
    worksheets::declare(job, &cutting);

    if let Some(pairs) = log.events() {
        let bounding = Bounding::new(alphabet, &message, &dictionary);
        job.chapter(Encoding { parsing: Parsing::new(alphabet, format, dictionary, words, pairs), message });
        job.chapter(bounding);
    }
    Ok(())
}

/// The dictionary's phrases, then the unfinished one. Each is spelt only when it is looked at.
fn phrase_list(alphabet: Arc<Alphabet>, dictionary: Arc<Dictionary>, unfinished: Option<Id>) -> Value {
    let finished = dictionary.newest() as usize;
    let count = if unfinished.is_some() { finished + 1 } else { finished };
    Value::list(count, move |turn| {
        let id = match unfinished {
            Some(id) if turn == finished => id,
            _ => turn as Id + 1,
        };
        Value::Name(dictionary.name(&alphabet, id))
    })
}

fn decode(job: &mut Job, alphabet: &Arc<Alphabet>, format: WordFormat, digits: Arc<Digits>) -> Result<(), Fault> {
    let count = job.count()?;
    // Whether the message is short enough to trace is known only once it is decoded.
    let mut log = Log::new(job.request.trace);
    let decoded = algorithm::decode(&digits, count, alphabet, format, &mut log);
    let decoded = decoded.map_err(|error| error.into_fault(explain)).at(&DECODE)?;
    let message = Arc::new(decoded.message);
    job.put_decoded(alphabet, &message);
    job.encode_answers(&WORDS);

    if job.traces(message.len())
        && let Some(pairs) = log.events()
    {
        let parsing = Parsing::new(alphabet, format, Arc::new(decoded.dictionary), Arc::new(decoded.words), pairs);
        job.chapter(Decoding { parsing, digits, symbols: message.len() });
    }
    Ok(())
}

fn encoding_fault(error: EncodeError) -> Fault {
    match error {
        EncodeError::IndexOverflows { number, index, bits } => {
            Fault::of(&INDEX_WIDTH, say::overflows(number, index, bits))
        }
        EncodeError::PastLimit(limit) => limit.into(),
    }
}

fn explain(flaw: Flaw) -> Text {
    match flaw {
        Flaw::NoSuchPhrase { index, newest } => input::no_such_entry(index, newest),
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let letters = level.pick([2, 2, 3]);
    let length = level.pick([8..=10, 11..=14, 15..=18]);
    let mut draft = drafts::over_alphabet(dice, letters, length);
    draft.extend(drafts::fixed([("index_width", "growing")]));
    draft
}
