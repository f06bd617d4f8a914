//! Storer and Szymanski's variant of LZ77 (1982): a flag tells a match from a symbol that is sent as it is.

mod algorithm;
mod judge;
mod keys;
mod method;
mod parse;
mod results;
mod statement;
mod story;
mod sweeps;
#[cfg(test)]
mod tests;
mod token;
mod typed_tokens;
mod words;
mod worksheets;
mod yours;

use std::sync::Arc;

use self::algorithm::Flaw;
use self::keys::{DECODE_TOKENS, LOOKAHEAD, MIN_MATCH};
use self::parse::Parse;
use self::results::{OVERLAP, TOKENS, TOO_SHORT, token_list};
use self::story::{Decoding, Encoding, Fields};
use self::token::{Token, TokenFormat};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::packing::Packing;
use crate::codec::shared::sliding::judging::Chooser;
use crate::codec::shared::sliding::keys::{self as sliding, MATCH, MAY_OVERLAP, WINDOW};
use crate::lang::Text;
use crate::math::{Alphabet, Dice, Digits, Symbol};
use crate::problem::common::{
    ALPHABET, CHARACTERS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, HISTORY, MACHINE_BITS, RATE, SIZE, WORDS,
};
use crate::problem::{At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level, Message};

pub(super) static CODEC: Codec = Codec {
    name: "lzss",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[
        &WINDOW,
        &LOOKAHEAD,
        &MIN_MATCH,
        &MATCH,
        &MAY_OVERLAP,
        &ALPHABET,
        &HISTORY,
        &ENCODE,
        &ENCODE_FILE,
        &CHARACTERS,
        &DECODE,
        &DECODE_TOKENS,
        &COUNT,
    ],
    outputs: &[&TOKENS, &WORDS, &MACHINE_BITS, &SIZE, &RATE, &DECODED],
    mistakes: &[],
    example: &[("window", "8"), ("lookahead", "5"), ("min_match", "2"), ("encode", "abracadabra")],
    drill: Drill { draft, points: [&[], &[TOO_SHORT], &[OVERLAP, TOO_SHORT]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("min_match", "3")] }],
    sweeps: sweeps::SWEEPS,
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    job.at_most_one(&DECODE, &DECODE_TOKENS)?;
    let typed = job.optional(&DECODE_TOKENS, typed_tokens::of_key)?;
    let spelt = typed_tokens::symbols(typed.as_deref().unwrap_or_default());
    let (alphabet, history, message) = job.alphabet_history_and_message_with(&DECODE_TOKENS, &spelt)?;
    let format = read_format(job, alphabet)?;
    statement::state(job, &format);
    if let Some(message) = message {
        encode(job, &format, &history, &message)?;
    }
    if let Some(typed) = typed {
        let tokens = typed_tokens::over(&typed, &format.alphabet).at(&DECODE_TOKENS)?;
        let text = algorithm::decode_tokens(&tokens, &history, &format);
        let text = text.map_err(|error| error.into_fault(|flaw| explain(flaw, &format))).at(&DECODE_TOKENS)?;
        report_decoded(job, &format, text, history.len(), Some(tokens), None)?;
    }
    if let Some(digits) = job.code_digits(2)? {
        // Whether the text is short enough to trace is known only once it is decoded.
        let mut log = Log::new(job.request.trace);
        let text = algorithm::decode_bits(&digits, job.count()?, &history, &format, &mut log);
        let text = text.map_err(|error| error.into_fault(|flaw| explain(flaw, &format))).at(&DECODE)?;
        report_decoded(job, &format, text, history.len(), log.events(), Some(digits))?;
    }
    Ok(())
}

fn read_format(job: &mut Job, alphabet: Arc<Alphabet>) -> Result<TokenFormat, Fault> {
    let shortest = job.size(&MIN_MATCH)?;
    let longest = job.size(&LOOKAHEAD)?;
    if shortest > longest {
        return Err(Fault::of(&MIN_MATCH, say::no_length(shortest, longest)));
    }
    Ok(TokenFormat { reach: sliding::read_reach(job)?, shortest, longest, alphabet })
}

fn encode(job: &mut Job, format: &TokenFormat, history: &[Symbol], message: &Message) -> Result<(), Fault> {
    let tie = sliding::read_tie(job)?;
    statement::state_tie(job, tie);
    let text = if history.is_empty() { message.clone() } else { Arc::new([history, message].concat()) };
    let mut log = Log::new(job.traces(text.len()));
    let ours = algorithm::encode(&text, history.len(), format, tie, &mut log)?;
    // A student's valid tokens differ from ours only in which of two equal matches they take.
    let own = job.request.own.as_ref().and_then(|own| judge::tokens_of(own, format));
    let chooser = match own {
        Some(_) => Chooser::EarlierAnswer,
        None if job.has(&MATCH) => Chooser::Problem(tie),
        None => Chooser::Student,
    };
    let tokens = Arc::new(own.unwrap_or(ours));
    let words = Arc::new(format.words(&tokens)?);

    job.put(&TOKENS, || token_list(format.alphabet.clone(), tokens.clone()));
    job.put_words_from(&words, &TOKENS, {
        let format = format.clone();
        move |tokens| format.words(&judge::tokens_of(tokens, &format)?).ok()
    });
    job.put_rate(words.digits.len(), message.len());
    let parse = Arc::new(Parse::new(format, text, history.len(), tokens));
    judge::attach(job, &parse, chooser);
    worksheets::declare(job, &parse);

    if let Some(longest) = log.events() {
        job.chapter(Encoding { parse: parse.clone(), longest, tie });
        job.chapter(Packing { items: Fields(parse), words, digits: None, symbols: message.len() });
    }
    Ok(())
}

/// The message is the text from `start` on. Without the `tokens`, no story is told; `digits` are those that they
/// were read from, if any.
fn report_decoded(
    job: &mut Job,
    format: &TokenFormat,
    text: Vec<Symbol>,
    start: usize,
    tokens: Option<Vec<Token>>,
    digits: Option<Arc<Digits>>,
) -> Result<(), Fault> {
    let symbols = job.count_within(text.len() - start)?;
    job.put_decoded(&format.alphabet, &Arc::new(text[start..start + symbols].to_vec()));
    // Adopted tokens would stand in for those of any other message too.
    if job.request.own.is_none() {
        job.encode_answers(&TOKENS);
    }
    let (true, Some(tokens)) = (job.traces(text.len()), tokens) else { return Ok(()) };
    let parse = Arc::new(Parse::new(format, Arc::new(text), start, Arc::new(tokens)));
    judge::name_copies_cut_short(job, &parse);
    let mut spare_digits = 0;
    if let Some(digits) = digits {
        let words = Arc::new(format.words(&parse.tokens)?);
        spare_digits = digits.len() - words.digits.len();
        job.chapter(Packing { items: Fields(parse.clone()), words, digits: Some(digits), symbols });
    }
    job.chapter(Decoding { parse, symbols, spare_digits });
    Ok(())
}

fn explain(flaw: Flaw, format: &TokenFormat) -> Text {
    match flaw {
        Flaw::Length(length) => say::bad_length(length, format.shortest, format.longest),
        Flaw::BadCopy(flaw) => sliding::explain(flaw),
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let (shortest, longest) = level.pick([("1", "4"), ("2", "5"), ("2", "5")]);
    let letters = level.pick([3, 3, 2]);
    let length = level.pick([7..=9, 10..=12, 14..=16]);
    let mut draft =
        drafts::fixed([("window", "8"), ("lookahead", longest), ("min_match", shortest), ("match", "nearest")]);
    draft.extend(drafts::over_alphabet(dice, letters, length));
    draft
}
