//! Dynamic Markov compression.

mod algorithm;
mod bitwise;
mod judge;
mod keys;
mod machine;
mod method;
mod on_paper;
mod results;
mod statement;
mod story;
#[cfg(test)]
mod tests;
mod thresholds;
mod words;

use std::sync::Arc;

use self::algorithm::{PRECISION, Record};
use self::bitwise::Bitwise;
use self::judge::Homework;
use self::keys::{THRESHOLDS, UNIT};
use self::machine::{Machine, Unit};
use self::results::{CLONING, STATES, THIRD_STATE};
use self::story::{Coding, Timeline};
use self::thresholds::GivenThresholds;
use self::words as say;
use crate::codec::shared::coder::{Channel, Decoder, Encoder};
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::prediction::judge::explain_bits;
use crate::codec::shared::prediction::story::CODER;
use crate::codec::shared::tape::{Direction, Stream};
use crate::math::{Alphabet, Dice, Digits};
use crate::problem::common::{
    ALPHABET, CHARACTERS, COST, COUNT, DECIMAL_LOGARITHMS, DECODE, DECODED, ENCODE, ENCODE_FILE, MACHINE_BITS,
    NATURAL_LOGARITHMS, RATE, REPEAT, SIZE,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level, Message};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "dmc",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&ALPHABET, &UNIT, &THRESHOLDS, &ENCODE, &ENCODE_FILE, &CHARACTERS, &REPEAT, &DECODE, &COUNT],
    outputs: &[&STATES, &COST, &MACHINE_BITS, &SIZE, &RATE, &DECODED],
    mistakes: &[&NATURAL_LOGARITHMS, &DECIMAL_LOGARITHMS],
    example: &[("alphabet", "ab"), ("encode", "aabaabaabaab")],
    drill: Drill { draft, points: [&[], &[CLONING], &[THIRD_STATE]] },
    on_files: &[
        FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("thresholds", "64 64")] },
        FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("unit", "bit")] },
    ],
    sweeps: &[],
    solve,
};

/// What the encoder and the decoder both know beforehand.
struct Agreement {
    alphabet: Arc<Alphabet>,
    unit: Unit,
    thresholds: GivenThresholds,
}

impl Agreement {
    fn homework(&self, message: &Message) -> Homework {
        Homework { message: message.clone(), unit: self.unit, thresholds: self.thresholds.in_units() }
    }
}

/// What a message leaves, once it has gone through the machine.
struct Coded {
    states: usize,
    cost: f64,
    record: Record,
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabet, message) = job.alphabet_and_message()?;
    let thresholds = job.optional(&THRESHOLDS, GivenThresholds::read)?.unwrap_or_default();
    let units = [Unit::Symbol { alphabet_size: alphabet.len() }, Unit::Bit { width: alphabet.literal_width() }];
    let unit = job.choice(&UNIT, units)?;
    statement::state(job, unit, &thresholds, PRECISION);
    let agreement = Agreement { alphabet, unit, thresholds };

    let mut longest = 0;
    if let Some(message) = message {
        let message = job.repeated(message)?;
        longest = message.len();
        encode(job, &agreement, message)?;
    }
    if let Some(digits) = job.fraction_digits()? {
        let count = job.size(&COUNT)?;
        longest = longest.max(count);
        decode(job, &agreement, digits, count)?;
    }
    statement::state_limit(job, unit, longest);
    Ok(())
}

fn encode(job: &mut Job, agreement: &Agreement, message: Message) -> Result<(), Fault> {
    let mut encoder = Encoder::new(PRECISION, &message);
    let coded = code(job, agreement, &mut encoder, Direction::Encoding)?;
    let words = Arc::new(encoder.finish());
    let homework = agreement.homework(&message);
    homework.explain_bits(job.put(&MACHINE_BITS, || Value::Stream(words.clone())));
    explain_bits(job, &agreement.alphabet, &message);
    job.put_size(words.digits.len());
    job.put_rate(words.digits.len(), message.len());
    if let Some(rate) = job.outcome(&RATE) {
        homework.explain_rate(rate, coded.cost);
    }
    put_states_and_cost(job, &coded, &homework);
    tell(job, agreement, coded, message, Stream::Written(words));
    Ok(())
}

fn decode(job: &mut Job, agreement: &Agreement, digits: Arc<Digits>, count: usize) -> Result<(), Fault> {
    let mut decoder = Decoder::new(PRECISION, &digits, count, true);
    let coded = code(job, agreement, &mut decoder, Direction::Decoding)?;
    let message = Arc::new(decoder.finish());
    job.put_decoded(&agreement.alphabet, &message).taught_by(&[
        CODER,
        method::PREDICTION,
        method::TEST,
        method::CLONE,
        method::MOVE,
    ]);
    // An answer that is encoded would be repeated too.
    if !job.has(&REPEAT) {
        job.encode_answers(&MACHINE_BITS);
    }
    // If a message was encoded too, these results are the encoder's.
    if job.outcome(&STATES).is_none() {
        put_states_and_cost(job, &coded, &agreement.homework(&message));
    }
    tell(job, agreement, coded, message, Stream::Read(digits));
    Ok(())
}

fn code(
    job: &mut Job,
    agreement: &Agreement,
    channel: &mut impl Channel,
    direction: Direction,
) -> Result<Coded, Fault> {
    let is_traced = job.traces(channel.symbols() * agreement.unit.moves_of_a_symbol());
    let mut record =
        Record { transitions: Log::new(is_traced), landings: Log::new(is_traced && direction == Direction::Decoding) };
    let mut machine = Machine::new(agreement.unit);
    let thresholds = agreement.thresholds.in_units();
    let cost = match agreement.unit {
        Unit::Symbol { .. } => algorithm::code(&mut machine, thresholds, channel, &mut record)?,
        Unit::Bit { width } => {
            let mut bits = Bitwise::new(channel, width, agreement.alphabet.len());
            algorithm::code(&mut machine, thresholds, &mut bits, &mut record)?
        }
    };
    Ok(Coded { states: machine.states(), cost, record })
}

fn tell(job: &mut Job, agreement: &Agreement, coded: Coded, message: Message, stream: Stream) {
    let Some(transitions) = coded.record.transitions.events() else { return };
    let (alphabet, message) = match agreement.unit {
        Unit::Symbol { .. } => (agreement.alphabet.clone(), message),
        Unit::Bit { width } => {
            let bits = Alphabet::new(["0", "1"].map(String::from)).expect("they differ");
            (Arc::new(bits), Arc::new(bitwise::spell(&message, width)))
        }
    };
    job.chapter(Coding {
        alphabet,
        unit: agreement.unit,
        symbols: agreement.alphabet.clone(),
        thresholds: agreement.thresholds.clone(),
        timeline: Timeline::new(agreement.unit, message, transitions),
        landings: coded.record.landings.events().unwrap_or_default(),
        stream,
        cost: coded.cost,
    });
}

fn put_states_and_cost(job: &mut Job, coded: &Coded, homework: &Homework) {
    homework.explain_states(job.put(&STATES, || Value::integer(coded.states)));
    let cost = job.information(coded.cost);
    homework.explain_cost(job.put(&COST, || Value::Real(cost)));
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    drafts::over_alphabet(dice, 2, level.pick([4..=5, 6..=7, 8..=9]))
}
