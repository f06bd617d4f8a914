//! Tunstall's code, and other dictionaries whose phrases are sent as codewords of fixed length.

mod algorithm;
mod dictionary;
mod inputs;
mod judge;
mod keys;
mod method;
mod own_tree;
mod phrase_code;
mod probabilities;
mod results;
mod statement;
mod story;
mod sweeps;
#[cfg(test)]
mod tests;
mod tree;
mod words;
mod worksheets;

use std::sync::Arc;

use self::algorithm::{Flaw, NoPhrase};
use self::dictionary::Rank;
use self::inputs::PhraseInputs;
use self::judge::{Cut, Own};
use self::keys::{DICTIONARY, LENGTH, NUMBERING};
use self::phrase_code::{Examination, PhraseCode};
use self::results::{ADMISSIBLE, CODE, INSTANTANEOUS, MEAN_LENGTH, PHRASES, VALID, code_value, phrases_value};
use self::story::{Coding, Examining, Growing, Measuring};
use self::words as say;
use self::worksheets::Settled;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::lang::{Text, input};
use crate::math::{Dice, Source};
use crate::problem::common::{
    ALPHABET, BITS, CHARACTERS, COUNT, DECIMAL_LOGARITHMS, DECODE, DECODED, ENCODE, ENCODE_FILE, ENTROPY,
    NATURAL_LOGARITHMS, NORMALIZE, RADIX, RATE, SIZE, SOURCE, TIE, UNFINISHED, WORDS,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level, Message};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "tunstall",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[
        &SOURCE,
        &NORMALIZE,
        &LENGTH,
        &RADIX,
        &NUMBERING,
        &DICTIONARY,
        &ALPHABET,
        &ENCODE,
        &ENCODE_FILE,
        &CHARACTERS,
        &DECODE,
        &COUNT,
    ],
    outputs: &[
        &ENTROPY,
        &VALID,
        &INSTANTANEOUS,
        &ADMISSIBLE,
        &CODE,
        &MEAN_LENGTH,
        &RATE,
        &PHRASES,
        &WORDS,
        &BITS,
        &SIZE,
        &DECODED,
    ],
    mistakes: &[&NATURAL_LOGARITHMS, &DECIMAL_LOGARITHMS],
    example: &[("source", "a=0.6 b=0.3 c=0.1"), ("length", "3"), ("encode", "abaacbaaa")],
    drill: Drill { draft, points: [&[], &[UNFINISHED], &[TIE]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Counts, keys: &[("length", "16")] }],
    sweeps: sweeps::SWEEPS,
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let radix = job.radix()?;
    let is_given = job.has(&DICTIONARY);
    let inputs = if is_given { take_given(job, radix)? } else { grow(job, radix)? };
    let PhraseInputs { code: ours, source, message } = inputs;
    statement::state(job, &ours);

    // Once a student's own code has been adopted, the rest of the problem is solved with it.
    let own = job.request.own.as_ref().and_then(|adopted| Own::read(&ours, source.as_ref(), adopted));
    let code = own.as_ref().map_or(&ours, |own| &own.code);

    let examination = code.examine();
    if is_given {
        put_examination(job, &examination);
        judge::explain_examination(job, code);
    }
    if ours.fits() {
        let grown_from = if is_given { None } else { source.as_ref() };
        let outcome = job.put(&CODE, || code_value(code));
        judge::explain_code(outcome, &ours, grown_from);
        worksheets::of_code(outcome, &ours, grown_from);
    }
    if let Some(source) = &source {
        measure(job, code, source, &examination);
    }
    if let Some(message) = &message {
        require_enough_words(&ours)?;
        let cut = encode(job, code, message)?;
        worksheets::of_message(job, &cut, settled(&ours, own.as_ref(), is_given));
        judge::explain_encoding(job, &ours, own.as_ref(), cut);
    }
    decode(job, &ours, own.as_ref())
}

fn grow(job: &mut Job, radix: u8) -> Result<PhraseInputs, Fault> {
    let mut log = Log::new(job.request.trace);
    let inputs = inputs::with_grown_dictionary(job, radix, &mut log)?;
    if let Some(splits) = log.events() {
        job.chapter(Growing::new(&inputs.code, splits));
    }
    Ok(inputs)
}

fn take_given(job: &mut Job, radix: u8) -> Result<PhraseInputs, Fault> {
    let inputs = inputs::with_given_dictionary(job, radix)?;
    job.chapter(Examining::new(&inputs.code, job.has(&LENGTH)));
    Ok(inputs)
}

fn settled(ours: &PhraseCode, own: Option<&Own>, is_given: bool) -> Settled {
    let has_one_dictionary = is_given || !judge::ends_in_a_tie(&ours.dictionary);
    let has_one_code = has_one_dictionary && !ours.allows_any_words;
    Settled { phrases: has_one_dictionary || own.is_some(), words: has_one_code || own.is_some_and(|own| !own.is_open) }
}

fn put_examination(job: &mut Job, examination: &Examination) {
    job.put(&VALID, || Value::Bool(examination.is_valid()));
    job.put(&INSTANTANEOUS, || Value::Bool(examination.is_instantaneous()));
    job.put(&ADMISSIBLE, || Value::Bool(examination.is_admissible()));
}

fn measure(job: &mut Job, code: &PhraseCode, source: &Source, examination: &Examination) {
    let entropy = job.information(source.entropy());
    judge::explain_entropy(job.put(&ENTROPY, || Value::Real(entropy)), source);

    // The phrases only have a distribution if every message is cut in just one way.
    if !examination.is_valid() || !examination.is_instantaneous() {
        return;
    }
    let PhraseCode { word_length, notation, .. } = *code;
    let mean_length = code.dictionary.mean_length();
    let rate = phrase_code::rate(word_length, &mean_length);
    let outcome = job.put(&MEAN_LENGTH, || Value::Exact(mean_length.clone(), notation));
    judge::explain_mean_length(outcome, code, source);
    let outcome = job.put(&RATE, || Value::Exact(rate.clone(), notation));
    judge::explain_rate(outcome, code, entropy);
    if job.request.trace {
        job.chapter(Measuring { code: code.clone(), source: source.clone(), entropy, mean_length, rate });
    }
}

fn encode(job: &mut Job, code: &PhraseCode, message: &Message) -> Result<Cut, Fault> {
    require_instantaneous(code)?;

    let mut log = Log::new(job.traces(message.len()));
    let ranks = match algorithm::cut(&code.dictionary, message, &mut log) {
        Ok(ranks) => Arc::new(ranks),
        Err(NoPhrase { piece }) => {
            let position = piece.start + 1;
            return Err(say::no_phrase(code.alphabet.spell(&message[piece]), position).into());
        }
    };
    let words = Arc::new(code.words(&ranks)?);
    job.put(&PHRASES, || phrases_value(code, &ranks));
    job.put_words(&words);
    if let Some(coded) = log.events() {
        job.chapter(Coding::new(code, coded, words.clone(), message.clone(), None));
    }
    Ok(Cut { code: code.clone(), message: message.clone(), ranks, words })
}

fn decode(job: &mut Job, ours: &PhraseCode, own: Option<&Own>) -> Result<(), Fault> {
    let Some(digits) = job.code_digits(ours.radix)? else { return Ok(()) };
    require_enough_words(ours)?;
    let count = job.count()?;

    // Whether the message is short enough to trace is only known once it is decoded.
    let mut log = Log::new(job.request.trace);
    let decoded = algorithm::decode(ours, &digits, count, &mut log);
    let message = Arc::new(decoded.map_err(|error| error.into_fault(explain_flaw))?);

    judge::explain_decoded(job.put_decoded(&ours.alphabet, &message), ours, own, &digits, count);
    // A source that is counted from the message would change with it.
    if job.has(&SOURCE) || job.has(&DICTIONARY) {
        job.encode_answers(&WORDS);
    }

    if job.traces(message.len())
        && let Some(coded) = log.events()
    {
        let ranks: Vec<Rank> = coded.iter().map(|event| event.rank).collect();
        let words = Arc::new(ours.words(&ranks)?);
        job.chapter(Coding::new(ours, coded, words, message, Some(digits)));
    }
    Ok(())
}

fn require_enough_words(code: &PhraseCode) -> Result<(), Fault> {
    if code.fits() {
        return Ok(());
    }
    let reason = say::too_many(&code.room(), code.dictionary.len());
    Err(Fault::of(&LENGTH, reason.then(say::lengthen())))
}

fn require_instantaneous(code: &PhraseCode) -> Result<(), Fault> {
    let Some(clash) = code.dictionary.clash() else { return Ok(()) };
    let reason = say::not_instantaneous(code.phrase_name(clash.prefix), code.phrase_name(clash.longer));
    Err(Fault::of(&DICTIONARY, reason.then(say::cannot_cut())))
}

fn explain_flaw(flaw: Flaw) -> Text {
    match flaw {
        Flaw::UnusedWord { number, last } => input::no_such_entry(number, last),
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let letters = drafts::letters('a', level.pick([2, 3, 2]));
    let source = drafts::decimal_source(dice, &letters, 10);
    let length = level.pick(["2", "3", "3"]).to_owned();
    let message = drafts::message(dice, &letters, 8..=11);
    vec![("source", source), ("length", length), ("encode", message)]
}
