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
mod typed_pairs;
mod words;
mod worksheets;
mod yours;
mod ziv;

use std::sync::Arc;

use self::algorithm::Flaw;
use self::format::{EncodeError, IndexWidth, Pair, WordFormat};
use self::judge::{Cutting, TOO_NARROW, TOO_WIDE};
use self::keys::{DECODE_PAIRS, INDEX_WIDTH};
use self::results::{PAIRS, ZIV_BOUND, ZIV_SUM, pair_value};
use self::story::{Bounding, Decoding, Encoding, Expanding, Parsing};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::phrases::{Dictionary, Id};
use crate::lang::{Text, input};
use crate::math::{Alphabet, Dice, Digits};
use crate::problem::common::{
    ALPHABET, BITS, CHARACTERS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, PHRASES, RATE, SIZE, UNFINISHED, WORDS,
};
use crate::problem::{At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level, Message, Raw, Setting};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "lz78",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&ALPHABET, &INDEX_WIDTH, &ENCODE, &ENCODE_FILE, &CHARACTERS, &DECODE, &DECODE_PAIRS, &COUNT],
    outputs: &[&PHRASES, &PAIRS, &WORDS, &BITS, &SIZE, &RATE, &ZIV_SUM, &ZIV_BOUND, &DECODED],
    mistakes: &[&TOO_WIDE, &TOO_NARROW],
    example: &[("alphabet", "ab"), ("encode", "abaababaabb")],
    drill: Drill { draft, points: [&[], &[UNFINISHED], &[UNFINISHED]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[] }],
    sweeps: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    job.at_most_one(&DECODE, &DECODE_PAIRS)?;
    let typed = job.optional(&DECODE_PAIRS, typed_pairs::read)?;
    let spelt: Vec<Raw> = typed.iter().flatten().filter_map(|pair| pair.symbol.clone()).collect();
    let (alphabet, _, message) = job.alphabet_history_and_message_with(&DECODE_PAIRS, &spelt)?;
    statement::state(job);
    if message.is_some() || job.has(&DECODE) {
        let format = WordFormat { index_width: read_index_width(job)?, symbol_bits: alphabet.literal_width() };
        statement::state_codewords(job, &alphabet, format.index_width);
        if let Some(message) = message {
            encode(job, &alphabet, format, message)?;
        }
        if let Some(digits) = job.code_digits(2)? {
            decode(job, &alphabet, format, digits)?;
        }
    }
    if let Some(typed) = typed {
        decode_pairs(job, &alphabet, typed_pairs::over(&typed, &alphabet).at(&DECODE_PAIRS)?)?;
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
    job.put_words_from(&words, &PAIRS, {
        let alphabet = alphabet.clone();
        move |pairs| judge::words_of_pairs(pairs, &alphabet, format)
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
    job.put(&PAIRS, || pair_list(cutting.clone()));
    judge::attach(job, &cutting);
    worksheets::declare(job, &cutting);

    if let Some(pairs) = log.events() {
        let bounding = Bounding::new(alphabet, &message, &dictionary);
        job.chapter(Encoding { parsing: Parsing::new(alphabet, dictionary, pairs).written_as(format, words), message });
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

fn pair_list(cutting: Arc<Cutting>) -> Value {
    Value::list(cutting.turns(), move |turn| pair_value(&cutting.alphabet, cutting.pair(turn)))
}

fn decode_pairs(job: &mut Job, alphabet: &Arc<Alphabet>, pairs: Vec<Pair>) -> Result<(), Fault> {
    let decoded = algorithm::decode_pairs(&pairs).map_err(|error| error.into_fault(explain));
    let (dictionary, mut message) = decoded.at(&DECODE_PAIRS)?;
    let is_traced = job.traces(message.len());
    message.truncate(job.count_within(message.len())?);
    let message = Arc::new(message);
    job.put_decoded(alphabet, &message);
    job.encode_answers(&PAIRS);
    if is_traced {
        job.chapter(Expanding { parsing: Parsing::new(alphabet, Arc::new(dictionary), pairs), symbols: message.len() });
    }
    Ok(())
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
        let parsing =
            Parsing::new(alphabet, Arc::new(decoded.dictionary), pairs).written_as(format, Arc::new(decoded.words));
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
