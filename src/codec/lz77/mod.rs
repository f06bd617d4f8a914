//! Lempel and Ziv's code of 1977: a copy from the recent past, then one more symbol.

mod algorithm;
mod judge;
mod keys;
mod method;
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
use self::judge::Parsing;
use self::keys::{DECODE_TOKENS, LOOKAHEAD};
use self::results::{FULL_LENGTH, OVERLAP, TOKENS, token_list};
use self::story::{Decoding, Encoding, Fields, Sliding};
use self::token::{Token, TokenFormat};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::packing::Packing;
use crate::codec::shared::sliding::judging::{COPY_CUT_SHORT, Chooser};
use crate::codec::shared::sliding::keys::{self as sliding, MATCH, MAY_OVERLAP, WINDOW};
use crate::codec::shared::sliding::matcher::Tie;
use crate::lang::Text;
use crate::math::{Alphabet, Dice, Digits, Symbol};
use crate::problem::common::{
    ALPHABET, CHARACTERS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, HISTORY, MACHINE_BITS, RATE, SIZE, WORDS,
};
use crate::problem::{At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level, Message, Raw};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "lz77",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[
        &WINDOW,
        &LOOKAHEAD,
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
    example: &[("window", "7"), ("lookahead", "4"), ("encode", "abracadabra")],
    drill: Drill { draft, points: [&[], &[OVERLAP], &[OVERLAP, FULL_LENGTH]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[] }],
    sweeps: sweeps::SWEEPS,
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabet, history, message) = alphabet_history_and_message(job)?;
    let format = TokenFormat { alphabet, reach: sliding::read_reach(job)?, lookahead: job.size(&LOOKAHEAD)? };
    if let Some(message) = message {
        let tie = sliding::read_tie(job)?;
        statement::state(job, &format, Some(tie));
        encode(job, &format, tie, &history, &message)?;
    } else {
        statement::state(job, &format, None);
    }
    decode(job, &format, &history)
}

/// Tokens spell their symbols out, so they need no alphabet beside them.
fn alphabet_history_and_message(job: &mut Job) -> Result<(Arc<Alphabet>, Message, Option<Message>), Fault> {
    if job.has(&ALPHABET) || !job.has(&DECODE_TOKENS) {
        return job.alphabet_history_and_message();
    }
    let fields = job.required(&DECODE_TOKENS, typed_tokens::fields)?;
    if fields.len() < typed_tokens::FIELDS {
        return Err(Fault::of(&DECODE_TOKENS, say::token_form()));
    }
    let symbols: Vec<Raw> = typed_tokens::symbol_fields(&fields).cloned().collect();
    job.alphabet_history_and_message_with(&DECODE_TOKENS, &symbols)
}

fn encode(job: &mut Job, format: &TokenFormat, tie: Tie, history: &[Symbol], message: &Message) -> Result<(), Fault> {
    let text = if history.is_empty() { message.clone() } else { Arc::new([history, message].concat()) };
    let start = history.len();
    let mut log = Log::new(job.traces(text.len()));
    let own = job.request.own.as_ref().and_then(|own| judge::tokens_of(own, &format.alphabet));
    let tokens = Arc::new(match &own {
        Some(own) => adopt(own, &mut log),
        None => algorithm::encode(&text, start, format, tie, &mut log)?,
    });
    let words = Arc::new(format.words(&tokens)?);

    job.put(&TOKENS, || token_list(format.alphabet.clone(), tokens.clone()));
    job.put_words_from(&words, &TOKENS, {
        let format = format.clone();
        move |tokens| judge::words_of_tokens(tokens, &format)
    });
    job.put_rate(words.digits.len(), message.len());
    let chooser = match own {
        Some(_) => Chooser::EarlierAnswer,
        None if job.has(&MATCH) => Chooser::Problem(tie),
        None => Chooser::Student,
    };
    let parsing =
        Parsing { format: format.clone(), text: text.clone(), start, tokens, words: words.clone(), chooser, own };
    let parsing = Arc::new(parsing);
    judge::attach(job, &parsing);
    worksheets::declare(job, &parsing);

    if let Some(tokens) = log.events() {
        let tokens = Arc::new(tokens);
        job.chapter(Encoding { sliding: Sliding::new(format, text, start, tokens.clone()), tie });
        job.chapter(Packing {
            items: Fields { format: format.clone(), tokens },
            words,
            digits: None,
            symbols: message.len(),
        });
    }
    Ok(())
}

/// A student's valid tokens in place of the encoder's, with the distance 0 wherever there is no match.
fn adopt(own: &[Token], log: &mut Log<Token>) -> Vec<Token> {
    let mut tokens = Vec::new();
    for &token in own {
        let token = if token.length == 0 { Token { distance: 0, ..token } } else { token };
        log.see(|| token);
        tokens.push(token);
    }
    tokens
}

fn decode(job: &mut Job, format: &TokenFormat, history: &[Symbol]) -> Result<(), Fault> {
    // Whether the text is short enough to trace is known only once it is decoded.
    let mut log = Log::new(job.request.trace);
    let Some(Reception { text, digits }) = decode_tokens_or_bits(job, format, history, &mut log)? else {
        return Ok(());
    };
    let start = history.len();
    let count = job.count_within(text.len() - start)?;
    let message = Arc::new(text[start..start + count].to_vec());
    job.put_decoded(&format.alphabet, &message);
    // Adopted tokens would stand in for those of any other message too.
    if job.request.own.is_none() {
        job.encode_answers(&TOKENS);
    }

    if job.traces(text.len())
        && let Some(tokens) = log.events()
    {
        let tokens = Arc::new(tokens);
        name_copies_cut_short(job, format, &tokens, history);
        let mut spare_digits = 0;
        if let Some(digits) = digits {
            let words = Arc::new(format.words(&tokens)?);
            spare_digits = digits.len() - words.digits.len();
            let tokens = tokens.clone();
            job.chapter(Packing {
                items: Fields { format: format.clone(), tokens },
                words,
                digits: Some(digits),
                symbols: count,
            });
        }
        let sliding = Sliding::new(format, Arc::new(text), start, tokens);
        job.chapter(Decoding { sliding, symbols: count, spare_digits });
    }
    Ok(())
}

/// The tokens are kept only for a trace, which a wrong answer to a problem of hand size always has.
fn name_copies_cut_short(job: &mut Job, format: &TokenFormat, tokens: &Arc<Vec<Token>>, history: &[Symbol]) {
    let alphabet = format.alphabet.clone();
    let tokens = tokens.clone();
    let history = history.to_vec();
    job.outcome(&DECODED).expect("it was put").mistaken_as(&COPY_CUT_SHORT, move || {
        let message = judge::copies_cut_short(&tokens, &history)?;
        Some(Value::Message(Value::symbols(&alphabet, &Arc::new(message))))
    });
}

struct Reception {
    /// The history, then the message.
    text: Vec<Symbol>,
    /// `None` if the tokens were given as they are.
    digits: Option<Arc<Digits>>,
}

/// `None` if the problem gives neither tokens nor bits.
fn decode_tokens_or_bits(
    job: &mut Job,
    format: &TokenFormat,
    history: &[Symbol],
    log: &mut Log<Token>,
) -> Result<Option<Reception>, Fault> {
    job.at_most_one(&DECODE, &DECODE_TOKENS)?;
    if let Some(tokens) = job.optional(&DECODE_TOKENS, |raw| typed_tokens::read(raw, &format.alphabet))? {
        let text = algorithm::decode_tokens(&tokens, history, format, log);
        let text = text.map_err(|error| error.into_fault(explain)).at(&DECODE_TOKENS)?;
        return Ok(Some(Reception { text, digits: None }));
    }
    if let Some(digits) = job.code_digits(2)? {
        let text = algorithm::decode_bits(&digits, job.count()?, history, format, log);
        let text = text.map_err(|error| error.into_fault(explain)).at(&DECODE)?;
        return Ok(Some(Reception { text, digits: Some(digits) }));
    }
    Ok(None)
}

fn explain(flaw: Flaw) -> Text {
    match flaw {
        Flaw::PastLookahead { length, lookahead } => say::past_lookahead(length, lookahead),
        Flaw::BadCopy(flaw) => sliding::explain(flaw),
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let lookahead = level.pick(["4", "8", "4"]);
    let letters = level.pick([3, 2, 3]);
    let length = level.pick([7..=9, 11..=13, 15..=17]);
    let mut draft = drafts::fixed([("window", "7"), ("lookahead", lookahead), ("match", "nearest")]);
    draft.extend(drafts::over_alphabet(dice, letters, length));
    draft
}
