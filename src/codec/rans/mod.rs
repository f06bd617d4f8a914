//! Range asymmetric numeral systems.

mod algorithm;
mod encoding;
mod judge;
mod keys;
mod method;
mod results;
mod statement;
mod states;
mod story;
#[cfg(test)]
mod tests;
mod words;
mod worksheets;

use std::sync::Arc;

use self::algorithm::{BadCode, Coder};
use self::encoding::Encoding;
use self::keys::{DECODE_STATE, RENORMALIZE, STATE};
use self::results::{SHEDS, STATES};
use self::states::States;
use self::story::{Run, Stacking, Unstacking};
use self::words as say;
use crate::codec::shared::coder::Counts;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::words::total_too_large;
use crate::lang::{Text, input};
use crate::math::{Alphabet, Dice, Digits, Natural};
use crate::problem::common::{
    CHARACTERS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, MACHINE_BITS, NORMALIZE, RATE, SIZE, SOURCE,
};
use crate::problem::{At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level, Message, Raw};
use crate::trace::Value;

/// Past this many bits in all, the list of states is given only to those who ask for it by name.
const MOST_LISTED_BITS: usize = 1 << 24;

pub(super) static CODEC: Codec = Codec {
    name: "rans",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[
        &SOURCE,
        &NORMALIZE,
        &STATE,
        &RENORMALIZE,
        &ENCODE,
        &ENCODE_FILE,
        &CHARACTERS,
        &DECODE,
        &DECODE_STATE,
        &COUNT,
    ],
    outputs: &[&STATES, &MACHINE_BITS, &SIZE, &RATE, &DECODED],
    mistakes: &[],
    example: &[("source", "a=5 b=2 c=1"), ("encode", "bacab")],
    drill: Drill { draft, points: [&[], &[], &[SHEDS]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Counts, keys: &[("renormalize", "true")] }],
    sweeps: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (source, message) = job.positive_source_and_message()?;
    let Some(counts) = Counts::of_source(&source) else {
        return Err(Fault::of(&SOURCE, total_too_large(Counts::MOST_TOTAL_BITS)));
    };
    let alphabet = source.alphabet;
    let coder = Arc::new(Coder { counts, renormalizes: job.switch(&RENORMALIZE)? });
    let start = read_start(job, &coder)?;
    let digits = read_code(job, &coder)?;
    if message.is_none() && digits.is_none() {
        return Err(Fault::of(&ENCODE, input::nothing_to_do()));
    }
    statement::state(job, &coder, source.notation, start);

    if let Some(message) = message {
        encode(job, &alphabet, &coder, &message, Natural::from(start))?;
    }
    if let Some(digits) = digits {
        decode(job, &alphabet, &coder, &digits, &Natural::from(start))?;
    }
    Ok(())
}

/// The state before the first symbol.
fn read_start(job: &mut Job, coder: &Coder) -> Result<u64, Fault> {
    let state = job.size(&STATE)? as u64;
    if !coder.renormalizes || coder.renormalized_states().contains(&state) {
        Ok(state)
    } else if state == 0 {
        Ok(coder.counts.total())
    } else {
        Err(Fault::of(&STATE, out_of_range(state, coder)))
    }
}

/// The bits to decode. A state that is given as a number is written in them as the encoder would write it.
fn read_code(job: &mut Job, coder: &Coder) -> Result<Option<Arc<Digits>>, Fault> {
    if !coder.renormalizes {
        job.at_most_one(&DECODE_STATE, &DECODE)?;
    }
    let digits = job.code_digits(2)?;
    let Some(state) = job.optional(&DECODE_STATE, |raw| read_state(raw, coder))? else { return Ok(digits) };
    let mut code = coder.write(&state, &Digits::default());
    code.extend(&digits.unwrap_or_default());
    Ok(Some(Arc::new(code)))
}

fn read_state(raw: &Raw, coder: &Coder) -> Result<Natural, Fault> {
    let number = raw.number()?;
    if number.is_negative() || !number.is_integer() {
        return Err(raw.fault(say::not_a_state(Text::excerpt(raw.as_str()?))));
    }
    let is_in_range = number.to_u64().is_some_and(|state| coder.renormalized_states().contains(&state));
    if coder.renormalizes && !is_in_range {
        return Err(raw.fault(out_of_range(Text::excerpt(raw.as_str()?), coder)));
    }
    Ok(number.numerator())
}

fn out_of_range(state: impl Into<Text>, coder: &Coder) -> Text {
    let range = coder.renormalized_states();
    say::bad_state(state, *range.start(), *range.end())
}

fn encode(
    job: &mut Job,
    alphabet: &Arc<Alphabet>,
    coder: &Arc<Coder>,
    message: &Message,
    start: Natural,
) -> Result<(), Fault> {
    let symbols = message.len();
    coder.admit(symbols)?;
    let mut log = Log::new(job.traces(symbols));
    let bits = algorithm::encode(coder, message, &start, &mut log)?;
    let length = bits.len();
    let states = Arc::new(States::new(coder, message, start.clone()));
    let encoding =
        Arc::new(Encoding { alphabet: alphabet.clone(), coder: coder.clone(), message: message.clone(), start });

    let list_is_huge = !coder.renormalizes && symbols * length > MOST_LISTED_BITS;
    if list_is_huge && job.request.only.is_none() {
        job.note(input::only_by_name(Text::code(STATES.name)));
    } else {
        let outcome = job.put(&STATES, || list_of_states(states.clone(), symbols));
        judge::explain_states(outcome, &encoding, &states);
        worksheets::declare(outcome, &encoding, &states);
    }
    if let Some(turns) = log.events() {
        let bits = Arc::new(bits.clone());
        let states = states.clone();
        job.chapter(Stacking(Run { alphabet: alphabet.clone(), coder: coder.clone(), turns, states, bits }));
    }
    judge::explain_bits(job.put(&MACHINE_BITS, || Value::Word(bits)), &encoding, &states);
    job.put_size(length);
    judge::explain_size(job.outcome(&SIZE).expect("it was put"), &encoding, length);
    job.put_rate(length, symbols);
    Ok(())
}

fn list_of_states(states: Arc<States>, symbols: usize) -> Value {
    Value::list(symbols, move |index| Value::integer(states.after(index + 1)))
}

fn decode(
    job: &mut Job,
    alphabet: &Arc<Alphabet>,
    coder: &Arc<Coder>,
    digits: &Arc<Digits>,
    start: &Natural,
) -> Result<(), Fault> {
    let count = job.size(&COUNT)?;
    coder.admit(count).at(&COUNT)?;
    let mut log = Log::new(job.traces(count));
    let decoded = algorithm::decode(coder, digits, count, &mut log).map_err(|error| explain(error, coder))?;
    let message = Arc::new(decoded.message);
    judge::explain_decoded(job.put_decoded(alphabet, &message), alphabet, &message);
    if job.has(&STATE) && decoded.start != *start {
        job.note(say::other_start(&decoded.start, start));
    }
    // Another message only compares with these bits if it is coded from the same counts and the same state.
    if job.has(&SOURCE) && decoded.start == *start {
        job.encode_answers(if job.has(&DECODE_STATE) { &STATES } else { &MACHINE_BITS });
    }

    if let Some(turns) = log.events() {
        let states = Arc::new(States::new(coder, &message, decoded.start));
        let bits = digits.clone();
        let run = Run { alphabet: alphabet.clone(), coder: coder.clone(), turns, states, bits };
        job.chapter(Unstacking { run, is_state_given: job.has(&DECODE_STATE) });
    }
    Ok(())
}

fn explain(error: BadCode, coder: &Coder) -> Fault {
    match error {
        BadCode::Reading(error) => error.into(),
        BadCode::StateOutOfRange(state) => Fault::of(&DECODE, out_of_range(state, coder)),
        BadCode::TooLong(limit) => Fault::of(&DECODE, input::past_limit(limit)),
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let total = level.pick([8, 10, 8]);
    let source = drafts::source("abc", dice.shares(3, total));
    let length = level.pick([3..=3, 4..=5, 5..=6]);
    let message = drafts::message(dice, "abc", length);
    let (key, value) = level.pick([("state", "8"), ("state", "10"), ("renormalize", "true")]);
    vec![("source", source), ("encode", message), (key, value.to_owned())]
}
