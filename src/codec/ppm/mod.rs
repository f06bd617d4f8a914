//! Prediction by partial matching.

mod algorithm;
mod candidates;
mod context_tree;
mod escape_names;
mod items;
mod judge;
mod keys;
mod method;
mod named_contexts;
mod record;
mod report;
mod results;
mod rules;
mod statement;
mod story;
mod sweeps;
mod symbol_set;
#[cfg(test)]
mod tests;
mod words;
mod worksheets;

use std::sync::Arc;

use self::algorithm::{CodingError, Predictor};
use self::items::Items;
use self::judge::mistakes::{self, ALL_WITHOUT_ESCAPE, ESCAPES_UNLISTED, SYMBOLS_WITHOUT_ESCAPE};
use self::keys::{ESCAPE, EXCLUSION, NOVEL, ORDER, RECOUNT, UPDATE};
use self::named_contexts::NamedContexts;
use self::record::{Record, Sent};
use self::results::{CONTEXTS, COSTS, ESCAPED, ESCAPES, EXCLUDED, PROBABILITIES, SENDERS, SENT, TWO_ESCAPES};
use self::rules::{EscapeMethod, Fallback, Order, Rules, Update};
use self::story::{Coding, CountTimeline, Transcript};
use self::words as say;
use crate::codec::shared::coder::{Cost, Decoder, Encoder};
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::prediction::judge::explain_bits;
use crate::codec::shared::prediction::story::CODER;
use crate::codec::shared::tape::{Direction, Stream};
use crate::math::{Alphabet, Dice, Digits};
use crate::problem::common::{
    ALPHABET, CHARACTERS, COST, COUNT, DECIMAL_LOGARITHMS, DECODE, DECODED, ENCODE, ENCODE_FILE, HISTORY, MACHINE_BITS,
    NATURAL_LOGARITHMS, SIZE, UPDATED_FIRST,
};
use crate::problem::{At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level, Message};
use crate::trace::Value;

/// Totals stay below 2^27, well within a quarter of the range.
const PRECISION: u32 = 32;

pub(super) static CODEC: Codec = Codec {
    name: "ppm",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[
        &ORDER,
        &ALPHABET,
        &HISTORY,
        &ESCAPE,
        &EXCLUSION,
        &RECOUNT,
        &UPDATE,
        &NOVEL,
        &ENCODE,
        &ENCODE_FILE,
        &CHARACTERS,
        &DECODE,
        &COUNT,
    ],
    outputs: &[&CONTEXTS, &ESCAPES, &SENT, &SENDERS, &PROBABILITIES, &COSTS, &COST, &MACHINE_BITS, &SIZE, &DECODED],
    mistakes: &[
        &ESCAPES_UNLISTED,
        &NATURAL_LOGARITHMS,
        &DECIMAL_LOGARITHMS,
        &SYMBOLS_WITHOUT_ESCAPE,
        &ALL_WITHOUT_ESCAPE,
        &UPDATED_FIRST,
    ],
    example: &[("order", "2"), ("alphabet", "abcdr"), ("encode", "abracadabra")],
    drill: Drill { draft, points: [&[ESCAPED], &[TWO_ESCAPES], &[TWO_ESCAPES, EXCLUDED]] },
    on_files: &[
        FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("order", "1")] },
        FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("order", "3"), ("exclusion", "true")] },
        // PPMC, as Moffat published it in 1990.
        FileUse {
            decoder_knows: DecoderKnows::Alphabet,
            keys: &[("order", "3"), ("exclusion", "true"), ("update", "used")],
        },
    ],
    sweeps: sweeps::SWEEPS,
    solve,
};

/// What the encoder and the decoder both know beforehand.
struct Agreement {
    rules: Rules,
    alphabet: Arc<Alphabet>,
    history: Message,
}

/// What encoding or decoding a message leaves.
struct Coded {
    contexts: NamedContexts,
    record: Record,
    /// Taken from the record, since both the results and the story read it.
    sent: Option<Vec<Sent>>,
    stream: Stream,
}

impl Coded {
    fn new(job: &Job, contexts: NamedContexts, mut record: Record, stream: Stream) -> Self {
        let mut sent = std::mem::replace(&mut record.sent, Log::off()).events();
        if job.makes_mistake(&ESCAPES_UNLISTED)
            && let Some(sent) = &mut sent
        {
            mistakes::leave_out_escapes(sent, &mut record);
        }
        Self { contexts, record, sent, stream }
    }

    fn items(&self, history_length: usize) -> Option<Items> {
        if self.contexts.text.len() - history_length > Items::MOST_SYMBOLS {
            return None;
        }
        let sent = Arc::new(self.sent.clone()?);
        Some(Items { sent, contexts: self.contexts.clone(), history_length, direction: self.stream.direction() })
    }
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabet, history, message) = job.alphabet_history_and_message()?;
    let rules = read_rules(job, alphabet.len())?;
    statement::state(job, rules, PRECISION);
    let agreement = Agreement { rules, alphabet, history };
    let digits = job.fraction_digits()?;

    // A history alone goes through the encoder too, which shows the counts that it leaves.
    let encodes = message.is_some() || digits.is_none();
    if encodes {
        let mut coded = encode(job, &agreement, message)?;
        put_results(job, &agreement, &mut coded);
        tell(job, &agreement, coded);
    }
    if let Some(digits) = digits {
        let mut coded = decode(job, &agreement, digits)?;
        if !encodes {
            put_results(job, &agreement, &mut coded);
        }
        tell(job, &agreement, coded);
    }
    Ok(())
}

fn read_rules(job: &mut Job, alphabet_size: usize) -> Result<Rules, Fault> {
    Ok(Rules {
        order: job.size(&ORDER)? as Order,
        alphabet_size,
        method: job.choice(&ESCAPE, [EscapeMethod::C, EscapeMethod::A, EscapeMethod::B, EscapeMethod::D])?,
        exclusion: job.switch(&EXCLUSION)?,
        recount: job.switch(&RECOUNT)?,
        update: job.choice(&UPDATE, [Update::All, Update::Used])?,
        fallback: job.choice(&NOVEL, [Fallback::AlphabetAndEscape, Fallback::Alphabet])?,
    })
}

fn encode(job: &mut Job, agreement: &Agreement, message: Option<Message>) -> Result<Coded, Fault> {
    let has_message = message.is_some();
    let message = message.unwrap_or_default();
    let mut encoder = Encoder::new(PRECISION, &message);
    let (mut predictor, mut record) = read_history(job, agreement, message.len(), Direction::Encoding)?;
    if job.makes_mistake(&UPDATED_FIRST) {
        mistakes::encode_updating_first(&mut predictor, &message, &mut encoder, &mut record).map_err(into_fault)?;
    } else {
        predictor.code_message(&mut encoder, &mut record).map_err(into_fault)?;
    }

    let words = Arc::new(encoder.finish());
    if has_message {
        job.put(&MACHINE_BITS, || Value::Stream(words.clone()));
        job.put_size(words.digits.len());
        explain_bits(job, &agreement.alphabet, &message);
    }
    Ok(Coded::new(job, name_contexts(predictor, agreement, message), record, Stream::Written(words)))
}

fn decode(job: &mut Job, agreement: &Agreement, digits: Arc<Digits>) -> Result<Coded, Fault> {
    let count = job.size(&COUNT)?;
    let mut decoder = Decoder::new(PRECISION, &digits, count, true);
    let (mut predictor, mut record) = read_history(job, agreement, count, Direction::Decoding)?;
    predictor.code_message(&mut decoder, &mut record).map_err(into_fault)?;

    let message = Arc::new(decoder.finish());
    job.put_decoded(&agreement.alphabet, &message).taught_by(&[
        CODER,
        method::DESCENT,
        method::WEIGHTS,
        method::SYMBOL,
        method::ESCAPE,
    ]);
    job.encode_answers(&MACHINE_BITS);
    Ok(Coded::new(job, name_contexts(predictor, agreement, message), record, Stream::Read(digits)))
}

/// Gets ready to code a message of so many symbols.
fn read_history(
    job: &mut Job,
    agreement: &Agreement,
    symbols: usize,
    direction: Direction,
) -> Result<(Predictor, Record), Fault> {
    let is_traced = job.traces(agreement.history.len() + symbols);
    let mut record = Record {
        totals: mistakes::totals(job),
        cost: Cost::NONE,
        probabilities: Log::new(job.wants_long(&PROBABILITIES, symbols)),
        sent: Log::new(is_traced || symbols <= Items::MOST_SYMBOLS),
        counted: Log::new(is_traced),
        landings: Log::new(is_traced && direction == Direction::Decoding),
    };
    let mut predictor = Predictor::new(agreement.rules);
    predictor.read_history(&agreement.history, &mut record).at(&HISTORY)?;
    Ok((predictor, record))
}

fn into_fault(error: CodingError) -> Fault {
    match error {
        CodingError::NoSymbol { symbols_read, bits_read } => {
            Fault::of(&DECODE, say::no_symbol(symbols_read + 1, bits_read + 1))
        }
        CodingError::Reading(error) => error.into(),
        CodingError::PastLimit(limit) => limit.into(),
    }
}

fn name_contexts(predictor: Predictor, agreement: &Agreement, message: Message) -> NamedContexts {
    let history = &agreement.history[..];
    let text = if history.is_empty() { message } else { Arc::new([history, &message].concat()) };
    NamedContexts { rules: agreement.rules, tree: Arc::new(predictor.tree), alphabet: agreement.alphabet.clone(), text }
}

fn put_results(job: &mut Job, agreement: &Agreement, coded: &mut Coded) {
    report::put_counts(job, &coded.contexts);
    report::put_escapes(job, &coded.contexts);
    if !keys::has_message(job) {
        return;
    }
    let items = coded.items(agreement.history.len());
    if let Some(items) = &items {
        report::put_route(job, items);
        report::put_costs(job, items);
    }
    // The list may be long, so it is moved and not copied.
    let probabilities = std::mem::replace(&mut coded.record.probabilities, Log::off());
    report::put_probabilities(job, probabilities.events(), items.as_ref());
    report::put_cost(job, coded.record.cost.bits(), items.as_ref());
}

fn tell(job: &mut Job, agreement: &Agreement, coded: Coded) {
    let Coded { contexts, record, sent, stream } = coded;
    if let Some(sent) = sent
        && let Some(counted) = record.counted.events()
    {
        let history_length = agreement.history.len();
        let message_length = contexts.text.len() - history_length;
        let landings = record.landings.events().unwrap_or_default();
        let transcript =
            Transcript { sent, landings, history_length, message_length, stream, cost: record.cost.bits() };
        job.chapter(Coding::new(CountTimeline::new(contexts, counted), transcript));
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let alphabet = drafts::letters('a', level.pick([3, 4, 4]));
    let history = drafts::message(dice, &alphabet[..3], level.pick([5..=6, 8..=10, 9..=11]));
    let encode = drafts::message(dice, &alphabet, 2..=3);
    let mut draft = vec![
        ("order", level.pick(["1", "2", "2"]).to_owned()),
        ("alphabet", alphabet),
        ("history", history),
        ("encode", encode),
    ];
    let exclusion = level.pick(["false", "false", "true"]);
    draft.extend(drafts::fixed([("escape", "C"), ("exclusion", exclusion), ("update", "all")]));
    draft
}
