//! Dynamic Markov compression.

mod algorithm;
mod machine;
mod pictures;
mod results;
mod story;
mod words;

use std::sync::Arc;

use self::algorithm::{Pricing, Rules, Thresholds, Transition};
use self::machine::{Machine, UNIT};
use self::results::{CLONING, STATES, THIRD_STATE};
use self::story::Coding;
use self::words as say;
use crate::codec::shared::coder::{Channel, Decoder, Encoder};
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::tape::Stream;
use crate::math::{Alphabet, Dice, Digits, Number};
use crate::problem::common::{
    ALPHABET, COST, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, MACHINE_BITS, NATURAL_LOGARITHMS, RATE, REPEAT,
    UPDATED_FIRST,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Key, Level, Message, Raw, Shape};
use crate::trace::Value;

static THRESHOLDS: Key = Key::free("thresholds", Shape::TwoNumbers, say::thresholds_key);

const DEFAULT_THRESHOLDS: Thresholds = Thresholds { arrow: 2 * UNIT, other_arrows: 2 * UNIT };

/// No count gets this far, so a higher threshold would act just the same.
const HIGHEST_THRESHOLD: u64 = 1 << 40;

/// Totals stay below 2^33, well within a quarter of the range.
const PRECISION: u32 = 48;

pub(super) static CODEC: Codec = Codec {
    name: "dmc",
    title: say::title,
    about: say::about,
    method: crate::problem::Method::UNWRITTEN,
    keys: &[&ALPHABET, &THRESHOLDS, &ENCODE, &ENCODE_FILE, &REPEAT, &DECODE, &COUNT],
    outputs: &[&STATES, &COST, &MACHINE_BITS, &RATE, &DECODED],
    mistakes: &[&NATURAL_LOGARITHMS, &UPDATED_FIRST],
    example: &[("alphabet", "ab"), ("encode", "aabaabaabaab")],
    drill: Drill { draft, points: [&[], &[CLONING], &[THIRD_STATE]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("thresholds", "64 64")] }],
    solve,
};

/// What a message leaves, once it has gone through the machine.
struct Coded {
    states: usize,
    cost: f64,
    log: Log<Transition>,
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabet, message) = job.alphabet_and_message()?;
    let thresholds = job.optional(&THRESHOLDS, read_thresholds)?.unwrap_or(DEFAULT_THRESHOLDS);
    let pricing = if job.makes_mistake(&UPDATED_FIRST) { Pricing::AfterCounting } else { Pricing::BeforeCounting };
    let rules = Rules { thresholds, pricing };

    if let Some(message) = message {
        let message = job.repeated(message)?;
        encode(job, &alphabet, rules, message)?;
    }
    if let Some(digits) = job.fraction_digits()? {
        decode(job, &alphabet, rules, digits)?;
    }
    Ok(())
}

fn read_thresholds(raw: &Raw) -> Result<Thresholds, Fault> {
    match &raw.words()?[..] {
        [first, second] => Ok(Thresholds { arrow: read_threshold(first)?, other_arrows: read_threshold(second)? }),
        _ => Err(raw.fault(say::two_thresholds())),
    }
}

/// In the machine's units, rounded up: a count reaches a threshold exactly when it reaches that.
fn read_threshold(raw: &Raw) -> Result<u64, Fault> {
    let units = raw.number()? * &Number::whole(UNIT);
    if units.is_negative() {
        return Err(raw.fault(say::two_thresholds()));
    }
    let rounded_up = (units.numerator() + units.denominator() - 1u8) / units.denominator();
    Ok(u64::try_from(rounded_up).unwrap_or(u64::MAX).min(HIGHEST_THRESHOLD))
}

fn encode(job: &mut Job, alphabet: &Arc<Alphabet>, rules: Rules, message: Message) -> Result<(), Fault> {
    let mut encoder = Encoder::new(PRECISION, &message);
    let coded = code(job, alphabet, rules, &mut encoder)?;
    let words = Arc::new(encoder.finish());
    job.put(&MACHINE_BITS, || Value::Stream(words.clone()));
    job.put_rate(words.digits.len(), message.len());
    put_states_and_cost(job, &coded);
    if let Some(transitions) = coded.log.events() {
        let stream = Stream::Written(words);
        job.chapter(Coding::new(alphabet, rules.thresholds, message, transitions, stream, coded.cost));
    }
    Ok(())
}

fn decode(job: &mut Job, alphabet: &Arc<Alphabet>, rules: Rules, digits: Arc<Digits>) -> Result<(), Fault> {
    let mut decoder = Decoder::new(PRECISION, &digits, job.size(&COUNT)?, true);
    let coded = code(job, alphabet, rules, &mut decoder)?;
    let message = Arc::new(decoder.finish());
    job.put_decoded(alphabet, &message);
    // If a message was encoded too, these results are the encoder's.
    if job.outcome(&STATES).is_none() {
        put_states_and_cost(job, &coded);
    }
    if let Some(transitions) = coded.log.events() {
        let stream = Stream::Read(digits);
        job.chapter(Coding::new(alphabet, rules.thresholds, message, transitions, stream, coded.cost));
    }
    Ok(())
}

fn code(job: &mut Job, alphabet: &Alphabet, rules: Rules, channel: &mut impl Channel) -> Result<Coded, Fault> {
    let mut machine = Machine::new(alphabet.len());
    let mut log = Log::new(job.traces(channel.symbols()));
    let cost = algorithm::code(&mut machine, rules, channel, &mut log)?;
    Ok(Coded { states: machine.states(), cost, log })
}

fn put_states_and_cost(job: &mut Job, coded: &Coded) {
    job.put(&STATES, || Value::integer(coded.states));
    let cost = job.information(coded.cost);
    job.put(&COST, || Value::Real(cost));
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    drafts::over_alphabet(dice, 2, level.pick([4..=5, 6..=7, 8..=9]))
}
