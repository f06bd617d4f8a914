//! Dynamic Markov compression (Cormack and Horspool, 1987): a state machine that grows as it codes.

mod machine;
mod story;
mod words;

use std::sync::Arc;

use self::machine::{Machine, UNIT};
use self::words as say;
use crate::codec::shared::coder::{Channel, Cost, Decoder, Encoder};
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::tape::Stream;
use crate::math::{Dice, Limit, Number, watch};
use crate::problem::common::{
    ALPHABET, COST, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, MACHINE_BITS, NATURAL_LOGARITHMS, RATE, REPEAT,
    UPDATED_FIRST,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Key, Level, Raw, Shape};
use crate::trace::{Output, Value};

static THRESHOLDS: Key = Key::free("thresholds", Shape::TwoNumbers, say::thresholds_key);

static STATES: Output = Output::main("states", say::states);

const CLONING: &str = "cloning";
const CLONED_CLONE: &str = "third state";

/// Totals stay below 2^33, well within a quarter of the range.
const PRECISION: u32 = 48;

pub(super) static CODEC: Codec = Codec {
    name: "dmc",
    title: say::title,
    about: say::about,
    keys: &[&ALPHABET, &THRESHOLDS, &ENCODE, &ENCODE_FILE, &REPEAT, &DECODE, &COUNT],
    outputs: &[&STATES, &COST, &MACHINE_BITS, &RATE, &DECODED],
    mistakes: &[&NATURAL_LOGARITHMS, &UPDATED_FIRST],
    example: &[("alphabet", "ab"), ("encode", "aabaabaabaab")],
    drill: Drill { draft, points: [&[], &[CLONING], &[CLONED_CLONE]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("thresholds", "64 64")] }],
    solve,
};

/// One symbol through the machine.
#[derive(Clone, Copy)]
struct Event {
    from: u32,
    to: u32,
    weight: u64,
    total: u64,
    /// The state that `to` is a clone of, and its total before.
    cloned: Option<(u32, u64)>,
    /// The bits written or read so far.
    bits: u32,
}

struct Run {
    states: usize,
    cost: f64,
    events: Option<Vec<Event>>,
}

fn run(job: &mut Job, mut machine: Machine, channel: &mut impl Channel) -> Result<Run, Fault> {
    Limit::Work.admit(channel.symbols().saturating_mul(machine.arrows(0).len()))?;
    let (mut cost, mut log) = (Cost::NONE, Log::new(job.traces(channel.symbols())));
    let early = if job.makes_mistake(&UPDATED_FIRST) { UNIT } else { 0 };
    for index in 0..channel.symbols() {
        watch::tick(index, channel.symbols());
        let from = machine.current;
        let (symbol, slice) = machine.find(channel.seek(machine.total(from)));
        channel.take(slice);
        channel.found(symbol)?;
        cost.add(slice.weight + early, slice.total + early);
        let cloned = machine.clone_target(symbol);
        machine.follow(symbol);
        log.see(|| Event {
            from,
            to: machine.current,
            weight: slice.weight,
            total: slice.total,
            cloned,
            bits: channel.position() as u32,
        });
    }
    Ok(Run { states: machine.states(), cost: cost.bits(), events: log.events() })
}

/// In the machine's units, rounded up: a count reaches a threshold exactly when it reaches that.
fn read_thresholds(raw: &Raw) -> Result<[u64; 2], Fault> {
    let units = |raw: &Raw| {
        let scaled = raw.number()? * &Number::whole(UNIT);
        let units = u64::try_from((scaled.numerator() + scaled.denominator() - 1u8) / scaled.denominator())
            .unwrap_or(u64::MAX)
            .min(1 << 40);
        if scaled.is_negative() { Err(raw.fault(say::two_thresholds())) } else { Ok(units) }
    };
    match &raw.words()?[..] {
        [first, second] => Ok([units(first)?, units(second)?]),
        _ => Err(raw.fault(say::two_thresholds())),
    }
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabet, message) = job.alphabet_and_message()?;
    let start = Machine::new(alphabet.len(), job.optional(&THRESHOLDS, read_thresholds)?.unwrap_or([2 * UNIT; 2]));
    let encodes = message.is_some();
    let conclude = |job: &mut Job, run: Run, message, stream, reports: bool| {
        let cost = job.information(run.cost);
        if reports {
            job.put(&STATES, || Value::integer(run.states));
            job.put(&COST, || Value::Real(cost));
        }
        if let Some(events) = run.events {
            job.chapter(story::Coding::new(start.clone(), alphabet.clone(), message, events, stream, run.cost));
        }
    };
    if let Some(message) = message {
        let message = job.repeated(message)?;
        let mut encoder = Encoder::new(PRECISION, &message);
        let run = run(job, start.clone(), &mut encoder)?;
        let words = Arc::new(encoder.finish());
        job.put(&MACHINE_BITS, || Value::Stream(words.clone()));
        job.put_rate(words.digits.len(), message.len());
        conclude(job, run, message, Stream::Written(words), true);
    }
    if let Some(digits) = job.fraction_digits()? {
        let mut decoder = Decoder::new(PRECISION, &digits, job.size(&COUNT)?, true);
        let run = run(job, start.clone(), &mut decoder)?;
        let decoded = Arc::new(decoder.finish());
        job.put_decoded(&alphabet, &decoded);
        conclude(job, run, decoded, Stream::Read(digits), !encodes);
    }
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    drafts::over_alphabet(dice, 2, level.pick([4..=5, 6..=7, 8..=9]))
}
